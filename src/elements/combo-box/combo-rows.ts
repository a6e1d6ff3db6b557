import { Emitter } from '../../base/emitter.js';
import type { CellArea } from '../../layout/cell-area.js';
import type { ColumnRef } from '../../model/columns.js';
import { textColumnOf } from '../../model/text-column.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { TextFallback } from '../layout/text-fallback.js';
import { ModelSource } from '../shared/model-source.js';
import type { ComboHost } from './settings.js';

/** What HTML says of the rows of a model that was made from `<option>` children. */
export interface OptionRules {
  readonly model: TreeModel;
  isListed(iter: TreeIter): boolean;
  /** False for the heading of a group, and for a separator. */
  isOption(iter: TreeIter): boolean;
  /** A first option with an empty value only asks the user to choose. */
  isPrompt(iter: TreeIter): boolean;
  /** A form leaves such an option out. */
  isDisabled(iter: TreeIter): boolean;
}

interface ComboRowsSignals {
  'model-replaced': [model: TreeModel | null];
  /** The source has begun or finished loading, or has failed. */
  status: [];
  /** Sent before and after the model reads `rows`, which may be the old array changed in place. */
  'reading-array': [];
  'array-read': [];
}

/** The rows that a combo box offers, and the cells that show them. */
export class ComboRows extends Emitter<ComboRowsSignals> {
  readonly source: ModelSource;
  readonly #fallback = new TextFallback();
  #options: OptionRules | null = null;
  #arrayLength = 0;

  constructor(private readonly host: ComboHost<'area' | 'entryTextColumn' | 'buttonSensitivity'>) {
    super();
    this.source = new ModelSource(host, (model) => this.emit('model-replaced', model));
    this.source.onStatus = () => this.emit('status');
  }

  get model(): TreeModel | null {
    return this.source.value;
  }

  /** `null` unless the rows are `<option>` children. */
  get options(): OptionRules | null {
    return this.#options?.model === this.model ? this.#options : null;
  }

  useOptions(options: OptionRules): void {
    this.#options = options;
    this.source.set(options.model);
  }

  /** The page's `rows`. */
  get array(): readonly object[] | null {
    return this.source.rows;
  }

  set array(rows: readonly object[] | null) {
    this.emit('reading-array');
    try {
      this.source.rows = rows;
      this.#arrayLength = rows?.length ?? 0;
    } finally {
      this.emit('array-read');
    }
  }

  /** Notices an array that was pushed to or spliced in place. */
  checkArray(): void {
    const { array } = this;
    if (array && array.length !== this.#arrayLength) this.array = array;
  }

  get textColumn(): ColumnRef | undefined {
    return textColumnOf(this.model, this.host.entryTextColumn);
  }

  /** The page's renderers or, without any, one for the text column. */
  get area(): CellArea {
    return this.#fallback.areaFor(this.host.area, this.textColumn);
  }

  /** Whether the text column is all that a row shows. */
  get showsOnlyText(): boolean {
    return this.area !== this.host.area;
  }

  /** Whether the rows have yet to arrive, or may be anywhere on a server. */
  get areAwaited(): boolean {
    const { model, source } = this;
    if (!model || model.server || source.loadState !== 'ready') return true;
    return !this.host.hasUpdated && !model.getIterFirst();
  }

  /** A box that is loading or has failed opens too, in order to say so. */
  get mayOpen(): boolean {
    const { host, model, source } = this;
    if (host.matches(':disabled')) return false;
    if (host.buttonSensitivity !== 'auto') return host.buttonSensitivity === 'on';
    return model !== null && (model.mayHaveRows || source.loadState !== 'ready');
  }
}
