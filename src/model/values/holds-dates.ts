import type { TreeModel } from '../tree-model.js';
import { sampleValues } from './sample-values.js';
import { timeOfIso } from './stored-date.js';

/** Whether a column holds dates: by its type, or because its first value is ISO text. */
export function holdsDates(model: TreeModel, column: string): boolean {
  if (!model.columns.find(column)) return false;
  if (model.getColumnType(column) === 'date') return true;
  const first = sampleValues(model, column).at(0);
  return typeof first === 'string' && !Number.isNaN(timeOfIso(first));
}
