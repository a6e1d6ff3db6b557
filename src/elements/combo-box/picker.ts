import { Emitter } from '../../base/emitter.js';
import { adoptStyles, create } from '../../dom/dom.js';
import { endEditing, type CellEditable } from '../../layout/cell-editable.js';
import type { RowDetail } from '../../model/tree-model.js';
import { quietly } from '../shared/quiet.js';
import { ComboEntry } from './combo-entry.js';
import { ComboFace } from './combo-face.js';
import { ComboKeys } from './combo-keys.js';
import { followPresses } from './combo-pointer.js';
import { ComboPopup } from './combo-popup.js';
import { ComboRows } from './combo-rows.js';
import type { ComboValue, ValueReports } from './combo-value.js';
import type { FeatureHost, PickerContext, PickerSignals } from './picker-context.js';
import { PickerFeatures } from './picker-features.js';
import { SingleValue } from './single-value.js';

const POPUP_OPTIONS = ['wrapWidth', 'rowSpanColumn', 'columnSpanColumn', 'rowSeparatorFunc', 'popupFixedWidth'];

/** What a picker needs from its element. */
export interface PickerHost extends FeatureHost, Pick<CellEditable, 'startEditing'> {
  readonly form: HTMLFormElement | null;
  /** Its accessible name. */
  readonly label: string | null;
  popup(): void;
  /** Fires an event of a native control. */
  tell(type: 'input' | 'change'): void;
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
  readonly features: PickerFeatures;
  /** Whether neither the page nor the user has set the value. */
  isPristine = true;
  /** True between `startEditing` and `removeWidget`. */
  isEditor = false;

  #value: ComboValue;
  /** The `values` that the page assigned last. Properties come in any order, so `multiple` may be yet to come. */
  #assignedValues: readonly unknown[] | null = null;
  #connection: AbortSignal | undefined;

  constructor(readonly host: PickerHost) {
    super();
    const { frame } = this;
    const rows = (this.rows = new ComboRows(host));
    const entry = (this.entry = new ComboEntry(host));
    const reports = (this.reports = {
      replaced: (detail) => this.#replaced(detail),
      touched: () => host.refresh(),
      tell: (type) => {
        this.#forgetAssigned();
        host.tell(type);
      },
    });
    this.#value = this.single = new SingleValue({ host, rows, entry, reports, closePopup: () => this.popup.close() });
    const { row } = this.single;
    this.popup = new ComboPopup({ host, rows, entry, frame, label: () => host.label, activePath: () => row.path });
    this.face = new ComboFace({ host, rows, entry, row, frame });
    this.keys = new ComboKeys(this);
    this.features = new PickerFeatures(host, (signal) => this.#contextFor(signal));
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
    quietly(() => {
      this.host.syncChildren();
      this.rows.checkArray();
      this.emit('catching-up');
      this.value.catchUp();
    });
  }

  /** Changes the value for the page. */
  assign(change: (value: ComboValue) => void): void {
    this.#forgetAssigned();
    change(this.current);
  }

  assignValues(values: readonly unknown[]): void {
    // An element that is not in a page has yet to hear of a feature that was imported late.
    this.features.update();
    this.assign((value) => (value.values = values));
    this.#assignedValues = values;
  }

  connected(signal: AbortSignal): void {
    this.#connection = signal;
    this.emit('connected', signal);
    this.features.connected(signal);
    signal.addEventListener('abort', () => this.popup.close());
  }

  /** A getter can be what triggers this, so it fires no event now. */
  readChildren(read: () => void): void {
    quietly(() => {
      this.emit('reading-children');
      read();
      this.features.update();
      this.emit('children-read');
    });
  }

  endEditing(isCanceled: boolean): void {
    endEditing(this.host, isCanceled);
  }

  settle(): void {
    this.single.settle();
  }

  settingChanged(name: string): void {
    this.single.settingChanged(name);
    this.features.update();
    if (name === 'disabled' || name === 'buttonSensitivity') this.popup.close();
    if (POPUP_OPTIONS.includes(name)) this.popup.optionsChanged();
  }

  /** Draws the closed box. */
  update(): void {
    this.catchUp();
    this.face.update();
    this.popup.describeOn(this.face.control);
    this.emit('updated');
  }

  #forgetAssigned(): void {
    this.isPristine = false;
    this.#assignedValues = null;
  }

  /** Switches between one value and several, and carries the values over. */
  #setKind(next: ComboValue): void {
    // If only `selected` attributes have set the value, it starts empty, and they are applied again.
    const values = this.#assignedValues ?? (this.isPristine && this.rows.options ? [] : this.value.values);
    quietly(() => {
      this.single.text = null;
      this.#value = next;
      this.entry.isBesideValue = next.isMultiple;
      next.values = values;
      this.emit('kind-changed');
    });
  }

  #contextFor(signal: AbortSignal): PickerContext {
    const { host, frame, rows, entry, face, popup, reports } = this;
    const atEnd = (stop: () => void) => signal.addEventListener('abort', stop);
    const context: Omit<PickerContext, 'value'> = {
      ...{ signal, host, frame, rows, entry, face, popup, reports, atEnd },
      useValue: (value) => {
        this.#setKind(value);
        atEnd(() => this.#setKind(this.single));
      },
      addToList: (addOn) => popup.addOn(addOn, signal),
      bind: (chords, handler, order) => atEnd(this.keys.map.bind(chords, handler, order)),
      on: (name, handler) => atEnd(this.on(name, handler)),
      whileConnected: (start) => {
        const begin = (connection: AbortSignal) => start(AbortSignal.any([connection, signal]));
        if (this.#connection?.aborted === false) begin(this.#connection);
        atEnd(this.on('connected', begin));
      },
      addStyles: (text) => adoptStyles(host.root, text),
    };
    return Object.assign(new ValueOf(this), context);
  }

  #replaced(detail: Partial<RowDetail>): void {
    if (!this.value.isMultiple && (detail.iter || this.entry.isSearching)) this.popup.activeChanged();
    this.emit('value-replaced');
    this.host.refresh();
    this.host.fire('changed', detail);
  }
}

/**
 * Gives a context its `value` getter. In an object literal, V8 would keep the first such getter for good, and so leak
 * the box that it reads.
 */
class ValueOf {
  constructor(private readonly picker: Picker) {}

  get value(): ComboValue {
    return this.picker.value;
  }
}
