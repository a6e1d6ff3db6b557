import { defineApiFeature } from '../elements/view/features.js';
import { Drag } from '../features/drag/drag.js';

export type { RowsDragStartDetail, RowsDropDetail } from '../features/drag/drag-session.js';

defineApiFeature('drag', (context) => new Drag(context));
