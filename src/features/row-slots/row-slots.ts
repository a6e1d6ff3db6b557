import { slotTemplates } from '../../dom/slot-template.js';
import type { ViewContext } from '../../elements/view/context.js';
import { NONE, ROOT, type Token } from '../../model/slots/slots.js';
import type { RowDetail } from '../../model/tree-model.js';

/** A place in a row for content that the page renders itself. */
export interface RowSlot<R = unknown> extends RowDetail<R> {
  /** The `slot-name` of the renderer or the detail panel. */
  readonly name: string;
  /** What the content's `slot` attribute has to be. It is never another row's, so it also serves as a key. */
  readonly slot: string;
}

export interface SlotsChangedDetail {
  /** Those that were there before keep their order, so that a framework moves no element, which would lose the focus. */
  readonly slots: readonly RowSlot[];
}

/** Tells the page which rows in view want content of its own, and shows the children that it makes for them. */
export class RowSlots {
  /** By the value of the `slot` attribute. */
  readonly #wanted = new Map<string, { name: string; token: Token; element: HTMLSlotElement }>();
  #observer: MutationObserver | undefined;
  #isDue = false;
  #hasChanged = false;

  constructor(private readonly context: ViewContext) {
    const { rows } = context.state;
    context.on('drawn', () => {
      if (this.#isDue || (this.#wanted.size === 0 && !slotTemplates.areInUse)) return;
      this.#isDue = true;
      // By then every feature has drawn, and the page's listeners are free to change the rows.
      queueMicrotask(() => this.#update());
    });
    rows.on('row-changed', (slot) => {
      if (this.#wanted.size === 0 || this.#hasChanged) return;
      const token = rows.tokenOf(slot);
      this.#hasChanged = slot === ROOT || [...this.#wanted.values()].some((each) => each.token === token);
    });
    rows.on('spliced', () => (this.#hasChanged ||= this.#wanted.size > 0));
  }

  #update(): void {
    const { context } = this;
    const { stage, state } = context;
    const gone = new Set(this.#wanted.keys());
    this.#isDue = false;
    for (const row of stage.drawnSlots) {
      const token = state.rows.tokenOf(row);
      for (const element of stage.elementOf(row)?.querySelectorAll<HTMLSlotElement>('slot[data-name]') ?? []) {
        const { name = '' } = element.dataset;
        const slot = `${name}-${token}`;
        if (element.closest('[hidden]')) continue;
        if (!gone.delete(slot)) this.#hasChanged = true;
        this.#wanted.set(slot, { name, token, element });
      }
    }
    for (const slot of gone) {
      this.#wanted.get(slot)?.element.assign();
      this.#wanted.delete(slot);
    }
    this.#assign();
    if (!this.#hasChanged && gone.size === 0) return;
    this.#hasChanged = false;
    const slots = [...this.#wanted].flatMap(([slot, { name, token }]) => {
      const row = state.rows.slotOf(token);
      return row === NONE ? [] : { ...state.rows.describe(row), name, slot };
    });
    context.fire('slots-changed', { slots });
  }

  #assign(): void {
    const { host } = this.context.root;
    if (this.#wanted.size === 0) return;
    if (!this.#observer) {
      this.#observer = new MutationObserver(() => this.#assign());
      this.#observer.observe(host, { childList: true, subtree: true, attributeFilter: ['slot'] });
    }
    const children = new Map(Array.from(host.children, (child) => [child.slot, child]));
    for (const [slot, { element }] of this.#wanted) {
      const child = children.get(slot);
      if (child !== element.assignedElements().at(0)) element.assign(...(child ? [child] : []));
    }
  }
}

declare global {
  interface HTMLElementEventMap {
    'slots-changed': CustomEvent<SlotsChangedDetail>;
  }
}
