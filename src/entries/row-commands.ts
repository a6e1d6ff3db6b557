import { defineApiFeature } from '../elements/view/features.js';
import { RowCommands } from '../features/row-commands/row-commands.js';

defineApiFeature('row-commands', (context) => new RowCommands(context));
