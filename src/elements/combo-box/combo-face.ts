import { html, nothing, render } from 'lit';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { ListStore } from '../../model/list-store.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ActiveRow } from '../../state/active-row.js';
import { textIn } from '../../state/shown-text.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboHost } from './settings.js';

export interface FaceParts {
  readonly host: ComboHost<'hasEntry' | 'filterable' | 'hasFrame' | 'placeholder' | 'required'>;
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  readonly row: ActiveRow;
  readonly frame: HTMLElement;
}

/** Shows the value beside the control, in place of the cell view. */
export interface ValueDisplay {
  readonly element: Element;
  /** The value for screen readers; empty if there is none. */
  readonly summary: string;
}

/** Draws a closed combo box: the active row or the entry, and the arrow. */
export class ComboFace {
  /** What the page wants shown in place of the cell view. */
  child: Element | null = null;
  display: ValueDisplay | null = null;
  /** Goes before the arrow. */
  button: Element | null = null;
  /** Gives the text that goes before the cells of a chosen row. */
  prefixOf: ((iter: TreeIter) => string) | null = null;
  readonly cellView = document.createElement('cell-view');

  readonly #element = create('div', { class: 'face' });

  constructor(private readonly parts: FaceParts) {
    this.cellView.part.add('cellview');
    this.cellView.fitModel = true;
    parts.entry.on('search-toggled', () => this.#updateEntry());
  }

  /** The element that has the role and the focus. */
  get control(): HTMLElement {
    const { host, entry } = this.parts;
    return host.hasEntry || host.filterable ? entry.input : this.#element;
  }

  update(): void {
    const { host, rows, entry, frame } = this.parts;
    const { control, display } = this;
    const element = this.#element;
    const hadFocus = [element, entry.input].some((each) => each === host.root.activeElement);
    this.#drawValue();
    const arrow = html`<span part="arrow" class="arrow" title=${host.hasEntry ? words.showChoices : nothing}></span>`;
    // The control comes first, since the host gives the focus to the first element that can have it.
    const content = display
      ? html`<div class="field">${control}${display.element}</div>`
      : html`${host.hasEntry ? nothing : element}${control === element ? nothing : control}`;
    render(html`${content}${this.button}${arrow}`, frame);

    const isDisabled = host.matches(':disabled') || (!host.hasEntry && !rows.mayOpen);
    const classes = {
      roomy: host.filterable || rows.model?.measurableRows === 0 || rows.source.loadState !== 'ready',
      bare: !host.hasFrame,
      typed: host.hasEntry,
      disabled: isDisabled,
      closed: !rows.mayOpen,
      failed: rows.source.loadError !== null,
    };
    for (const [name, isOn] of Object.entries(classes)) frame.classList.toggle(name, isOn);
    this.#updateControl(isDisabled);
    this.#updateEntry();
    // The control is another element once an entry has come or gone.
    if (hadFocus && host.root.activeElement !== control) control.focus({ preventScroll: true });
  }

  /** What shows while the rows, or the row of the value, have yet to come. */
  get #standIn(): string {
    const { row, rows } = this.parts;
    const { loadState } = rows.source;
    if (row.path || row.unloaded) return '';
    // A server that does not send the row leaves only the value itself to show.
    if (rows.model?.server) return row.isSought ? words.loading : (row.awaitedId ?? '');
    return loadState === 'ready' ? '' : loadState === 'loading' ? words.loading : words.loadFailed;
  }

  get #placeholder(): string {
    return this.display?.summary ? '' : this.#standIn || this.parts.host.placeholder;
  }

  get #prefix(): string {
    const { iter } = this.parts.row;
    return (iter && this.prefixOf?.(iter)) || '';
  }

  /** What the cells show, as text. */
  get #text(): string {
    const { model, displayedRow, area, host } = this.cellView;
    const iter = displayedRow && model?.getIter(displayedRow);
    return model && iter ? this.#prefix + textIn(area, host, model, iter) : this.#standIn;
  }

  #drawValue(): void {
    const { row, rows } = this.parts;
    const { cellView, display } = this;
    const [placeholder, prefix] = [this.#placeholder, this.#prefix];
    const showsHint = placeholder && !row.path && !row.unloaded;
    const hint = showsHint ? html`<span part="placeholder" class="placeholder">${placeholder}</span>` : nothing;
    if (display) {
      render(html`<span class="unseen">${display.summary}</span>${hint}`, this.#element);
      return;
    }
    cellView.cellArea = rows.area;
    cellView.model = row.unloaded ? ListStore.from([row.unloaded]) : rows.model;
    cellView.displayedRow = row.unloaded ? 0 : row.path;
    const cells = this.child ?? cellView;
    const withPath = html`<span class="with-path"><span part="path">${prefix}</span>${cells}</span>`;
    render(html`${prefix ? withPath : cells}${hint}`, this.#element);
  }

  #updateControl(isDisabled: boolean): void {
    const { host, rows } = this.parts;
    const { control } = this;
    const element = this.#element;
    for (const name of element.getAttributeNames())
      if (name !== 'class' && control !== element) element.removeAttribute(name);
    element.ariaHidden = control === element ? null : 'true';
    Object.assign(control, {
      role: 'combobox',
      ariaDisabled: isDisabled ? 'true' : null,
      ariaRequired: host.required ? 'true' : null,
      ariaBusy: rows.source.loadState === 'loading' ? 'true' : null,
    });
    if (host.matches(':disabled')) control.removeAttribute('tabindex');
    else control.tabIndex = 0;
  }

  #updateEntry(): void {
    const { host, rows, entry, frame } = this.parts;
    const { input, purpose, isSearching } = entry;
    input.disabled = host.matches(':disabled');
    input.readOnly = !host.hasEntry && !isSearching && !rows.mayOpen;
    input.placeholder = purpose === 'overlay' ? '' : this.#placeholder;
    frame.classList.toggle('searching', isSearching && purpose === 'overlay');
    if (purpose === 'overlay') entry.text = host.filterable ? this.#text : '';
  }
}
