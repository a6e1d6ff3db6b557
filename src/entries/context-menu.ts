import { defineFeature } from '../elements/view/features.js';
import { ContextMenu } from '../features/context-menu/context-menu.js';

export type { ContextMenuDetail } from '../features/context-menu/context-menu.js';

defineFeature('context-menu', (context) => new ContextMenu(context));
