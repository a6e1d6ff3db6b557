import { defineApiFeature } from '../elements/view/features.js';
import { Editing } from '../features/editing/editing.js';

export type {
  CellsChangingDetail,
  ChangeCause,
  ChangeSummary,
  ChangedRow,
  RowsChangedDetail,
  ValueChange,
} from '../state/changes/change-details.js';
export type { RevertedValue } from '../features/editing/undo.js';

defineApiFeature('editing', (context) => new Editing(context));
