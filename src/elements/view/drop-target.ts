import { toChoice } from '../../base/property.js';
import type { Row } from '../../model/columns.js';
import { NONE } from '../../model/slots/slots.js';
import { TreePath } from '../../model/tree-path.js';
import { TreeRowReference } from '../../model/tree-row-reference.js';
import { create } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import { canDrop, dataOf, destinationOf, dropRows, type DraggedRow, type DropPosition } from '../../state/row-drop.js';
import type { ShownRows } from '../../state/shown-rows.js';
import { AutoScroll, type ClientPoint } from './auto-scroll.js';
import { ROWS_TYPE, sessions, type DragAction, type DragOptions, type DragSession } from './drag-session.js';
import type { ViewElement } from './view-element.js';

const OPEN_DELAY_MS = 600;
const POSITIONS = ['before', 'after', 'into-or-before', 'into-or-after'];

/** A place to drop on. Without a path it is the end of the top level. */
export interface DropPlace {
  readonly path: TreePath | null;
  readonly position: DropPosition;
}

/** The drop targets in the page, which a drag by touch has to find for itself. */
export const dropTargets = new Set<DropTarget>();

/** Shows where dragged rows would land in a view, and puts them there. */
export class DropTarget {
  /** What `enableModelDragDest` was given. */
  options: DragOptions | null = null;
  /** Opens a row that a drag rests on. */
  open: ((path: TreePath) => void) | undefined;

  #shown: { row: TreeRowReference | null; position: DropPosition } | null = null;
  #marker: PooledNode | undefined;
  #openTimer = 0;
  #restingSlot = NONE;
  readonly #scrolling: AutoScroll;

  constructor(readonly view: ViewElement) {
    const { scroller, stage } = view;
    this.#scrolling = new AutoScroll(stage.viewport, (point) => this.#aim(point));
    stage.on('drawn', () => this.#drawMarker());
    const over = (event: DragEvent) => {
      const action = event.dataTransfer && this.#actionFor(event, event.dataTransfer);
      if (!action || !this.hover(event)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = action;
    };
    scroller.addEventListener('dragenter', over);
    scroller.addEventListener('dragover', over);
    scroller.addEventListener(
      'dragleave',
      ({ relatedTarget }) => scroller.contains(relatedTarget as Node | null) || this.leave(),
    );
    scroller.addEventListener('drop', (event) => {
      const action = event.dataTransfer && this.#actionFor(event, event.dataTransfer);
      const place = action && this.#aim(event);
      this.leave();
      if (!place) return;
      event.preventDefault();
      this.drop(place, sessions.dragged, action, event.dataTransfer);
    });
  }

  get shown(): DropPlace | null {
    const shown = this.#shown;
    return shown && shown.row?.path !== null ? { path: shown.row?.path ?? null, position: shown.position } : null;
  }

  set shown(place: DropPlace | null) {
    const { path = null, position = 'before' } = place ?? {};
    toChoice(POSITIONS, position);
    const old = this.shown;
    if (String(old?.path) === String(place?.path) && old?.position === place?.position) return;
    const row = path && new TreeRowReference(this.view.state.rows.model, path);
    this.#shown = place && { row, position };
    this.view.stage.viewport.requestFrame();
  }

  /** What a session could do here; `undefined` if the view does not take it. */
  actionFor(session: DragOptions, prefersCopy = false): DragAction | undefined {
    const own = this.options ?? (this.view.reorderable ? {} : null);
    const hasFormat =
      !own?.formats || !session.formats || own.formats.some((format) => session.formats?.includes(format));
    const actions: DragAction[] = prefersCopy ? ['copy', 'move'] : ['move', 'copy'];
    const isOffered = (action: DragAction) => [own, session].every((side) => side?.actions?.includes(action) ?? true);
    return own && hasFormat ? actions.find(isOffered) : undefined;
  }

  /** Follows a pointer, and returns where a drop would go. */
  hover(point: ClientPoint): DropPlace | null {
    this.#scrolling.follow(point);
    return this.#aim(point);
  }

  leave(): void {
    this.#scrolling.stop();
    this.#restOn(NONE);
    this.shown = null;
  }

  /** Returns whether any row arrived. */
  drop(
    place: DropPlace,
    session: DragSession | null,
    action: DragAction,
    dataTransfer: DataTransfer | null = null,
  ): boolean {
    const { view } = this;
    const { rows, selection, cursor } = view.state;
    const moved = session && rowsLeftIn(session);
    const dragged: readonly DraggedRow[] = moved ?? rowsIn(dataTransfer);
    const destPath = destinationOf(rows.model, place.path, place.position);
    if (session) session.isDropped = true;
    if (session && !canDrop(rows.model, destPath, dragged)) return false;
    const values = dragged.flatMap((row) => dataOf(row)?.row ?? []);
    const detail = { ...place, destPath, action, rows: values, source: session?.source ?? null, dataTransfer };
    // A listener may change the model, or give the view another.
    const { model } = rows;
    const target = place.path && new TreeRowReference(model, place.path);
    if (!view.fire('rows-drop', detail, true) || rows.model !== model || target?.path === null) return false;

    const wereOpen = moved?.map(({ path }) => (path && session ? openRowsFrom(session.source.state.rows, path) : []));
    const paths = dropRows(
      model,
      destinationOf(model, target?.path ?? null, place.position),
      dragged,
      action === 'move',
    );
    if (!paths?.length) return false;
    const parent = paths[0].up();
    if (parent?.depth) this.open?.(parent);
    paths.forEach(({ indices }, at) => {
      for (const below of wereOpen?.[at] ?? []) this.open?.(new TreePath([...indices, ...below]));
    });
    const slots = paths.map((path) => view.slotAt(path)).filter((slot) => slot !== NONE);
    cursor.slot = slots.at(0) ?? cursor.slot;
    selection.assign(new Set(slots));
    view.stage.reveal(cursor.slot);
    return true;
  }

  #actionFor(event: DragEvent, { types, effectAllowed }: DataTransfer): DragAction | undefined {
    if (sessions.dragged) return this.actionFor(sessions.dragged, event.ctrlKey || event.altKey);
    const actions = (['copy', 'move'] as const).filter((action) =>
      RegExp(`${action}|all|uninit`, 'i').test(effectAllowed),
    );
    return this.options ? this.actionFor({ formats: types, actions }, true) : undefined;
  }

  /** A row that takes no children is dropped beside instead. */
  #aim(point: ClientPoint): DropPlace | null {
    const { stage, state } = this.view;
    const { model } = state.rows;
    const { x, y } = stage.viewport.pointOf(point);
    const { slot, position } = stage.dropPlaceAt(x, y);
    const path = slot === NONE ? null : state.rows.pathOf(slot);
    const positions = [position, position.replace('into-or-', '') as DropPosition];
    const dragged = sessions.dragged && rowsLeftIn(sessions.dragged);
    const isPossible = (each: DropPosition) =>
      dragged ? canDrop(model, destinationOf(model, path, each), dragged) : !(each.startsWith('into') && model.isList);
    const possible = positions.find(isPossible);
    this.#restOn(possible?.startsWith('into') ? slot : NONE);
    return (this.shown = possible ? { path, position: possible } : null);
  }

