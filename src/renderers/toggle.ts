import { css } from '../base/css.js';
import { prop } from '../base/property.js';
import { words } from '../base/words.js';
import type { CellHost } from '../layout/cell-host.js';
import type { CellNode } from '../layout/cell-node.js';
import { CellRenderer, type CellFlags, type ChangedLevel, type TextWriter } from '../layout/cell-renderer.js';
import type { WriteValue } from '../layout/cell-target.js';
import type { Rectangle } from '../layout/geometry.js';
import type { TreeIter, TreeModel } from '../model/tree-model.js';
import type { StoredValue } from '../model/values/stored-value.js';
import { readBoolean } from '../model/values/typed-value.js';
import { Cascade } from './cascade.js';
import {
  chooseAmongSiblings,
  flagSetter,
  setState,
  yieldToSiblings,
  type ColumnOf,
  type State,
} from './toggle-groups.js';

const INDICATOR_SIZE = 16;

/** Shows a check box or a radio button. */
export class CellRendererToggle extends CellRenderer.withProperties({
  /** What a click or a key does to the cell. */
  mode: prop.choice('activatable', ['inert', 'activatable', 'editable'], { affectsSize: false }),
  /** Pixels left and right of the box. */
  xpad: prop.integer(2, { min: 0 }),
  /** Pixels above and below the box. */
  ypad: prop.integer(2, { min: 0 }),
  /** Whether the box is checked. */
  active: prop.boolean(false, { affectsSize: false }),
  /** Whether the box is neither checked nor clear. */
  inconsistent: prop.boolean(false, { affectsSize: false }),
  /** Whether the user can toggle it. */
  activatable: prop.boolean(true, { affectsSize: false }),
  /** Shows a radio button. Choosing one clears those of the row's siblings. */
  radio: prop.boolean(false, { affectsSize: false }),
  /** Toggling a row toggles its descendants, and a row whose descendants differ shows as inconsistent. */
  cascade: prop.boolean(false, { affectsSize: false }),
}) {
  // The marks are backgrounds, since a pseudo-element would have to be built and laid out at each change.
  static override readonly styles = css`
    :host {
      --_stroke:
        #fff0 calc(50% - 1.5px), var(--_on-accent) calc(50% - 0.6px) calc(50% + 0.6px), #fff0 calc(50% + 1.5px);
    }
    .toggle {
      border: 1px solid var(--_control-border);
      border-radius: min(3px, var(--_radius));
      background: var(--_base);
      forced-color-adjust: none;
    }
    .toggle[role='radio'] {
      border-radius: 50%;
    }
    .toggle[aria-checked='true'],
    .toggle[aria-checked='mixed'] {
      border-color: var(--_bar);
      background: no-repeat var(--_accent);
      background-image: linear-gradient(45deg, var(--_stroke)), linear-gradient(-45deg, var(--_stroke));
      background-position:
        2px 6px,
        5px 3px;
      background-size:
        5px 5px,
        8px 8px;
    }
    .toggle[role='radio'][aria-checked='true'] {
      background: radial-gradient(var(--_on-accent) 3px, var(--_accent) 3.75px);
    }
    .toggle.node[aria-checked='mixed'] {
      background: linear-gradient(var(--_on-accent) 0 0) center / 8px 2px no-repeat var(--_accent);
    }
  `;

  readonly #cascade = new Cascade(() => this.emit('notify', 'cascade'));
  /** Whether `inconsistent` holds what the cascade found for the row before. */
  #didCascade = false;

  override isActivatable(): boolean {
    return this.activatable && super.isActivatable();
  }

  override getDisplayText(): string {
    return this.inconsistent ? 'mixed' : String(this.active);
  }

  override get isSearched(): boolean {
    return false;
  }

  override get typedProperties(): readonly string[] {
    return ['active'];
  }

  override valueFromText(text: string, _host: CellHost, stored: StoredValue): unknown {
    const active = stateOfText(text) === true;
    return stored.type === 'number' ? Number(active) : active;
  }

  /** @internal */
  override get textWriter(): TextWriter {
    return this.radio ? writeRadios : this.cascade ? this.#writeCascade : writeBoxes;
  }

  readonly #writeCascade: TextWriter = (model, texts, columnOf, write) => {
    if (columnOf('active') === undefined) return;
    this.#cascade.follow(model, columnOf);
    this.#cascade.spread(ticksIn(texts), flagSetter(model, columnOf, write));
  };

  override readRow(
    model: TreeModel,
    iter: TreeIter,
    columnOf: (property: string) => string | number | undefined,
  ): void {
    const column = this.cascade ? columnOf('active') : undefined;
    if (column !== undefined) {
      const source = model.sourceOf(iter);
      this.#cascade.follow(source.model, columnOf);
      const state = this.#cascade.stateOf(source.iter);
      this.active = state === true;
      this.inconsistent = state === 'mixed';
    } else if (this.#didCascade) {
      if (columnOf('cascade') === undefined) this.#cascade.stop();
      if (columnOf('inconsistent') === undefined) this.applyValue('inconsistent', this.specs.inconsistent, null);
    }
    this.#didCascade = column !== undefined;
  }

  /** @internal */
  override levelChanged({ model, parent, arrived }: ChangedLevel, columnOf: ColumnOf, write: WriteValue): void {
    const column = model.columns.find(columnOf('active') ?? -1)?.name;
    const set = flagSetter(model, columnOf, write);
    if (column === undefined) return;
    if (this.radio && arrived) yieldToSiblings(model, arrived, column, set);
    if (this.radio || !this.cascade) return;
    this.#cascade.follow(model, columnOf);
    this.#cascade.storeFrom(parent, set);
  }

  /** @internal */
  override getNodeArea(host: CellHost, _flags: CellFlags, cellArea: Rectangle): Rectangle {
    return this.alignContent(host, cellArea, this.measureWidth(), this.measureHeight());
  }

  override setUpNode(node: CellNode): void {
    node.element.className += ' toggle';
  }

  override render(node: CellNode, host: CellHost): void {
    const isEnabled = this.isActivatable() && this.sensitive && host.sensitive !== false;
    node.setAttribute('role', this.radio ? 'radio' : 'checkbox');
    node.setAttribute('aria-label', node.label || words.checked);
    node.setAttribute('aria-checked', this.inconsistent ? 'mixed' : String(this.active));
    node.setAttribute('aria-disabled', isEnabled ? null : 'true');
  }

  protected override measureWidth(): number {
    return INDICATOR_SIZE;
  }

  protected override measureHeight(): number {
    return INDICATOR_SIZE;
  }

  protected override activated(): boolean {
    if (!this.activatable) return false;
    const { target, textWriter } = this;
    const active = this.radio || this.inconsistent || !this.active;
    const iter = target?.iter;
    const row = iter ? target.model.sourceOf(iter) : null;
    const alsoWrite = (write: WriteValue) => {
      if (!row || !target) return;
      const columnOf = (property: string) => target.columnOf(property)?.name;
      textWriter(row.model, new Map([[row.iter, String(active)]]), columnOf, (model, other, column, value) => {
        // The row's own value is written by `commit`.
        if (other !== row.iter || column !== columnOf('active')) write(model, other, column, value);
      });
    };
    this.commit('active', active, { announce: (change) => this.emit('toggled', change.path, change), alsoWrite });
    return true;
  }
}

const writeBoxes: TextWriter = (model, texts, columnOf, write) => {
  const set = flagSetter(model, columnOf, write);
  for (const [iter, text] of texts) setState(iter, stateOfText(text), set);
};

const writeRadios: TextWriter = (model, texts, columnOf, write) => {
  const column = columnOf('active');
  if (column !== undefined) chooseAmongSiblings(model, ticksIn(texts), column, flagSetter(model, columnOf, write));
};

/** Reads what `getDisplayText` gives, and what a spreadsheet has for true and false. */
function stateOfText(text: string): State {
  const word = text.trim();
  return word === 'mixed' ? word : word !== '' && readBoolean(word);
}

/** The texts that say true or false. Whether a row is mixed follows from other rows. */
function ticksIn(texts: ReadonlyMap<TreeIter, string>): Map<TreeIter, boolean> {
  const ticks = new Map<TreeIter, boolean>();
  for (const [iter, text] of texts) {
    const state = stateOfText(text);
    if (state !== 'mixed') ticks.set(iter, state);
  }
  return ticks;
}
