import type { Slot } from '../model/slots/slots.js';
import { toRecord } from '../state/delimited-text.js';
import type { Stage } from './stage.js';

/** Rows as lines of text, with a field for each column. Separators and rows that have not loaded are left out. */
export function recordsOf(stage: Stage, slots: readonly Slot[], delimiter: ',' | '\t'): string[] {
  const columns = stage.columns.filter(({ isControl }) => !isControl);
  const fieldsOf = (slot: Slot) => columns.map((column) => stage.textOf(slot, column, true));
  return slots.filter((slot) => stage.hasCells(slot)).map((slot) => toRecord(fieldsOf(slot), delimiter));
}
