import { oneOf, quote } from '../../base/errors.js';

/** A request that cannot be answered as it is. Its message is safe to send to whoever asked, with status 400. */
export class RequestError extends Error {
  override readonly name = 'RequestError';
}

/** The error for a part of a request, such as "The offset", that is not what it must be. */
export function badPart(part: string, value: unknown, expected: string | readonly string[]): RequestError {
  const advice = typeof expected === 'string' ? expected : oneOf(expected.map(quote)) || 'none';
  return new RequestError(
    `${part} is ${quote(typeof value === 'string' ? value.slice(0, 80) : value)}. Use ${advice}.`,
  );
}

export function checkList(part: string, value: unknown, limit: number): unknown[] {
  if (!Array.isArray(value)) throw badPart(part, value, 'an array');
  if (value.length > limit) throw new RequestError(`${part} has ${value.length} items. The limit is ${limit}.`);
  return value;
}

export function checkObject(part: string, value: unknown): Record<string, unknown> {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) throw badPart(part, value, 'an object');
  return value as Record<string, unknown>;
}

export function checkChoice<Choice extends string>(part: string, value: unknown, choices: readonly Choice[]): Choice {
  if (!choices.includes(value as Choice)) throw badPart(part, value, choices);
  return value as Choice;
}
