import { defineFeature } from '../elements/view/features.js';
import { RowSlots } from '../features/row-slots/row-slots.js';

export type { RowSlot, SlotsChangedDetail } from '../features/row-slots/row-slots.js';

defineFeature('row-slots', (context) => new RowSlots(context));
