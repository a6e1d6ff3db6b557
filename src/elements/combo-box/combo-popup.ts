import { Emitter } from '../../base/emitter.js';
import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { DomHost } from '../../dom/dom-host.js';
import { statusOf, type Status } from '../../dom/status-message.js';
import type { ColumnRef } from '../../model/columns.js';
import { testOfValue, type RowTest } from '../../model/row-test.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import { TextFilter } from '../../model/text-filter.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { TreePath } from '../../model/tree-path.js';
import { toEditableText } from '../../model/value-text.js';
import { anyTextIn } from '../../state/shown-text.js';
import { ChoiceList, type ChoiceOptions } from '../choices/choice-list.js';
import type { ListAddOn } from '../choices/list-add-on.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboHost } from './settings.js';

export interface PopupParts {
  readonly host: ComboHost<
    'hasEntry' | 'wrapWidth' | 'rowSpanColumn' | 'columnSpanColumn' | 'rowSeparatorFunc' | 'popupFixedWidth'
  >;
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  /** What it opens below. */
  readonly frame: HTMLElement;
  label(): string | null;
  /** The row to highlight while the user has asked for no other. */
  activePath(): TreePath | null;
}

interface PopupSignals {
  chosen: [iter: TreeIter, isByPointer: boolean];
  /** The list has been drawn, or has opened or closed. */
  drawn: [];
  /** The model of the list has changed. */
  'rows-changed': [];
}

/** Decides when a search is carried out. */
export interface SearchGate {
  /** Returns what to show in place of the rows, or `null` to search now. */
  holdBack(text: string): Status | null;
  /** The user wants an answer now. Returns whether one is on its way. */
  hurry(): boolean;
  /** Resolves once no search is waiting for a pause in typing. */
  readonly passed: Promise<void>;
}

/** The popup of a combo box: it opens and closes the list, and narrows it to a search. */
export class ComboPopup extends Emitter<PopupSignals> {
  readonly cellHost: DomHost;
  /** Whether the latest press on the box was a finger's. */
  isByTouch = false;
  gate: SearchGate | null = null;

  readonly #addOns = new Set<ListAddOn>();
  #list: ChoiceList | undefined;
  /** Whether Enter was pressed before the rows had come. */
  #isChoiceDue = false;
  #search = '';
  #filter: TextFilter | null = null;

