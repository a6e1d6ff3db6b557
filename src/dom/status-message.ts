import { words } from '../base/words.js';
import type { LoadState } from '../model/tree-model.js';
import { create } from './dom.js';

/** What there is to say in place of rows. `kind` names the part, and the slot that a page can fill. */
export interface Status {
  readonly kind: 'loading' | 'error' | 'empty';
  readonly text: string;
}

/** Where rows come from. */
export interface Loading {
  readonly loadState: LoadState;
  readonly loadError: Error | null;
}

/** The status of a list that shows `count` rows, or `null` if it needs none. A failure shows even if there are rows. */
export function statusOf({ loadState, loadError }: Loading, count: number, isFiltered: boolean): Status | null {
  if (loadError) return { kind: 'error', text: `${words.loadFailed}: ${loadError.message}` };
  if (count > 0) return null;
  if (loadState === 'loading') return { kind: 'loading', text: words.loading };
  return { kind: 'empty', text: isFiltered ? words.noMatches : words.empty };
}

export interface StatusMessageOptions {
  /** Retry was pressed. The button is about to go, so this should also move the focus if the button can have it. */
  retry(): void;
  /** Keeps the button out of the tab order, for a popup whose control keeps the focus. */
  readonly isInPopup?: boolean;
  /** An element with manual slot assignment, whose children with `slot="empty"` and so on replace the words. */
  readonly slotHost?: Element;
}

/** The one message for rows that are loading, have failed or are none. It is a live region, empty while all is well. */
export class StatusMessage {
  readonly element = create('div', { class: 'status', role: 'status' });
  #shown: Status | null = null;
  #slot: HTMLSlotElement | null = null;

  constructor(private readonly options: StatusMessageOptions) {}

  /** Cheap enough for every frame: it writes only what is different. */
  show(status: Status | null): void {
    if (status?.kind !== this.#shown?.kind || status?.text !== this.#shown?.text) this.#draw(status);
    this.#shown = status;
    const { slotHost } = this.options;
    if (status && slotHost) this.#slot?.assign(...[...slotHost.children].filter(({ slot }) => slot === status.kind));
  }

  #draw(status: Status | null): void {
    this.element.replaceChildren();
    if (!status) return;
    const { kind, text } = status;
    const content = kind === 'error' ? [`${text} `, this.#createButton()] : [text];
    this.#slot = this.options.slotHost ? create('slot', { name: kind }, ...content) : null;
    this.element.append(create('div', { part: `status ${kind}` }, ...(this.#slot ? [this.#slot] : content)));
  }

  #createButton(): HTMLElement {
    const button = create('button', { type: 'button' }, words.retry);
    if (this.options.isInPopup) button.tabIndex = -1;
    button.addEventListener('click', () => this.options.retry());
    return button;
  }
}
