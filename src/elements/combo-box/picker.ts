import { Emitter } from '../../base/emitter.js';
import { create } from '../../dom/dom.js';
import { endEditing, type CellEditable } from '../../layout/cell-editable.js';
import type { RowDetail } from '../../model/tree-model.js';
import { ComboEntry } from './combo-entry.js';
import { ComboFace } from './combo-face.js';
import { ComboKeys } from './combo-keys.js';
import { followPresses } from './combo-pointer.js';
import { ComboPopup } from './combo-popup.js';
import { ComboRows } from './combo-rows.js';
import type { ComboValue, ValueReports } from './combo-value.js';
import type { ComboHost, ComboSettings } from './settings.js';
import { SingleValue } from './single-value.js';

const POPUP_OPTIONS = ['wrapWidth', 'rowSpanColumn', 'columnSpanColumn', 'rowSeparatorFunc', 'popupFixedWidth'];

/** What a picker needs from its element. */
export interface PickerHost extends ComboHost<keyof ComboSettings>, Pick<CellEditable, 'startEditing'> {
  readonly form: HTMLFormElement | null;
  /** Its accessible name. */
  readonly label: string | null;
  popup(): void;
  /** Has the form and the screen show the value again. */
  refresh(): void;
  /** Fires an event of a native control. */
  tell(type: 'input' | 'change'): void;
}

export interface PickerSignals {
  /** The value is another, whoever made it so. */
  'value-replaced': [];
}

/** The workings of a combo box: it puts the parts together, and decides when the page hears of a change. */
export class Picker extends Emitter<PickerSignals> {
  readonly frame = create('div', { part: 'button', class: 'frame' });
  readonly rows: ComboRows;
  readonly entry: ComboEntry;
  readonly single: SingleValue;
  readonly popup: ComboPopup;
  readonly face: ComboFace;
  readonly keys: ComboKeys;
  readonly reports: ValueReports;
  /** True between `startEditing` and `removeWidget`. */
  isEditor = false;

  #value: ComboValue;
  /** The details of the `changed` events that have yet to be fired, oldest first. */
  readonly #untold: Partial<RowDetail>[] = [];
  #isQuiet = false;

  constructor(readonly host: PickerHost) {
    super();
    const { frame } = this;
    const rows = (this.rows = new ComboRows(host));
    const entry = (this.entry = new ComboEntry(host));
    const reports = (this.reports = {
      replaced: (detail) => this.#replaced(detail),
      touched: () => host.refresh(),
      tell: (type) => host.tell(type),
    });
    this.#value = this.single = new SingleValue({ host, rows, entry, reports, closePopup: () => this.popup.close() });
    const { row } = this.single;
    this.popup = new ComboPopup({ host, rows, entry, frame, label: () => host.label, activePath: () => row.path });
    this.face = new ComboFace({ host, rows, entry, row, frame });
    this.keys = new ComboKeys(this);
    followPresses(this);

    rows.on('model-replaced', () => host.refresh());
    rows.on('status', () => host.refresh());
    this.popup.on('drawn', () => this.popup.describeOn(this.face.control));
    this.popup.on('chosen', (iter, isByPointer) => {
      this.value.choose(iter, isByPointer);
      if (this.isEditor && !this.value.isMultiple) this.endEditing(false);
    });
  }

  get value(): ComboValue {
    return this.#value;
  }

  /** The value, once it has caught up with the page's changes. */
  get current(): ComboValue {
    this.catchUp();
    return this.value;
  }

  /** Getters call this, so it fires no event: those come in a microtask. */
  catchUp(): void {
    this.quietly(() => {
      this.host.syncChildren();
      this.rows.checkArray();
      this.value.catchUp();
    });
  }

  /** Changes the value for the page. */
  assign(change: (value: ComboValue) => void): void {
    change(this.current);
  }

  /** Runs `work`, and leaves any `changed` that it causes for a microtask. */
  quietly<Result>(work: () => Result): Result {
    const wasQuiet = this.#isQuiet;
    this.#isQuiet = true;
    try {
      return work();
    } finally {
      this.#isQuiet = wasQuiet;
    }
  }

  endEditing(isCanceled: boolean): void {
    endEditing(this.host, isCanceled);
  }

  settle(): void {
    this.single.settle();
  }

  settingChanged(name: string): void {
    this.single.settingChanged(name);
    if (name === 'disabled' || name === 'buttonSensitivity') this.popup.close();
    if (POPUP_OPTIONS.includes(name)) this.popup.optionsChanged();
  }

  /** Draws the closed box. */
  update(): void {
    this.rows.checkArray();
    this.face.update();
    this.popup.describeOn(this.face.control);
  }

  #replaced(detail: Partial<RowDetail>): void {
    if (detail.iter && !this.value.isMultiple) this.popup.activeChanged();
    this.emit('value-replaced');
    this.host.refresh();
    this.#untold.push(detail);
    if (this.#isQuiet) queueMicrotask(() => this.#tellChanges());
    else this.#tellChanges();
  }

  #tellChanges(): void {
    for (let detail; (detail = this.#untold.shift());) this.host.fire('changed', detail);
  }
}
