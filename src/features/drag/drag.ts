import type { ViewContext } from '../../elements/view/context.js';
import type { DragOptions, DropPlace } from '../../elements/view/feature-apis.js';
import type { Slot } from '../../model/slots/slots.js';
import { createDragIcon } from './drag-icon.js';
import { checkDragOptions, ROWS_TYPE, sessions } from './drag-session.js';
import { DragSource } from './drag-source.js';
import { DropTarget, dropTargets } from './drop-target.js';
import { bindMoveKeys } from './move-keys.js';

/** Lets the user move and copy rows: within a view, between views, and to and from the page. */
export class Drag {
  readonly #source: DragSource;
  readonly #target: DropTarget;

  constructor(private readonly context: ViewContext) {
    this.#source = new DragSource(context);
    this.#target = new DropTarget(context);
    bindMoveKeys(context, this.#source, this.#target);
    context.on('connected', (signal) => {
      dropTargets.add(this.#target);
      signal.addEventListener('abort', () => {
        dropTargets.delete(this.#target);
        this.#target.leave();
        if (sessions.dragged?.source === context) sessions.dragged = null;
      });
    });
  }

  get marked(): DropPlace | null {
    return this.#target.marked;
  }

  set marked(place: DropPlace | null) {
    this.#target.marked = place;
  }

  enable(side: 'source' | 'dest', options: DragOptions): void {
    this.#setOptions(side, checkDragOptions(options));
  }

  /** Switches dragging out or dropping in off. If `reorderable` had switched both on, the other stays on. */
  disable(side: 'source' | 'dest'): void {
    const { settings } = this.context;
    if (settings.reorderable) {
      this.#source.options ??= {};
      this.#target.options ??= { formats: [ROWS_TYPE] };
    }
    settings.reorderable = false;
    this.#setOptions(side, null);
  }

  createIcon(slots: readonly Slot[]): HTMLElement {
    return createDragIcon(this.context, slots);
  }

  #setOptions(side: 'source' | 'dest', options: DragOptions | null): void {
    (side === 'source' ? this.#source : this.#target).options = options;
    this.#source.settingsChanged();
  }
}