  #restOn(slot: number): void {
    if (slot === this.#restingSlot) return;
    this.#restingSlot = slot;
    clearTimeout(this.#openTimer);
    const open = () => this.shown?.path && this.open?.(this.shown.path);
    if (slot !== NONE) this.#openTimer = window.setTimeout(open, OPEN_DELAY_MS);
  }

  #drawMarker(): void {
    const { stage, state, scroller } = this.view;
    const place = this.shown;
    const slot = place?.path ? state.rows.find(place.path) : NONE;
    if (!place || (place.path && slot === NONE)) return this.#marker?.element.remove();
    const area = stage.dropMarkerOf(slot, place.position);
    this.#marker ??= new PooledNode(create('div', { part: 'dndtarget', class: 'marker' }));
    this.#marker.place({ ...area, y: stage.viewport.toSheet(area.y) });
    if (!scroller.contains(this.#marker.element)) this.view.sheet.append(this.#marker.element);
  }
}

/** Rows may be removed between a cut and its paste, or during a drag. */
function rowsLeftIn({ rows }: DragSession): TreeRowReference[] {
  return rows.filter(({ path }) => path);
}

/** The open rows of a branch, each as the indices that lead to it from the top of that. */
function openRowsFrom(rows: ShownRows, top: TreePath): number[][] {
  const slots = [rows.find(top)].filter((slot) => slot !== NONE && rows.isExpanded(slot));
  for (const slot of slots) for (const child of rows.childrenOf(slot)) if (rows.isExpanded(child)) slots.push(child);
  return slots.map((slot) => rows.pathOf(slot).indices.slice(top.depth));
}

/** The rows in what the page dropped, if it holds an array of objects as JSON. */
function rowsIn(dataTransfer: DataTransfer | null): Row[] {
  try {
    const rows: unknown = JSON.parse(
      dataTransfer?.getData(ROWS_TYPE) || (dataTransfer?.getData('application/json') ?? ''),
    );
    return [rows].flat().filter((row): row is Row => typeof row === 'object' && row !== null);
  } catch {
    return [];
  }
}
