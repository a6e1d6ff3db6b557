import { css } from '../../base/css.js';
import { attempt } from '../../base/errors.js';
import { prop } from '../../base/property.js';
import { words } from '../../base/words.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { foldText } from '../../model/fold-text.js';
import { NONE } from '../../model/slots/slots.js';
import type { RowDetail, TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { DomHost } from '../../renderers/dom-host.js';
import { adoptStyles, create } from '../../renderers/dom.js';
import { nodeStyles } from '../../renderers/node-surface.js';
import { ChoiceList } from '../choices/choice-list.js';
import { choicesStyles } from '../choices/choices.styles.js';
import { LayoutElement } from '../layout/layout-element.js';
import { TextFallback, textColumnOf } from '../layout/text-fallback.js';
import { KeyMap } from '../shared/key-map.js';
import { ModelSource, type ModelLike } from '../shared/model-source.js';
import { columnProperty } from '../shared/properties.js';
import { Reference } from '../shared/reference.js';
import { themeStyles } from '../shared/theme.js';
import { EntryLink, type TextField } from './entry-link.js';

/** Says whether a row is offered for a key, which is the entry's text without case or accents. */
export type MatchFunc = (completion: CellEntryCompletion, key: string, iter: TreeIter) => unknown;

const styles = css`
  :host {
    display: contents;
  }
`;

/**
 * Offers the rows of a model that complete what the user types into an input, or into the editor of a text cell.
 *
 * @tag cell-entry-completion
 * @slot - Renderers packed at the start, or an area element. With none, the text column shows.
 * @slot end - Renderers packed at the end.
 * @slot model - A store element to complete from.
 * @fires {CustomEvent<RowDetail>} match-selected - The user chose a row. Cancel it to leave the entry as it is.
 * @fires {CustomEvent<RowDetail>} cursor-on-match - With `inline-selection`, a row's text is about to show in the entry. Cancelable.
 * @fires {CustomEvent<{ prefix: string }>} insert-prefix - The text that all matches begin with is about to be inserted. Cancelable.
 * @fires {CustomEvent<null>} no-matches - No row matches what was typed.
 * @csspart popup - The popup.
 * @csspart scroller - The list in the popup.
 * @csspart item - A row in the popup. It may also be `selected` or `placeholder`.
 */
export class CellEntryCompletion extends LayoutElement.withProperties({
  /** The model's column that holds the texts. Without one, it is the first that holds text. */
  textColumn: columnProperty(),
  /** How many characters must be typed before anything is offered. */
  minimumKeyLength: prop.integer(1, { min: 0 }),
  /** Replaces the test for a match, which is that the row's text begins with the key. */
  matchFunc: prop.callback<MatchFunc>(),
  /** Whether what all matches begin with is inserted, and selected, as the user types. */
  inlineCompletion: prop.boolean(false),
  /** Whether the highlighted row's text shows in the entry. */
  inlineSelection: prop.boolean(false),
  /** Whether the matches show in a popup. */
  popupCompletion: prop.boolean(true),
  /** Whether the popup has the width of the entry. */
  popupSetWidth: prop.boolean(true),
  /** Whether the popup shows for a single match. */
  popupSingleMatch: prop.boolean(true),
}) {
  static override extraAttributes = [...LayoutElement.extraAttributes, 'model', 'for'];
  static override sheets = [styles];

  /** What the user had typed when the matches were last found, or `null`. */
  completionPrefix: string | null = null;

  /** Holds the popup. It moves next to a cell's editor, since this element may be where nothing is drawn. */
  readonly #mount = create('div', { exportparts: 'popup, scroller, item, selected, placeholder' });
  readonly #mountRoot = this.#mount.attachShadow({ mode: 'open' });
  readonly #speech = create('div', { class: 'unseen', role: 'status', 'aria-live': 'polite' });
  readonly #host = new DomHost(this.#mount);
  readonly #list = new ChoiceList({
    root: this.#mountRoot,
    host: this.#host,
    chosen: (slot) => this.#choose(slot),
    drawn: () => this.#speak(),
  });
  readonly #fallback = new TextFallback();
  readonly #keys = new KeyMap();
  readonly #source: ModelSource = new ModelSource(this, (model) => {
    this.#list.model = model;
    if (this.#list.isOpen) this.complete();
  });
  readonly #target: Reference<TextField | CellRenderer> = new Reference(this, {
    attribute: 'for',
    expected: 'an input or a text renderer',
    read: (target) =>
      'setSelectionRange' in target ? (target as TextField) : (target as { renderer?: CellRenderer }).renderer,
    fallback: () => (this.parentElement && 'renderer' in this.parentElement ? this.parentElement : null),
    changed: () => this.#attach(),
  });
  #link: EntryLink | null = null;
  #stopWatchingRenderer: (() => void) | undefined;

  constructor() {
    super();
    for (const sheet of [themeStyles, nodeStyles, choicesStyles, styles]) adoptStyles(this.#mountRoot, sheet);
    this.#mountRoot.append(this.#speech);
    const list = this.#list;
    this.#keys.bind('ArrowDown ArrowUp PageDown PageUp', ({ key }) => this.#move(key));
    this.#keys.bind('Escape', () => list.isOpen && this.#close(true));
    this.#keys.bind('Enter Tab Shift+Tab', ({ key }) => {
      const { highlighted } = list;
      if (highlighted === NONE) this.#close();
      else this.#choose(highlighted);
      return key === 'Enter' && highlighted !== NONE;
    });
  }

  /** The model to complete from. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return this.#source.refresh();
  }

  set model(model: ModelLike) {
    this.#source.model = model;
  }

  /** Rows to complete from in place of a model. */
  get rows(): readonly object[] | null {
    return this.#source.rows;
  }

  set rows(rows: readonly object[] | null) {
    this.#source.rows = rows;
  }

  /** The id of the input, or of a text renderer. Inside a renderer, it needs none. */
  get for(): string {
    return (this.#target.target as Element | null)?.id ?? '';
  }

  set for(id: string | null) {
    this.#target.set(id);
  }

  /** The field that is being completed, or `null`. Assign one in place of `for`. */
  get entry(): TextField | null {
    const target = this.#target.refresh();
    return this.#link?.field ?? (target instanceof Element ? target : null);
  }

  set entry(entry: TextField | null) {
    this.#target.set(entry);
  }

  /** Finds the matches for the entry's text, and shows them if it has the focus. */
  complete(): void {
    const { entry, model } = this;
    const list = this.#list;
    if (!entry || !model) return;
    const key = foldText((this.completionPrefix = entry.value));
    const { matchFunc } = this;
    const isRemote = model.loadsOnDemand && 'filterText' in model;
    if (isRemote) model.filterText = entry.value;
    else if (matchFunc) list.narrow((iter) => Boolean(attempt(matchFunc, false, this, key, iter)));
    else list.narrow((iter) => foldText(this.#textOf(iter)).startsWith(key));

    const { count } = list.state.rows;
    if (count === 0 && !isRemote) this.fire('no-matches');
    const hasEnough = isRemote || count > (this.popupSingleMatch ? 0 : 1);
    if (hasEnough && this.popupCompletion && entry.matches(':focus')) this.#open(entry);
    else this.#close();
    this.#speak();
  }

  /** The longest text that all rows which begin with `key` begin with; `null` if there is no such row. */
  computePrefix(key: string): string | null {
    const { model } = this;
    const folded = foldText(key);
    let prefix: string[] | null = null;
    for (let n = 0, iter; (iter = model?.iterNthChild(null, n)); n++) {
      const text = this.#textOf(iter);
      if (!text || !foldText(text).startsWith(folded)) continue;
      const letters = Array.from(text);
      const differsAt: number = prefix?.findIndex((letter, at) => letter !== letters[at] && at >= key.length) ?? -1;
      prefix = (prefix ?? letters).slice(0, differsAt < 0 ? undefined : differsAt);
    }
    return prefix?.join('') ?? null;
  }

  /** Adds to the entry what all matches go on with, and selects that. */
  insertPrefix(): void {
    const { entry } = this;
    const typed = entry?.value ?? '';
    const prefix = this.computePrefix(typed);
    if (!entry || prefix === null || prefix.length <= typed.length || !this.fire('insert-prefix', { prefix }, true))
      return;
    this.#show(typed + prefix.slice(typed.length), typed.length);
  }

  protected override connected(signal: AbortSignal): void {
    this.#attach();
    // The input may come further down the page, and cannot announce itself.
    const look = () => this.#target.refresh();
    document.addEventListener('focusin', look, { signal });
    signal.addEventListener('abort', () => this.#attach());
  }

  protected override readChildren(): void {
    super.readChildren();
    this.#source.refresh();
  }

  protected override changed(): void {
    this.#describe();
  }

  protected override async getUpdateComplete(): Promise<boolean> {
    const isComplete = await super.getUpdateComplete();
    this.#list.update();
    return isComplete;
  }

  #attach(): void {
    const target = this.isConnected ? this.#target.value : null;
    this.#stopWatchingRenderer?.();
    this.#hold(target instanceof Element ? target : null);
    if (!target || target instanceof Element) return;
    this.#stopWatchingRenderer = target.on('editing-started', (editor) =>
      this.#hold(editor instanceof HTMLInputElement ? editor : null),
    );
  }

  #hold(field: TextField | null): void {
    this.#close();
    this.#link?.release();
    this.#link =
      field &&
      new EntryLink(field, {
        keys: this.#keys,
        typed: (isAddition) => this.#typed(isAddition),
        left: () => this.#close(),
      });
    this.root.append(this.#mount);
    this.#describe();
  }

  #typed(isAddition: boolean): void {
    const field = this.#link?.field;
    if (!field || Array.from(field.value).length < this.minimumKeyLength) {
      this.#close();
      return;
    }
    this.complete();
    if (isAddition && this.inlineCompletion && field.selectionStart === field.value.length) this.insertPrefix();
  }

  #open(field: TextField): void {
    if (this.#list.isOpen) return;
    if (field.part.contains('editor')) field.after(this.#mount);
    this.#host.refresh();
    this.#list.open({
      area: this.#fallback.areaFor(this.area, textColumnOf(this.model, this.textColumn)),
      label: words.suggestions,
      anchor: () => (field.isConnected ? field.getBoundingClientRect() : null),
      widthFor: ({ natural }) => (this.popupSetWidth ? field.offsetWidth : natural),
    });
    this.#describe();
  }

  /** With `restores`, the entry gets back what the user typed. */
  #close(restores = false): void {
    const showsRow = this.inlineSelection && this.#list.highlighted !== NONE;
    if (restores && showsRow) this.#show(this.completionPrefix ?? '');
    this.#list.close();
    this.#describe();
  }

  #move(key: string): boolean {
    const list = this.#list;
    if (!list.isOpen && key === 'ArrowDown') this.#typed(false);
    if (!list.isOpen) return false;
    list.move(key.startsWith('Page') ? 'page' : 'line', key.endsWith('Down') ? 1 : -1);
    const row = list.isChoosable(list.highlighted) && list.state.rows.describe(list.highlighted);
    if (row && this.inlineSelection && this.fire('cursor-on-match', row, true)) this.#show(this.#textOf(row.iter));
    this.#speak();
    return true;
  }

  #choose(slot: number): void {
    if (!this.#list.isChoosable(slot)) return;
    const row = this.#list.state.rows.describe(slot);
    const text = this.#textOf(row.iter);
    this.#close();
    if (!this.fire('match-selected', row, true)) return;
    this.#show(text);
    this.#link?.announce();
  }

  /** Puts a text in the entry, selected from a position on. */
  #show(text: string, selectedFrom = text.length): void {
    const link = this.#link;
    if (!link) return;
    link.text = text;
    // Some kinds of input, such as that for e-mail, have no selection.
    if (link.field.selectionStart !== null) link.field.setSelectionRange(selectedFrom, text.length);
  }

  #textOf(iter: TreeIter): string {
    const model = this.#source.value;
    const column = textColumnOf(model, this.textColumn);
    return column === undefined || model?.loadStateOf(iter) !== 'ready'
      ? ''
      : toEditableText(model.getValue(iter, column));
  }

  #describe(): void {
    const { isOpen } = this.#list;
    const kind = this.popupCompletion
      ? this.inlineCompletion
        ? 'both'
        : 'list'
      : this.inlineCompletion
        ? 'inline'
        : 'none';
    this.#link?.describe({
      role: 'combobox',
      'aria-autocomplete': kind,
      'aria-expanded': String(isOpen),
      'aria-controls': this.id || null,
    });
    if (this.#link && isOpen && !this.id) this.#link.field.ariaControlsElements = [this];
  }

  /** An id cannot point from the entry into this shadow root, so the highlight is spoken. */
  #speak(): void {
    const { highlighted, isOpen, menu, state } = this.#list;
    const { count } = state.rows;
    const position = `${state.rows.indexOf(highlighted) + 1}/${count}`;
    const row = highlighted === NONE ? '' : `${menu.stage.textOf(highlighted, menu.stage.lanes[0])}, ${position}`;
    const text = row || (isOpen ? words.matches(count) : '');
    if (text !== this.#speech.textContent) this.#speech.textContent = text;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-entry-completion': CellEntryCompletion;
  }
  interface HTMLElementEventMap {
    'match-selected': CustomEvent<RowDetail>;
    'cursor-on-match': CustomEvent<RowDetail>;
    'insert-prefix': CustomEvent<{ prefix: string }>;
    'no-matches': CustomEvent<null>;
  }
}
