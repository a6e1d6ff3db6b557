// What the type of a model's rows, `R`, says about its columns and values. It exists only for the compiler. The default,
// `unknown`, allows any column and value.
//
// Each type here passes `R` through `infer`. That hides from TypeScript in which direction it depends on `R`, so that
// a typed model or view can stand wherever an untyped one is wanted.
import type { ColumnRef, Row } from './columns.js';

/** A row as a model or an event gives it. */
export type RowOf<R> = [R] extends [object] ? { [Name in keyof R]: R[Name] } : Row;

/** A row as a page gives it. No type is inferred from it, so that code without a stated type stays untyped. */
export type GivenRow<R> = [R] extends [infer T extends object] ? T : object;

/** Some of a row's values. */
export type ValuesOf<R> = [R] extends [infer T extends object] ? Partial<T> : object;

/** The name of a field, or the path to a nested one, as in `owner.name`. */
export type NameOf<R> = [R] extends [infer T extends object] ? Paths<T> & string : string;

/** The name or the index of a column. */
export type ColumnOf<R> = NameOf<R> | number;

/** A column as an argument, from which `Ref` is inferred only if the rows are typed. */
export type Named<R, Ref extends ColumnRef> = [R] extends [object] ? Ref : ColumnRef;

/** An object with something for some of the columns. */
export type ByColumn<R, Value> = [R] extends [infer T extends object]
  ? Partial<Record<NameOf<T>, Value>>
  : Record<string, Value>;

/** The type of a column's values. */
export type ValueOf<R, Column extends ColumnRef> = [R] extends [infer T extends object]
  ? unknown extends T
    ? unknown
    : ValueAt<T, Column>
  : unknown;

/** Values that have no columns within them. */
type Leaf = Date | readonly unknown[] | ((...args: never) => unknown);

/** `Above` counts the levels, since a type may contain itself. Below the third, any name goes. */
type Paths<T, Above extends unknown[] = []> = T extends Leaf
  ? never
  : T extends object
    ? Above['length'] extends 3
      ? string
      : { [Name in keyof T & string]: Name | `${Name}.${Paths<T[Name], [...Above, T]>}` }[keyof T & string]
    : never;

type ValueAt<T, Column> = T extends null | undefined
  ? undefined
  : Column extends keyof T & string
    ? T[Column]
    : Column extends `${infer Head extends keyof T & string}.${infer Rest}`
      ? ValueAt<T[Head], Rest>
      : unknown;
