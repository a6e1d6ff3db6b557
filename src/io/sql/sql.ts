/** A value that goes to the database apart from the statement. */
export type SqlValue = string | number | boolean | null;

/** A value and the type that it is bound as, in engines that want one. */
export interface Parameter {
  readonly value: SqlValue;
  readonly type?: string;
}

/** A piece of a statement. Pieces can only be made of other pieces, so a value cannot get into the text by mistake. */
export class Sql {
  constructor(readonly parts: readonly (string | Parameter)[]) {}
}

export function sql(texts: TemplateStringsArray, ...pieces: Sql[]): Sql {
  return new Sql(texts.flatMap((text, index) => [text.replace(/\s+/g, ' '), ...(pieces.at(index)?.parts ?? [])]));
}

export function bind(value: SqlValue, type?: string): Sql {
  return new Sql([{ value, type }]);
}

/** Text that goes into the statement as it is. It must never come from a request. */
export function raw(text: string): Sql {
  return new Sql([text]);
}

/** The name of a table or a column, from the source's options. */
export function identifier(name: string): Sql {
  return raw(`"${name.replaceAll('"', '""')}"`);
}

export function join(pieces: readonly Sql[], separator = ', '): Sql {
  return new Sql(pieces.flatMap(({ parts }, index) => (index > 0 ? [separator, ...parts] : parts)));
}

export const TRUE = sql`(1 = 1)`;
export const FALSE = sql`(1 = 0)`;

export function allOf(tests: readonly Sql[]): Sql {
  return tests.length > 0 ? sql`(${join(tests, ' AND ')})` : TRUE;
}

export function anyOf(tests: readonly Sql[]): Sql {
  return tests.length > 0 ? sql`(${join(tests, ' OR ')})` : FALSE;
}

export function isAmong(value: Sql, choices: readonly Sql[]): Sql {
  return choices.length > 0 ? sql`${value} IN (${join(choices)})` : FALSE;
}
