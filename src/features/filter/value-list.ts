import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import { create } from '../../dom/dom.js';
import { createText } from '../../elements/renderer/create-text.js';
import type { ViewContext } from '../../elements/view/context.js';
import { cellTestOf } from '../../model/conditions/cell-tests.js';
import type { ValueCount } from '../../model/conditions/column-values.js';
import type { ConditionValue, Where } from '../../model/conditions/condition.js';
import { TreeModel, type TreeIter } from '../../model/tree-model.js';
import { TreePath } from '../../model/tree-path.js';
import { toEditableText } from '../../model/value-text.js';
import { Tick } from '../../renderers/tick.js';
import type { Editor } from './editors.js';
import type { Field } from './field.js';
import { valueFinderOf, type FoundValues, type ValueFinder } from './value-counts.js';
import './words.js';

type Ticked = ConditionValue | null;

/** Values and their counts as rows. A value is turned into text only when it shows. */
class ValueRows extends TreeModel {
  constructor(
    readonly values: readonly ValueCount[],
    private readonly field: Field,
  ) {
    super({ label: 'string', count: 'number' });
  }

  override get isList(): boolean {
    return true;
  }

  iterNChildren(parent?: TreeIter | null): number {
    return parent ? 0 : this.values.length;
  }

  iterNthChild(parent: TreeIter | null, n: number): TreeIter | null {
    return !parent && n >= 0 && n < this.values.length ? n + 1 : null;
  }

  getPath(iter: TreeIter): TreePath {
    return TreePath.from((iter as number) - 1);
  }

  at(iter: TreeIter): ValueCount {
    return this.values[(iter as number) - 1];
  }

  protected readValue(iter: TreeIter, name: string): unknown {
    return name === 'label' ? this.field.show(this.at(iter).value) : this.at(iter).count;
  }
}

/** A field's values with their counts, to search and to tick. The list is a tree view of its own. */
export class ValueList implements Editor {
  readonly #search = create('input', {
    class: 'control',
    type: 'search',
    placeholder: words.search,
    'aria-label': words.search,
  });
  readonly #tickAll = create('button', { class: 'control', type: 'button', hidden: '' });
  readonly #view = create('cell-tree-view', {
    class: 'values',
    'headers-visible': 'false',
    'selection-mode': 'none',
    'enable-search': 'false',
    'fixed-height-mode': '',
  });
  readonly #note = create('div', { class: 'note', role: 'status' });
  readonly elements = [this.#search, this.#view, this.#note, this.#tickAll];

  readonly #find: ValueFinder;
  #searching: AbortController | undefined;
  #rows: ValueRows;
  #ticked: readonly Ticked[] = [];
  #isTicked: (value: unknown) => boolean = () => false;

  constructor(
    private readonly field: Field,
    private readonly op: 'in' | 'not-in',
    private readonly changed: () => void,
  ) {
    const given = field.conditions.find((each) => ['in', 'not-in', '='].includes(each.op));
    this.#setTicked([given?.value ?? []].flat());
    this.#find = valueFinderOf(field);
    this.#rows = new ValueRows([], field);
    this.#view.ariaLabel = field.label;
    // The note says why there are no rows.
    this.#view.append(create('span', { slot: 'empty' }));
    this.#view.appendColumn(this.#createColumn());
    this.#view.addFeature((context) => this.#handleInput(context));
    this.#search.addEventListener('input', () => void this.#narrow());
    this.#search.addEventListener('keydown', (event) => {
      if (event.isComposing) return;
      if (event.key === 'Enter' && !this.#tickAll.hidden) this.#tickMatches();
      if (event.key !== 'ArrowDown') return;
      event.preventDefault();
      this.#view.focus();
    });
    this.#tickAll.addEventListener('click', () => this.#tickMatches());
    void this.#narrow();
  }

  get conditions(): Where {
    return this.#ticked.length > 0 ? [{ column: this.field.name, op: this.op, value: this.#ticked }] : [];
  }

  /** A ticked value that no row has at present comes first, so that the user can still take the tick away. */
  #withTicked(values: readonly ValueCount[]): ValueCount[] {
    const present = new Set(values.filter(({ value }) => this.#isTicked(value)).map(({ value }) => toTicked(value)));
    const absent = this.#ticked.filter((value) => !present.has(value));
    return [...absent.map((value) => ({ value, count: 0 })), ...values];
  }

  #createColumn() {
    const column = document.createElement('cell-column');
    const tick = new Tick();
    const label = createText({ ellipsize: 'end' });
    const count = createText({ format: 'number', xalign: 1, scale: 0.9 });
    column.title = this.field.label;
    column.packStart(tick);
    column.packStart(label, true);
    column.packEnd(count);
    column.addAttribute(label, 'text', 'label');
    column.addAttribute(count, 'text', 'count');
    column.setCellDataFunc(tick, (_layout, _renderer, _model, iter) => {
      tick.state = this.#isTicked(this.#rows.at(iter).value);
    });
    return column;
  }

  #handleInput(context: ViewContext): void {
    const toggle = (iter: TreeIter | undefined) => {
      if (iter) this.#toggle(this.#rows.at(iter).value);
      return true;
    };
    context.onClick(({ row }) => toggle(row?.iter), -10);
    context.bindKey('Space', () => toggle(context.cursorRow?.iter), -10);
    // Enter is left to the form, which closes on it.
    context.bindKey('Enter', () => this.#view.closest('form')?.requestSubmit(), -10);
  }

  async #narrow(): Promise<void> {
    const search = this.#search.value.trim();
    this.#searching?.abort();
    const { signal } = (this.#searching = new AbortController());
    try {
      let found = this.#find(search, signal);
      if (found instanceof Promise) {
        this.#note.textContent = words.loading;
        this.#tickAll.hidden = true;
        found = await found;
      }
      if (!signal.aborted) this.#show(found, search);
    } catch (error) {
      if (!signal.aborted) this.#note.textContent = `${words.loadFailed}: ${messageOf(error)}`;
    }
  }

  #show({ values, more }: FoundValues, search: string): void {
    const shown = search ? values : this.#withTicked(values);
    this.#view.model = this.#rows = new ValueRows(shown, this.field);
    // The list keeps its height while the user searches.
    if (!search) this.#view.style.setProperty('--_count', String(shown.length));
    this.#note.textContent = more > 0 ? words.searchForMore : shown.length === 0 ? words.noMatches : '';
    this.#tickAll.hidden = !search || shown.length === 0;
    this.#tickAll.textContent = words.tickMatches(shown.length);
  }

  #toggle(value: unknown): void {
    const isOther = (ticked: Ticked) => !this.#testFor([ticked])(value);
    this.#setTicked(this.#isTicked(value) ? this.#ticked.filter(isOther) : [...this.#ticked, toTicked(value)]);
    this.changed();
  }

  #tickMatches(): void {
    const added = this.#rows.values.filter(({ value }) => !this.#isTicked(value));
    this.#setTicked([...this.#ticked, ...added.map(({ value }) => toTicked(value))]);
    this.changed();
  }

  #setTicked(ticked: readonly Ticked[]): void {
    this.#ticked = ticked;
    this.#isTicked = this.#testFor(ticked);
    this.#view.stage.redraw();
  }

  #testFor(value: readonly Ticked[]): (cell: unknown) => boolean {
    return cellTestOf({ column: this.field.name, op: 'in', value });
  }
}

function toTicked(value: unknown): Ticked {
  if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value as Ticked;
  return value instanceof Date ? value.toISOString() : toEditableText(value);
}
