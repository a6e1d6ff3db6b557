import { html, render } from 'lit';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import type { ViewElement } from './view-element.js';

type Status = 'empty' | 'loading' | 'error' | null;

/** Says so when a view has no rows, is waiting for them, or could not get them. */
export class StatusController {
  readonly element = create('div', { class: 'status', role: 'status' });
  #status: Status = null;

  constructor(private readonly view: ViewElement) {
    view.stage.on('drawn', () => this.#update());
    view.source.onStatus = () => view.stage.viewport.requestFrame();
    const { rows } = view.state;
    // Under a filter, new values can bring a hidden row back.
    rows.on('model-changed', ({ type }) => (type === 'changed' && !rows.filter) || view.stage.viewport.requestFrame());
  }

  #update(): void {
    const { source, state, stage } = this.view;
    const { loadError, loadState } = source;
    const isEmpty = state.rows.count === 0;
    const status = loadError ? 'error' : !isEmpty ? null : loadState === 'loading' ? 'loading' : 'empty';
    if (status === null && this.#status === null) return;
    this.#status = status;

    const retry = () => {
      // The button is about to go, and would take the focus with it.
      this.view.scroller.focus({ preventScroll: true });
      source.retry();
    };
    const failure = html`${words.loadFailed}: ${loadError?.message} <button @click=${retry}>${words.retry}</button>`;
    const fallback = {
      error: failure,
      loading: words.loading,
      empty: state.rows.filter ? words.noMatches : words.empty,
    };
    this.element.style.top = isEmpty ? `${stage.viewport.headerHeight}px` : '';
    this.element.classList.toggle('banner', !isEmpty);
    render(
      status && html`<div part="status ${status}"><slot name=${status}>${fallback[status]}</slot></div>`,
      this.element,
    );
    this.element.querySelector('slot')?.assign(...[...this.view.children].filter(({ slot }) => slot === status));
  }
}