  constructor(private readonly parts: PopupParts) {
    super();
    this.cellHost = new DomHost(parts.frame);
    parts.rows.on('model-replaced', () => this.#restart());
    // A search that began before the columns were known has to be made again.
    parts.rows.on('status', () => (parts.rows.model?.server ? this.#requestFrame() : this.#restart()));
    parts.entry.on('typed', () => this.#typed());
  }

  get isOpen(): boolean {
    return this.#list?.isOpen ?? false;
  }

  /** What the user has typed to narrow the list; `null` if that is blank. */
  get filter(): TextFilter | null {
    return this.#filter;
  }

  get search(): string {
    return this.#search;
  }

  /** The list is made when first needed, so a box that is never opened costs little. */
  get list(): ChoiceList {
    return (this.#list ??= this.#createList());
  }

  /** Changes the list until `signal` aborts. A list is set up for its add-ons, so a change of them makes a new one. */
  addOn(addOn: ListAddOn, signal: AbortSignal): void {
    const change = (edit: () => void) => {
      this.close();
      this.#list?.remove();
      this.#list = undefined;
      edit();
    };
    change(() => this.#addOns.add(addOn));
    signal.addEventListener('abort', () => change(() => this.#addOns.delete(addOn)));
  }

  open(): void {
    const { host, rows } = this.parts;
    if (this.isOpen || !host.isConnected || !rows.model || host.matches(':disabled')) return;
    if (!this.#search) this.narrow('');
    this.#show();
    this.emit('drawn');
    host.fire('popup-toggled', { shown: true });
  }

  close(): void {
    if (!this.isOpen) return;
    this.list.close();
    this.narrow('');
    this.parts.entry.endSearch();
    this.emit('drawn');
    this.parts.host.fire('popup-toggled', { shown: false });
  }

  /** Shows the rows that have every word of a text. A paged model asks its server for them. */
  narrow(text: string): void {
    const { list } = this;
    if (text !== this.#search || !text) this.#isChoiceDue = false;
    this.#search = text;
    this.#filter = TextFilter.from(text);
    list.model = this.parts.rows.model;
    list.notice = this.gate?.holdBack(text) ?? null;
    if (list.notice && text) return;
    if (!list.askServer(text || null)) list.narrow(this.#rowTest());
  }

  /** Runs `test` on the texts of a row that a search looks at, until one passes. */
  readonly anyText = (iter: TreeIter, test: (text: string) => boolean): boolean => {
    const { model } = this.list.state.rows;
    const column = this.#searchedColumn;
    if (column !== undefined) return test(toEditableText(model.getValue(iter, column)));
    return anyTextIn(this.parts.rows.area, this.cellHost, model, iter, test);
  };

  /** Remembers to choose the best match once the rows have come. Returns false unless rows are on their way. */
  chooseWhenFound(): boolean {
    this.#isChoiceDue = (this.gate?.hurry() ?? false) || this.#isLoading;
    this.#requestFrame();
    return this.#isChoiceDue;
  }

  /** Tries a failed load again. Returns false if none has failed. */
  retry(): boolean {
    const { source } = this.parts.rows;
    if (!source.loadError) return false;
    source.retry();
    return true;
  }

  /** Draws now what would otherwise be drawn in the next frame. */
  update(): void {
    this.#list?.update();
  }

  /** Has every row drawn again. */
  redraw(): void {
    for (const { stage } of this.isOpen ? this.list.menus : []) stage.redraw();
  }

  /** Applies the box's properties to an open list, which keeps its highlight. */
  optionsChanged(): void {
    if (!this.isOpen) return;
    this.list.state.separatorFunc = this.parts.host.rowSeparatorFunc;
    this.list.reconfigure(this.#options());
  }

  /** Has the highlight go to the active row when the list is next drawn. */
  activeChanged(): void {
    if (this.isOpen && !this.#search) this.list.forgetHighlight();
  }

  /** Tells screen readers, on the element that has the focus, what is open and highlighted. */
  describeOn(control: HTMLElement): void {
    const list = this.isOpen ? this.#list : undefined;
    const attributes = {
      'aria-haspopup': this.#showsTree ? 'tree' : 'listbox',
      'aria-expanded': String(this.isOpen),
      'aria-controls': list?.menu.scroller.id,
      'aria-activedescendant': list && list.highlighted !== NONE ? list.menu.stage.identifyCursor() : null,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!value) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
  }

  get #showsTree(): boolean {
    return [...this.#addOns].some(({ showsTree }) => showsTree);
  }

  get #isLoading(): boolean {
    return this.parts.rows.source.loadState === 'loading';
  }

  /** The one column that a search looks at, unless it looks at what the cells show. */
  get #searchedColumn(): ColumnRef | undefined {
    const { host, rows } = this.parts;
    return host.hasEntry || rows.showsOnlyText ? rows.textColumn : undefined;
  }

  #rowTest(): RowTest | null {
    const { options, area } = this.parts.rows;
    const { model } = this.list.state.rows;
    const [filter, column] = [this.#filter, this.#searchedColumn];
    let matches =
      column === undefined
        ? filter?.rowTest<TreeIter>((iter, test) => anyTextIn(area, this.cellHost, model, iter, test))
        : filter && testOfValue(model, column, (value) => filter.passes(toEditableText(value)));
    for (const { widenSearch } of this.#addOns) if (matches && widenSearch) matches = widenSearch(matches);
    return options ? (iter) => options.isListed(iter) && (matches?.(iter) ?? true) : (matches ?? null);
  }

  #typed(): void {
    const { host, rows, entry } = this.parts;
    rows.checkArray();
    if (!rows.mayOpen && !this.isOpen) return;
    this.narrow(entry.text);
    // With an entry any text is valid, so the popup closes rather than say that nothing matches.
    if (host.hasEntry && this.list.state.rows.count === 0 && !rows.areAwaited) {
      this.close();
      this.narrow('');
      return;
    }
    this.open();
    // Going to the match first spares drawing the top of the list on the way.
    if (this.isOpen && this.#filter && !host.hasEntry) this.list.highlightMatch();
    this.update();
  }

  /** A search goes on in the new rows, which a page may have fetched for it. */
  #restart(): void {
    const { rows, entry } = this.parts;
    if (!this.isOpen) {
      if (this.#list) this.#list.model = rows.model;
    } else if (rows.mayOpen || (entry.isSearching && rows.model)) {
      const isChoiceDue = this.#isChoiceDue;
      this.list.close();
      this.narrow(this.#search);
      this.#isChoiceDue = isChoiceDue;
      this.#show();
    } else {
      this.close();
    }
  }

  #requestFrame(): void {
    if (this.isOpen) this.list.menus[0].stage.viewport.requestFrame();
  }

  #show(): void {
    const { list } = this;
    const path = this.#search ? null : this.parts.activePath();
    list.state.separatorFunc = this.parts.host.rowSeparatorFunc;
    this.cellHost.refresh();
    list.open(this.#options());
    if (!path) return;
    list.highlightPath(path);
    list.update();
  }

  /** Highlights the best match or else the active row, once that has come. An Enter that was waiting then chooses it. */
  #drawn(): void {
    const { list } = this;
    if (list.highlighted === NONE && !this.parts.host.hasEntry) {
      const path = this.parts.activePath();
      if (this.#filter) list.highlightMatch();
      else if (path) list.highlightPath(path);
    }
    this.emit('drawn');
    if (!this.#isChoiceDue || this.#isLoading || list.notice) return;
    this.#isChoiceDue = false;
    // Choosing runs the page's listeners, which must wait until the list is drawn.
    queueMicrotask(() => list.isHighlightMeant && list.accept());
  }

  #createList(): ChoiceList {
    const { host, rows } = this.parts;
    const list: ChoiceList = new ChoiceList({
      root: host.root,
      host: this.cellHost,
      addOns: [...this.#addOns],
      area: () => rows.area,
      status: () => {
        const status = statusOf(rows.source, list.state.rows.count, this.#filter !== null);
        return status?.kind === 'loading' && this.#filter ? { ...status, text: words.searching } : status;
      },
      retry: () => this.retry(),
      chosen: (slot, isByPointer) => this.emit('chosen', list.state.rows.iterOf(slot), isByPointer),
      willDraw: () => rows.checkArray(),
      drawn: () => this.#drawn(),
    });
    list.model = rows.model;
    list.state.rows.on('model-changed', () => this.emit('rows-changed'));
    return list;
  }

  #options(): ChoiceOptions {
    const { host, frame } = this.parts;
    const { rows } = this.list.state;
    const { wrapWidth, rowSpanColumn, columnSpanColumn } = host;
    const span = (slot: Slot, column: ColumnRef) =>
      (rows.model.columns.find(column) && Math.round(Number(rows.model.getValue(rows.iterOf(slot), column)))) || 1;
    const spanOf = (slot: Slot) => ({ lines: span(slot, rowSpanColumn), columns: span(slot, columnSpanColumn) });
    const hasSpans = rowSpanColumn !== -1 || columnSpanColumn !== -1;
    // Indents and the columns of a grid need room that the box does not have.
    const keepsWidth = host.popupFixedWidth && wrapWidth === 0 && !this.#showsTree;
    return {
      label: this.parts.label(),
      allowsText: host.hasEntry,
      isByTouch: this.isByTouch,
      grid: wrapWidth > 0 ? { columns: wrapWidth, spanOf: hasSpans ? spanOf : undefined } : undefined,
      anchor: () => clientBoxOf(frame),
      owner: host,
      dismiss: () => this.close(),
      widthFor: ({ minimum, natural }) => Math.max(frame.offsetWidth, keepsWidth ? minimum : natural),
    };
  }
}
