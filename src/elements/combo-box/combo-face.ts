import { html, nothing, render } from 'lit';
import { words } from '../../base/words.js';
import { ListStore } from '../../model/list-store.js';
import { create } from '../../dom/dom.js';
import { textIn } from '../../state/shown-text.js';
import type { CellComboBox } from './combo-box.js';

/** Draws a closed combo box: the active row or the entry, and the arrow. */
export class ComboFace {
  readonly element = create('div', { class: 'face' });
  readonly cellView = document.createElement('cell-view');
  /** What the page wants shown in place of the cell view. */
  child: Element | null = null;

  constructor(private readonly combo: CellComboBox) {
    this.cellView.part.add('cellview');
    this.cellView.fitModel = true;
    // No event says that a label has come or changed, and the name matters most on arriving.
    combo.frame.addEventListener('focusin', () => combo.describeControl());
  }

  /** What the cells show, as text. */
  get text(): string {
    const { model, displayedRow, area, host } = this.cellView;
    const iter = displayedRow && model?.getIter(displayedRow);
    return model && iter ? textIn(area, host, model, iter) : this.#standIn;
  }

  /** What shows for a value whose row is on a server. If that does not send the row, it is the value itself. */
  get #standIn(): string {
    const { row, source } = this.combo;
    if (row.unloaded || !source.value?.server) return '';
    return row.isSought ? words.loading : (row.awaitedId ?? '');
  }

  update(): void {
    const { combo, element, cellView } = this;
    const { row, control, hasEntry, frame } = combo;
    const hadFocus = [element, combo.entry.input].some((each) => each === combo.root.activeElement);
    const placeholder = this.#standIn || combo.placeholder;
    cellView.cellArea = combo.shownArea;
    cellView.model = row.unloaded ? ListStore.from([row.unloaded]) : combo.source.value;
    cellView.displayedRow = row.unloaded ? 0 : row.path;
    const hint = html`<span part="placeholder" class="placeholder">${placeholder}</span>`;
    render(html`${this.child ?? cellView}${!row.path && !row.unloaded && placeholder ? hint : nothing}`, element);
    const arrow = html`<span part="arrow" class="arrow" title=${hasEntry ? words.showChoices : nothing}></span>`;
    render(html`${hasEntry ? nothing : element}${control === element ? nothing : control}${arrow}`, frame);

    const isDisabled = combo.matches(':disabled') || (!hasEntry && !combo.mayOpen);
    const roomy = combo.filterable || combo.source.value?.measurableRows === 0;
    const classes = { roomy, bare: !combo.hasFrame, typed: hasEntry, disabled: isDisabled, closed: !combo.mayOpen };
    for (const [name, isOn] of Object.entries(classes)) frame.classList.toggle(name, isOn);
    for (const name of element.getAttributeNames())
      if (name !== 'class' && control !== element) element.removeAttribute(name);
    element.ariaHidden = control === element ? null : 'true';
    Object.assign(control, {
      role: 'combobox',
      ariaHasPopup: 'listbox',
      ariaDisabled: isDisabled ? 'true' : null,
      ariaRequired: combo.required ? 'true' : null,
    });
    combo.describeControl();
    if (combo.matches(':disabled')) control.removeAttribute('tabindex');
    else control.tabIndex = 0;
    // The control is another element once an entry has come or gone.
    if (hadFocus && combo.root.activeElement !== control) control.focus({ preventScroll: true });
  }
}
