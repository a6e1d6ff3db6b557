import { CellEntryCompletion } from '../elements/completion/entry-completion.js';
import { define } from '../elements/shared/cell-element.js';
import './area-box.js';
import './renderer-text.js';

export { CellEntryCompletion };
export type { MatchFunc } from '../elements/completion/entry-completion.js';

define('cell-entry-completion', CellEntryCompletion);
