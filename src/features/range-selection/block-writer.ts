import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import type { ViewContext } from '../../elements/view/context.js';
import { remarkOnHiddenRows } from '../../elements/view/hidden-rows.js';
import { isSameValue } from '../../layout/cell-target.js';
import type { Row } from '../../model/columns.js';
import { ListStore } from '../../model/list-store.js';
import { changesRows } from '../../model/row-editing.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { isDateFormat } from '../../model/values/format.js';
import { sampleValues } from '../../model/values/sample-values.js';
import { readStoredDate } from '../../model/values/stored-date.js';
import type { ChangeCause, ValueChange } from '../../state/changes/change-details.js';
import type { ChangePlan } from '../../state/changes/change-plan.js';
import type { Place } from './block.js';
import type { CellContent } from './clipboard-formats.js';
import { LinkedCells } from './linked-cells.js';
import { fieldIn, type Field, type SheetCells } from './sheet-cells.js';

/** What goes into a cell. A row past the last is a new one. */
export interface Entry extends Place {
  readonly content: CellContent;
}

/** A cell's renderer does not take what was meant for it. */
class Refusal extends Error {
  constructor(
    readonly place: Place,
    cause: unknown,
  ) {
    super(messageOf(cause));
  }
}

/** Writes many cells as one change of the user's, or none of them, and tells the user what became of it. */
export class BlockWriter {
  constructor(
    private readonly context: ViewContext,
    private readonly cells: SheetCells,
  ) {}

  get mayAddRows(): boolean {
    const { model, settings } = this.context;
    const place = settings.allowInsert ? model.sourcePlaceOf(TreePath.from(model.iterNChildren(null))) : null;
    return place !== null && changesRows(place.model);
  }

  /** `remark` is shown if the change is made. Returns false if it was refused, or no cell could be written. */
  write(cause: ChangeCause, entries: readonly Entry[], remark = ''): boolean {
    const { context } = this;
    let [readOnly, added, hidden] = [0, 0, ''];
    try {
      const plan = (change: ChangePlan) => ({ readOnly, added } = this.#plan(change, entries));
      const { isMade, rejection, rejected, inserted } = context.change(cause, plan, { isQuiet: true });
      const place = rejected && this.#placeOf(rejected, entries);
      if (rejection !== null && place) throw new Refusal(place, rejection);
      if (rejection !== null) context.notify(rejection);
      if (!isMade) return false;
      if (added > 0) hidden = remarkOnHiddenRows(context, added, inserted);
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      context.notify(words.blockRefused(this.cells.nameOf(error.place), error.message));
      return false;
    }
    const passedOver = entries.length === 1 ? words.readOnlyCell : words.readOnlyCells(readOnly);
    context.notify([readOnly > 0 && passedOver, remark, hidden].filter(Boolean).join(' '));
    return readOnly < entries.length;
  }

  /** Returns the numbers of read-only cells and of new rows. */
  #plan(change: ChangePlan, entries: readonly Entry[]): { readOnly: number; added: number } {
    const { model } = change;
    const { stage, state } = this.context;
    const newRows = new Map<number, Row>();
    const linked = new LinkedCells();
    let blank: [TreeModel, TreeIter] | undefined;
    let readOnly = 0;
    for (const entry of entries) {
      const { row } = entry;
      const { area } = stage.columns[entry.column];
      const isNew = row >= state.rows.count;
      const [holder, iter] = isNew ? (blank ??= blankRowLike(model)) : [model, this.cells.iterAt(row)];
      const field = fieldIn(area, holder, iter);
      const stored = field?.isWritable ? this.#read(entry, field, holder) : null;
      if (!field || !stored) {
        readOnly++;
        continue;
      }
      const cell = { area, field, model: holder, iter, text: stored.text };
      if (isNew)
        newRows.set(row, { ...newRows.get(row), [stored.column]: stored.value, ...LinkedCells.valuesOf(cell) });
      else if (field.renderer.textWriter) linked.add(cell);
      else change.set(iter, stored.column, stored.value, stored.text || undefined);
    }
    linked.write((source, iter, column, value) => change.setInSource(source, iter, column, value));
    for (const values of newRows.values()) change.insert(null, -1, values);
    return { readOnly, added: newRows.size };
  }

  /** What a cell stores for its entry, by the renderer's own reading and rules; `null` if it is read-only. */
  #read(entry: Entry, field: Field, model: TreeModel): { column: string; value: unknown; text: string } | null {
    const { host, columns } = this.context.stage;
    const { content } = entry;
    try {
      const isByValue = takesValue(field, model, content);
      const text = isByValue ? field.renderer.textFromValue(content.value, host) : content.text;
      const stored = columns[entry.column].area.valueFromText(host, field.renderer, text);
      if (!stored) return null;
      return { column: stored.column, value: isByValue ? mostExact(stored.value, content.value) : stored.value, text };
    } catch (error) {
      throw new Refusal(entry, error);
    }
  }

  #placeOf({ iter, column }: ValueChange, entries: readonly Entry[]): Place | undefined {
    const { context, cells } = this;
    const { rows } = context.state;
    const path = context.shownPathOf(iter);
    const row = path ? rows.indexOf(rows.find(path)) : -1;
    return entries.find((entry) => entry.row === row && cells.modelColumnAt(row, entry.column) === column);
  }
}

/** Whether a cell takes the copied value rather than its text. A text column does not, nor does a date cell take a number. */
function takesValue({ column, format, property }: Field, model: TreeModel, { text, value }: CellContent): boolean {
  if (value === undefined || text === '') return value !== undefined;
  if (format === 'none') return property === 'text' && model.getColumnType(column.name) !== 'string';
  return typeof value !== 'number' || !isDateFormat(format);
}

/** The copied value itself if it has the form of what was read from its text, which may lack, say, the time of a date. */
function mostExact(read: unknown, value: unknown): unknown {
  if (value instanceof Date && read instanceof Date) return new Date(value);
  if (value instanceof Date && readStoredDate(read)?.form === 'milliseconds') return value.getTime();
  if (Array.isArray(value) && Array.isArray(read)) {
    // If the cell has these items already, `read` is its own list, and nothing changes.
    const isSame = value.length === read.length && value.every((item, at) => isSameValue(item, read[at]));
    return isSame ? read : [...(value as unknown[])];
  }
  return typeof read === 'string' && typeof value === 'string' && readStoredDate(value) ? value : read;
}

/** An empty row to read the cells of a new row in. A second row holds a sample of each column, which sets the stored form. */
function blankRowLike(model: TreeModel): [TreeModel, TreeIter] {
  const byColumn = <Value>(valueOf: (name: string) => Value) =>
    Object.fromEntries(model.columnNames.map((name) => [name, valueOf(name)]));
  const store = ListStore.from([{}, byColumn((name) => sampleValues(model, name).at(0))], {
    columns: byColumn((name) => model.getColumnType(name)),
  });
  return [store, store.getIterFirst() as TreeIter];
}
