import type { KeyHandler } from '../../dom/key-map.js';
import type { ListAddOn } from '../choices/list-add-on.js';
import type { ComboEntry } from './combo-entry.js';
import type { ComboFace } from './combo-face.js';
import type { ComboPopup } from './combo-popup.js';
import type { ComboRows } from './combo-rows.js';
import type { ComboValue, ValueReports } from './combo-value.js';
import type { ComboHost, ComboSettings } from './settings.js';

export interface PickerSignals {
  /** The value has changed, whether the user or a script changed it. */
  'value-replaced': [];
  /** The box has switched between one value and several. */
  'kind-changed': [];
  /** Someone is about to read the value. */
  'catching-up': [];
  /** Sent before and after the box reads its children. */
  'reading-children': [];
  'children-read': [];
  /** The closed box has been drawn. */
  updated: [];
  /** The box has entered a page. `signal` aborts when it leaves. */
  connected: [signal: AbortSignal];
}

/** What a feature may ask of the element. */
export interface FeatureHost extends ComboHost<keyof ComboSettings> {
  /** Has the form and the screen show the value again. */
  refresh(): void;
  /** Leaves the form to a native control, whose name, labels, validity and events are then the box's. */
  standFor(select: HTMLSelectElement | null): void;
}

/** All that a feature of a combo box gets. What it adds through this is taken away again when `signal` aborts. */
export interface PickerContext {
  readonly signal: AbortSignal;
  readonly host: FeatureHost;
  readonly frame: HTMLElement;
  readonly rows: Pick<ComboRows, 'on' | 'model' | 'options' | 'area' | 'textColumn' | 'areAwaited'>;
  readonly entry: Pick<ComboEntry, 'on' | 'input' | 'text' | 'purpose' | 'isSearching'>;
  readonly face: Pick<ComboFace, 'control' | 'display' | 'button' | 'prefixOf'>;
  readonly popup: Omit<ComboPopup, 'addOn' | 'describeOn' | 'chooseWhenFound'>;
  readonly reports: ValueReports;
  readonly value: ComboValue;
  /** Puts another kind of value in the place of the single one. */
  useValue(value: ComboValue): void;
  addToList(addOn: ListAddOn): void;
  /** Binds keys of the control. They are asked before the box's own, unless `order` is above 0. */
  bind(chords: string, handler: KeyHandler, order?: number): void;
  on<Name extends keyof PickerSignals>(name: Name, handler: (...args: PickerSignals[Name]) => void): void;
  /** Runs `start` now if the box is in a page, and whenever it enters one. Its signal aborts when that ends. */
  whileConnected(start: (signal: AbortSignal) => void): void;
  /** Runs `stop` when the feature ends. */
  atEnd(stop: () => void): void;
  addStyles(text: string): void;
}

/** Starts a feature in one box. */
export type PickerFeature = (context: PickerContext) => void;
