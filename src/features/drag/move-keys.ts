import { words } from '../../base/words.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { DropPlace } from '../../elements/view/feature-apis.js';
import { NONE } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { TreePath } from '../../model/tree-path.js';
import { sessions } from './drag-session.js';
import type { DragSource } from './drag-source.js';
import type { DropTarget } from './drop-target.js';

type Aim = (first: TreePath, last: TreePath) => DropPlace | null;

/** Moves rows by keyboard: with Alt and the arrows, and by cut and paste. */
export function bindMoveKeys(context: ViewContext, source: DragSource, target: DropTarget): void {
  const { rows, cursor } = context.state;

  /** The first row that a filter does not hide, from `start` on through its siblings. */
  const shownFrom = (start: TreePath, goesBack: boolean) => {
    let path: TreePath | null = start;
    for (; path && rows.model.getIter(path); path = goesBack ? path.prev() : path.next()) {
      if (rows.find(path) !== NONE) return path;
    }
    return null;
  };

  /** Among groups a row's place follows from its values. The user is told so. */
  const isGrouped = () => {
    if (rows.groupLevels > 0) context.notify(words.groupedCannotMove);
    return rows.groupLevels > 0;
  };

  /** Moves the cursor row, or the selection that it is in, to where `aim` says for its first and last rows. */
  const move = (aim: Aim) => {
    if (!context.settings.reorderable) return false;
    if (isGrouped()) return true;
    const session = source.begin(cursor.slot);
    const [first, last] = [session?.rows[0].path, session?.rows.at(-1)?.path];
    const to = first && last && aim(first, last);
    const path = to?.path && shownFrom(to.path, to.path.compare(first as TreePath) < 0);
    if (to && path) target.drop({ ...to, path }, session, 'move');
    return true;
  };

  const paste = ({ shiftKey }: KeyboardEvent) => {
    const { cut } = sessions;
    const action = cut && target.actionFor(cut);
    if (!action) return false;
    if (isGrouped()) return true;
    const path = cursor.slot === NONE ? null : rows.pathOf(cursor.slot);
    if (target.drop({ path, position: shiftKey ? 'into-or-after' : 'after' }, cut, action)) forgetCut();
    return true;
  };

  // In a tree the sideways arrows change the level, and among icons they step as Up and Down do.
  const [forth, back] = context.table ? [indent, outdent] : [down, up];
  context.bindKey('Alt+ArrowUp Alt+ArrowDown', ({ key }) => move(key === 'ArrowUp' ? up : down));
  context.bindKey('Alt+ArrowLeft Alt+ArrowRight', (event) => move(context.isForward(event) ? forth : back));
  // With a range selection, Ctrl+X cuts cells instead.
  context.bindKey('Mod+x', () => !context.stage.selectsCells && Boolean((sessions.cut = source.begin(cursor.slot))));
  context.bindKey('Mod+v Mod+Shift+v', paste);
  context.bindKey('Escape', () => {
    forgetCut();
    return false;
  });
  context.on('connected', (signal) => {
    // The user expects to paste what went to the clipboard last.
    for (const type of ['copy', 'cut']) context.scroller.ownerDocument.addEventListener(type, forgetCut, { signal });
    signal.addEventListener('abort', () => sessions.cut?.source === context && forgetCut());
  });
}

const up: Aim = (first) => placeAt(first.prev(), 'before');
const down: Aim = (_, last) => placeAt(last.next(), 'after');
const indent: Aim = (first) => placeAt(first.prev(), 'into-or-after');
const outdent: Aim = (first) => placeAt(first.depth > 1 ? first.up() : null, 'after');

function placeAt(path: TreePath | null, position: DropPosition): DropPlace | null {
  return path && { path, position };
}

function forgetCut(): void {
  sessions.cut = null;
}
