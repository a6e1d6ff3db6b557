import { NONE } from '../../model/slots/slots.js';
import { nestedRows } from '../../model/store/nested-rows.js';
import type { TreePath } from '../../model/tree-path.js';
import type { TreeRowReference } from '../../model/tree-row-reference.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import { dataOf, draggedRowsOf, removeRows } from '../../state/row-drop.js';
import { followDrag } from '../../dom/pointer-drag.js';
import { Popup } from '../../dom/popup.js';
import { ROWS_TYPE, sessions, type DragOptions, type DragSession } from './drag-session.js';
import { DropTarget, dropTargets, type DropPlace } from './drop-target.js';
import type { ViewElement } from './view-element.js';

/** Takes rows out of a view: by the browser's own drag for a mouse, by a held finger, or by keys. */
export class DragController {
  readonly target: DropTarget;
  #options: DragOptions | null = null;
  #armedToken = 0;
  #isTouchDragging = false;

  constructor(private readonly view: ViewElement) {
    this.target = new DropTarget(view);
    view.sheet.addEventListener('dragstart', (event) => this.#started(event));
    view.sheet.addEventListener('dragend', (event) => this.#ended(event));
    view.sheet.addEventListener('mouseup', () => this.arm(NONE));
    view.keys.bind('Alt+ArrowUp', () => this.moveBy((first) => place(first.prev(), 'before')));
    view.keys.bind('Alt+ArrowDown', () => this.moveBy((_, last) => place(last.next(), 'after')));
    view.keys.bind('Mod+x', () => Boolean((sessions.cut = this.#begin(view.state.cursor.slot, null))));
    view.keys.bind('Escape', () => {
      forgetCut();
      return false;
    });
    view.keys.bind('Mod+v Mod+Shift+v', ({ shiftKey }) => this.#paste(shiftKey));
  }

  /** What `enableModelDragSource` was given. */
  set options(options: DragOptions | null) {
    this.#options = options;
    this.settingsChanged();
  }

  /** The other side of `reorderable` goes on working. */
  unset(side: 'source' | 'dest'): void {
    if (this.view.reorderable) {
      this.#options ??= {};
      this.target.options ??= { formats: [ROWS_TYPE] };
    }
    this.view.reorderable = false;
    if (side === 'source') this.options = null;
    else this.target.options = null;
  }

  get mayStart(): boolean {
    return this.#options !== null || this.view.reorderable;
  }

  connected(signal: AbortSignal): void {
    dropTargets.add(this.target);
    // The user expects to paste what went to the clipboard last.
    for (const type of ['copy', 'cut']) document.addEventListener(type, () => forgetCut(), { signal });
    signal.addEventListener('abort', () => {
      dropTargets.delete(this.target);
      this.target.leave();
      if (sessions.cut?.source === this.view) forgetCut();
      if (sessions.dragged?.source === this.view) sessions.dragged = null;
    });
  }

  /** A listener that can stop a touch from scrolling makes every touch wait for it, so it is there only if needed. */
  settingsChanged(): void {
    if (this.mayStart) this.view.scroller.addEventListener('touchmove', this.#holdStill, { passive: false });
    else this.view.scroller.removeEventListener('touchmove', this.#holdStill);
  }

  /** Lets the press under way drag a row. At other times nothing is draggable, or editors could not select text. */
  arm(slot: number): void {
    this.#armedToken = this.view.state.rows.tokenOf(slot);
    if (this.view.sheet.draggable !== (slot !== NONE)) this.view.sheet.draggable = slot !== NONE;
  }

  /** An element that stands for rows while they are dragged. */
  createIcon(slots: readonly number[]): HTMLElement {
    const { stage } = this.view;
    const texts = stage.lanes.map((lane) => stage.textOf(slots[0], lane));
    const text = texts.find((each) => /\p{L}/u.test(each) && !/^(true|false|mixed)$/.test(each));
    const more = slots.length > 1 ? [create('b', {}, ` +${slots.length - 1}`)] : [];
    return create('div', { part: 'drag-icon', class: 'drag-icon' }, text ?? texts.at(0) ?? '', ...more);
  }

  /** Moves the cursor row, or the selection that it is in, to where `aim` says for its first and last rows. */
  moveBy(aim: (first: TreePath, last: TreePath) => DropPlace | null): boolean {
    const { view, target } = this;
    const session = view.reorderable ? this.#begin(view.state.cursor.slot, null) : null;
    const first = session?.rows[0].path;
    const last = session?.rows.at(-1)?.path;
    if (!first || !last) return view.reorderable;
    const to = aim(first, last);
    const path = to?.path && this.#shownFrom(to.path, to.path.compare(first) < 0);
    if (to && path) target.drop({ ...to, path }, session, 'move');
    return true;
  }

  /** The first row that a filter does not hide, from `start` on through its siblings. */
  #shownFrom(start: TreePath, goesBack: boolean): TreePath | null {
    const { rows } = this.view.state;
    let path: TreePath | null = start;
    for (; path && rows.model.getIter(path); path = goesBack ? path.prev() : path.next()) {
      if (rows.find(path) !== NONE) return path;
    }
    return null;
  }

  startByTouch(slot: number, press: PointerEvent): void {
    const { view } = this;
    if (!view.state.selection.has(slot)) view.state.cursor.choose(slot);
    const session = (sessions.dragged = this.#begin(slot, null));
    if (!session) return;
    const icon = new Popup(view.root.appendChild(this.createIcon(this.#slotsWith(slot))));
    let [finger, over]: [PointerEvent, DropTarget?] = [press];
    icon.open({ anchor: () => new DOMRect(finger.clientX, finger.clientY - 60) });
    this.#isTouchDragging = true;
    const end = (isCancelled: boolean) => {
      const [to, action] = [over?.shown, over?.actionFor(session)];
      icon.close();
      icon.element.remove();
      over?.leave();
      this.#isTouchDragging = false;
      sessions.dragged = null;
      if (to && action && !isCancelled) over?.drop(to, session, action);
    };
    const move = (event: PointerEvent) => {
      const under = [...dropTargets].find((target) => target.actionFor(session) && isOver(target.view, event));
      if (under !== over) over?.leave();
      [finger, over] = [event, under];
      over?.hover(event);
    };
    followDrag(press, { move, end, rest: () => end(true) });
  }

  readonly #holdStill = (event: Event): void => {
    if (this.#isTouchDragging && event.cancelable) event.preventDefault();
  };

  #slotsWith(slot: number): number[] {
    const { selection } = this.view.state;
    return selection.has(slot) ? selection.slots : [slot];
  }

  #begin(slot: number, dataTransfer: DataTransfer | null): DragSession | null {
    const { view } = this;
    const { rows } = view.state;
    if (slot === NONE || !this.mayStart) return null;
    const slots = this.#slotsWith(slot);
    const dragged = draggedRowsOf(
      rows.model,
      slots.map((each) => rows.pathOf(each)),
    );
    if (dragged.length === 0) return null;
    const values = dragged.flatMap((row) => dataOf(row)?.row ?? []);
    dataTransfer?.setData('text/plain', view.controllers.clipboard.textOf(slots));
    dataTransfer?.setData(ROWS_TYPE, toJson(dragged.map(withDescendants)));
    const detail = { paths: dragged.map(({ path }) => path), rows: values, dataTransfer };
    return view.fire('rows-drag-start', detail, true) ? { ...this.#options, source: view, rows: dragged } : null;
  }

  #started(event: DragEvent): void {
    const { view } = this;
    const { dataTransfer } = event;
    if (event.target !== view.sheet || !dataTransfer) return;
    const slot = view.state.rows.slotOf(this.#armedToken);
    const session = (sessions.dragged = this.#begin(slot, dataTransfer));
    if (!session) {
      event.preventDefault();
      return;
    }
    dataTransfer.effectAllowed = session.actions?.length === 1 ? session.actions[0] : 'copyMove';
    const icon = view.root.appendChild(this.createIcon(this.#slotsWith(slot)));
    dataTransfer.setDragImage(icon, -8, -8);
    setTimeout(() => icon.remove());
  }

  /** A text field also reports a move, so rows that went to the page are removed only if moving is all they can do. */
  #ended({ dataTransfer }: DragEvent): void {
    const session = sessions.dragged;
    sessions.dragged = null;
    this.arm(NONE);
    for (const target of dropTargets) target.leave();
    const hasMoved = dataTransfer?.dropEffect === 'move' && session?.actions?.join() === 'move';
    if (hasMoved && !session.isDropped) removeRows(session.rows);
  }

  #paste(goesInto: boolean): boolean {
    const { rows, cursor } = this.view.state;
    const { cut } = sessions;
    const action = cut && this.target.actionFor(cut);
    if (!action) return false;
    const path = cursor.slot === NONE ? null : rows.pathOf(cursor.slot);
    if (this.target.drop({ path, position: goesInto ? 'into-or-after' : 'after' }, cut, action)) forgetCut();
    return true;
  }
}

export function place(path: TreePath | null, position: DropPlace['position']): DropPlace | null {
  return path && { path, position };
}

function forgetCut(): void {
  sessions.cut = null;
}

function isOver(element: Element, { clientX, clientY }: PointerEvent): boolean {
  const { left, right, top, bottom } = clientBoxOf(element);
  return clientX >= left && clientX < right && clientY >= top && clientY < bottom;
}

/** A move to the page removes a row's descendants too, so they go along, also those that a filter hides. */
function withDescendants(reference: TreeRowReference): object | undefined {
  const row = dataOf(reference)?.row;
  const iter = reference.path && reference.model.getIter(reference.path);
  const source = iter && reference.model.sourceOf(iter);
  const children = source ? nestedRows(source.model, source.iter, 'children') : [];
  return children.length > 0 ? { ...row, children } : row;
}

/** Rows may hold what JSON cannot. A drag within the page does not need it. */
function toJson(rows: unknown): string {
  try {
    return JSON.stringify(rows);
  } catch {
    return '[]';
  }
}
