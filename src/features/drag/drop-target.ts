import { toChoice } from '../../base/property.js';
import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { create } from '../../dom/dom.js';
import type { ClientPoint } from '../../dom/pointer-drag.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { DragAction, DragOptions, DropPlace } from '../../elements/view/feature-apis.js';
import { contains } from '../../layout/geometry.js';
import type { Row } from '../../model/columns.js';
import { HeldRow } from '../../model/held-row.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import type { DropPosition } from '../../model/tree-drag.js';
import type { TreePath } from '../../model/tree-path.js';
import { AutoScroll } from '../../viewport/auto-scroll.js';
import { applyDrop } from './apply-drop.js';
import { ROWS_TYPE, sessions, type DragSession } from './drag-session.js';
import { canDrop, dataOf, destinationOf, type DraggedRow } from './row-drop.js';
import './words.js';

const OPEN_DELAY_MS = 600;
const POSITIONS = ['before', 'after', 'into-or-before', 'into-or-after'];

/** The drop targets in the page, which a drag by touch has to find for itself. */
export const dropTargets = new Set<DropTarget>();

/** Shows where dragged rows would land in a view, and puts them there. */
export class DropTarget {
  /** What `enableModelDragDest` was given. */
  options: DragOptions | null = null;

  #marked: { row: HeldRow | null; position: DropPosition } | null = null;
  #marker: PooledNode | undefined;
  #action: DragAction | undefined;
  #isRefusing = false;
  #openTimer = 0;
  #restingSlot = NONE;
  readonly #scrolling: AutoScroll;

  constructor(private readonly context: ViewContext) {
    const { root, stage } = context;
    this.#scrolling = new AutoScroll(stage.viewport, (point) => this.#aim(point));
    context.on('drawn', () => this.#drawMarker());
    const over = (event: DragEvent) => {
      const action = event.dataTransfer && this.#actionFor(event, event.dataTransfer);
      if (!action || !this.hover(event, action)) return;
      event.preventDefault();
      event.dataTransfer.dropEffect = action;
    };
    // The root also hears of drags over the page's own content, such as that for an empty view.
    context.listen(root, 'dragenter', over);
    context.listen(root, 'dragover', over);
    context.listen(root, 'dragleave', ({ relatedTarget }) => {
      if (!root.contains(relatedTarget as Node | null) && !root.host.contains(relatedTarget as Node | null))
        this.leave();
    });
    context.listen(root, 'drop', (event) => {
      const action = event.dataTransfer && this.#actionFor(event, event.dataTransfer);
      const place = action && this.hover(event, action);
      this.leave();
      if (!place) return;
      event.preventDefault();
      this.drop(place, sessions.dragged, action, event.dataTransfer);
    });
  }

  isUnder({ clientX, clientY }: ClientPoint): boolean {
    return contains(clientBoxOf(this.context.scroller), clientX, clientY);
  }

  get marked(): DropPlace | null {
    const marked = this.#marked;
    return marked && marked.row?.path !== null ? { path: marked.row?.path ?? null, position: marked.position } : null;
  }

  set marked(place: DropPlace | null) {
    const { path = null, position = 'before' } = place ?? {};
    toChoice(POSITIONS, position);
    const old = this.marked;
    if (path && !this.context.state.rows.model.getIter(path))
      throw new RangeError(`The model has no row at "${path.toString()}".`);
    if (String(old?.path) === String(place?.path) && old?.position === place?.position) return;
    const row = path && new HeldRow(this.context.state.rows.model, path);
    this.#marked = place && { row, position };
    this.context.stage.viewport.requestFrame();
  }

  /** What a session could do here; `undefined` if the view does not take it. */
  actionFor(session: DragOptions, prefersCopy = false): DragAction | undefined {
    const own = this.options ?? (this.context.settings.reorderable ? {} : null);
    const hasFormat =
      !own?.formats || !session.formats || own.formats.some((format) => session.formats?.includes(format));
    const actions: DragAction[] = prefersCopy ? ['copy', 'move'] : ['move', 'copy'];
    const isOffered = (action: DragAction) => [own, session].every((side) => side?.actions?.includes(action) ?? true);
    return own && hasFormat ? actions.find(isOffered) : undefined;
  }

  /** Follows a pointer, and returns where a drop would go. */
  hover(point: ClientPoint, action?: DragAction): DropPlace | null {
    this.#action = action;
    this.#scrolling.follow(point);
    return this.#aim(point);
  }

  leave(): void {
    this.#scrolling.stop();
    this.#restOn(NONE);
    this.marked = null;
  }

  /** Returns whether any row arrived. */
  drop(
    place: DropPlace,
    session: DragSession | null,
    action: DragAction,
    dataTransfer: DataTransfer | null = null,
  ): boolean {
    const { context } = this;
    const { model } = context.state.rows;
    const dragged: readonly DraggedRow[] = session ? rowsLeftIn(session) : rowsIn(dataTransfer);
    const destPath = destinationOf(model, place.path, place.position);
    if (session) session.isDropped = true;
    const refusal = session ? this.#refusalOf(destPath, session, action) : '';
    this.#tell(refusal);
    if (refusal) return false;
    const values = dragged.flatMap((row) => dataOf(row)?.row ?? []);
    const detail = {
      ...place,
      destPath,
      action,
      rows: values,
      source: session?.source.root.host ?? null,
      dataTransfer,
    };
    // A listener may change the model, or give the view another.
    const target = place.path && new HeldRow(model, place.path);
    if (!context.fire('rows-drop', detail, true) || context.model !== model || target?.path === null) return false;
    const destination = destinationOf(model, target?.path ?? null, place.position);
    return applyDrop(context, { destination, rows: dragged, session, action });
  }

  /** Why the rows of a session cannot go to a place, for the user; `''` if they can. */
  #refusalOf(destination: TreePath, session: DragSession, action?: DragAction): string {
    const { model } = this.context.state.rows;
    const dragged = rowsLeftIn(session);
    if (!canDrop(model, destination, dragged)) return words.dropRefused;
    // Among sorted siblings a move could only change an order that nobody sees.
    const staysInLevel = (row: HeldRow) => row.model === model && row.path?.up()?.equals(destination.up());
    return action === 'move' && model.isSorted && dragged.every(staysInLevel) ? words.sortedCannotMove : '';
  }

