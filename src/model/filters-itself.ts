import type { TreeModel } from './tree-model.js';

/** Whether a search has to go through the model's `filterText`, since its rows are not all at hand. */
export function filtersItself(model: TreeModel): model is TreeModel & { filterText: string } {
  return model.loadsOnDemand && 'filterText' in model;
}
