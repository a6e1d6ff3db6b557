import { defineFeature } from '../elements/view/features.js';
import { Tooltips } from '../features/tooltips/tooltips.js';

export type { TooltipDetail } from '../features/tooltips/tooltips.js';

defineFeature('tooltips', (context) => new Tooltips(context));
