import { create, px } from '../../dom/dom.js';
import { StatusMessage, statusOf } from '../../dom/status-message.js';
import type { Stage } from '../../viewport/stage.js';
import type { HostElement } from '../shared/cell-element.js';
import type { ModelSource } from '../shared/model-source.js';

/** How long a notice shows. */
const NOTICE_MS = 5000;

/** Says so when a view has no rows, is waiting for them or could not get them, and shows passing notices. */
export class ViewStatus {
  readonly #message: StatusMessage;
  /** A live region has to be in the page before its text is. */
  readonly #notices = create('div', { class: 'status banner', 'aria-live': 'polite' });
  #timer = 0;

  constructor(
    private readonly stage: Stage,
    private readonly view: HostElement & { readonly source: ModelSource },
  ) {
    const { viewport, state } = stage;
    const retry = () => {
      viewport.elements.scroller.focus({ preventScroll: true });
      view.source.retry();
    };
    this.#message = new StatusMessage({ retry, slotHost: view });
    stage.on('drawn', () => this.#update());
    view.source.onStatus = () => viewport.requestFrame();
    // Under a filter, new values can bring a hidden row back.
    state.rows.on('model-changed', ({ type }) => (type === 'changed' && !state.rows.filter) || viewport.requestFrame());
  }

  get elements(): HTMLElement[] {
    return [this.#message.element, this.#notices];
  }

  notify(text: string): void {
    const { footer, elements } = this.stage.viewport;
    const { scroller } = elements;
    // The totals are often what the user has just filtered for, so a notice keeps above them.
    this.#notices.style.bottom = footer
      ? `calc(100% - ${px(scroller.offsetTop + scroller.clientHeight - footer.offsetHeight)})`
      : '';
    clearTimeout(this.#timer);
    if (text === '') this.#notices.replaceChildren();
    else if (this.#notices.textContent !== text)
      this.#notices.replaceChildren(create('div', { part: 'notice' }, create('bdi', {}, text)));
    this.#timer = window.setTimeout(() => this.#notices.replaceChildren(), NOTICE_MS);
  }

  #update(): void {
    const { state, viewport } = this.stage;
    const { count, filter, model } = state.rows;
    const { element } = this.#message;
    const isFiltered = Boolean(filter ?? (model.server?.filterText || model.server?.where.length));
    const status = statusOf(this.view.source, count, isFiltered);
    this.#message.show(status);
    if (!status) return;
    element.style.top = count === 0 ? px(viewport.elements.scroller.offsetTop + viewport.headerHeight) : '';
    element.classList.toggle('banner', count > 0);
  }
}
