import type { Where } from '../../model/conditions/condition.js';
import type { NameOf, RowOf } from '../../model/row-types.js';

/** The events that a listener on a view gets, with rows of the type `R` in their details. */
export type ViewEventMap<R = unknown> = [R] extends [infer T extends object]
  ? { [Name in keyof HTMLElementEventMap]: WithRows<HTMLElementEventMap[Name], T> }
  : HTMLElementEventMap;

export type ViewListener<View, R, Name extends keyof HTMLElementEventMap> = (
  this: View,
  event: ViewEventMap<R>[Name],
) => unknown;

type WithRows<Fired, R> = Fired extends CustomEvent<infer Detail> ? CustomEvent<DetailOf<Detail, R>> : Fired;

/** It goes by the names of the fields, so the events of every feature are covered. */
type DetailOf<Detail, R> = { [Field in keyof Detail]: FieldOf<Field, Detail[Field], R> };

type FieldOf<Field, Value, R> = [Field, Value] extends ['row', object]
  ? RowOf<R>
  : [Field, Value] extends ['row', object | undefined]
    ? RowOf<R> | undefined
    : [Field, Value] extends ['rows', readonly object[]]
      ? RowOf<R>[]
      : [Field, Value] extends ['column', string]
        ? NameOf<R>
        : Field extends 'where'
          ? Where<R>
          : [Field, Value] extends ['changes' | 'inserted' | 'removed' | 'moved' | 'slots', readonly (infer Item)[]]
            ? readonly DetailOf<Item, R>[]
            : Value;