  /** Shows a refusal, or for `''` takes the last one away. A browser sends no drop to a place that has refused the drag. */
  #tell(refusal: string): void {
    if (refusal || this.#isRefusing) this.context.notify(refusal);
    this.#isRefusing = refusal !== '';
  }

  #actionFor(event: DragEvent, { types, effectAllowed }: DataTransfer): DragAction | undefined {
    if (sessions.dragged) return this.actionFor(sessions.dragged, event.ctrlKey || event.altKey);
    const actions = (['copy', 'move'] as const).filter((action) =>
      RegExp(`${action}|all|uninit`, 'i').test(effectAllowed),
    );
    return this.options ? this.actionFor({ formats: types, actions }, true) : undefined;
  }

  /** Marks the place under a point. If the row there takes no children, the place is beside it. */
  #aim(point: ClientPoint): DropPlace | null {
    const { stage, state } = this.context;
    const { model, outline } = state.rows;
    // Among groups, a row's place follows from its values.
    if (outline) {
      this.#tell(words.groupedCannotMove);
      return (this.marked = null);
    }
    const { x, y } = stage.viewport.pointOf(point);
    const { slot, position } = stage.dropPlaceAt(x, y);
    const path = slot === NONE ? null : state.rows.pathOf(slot);
    const positions = [position, position.replace('into-or-', '') as DropPosition];
    const { dragged } = sessions;
    const refusalAt = (each: DropPosition) => {
      if (dragged) return this.#refusalOf(destinationOf(model, path, each), dragged, this.#action);
      return each.startsWith('into') && model.isList ? words.dropRefused : '';
    };
    const possible = positions.find((each) => !refusalAt(each));
    this.#tell(possible ? '' : refusalAt(positions[1]));
    this.#restOn(possible?.startsWith('into') ? slot : NONE);
    return (this.marked = possible ? { path, position: possible } : null);
  }

  #restOn(slot: Slot): void {
    if (slot === this.#restingSlot) return;
    this.#restingSlot = slot;
    clearTimeout(this.#openTimer);
    const { table, state } = this.context;
    const token = state.rows.tokenOf(slot);
    const open = () => state.rows.slotOf(token) === NONE || table?.expansion.expand(slot);
    if (slot !== NONE) this.#openTimer = window.setTimeout(open, OPEN_DELAY_MS);
  }

  #drawMarker(): void {
    const { stage, state, scroller } = this.context;
    const place = this.marked;
    const slot = place?.path ? state.rows.find(place.path) : NONE;
    if (!place || (place.path && slot === NONE)) return this.#marker?.element.remove();
    const area = stage.dropMarkerOf(slot, place.position);
    this.#marker ??= new PooledNode(create('div', { part: 'dndtarget', class: 'marker' }));
    this.#marker.place({ ...area, y: stage.viewport.toSheet(area.y) });
    if (!scroller.contains(this.#marker.element)) this.context.sheet.append(this.#marker.element);
  }
}

/** Rows may be removed between a cut and its paste, or during a drag. */
function rowsLeftIn({ rows }: DragSession): HeldRow[] {
  return rows.filter(({ path }) => path);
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
