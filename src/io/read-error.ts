import { quote } from '../base/errors.js';

/** A fault in the data, as opposed to a wrong call. The message is meant for whoever made the file. */
export class ReadError extends Error {
  override readonly name = 'ReadError';

  constructor(
    readonly reason: string,
    /** Counted from 1; `null` if the fault is not on one line. */
    readonly line: number | null = null,
    file = '',
  ) {
    super(file ? `${file}${line ? `, line ${line}` : ''}: ${reason}` : line ? `Line ${line}: ${reason}` : reason);
  }
}

export function encodingError(line?: number): ReadError {
  const remedy = 'Save the file as UTF-8, or state its encoding, as in encoding="windows-1250".';
  return new ReadError(`The encoding is unknown, mixed or damaged. ${remedy}`, line);
}

/** The readers do not know the file's name, so it is added on the way out. */
export function inFile(error: unknown, name: string): unknown {
  return error instanceof ReadError ? new ReadError(error.reason, error.line, name) : error;
}

/** The start of a text, in quotes. */
export function excerpt(text: string): string {
  return quote(text.length > 40 ? `${text.slice(0, 40)}…` : text);
}

export function countLineEnds(text: string): number {
  let count = 0;
  for (let at = -1; (at = text.indexOf('\n', at + 1)) >= 0;) count++;
  for (let at = -1; (at = text.indexOf('\r', at + 1)) >= 0;) if (text[at + 1] !== '\n') count++;
  return count;
}
