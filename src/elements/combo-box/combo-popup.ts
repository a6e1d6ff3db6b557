import { clientBoxOf } from '../../dom/client-box.js';
import { DomHost } from '../../dom/dom-host.js';
import { endEditing } from '../../layout/cell-editable.js';
import type { ColumnRef } from '../../model/columns.js';
import { containing } from '../../model/fold-text.js';
import { testOfValue } from '../../model/row-test.js';
import { NONE } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { anyTextIn } from '../../state/shown-text.js';
import { ChoiceList, type ChoiceOptions } from '../choices/choice-list.js';
import type { CellComboBox } from './combo-box.js';

/** Opens and closes the popup of a combo box, and tells screen readers about it. */
export class ComboPopup {
  readonly host: DomHost;
  #list: ChoiceList | undefined;
  /** Whether Enter was pressed before a server had answered the search. */
  #isChoiceDue = false;
  /** The text that the list is narrowed to. */
  #search = '';

  constructor(private readonly combo: CellComboBox) {
    const { frame } = combo;
    this.host = new DomHost(frame);
    frame.addEventListener('mousedown', (event) => {
      if (event.button !== 0 || (combo.hasEntry && event.target === combo.entry.input)) return;
      event.preventDefault();
      if (combo.matches(':disabled')) return;
      combo.control.focus({ preventScroll: true });
      if (this.isOpen) this.close();
      else if (combo.mayOpen) combo.popup();
      // As in a native menu, the press that opens the list can be dragged to a row.
      const release = (end: MouseEvent) => this.isOpen && this.list.chooseAt(end);
      window.addEventListener('mouseup', release, { once: true, capture: true });
    });
  }

  get isOpen(): boolean {
    return this.#list?.isOpen ?? false;
  }

  /** The list is made when first needed, so a box that is never opened costs little. */
  get list(): ChoiceList {
    const { combo, host } = this;
    this.#list ??= new ChoiceList({
      root: combo.root,
      host,
      chosen: (slot) => this.choose(slot),
      willDraw: () => combo.source.checkRows(),
      drawn: () => this.#drawn(),
    });
    this.#list.model = combo.source.value;
    return this.#list;
  }

  open(highlightsActive = true): void {
    const { combo } = this;
    if (this.isOpen || !combo.isConnected || !combo.source.value || combo.matches(':disabled')) return;
    if (!this.#search) this.narrow('');
    this.#show(highlightsActive);
    this.describe();
    combo.fire('popup-toggled', { shown: true });
  }

  close(): void {
    if (!this.isOpen) return;
    this.list.close();
    this.narrow('');
    this.combo.entry.endSearch();
    this.describe();
    this.combo.fire('popup-toggled', { shown: false });
  }

  /** Shows the rows that contain a text. A model that loads on demand has to ask its server. */
  narrow(text: string): void {
    const { combo, list } = this;
    const { model } = list.state.rows;
    const { hasEntry, textColumn, offers } = combo;
    const test = containing(text);
    this.#search = text;
    this.#isChoiceDue = false;
    if (list.askServer(text || null)) return;
    const matches =
      test &&
      (hasEntry && textColumn !== undefined
        ? testOfValue(model, textColumn, (value) => test(toEditableText(value)))
        : (iter: TreeIter) => anyTextIn(combo.shownArea, this.host, model, iter, test));
    list.narrow(offers && matches ? (iter) => offers(iter) && matches(iter) : (matches ?? offers));
  }

  choose(slot: number): void {
    const { combo, list } = this;
    if (!list.isChoosable(slot)) return;
    combo.choose(list.state.rows.iterOf(slot));
    if (combo.isEditor) endEditing(combo, false);
  }

  /** Has the first match chosen once it comes. Returns false unless a search is waiting for a server. */
  chooseWhenFound(): boolean {
    const { model, count } = this.list.state.rows;
    const mayMatch = count > 0 || model.loadStateOf(null) === 'loading';
    return (this.#isChoiceDue = this.combo.entry.isSearching && model.server !== null && mayMatch);
  }

  update(): void {
    this.#list?.update();
  }

  /** A search goes on in the new model, which a page may have fetched for it. */
  modelChanged(): void {
    const { combo } = this;
    if (!this.isOpen) return;
    if (combo.mayOpen || (combo.entry.isSearching && combo.source.value)) {
      this.list.close();
      this.narrow(this.#search);
      this.#show(!this.#search);
    } else {
      this.close();
    }
  }

  /** Applies the box's properties to an open list, which keeps its highlight. */
  optionsChanged(): void {
    if (!this.isOpen) return;
    this.list.state.separatorFunc = this.combo.rowSeparatorFunc;
    this.list.reconfigure(this.#options());
  }

  /** Has the highlight go to the active row when the list is next drawn, or Tab would bring back the one before. */
  activeChanged(): void {
    if (this.isOpen && !this.#search) this.list.forgetHighlight();
  }

  describe(): void {
    const { control } = this.combo;
    const list = this.isOpen ? this.#list : undefined;
    const attributes = {
      'aria-expanded': String(this.isOpen),
      'aria-controls': list?.menu.scroller.id,
      'aria-activedescendant': list && list.highlighted !== NONE ? list.menu.stage.identifyCursor() : null,
    };
    for (const [name, value] of Object.entries(attributes)) {
      if (!value) control.removeAttribute(name);
      else if (value !== control.getAttribute(name)) control.setAttribute(name, value);
    }
  }

  #show(highlightsActive: boolean): void {
    const { combo, list } = this;
    const { path } = combo.row;
    list.state.separatorFunc = combo.rowSeparatorFunc;
    this.host.refresh();
    list.open(this.#options());
    if (path && highlightsActive) list.highlightPath(path);
    if (path) list.update();
  }

  /** Enter takes the first match of a search, or else the active row. Either may come from a server long after the key. */
  #drawn(): void {
    const { entry, row, hasEntry } = this.combo;
    if (this.list.highlighted === NONE && !hasEntry) {
      if (entry.isSearching) this.list.highlightFirstMatch();
      else if (row.path) this.list.highlightPath(row.path);
    }
    // Choosing runs the page's listeners, which must wait until the list is drawn.
    if (this.#isChoiceDue) queueMicrotask(() => this.#isChoiceDue && this.choose(this.list.highlighted));
    this.describe();
  }

  #options(): ChoiceOptions {
    const { combo } = this;
    const { rows } = this.list.state;
    const { wrapWidth, rowSpanColumn, columnSpanColumn } = combo;
    const span = (slot: number, column: ColumnRef) =>
      (rows.model.columns.find(column) && Math.round(Number(rows.model.getValue(rows.iterOf(slot), column)))) || 1;
    const spanOf = (slot: number) => ({ lines: span(slot, rowSpanColumn), columns: span(slot, columnSpanColumn) });
    const hasSpans = rowSpanColumn !== -1 || columnSpanColumn !== -1;
    return {
      area: () => combo.shownArea,
      label: combo.label,
      allowsText: combo.hasEntry,
      grid: wrapWidth > 0 ? { columns: wrapWidth, spanOf: hasSpans ? spanOf : undefined } : undefined,
      anchor: () => clientBoxOf(combo.frame),
      owner: combo,
      dismiss: () => this.close(),
      widthFor: ({ minimum, natural }) =>
        Math.max(combo.frame.offsetWidth, combo.popupFixedWidth && !combo.wrapWidth ? minimum : natural),
    };
  }
}
