import { clamp, toCamelCase, toNumber } from '../../base/property.js';
import type { UiObject, UiRow } from '../../io/ui/description.js';
import type { Row } from '../../model/columns.js';
import { ListStore } from '../../model/list-store.js';
import { TreeModelFilter } from '../../model/tree-model-filter.js';
import { TreeModelSort } from '../../model/tree-model-sort.js';
import { TreeModel } from '../../model/tree-model.js';
import { TreeStore } from '../../model/tree-store.js';
import type { BuildContext } from './build-context.js';
import { isEnum, parseEnum } from './ui-enums.js';
import { propertyOf } from './ui-kinds.js';
import { columnTypeOf, parseValue } from './ui-values.js';

/** Builds a store, a sort or filter model, or an adjustment. */
export function buildModel(builder: BuildContext, object: UiObject, kind: string): object {
  if (kind === 'Adjustment') return buildAdjustment(builder, object);
  if (kind.endsWith('Store')) return buildStore(builder, object, kind === 'TreeStore');
  const isSort = kind === 'TreeModelSort';
  const name = isSort ? 'model' : 'child-model';
  const property = propertyOf(object, name);
  const child = property ? builder.resolve(property) : new ListStore();
  if (!(child instanceof TreeModel)) throw new Error(`Its ${name} is not a model.`);
  const root = propertyOf(object, 'virtual-root')?.text;
  const model = isSort ? new TreeModelSort(child) : new TreeModelFilter(child, root);
  // GTK allows a sort or filter model without a model below it. It stays empty, and says that it has none.
  return property ? model : Object.assign(model, { [toCamelCase(name)]: null });
}

function buildStore(builder: BuildContext, object: UiObject, isTree: boolean): TreeModel {
  const columns = object.columns.map(columnTypeOf);
  const blanks = columns.map((type) => (type === 'number' ? 0 : type === 'boolean' ? false : null));
  const rowOf = ({ cells, children }: UiRow): Row => {
    const row: Row = Object.fromEntries(blanks.entries());
    for (const cell of cells) {
      builder.attempt(cell.line, `Column ${cell.column}`, () => {
        const type = columns.at(cell.column);
        if (!type) throw new Error('The store has no such column.');
        if (!cell.text) return;
        const isReference = type === 'object' && builder.has(cell.text);
        const gtype = object.columns[cell.column];
        if (isReference) row[cell.column] = builder.resolve(cell);
        else row[cell.column] = isEnum(gtype) ? parseEnum(gtype, cell.text) : parseValue(type, builder.textOf(cell));
      });
    }
    if (isTree && children.length > 0) row.children = children.map(rowOf);
    return row;
  };
  return (isTree ? TreeStore : ListStore).from(object.rows.map(rowOf), { columns });
}

function buildAdjustment(builder: BuildContext, object: UiObject): object {
  const range: Record<string, number> = {
    value: 0,
    lower: 0,
    upper: 0,
    stepIncrement: 0,
    pageIncrement: 0,
    pageSize: 0,
  };
  for (const { name, text, line, bind } of object.properties) {
    if (bind && !text.trim()) continue;
    const key = toCamelCase(name);
    if (Object.hasOwn(range, key)) builder.attempt(line, name, () => (range[key] = toNumber(text)));
  }
  range.value = clamp(range.value, range.lower, range.upper - range.pageSize);
  return range;
}
