import { messageOf } from '../base/errors.js';
import type { FormatOptions } from './file-formats.js';
import { Pacer } from './pacing.js';
import { inFile, ReadError } from './read-error.js';
import { contextFor, withDetails, type ReadContext, type Table } from './table.js';

/** What the reader of a packed format works with. */
export interface FormatContext extends ReadContext {
  readonly options: FormatOptions;
  readonly pacer: Pacer;
}

/** Runs the reader of a format. Whatever its library throws is a fault in the file, and is told as one. */
export async function readFormat(
  options: FormatOptions,
  title: string,
  read: (context: FormatContext) => Promise<Table>,
): Promise<Table> {
  const { name = '', signal } = options;
  const context = { ...contextFor(options), options, pacer: new Pacer(signal) };
  try {
    return withDetails(await read(context), { notices: context.notices.publish(name) });
  } catch (error) {
    signal?.throwIfAborted();
    const reason = `The file is damaged, or is ${title} of a kind that cannot be read (${messageOf(error)}).`;
    throw inFile(error instanceof ReadError ? error : new ReadError(reason), name);
  }
}
