import { css } from '../../base/css.js';
import { attempt } from '../../base/errors.js';
import { prop } from '../../base/property.js';
import { words } from '../../base/words.js';
import { clientBoxOf } from '../../dom/client-box.js';
import { DomHost } from '../../dom/dom-host.js';
import { adoptStyles, create } from '../../dom/dom.js';
import { KeyMap } from '../../dom/key-map.js';
import { nodeStyles } from '../../dom/node-surface.js';
import { statusOf } from '../../dom/status-message.js';
import { isElement } from '../../dom/window-of.js';
import type { CellRenderer } from '../../layout/cell-renderer.js';
import { foldText } from '../../model/fold-text.js';
import type { RowTest } from '../../model/row-test.js';
import { NONE, type Slot } from '../../model/slots/slots.js';
import { textColumnOf } from '../../model/text-column.js';
import type { RowDetail, TreeIter, TreeModel } from '../../model/tree-model.js';
import { toEditableText } from '../../model/value-text.js';
import { beginningWith } from '../../state/type-ahead.js';
import { ChoiceList } from '../choices/choice-list.js';
import { choicesStyles } from '../choices/choices.styles.js';
import { LayoutElement } from '../layout/layout-element.js';
import { TextFallback } from '../layout/text-fallback.js';
import { checkColumns } from '../shared/check-columns.js';
import { ModelSource, type ModelLike } from '../shared/model-source.js';
import { columnProperty } from '../shared/properties.js';
import { quietly } from '../shared/quiet.js';
import { Reference } from '../shared/reference.js';
import { themeStyles } from '../shared/theme.js';
import { commonPrefix } from './common-prefix.js';
import { EntryLink, type TextField } from './entry-link.js';
import { findServerMatches } from './server-matches.js';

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
 * @csspart status - The message of a popup without rows.
 * @cssprop --cell-background - The colour behind rows and in popups.
 * @cssprop --cell-color - The colour of text.
 * @cssprop --cell-accent - The colour of selections, check boxes and bars.
 * @cssprop --cell-on-accent - The colour of what is drawn on the accent.
 * @cssprop --cell-border-color - The colour of borders, grid lines and separators.
 * @cssprop --cell-radius - The radius of corners.
 * @cssprop --cell-popup-max-height - The greatest height of a popup.
 */
export class CellEntryCompletion extends LayoutElement.withProperties({
  /** The model's column that holds the texts. Without one, it is the first that holds text. */
  textColumn: columnProperty(),
  /** How many characters must be typed before anything is offered. */
  minimumKeyLength: prop.integer(1, { min: 0 }),
  /** Replaces the test for a match, which is that the row's text begins with the key. It narrows a server's answer. */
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
  /** @deprecated It belongs to the element's workings. */
  static override extraAttributes = [...LayoutElement.extraAttributes, 'model', 'for'];
  /** @deprecated It belongs to the element's workings. */
  static override sheets = [styles];

  /** What the user had typed when the matches were last found, or `null`. */
  completionPrefix: string | null = null;

  /** Holds the popup. It moves next to a cell's editor, since this element may be where nothing is drawn. */
  readonly #mount = create('div', { exportparts: 'popup, scroller, item, selected, placeholder, status' });
  readonly #mountRoot = this.#mount.attachShadow({ mode: 'open' });
  readonly #speech = create('div', { class: 'unseen', role: 'status', 'aria-live': 'polite' });
  readonly #host = new DomHost(this.#mount);
  readonly #list: ChoiceList = new ChoiceList({
    root: this.#mountRoot,
    host: this.#host,
    area: () => this.#fallback.areaFor(this.area, textColumnOf(this.#source.value, this.textColumn)),
    status: () => statusOf(this.#source, this.#list.state.rows.count, true),
    retry: () => this.#source.retry(),
    chosen: (slot) => this.#choose(slot),
    willDraw: () => this.#source.checkRows(),
    drawn: () => this.#speak(),
  });
  readonly #fallback = new TextFallback();
  readonly #keys = new KeyMap();
  readonly #source: ModelSource = new ModelSource(this, (model) => {
    this.#list.model = model;
    if (this.#wantsMatches) this.complete();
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
  /** Counts the searches, so that a server's answer to an earlier one is passed over. */
  #searches = 0;
  /** Whether the user is waiting for matches, even if there are none yet. Pages often fetch rows for what was typed. */
  #wantsMatches = false;
  #isReviewDue = false;
  #stopWatchingRenderer: (() => void) | undefined;

  constructor() {
    super();
    for (const sheet of [themeStyles, nodeStyles, choicesStyles, styles]) adoptStyles(this.#mountRoot, sheet);
    this.#mountRoot.append(this.#speech);
    const list = this.#list;
    this.#keys.bind('ArrowDown ArrowUp PageDown PageUp', ({ key }) => this.#move(key));
    this.#keys.bind('Alt+ArrowDown', () => {
      if (!list.isOpen) this.#typed(false);
      return list.isOpen;
    });
    this.#keys.bind('Escape', () => {
      const wasOpen = list.isOpen;
      const hadSuggestion = this.#link?.dropSuggestion() ?? false;
      if (wasOpen) this.#unhighlight();
      this.#close();
      return wasOpen || hadSuggestion;
    });
    this.#keys.bind('Enter Tab Shift+Tab', ({ key }) => {
      // A row that the pointer merely rests on is not chosen by leaving.
      const isChoice = key === 'Enter' ? list.highlighted !== NONE : list.isHighlightMeant;
      if (isChoice) this.#choose(list.highlighted);
      else this.#link?.takeSuggestion();
      if (!isChoice) this.#close();
      return isChoice && key === 'Enter';
    });
    this.#keys.bind('End ArrowRight', () => {
      this.#link?.takeSuggestion();
      return false;
    });
    this.#source.onStatus = () => this.#reviewSoon();
    list.state.rows.on('model-changed', () => this.#reviewSoon());
  }

  /** The model to complete from. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return quietly(() => this.#source.refresh());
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
    if (isElement(target)) return target;
    return this.#link?.field.isConnected ? this.#link.field : null;
  }

  set entry(entry: TextField | null) {
    this.#target.set(entry);
  }

  /** Finds the matches for the entry's text, and shows them if it has the focus. */
  complete(): void {
    this.#search(false);
  }

  /** The longest text that all rows which begin with `key` begin with; `null` if there is no such row. */
  computePrefix(key: string): string | null {
    const { model } = this;
    return model && commonPrefix(model, (iter) => this.#textOf(iter), key, this.#testFor(foldText(key)));
  }

  /** Adds to the entry what all matches go on with, and selects that. */
  insertPrefix(): void {
    const { entry } = this;
    const typed = entry?.value ?? '';
    // Spaces and commas at the end are not worth inserting.
    const prefix = this.computePrefix(typed)?.replace(/[\s,]+$/, '');
    if (!entry || !prefix || prefix.length <= typed.length) return;
    if (entry.maxLength >= 0 && prefix.length > entry.maxLength) return;
    // The prefix is inserted by position, which fails if what was typed has another length, as `ss` has for `ß`.
    const fits = foldText(typed + prefix.slice(typed.length)) === foldText(prefix);
    if (fits && this.fire('insert-prefix', { prefix }, true)) this.#link?.suggest(prefix);
  }

  /** @deprecated It belongs to the element's workings. Override `connectedCallback` instead. */
  protected override connected(signal: AbortSignal): void {
    this.#attach();
    // The input may come further down the page, and cannot announce itself.
    const look = () => this.#target.refresh();
    // `focusin` does not reach the document when the focus moves within one shadow root.
    for (const root of [this.ownerDocument, this.getRootNode()]) root.addEventListener('focusin', look, { signal });
    signal.addEventListener('abort', () => this.#attach());
  }

  /** @deprecated It belongs to the element's workings. */
  protected override readChildren(): void {
    super.readChildren();
    this.#source.refresh();
  }

  /** @deprecated It belongs to the element's workings. */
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
    this.#linkTo(isElement(target) ? target : null);
    if (!target || isElement(target)) return;
    this.#stopWatchingRenderer = target.on('editing-started', (editor) =>
      this.#linkTo('setSelectionRange' in editor ? (editor as EventTarget as TextField) : null),
    );
  }

  #linkTo(field: TextField | null): void {
    this.#leave();
    this.#link?.release();
    this.#link =
      field &&
      new EntryLink(field, {
        keys: this.#keys,
        typed: (isAddition) => this.#typed(isAddition),
        left: () => this.#leave(),
      });
    this.root.append(this.#mount);
    this.#describe();
  }

  #typed(isAddition: boolean): void {
    const field = this.#link?.field;
    if (field && Array.from(field.value).length >= this.minimumKeyLength) this.#search(isAddition);
    else this.#leave();
  }

  #search(isAddition: boolean): void {
    this.#source.checkRows();
    const { entry, model } = this;
    const list = this.#list;
    this.#wantsMatches = entry?.matches(':focus') ?? false;
    if (!entry || !model) return;
    checkColumns(this, model, { textColumn: this.textColumn });
    const key = foldText((this.completionPrefix = entry.value));
    const search = ++this.#searches;
    const isCurrent = () => search === this.#searches;
    const test = this.#testFor(key);
    const found = () => {
      if (!isCurrent() || (model.server && model.loadError)) return;
      if (list.state.rows.count === 0 && this.#source.loadState === 'ready') this.fire('no-matches');
      this.#offer(entry);
      if (isAddition && this.inlineCompletion && entry.selectionStart === entry.value.length) this.insertPrefix();
    };
    if (list.askServer(entry.value) && 'loadComplete' in model) {
      void findServerMatches(list, test, isCurrent).then(found);
      this.#offer(entry, true);
      return;
    }
    const begins = beginningWith(entry.value);
    list.narrow(test ?? ((iter) => begins(this.#textOf(iter))));
    found();
  }

  #testFor(key: string): RowTest | null {
    const { matchFunc } = this;
    return matchFunc && ((iter) => Boolean(attempt(matchFunc, false, this, key, iter)));
  }

  /** Opens or closes the popup for the rows that match after a change of the model. */
  #reviewSoon(): void {
    if (!this.#wantsMatches || this.#isReviewDue || this.#source.value?.server) return;
    this.#isReviewDue = true;
    queueMicrotask(() => {
      this.#isReviewDue = false;
      if (!this.#wantsMatches || !this.#link) return;
      this.#list.refilter();
      this.#offer(this.#link.field);
    });
  }

  #offer(field: TextField, awaitsServer = false): void {
    // Without its rows, the popup opens to say why.
    const hasEnough =
      awaitsServer ||
      this.#source.loadState !== 'ready' ||
      this.#list.state.rows.count > (this.popupSingleMatch ? 0 : 1);
    if (hasEnough && this.popupCompletion && field.matches(':focus')) this.#open(field);
    else this.#list.close();
    this.#list.update();
    this.#describe();
    this.#speak();
  }

  #leave(): void {
    this.#close();
    this.#list.askServer(null);
  }

  #open(field: TextField): void {
    if (this.#list.isOpen) return;
    const isInCell = field.part.contains('editor');
    if (isInCell) field.after(this.#mount);
    this.#mount.dir = getComputedStyle(field).direction;
    this.#host.refresh();
    this.#list.open({
      label: words.suggestions,
      anchor: () => (field.isConnected ? clientBoxOf(field) : null),
      owner: field,
      dismiss: () => this.#close(),
      allowsText: true,
      // A cell is as wide as its present text, which says nothing of the matches.
      widthFor: ({ natural }) => (this.popupSetWidth ? Math.max(field.offsetWidth, isInCell ? natural : 0) : natural),
    });
    // `aria-controls` cannot reach into this shadow root, so the list has to count as focusable in its own right.
    // Tab still passes it by, because that key closes it first.
    this.#list.menu.scroller.tabIndex = 0;
  }

  #close(): void {
    this.#wantsMatches = false;
    this.#searches++;
    this.#list.close();
    this.#describe();
  }

  /** The entry gets back what the user typed. */
  #unhighlight(): void {
    const typed = this.completionPrefix ?? '';
    if (this.inlineSelection && this.#link?.field.value !== typed) this.#link?.write(typed);
    this.#list.highlight(NONE);
  }

  #move(key: string): boolean {
    const list = this.#list;
    if (!list.isOpen && key === 'ArrowDown') this.#typed(false);
    if (!list.isOpen) return false;
    const before = list.highlighted;
    list.move(key.startsWith('Page') ? 'page' : 'line', key.endsWith('Down') ? 1 : -1);
    // Moving past either end of the list goes back to what the user typed.
    if (list.highlighted === before && key.startsWith('Arrow')) this.#unhighlight();
    const row = list.isChoosable(list.highlighted) && list.state.rows.describe(list.highlighted);
    if (row && this.inlineSelection && this.fire('cursor-on-match', row, true))
      this.#link?.write(this.#textOf(row.iter));
    this.#speak();
    return true;
  }

  #choose(slot: Slot): void {
    if (!this.#list.isChoosable(slot)) return;
    const row = this.#list.state.rows.describe(slot);
    const text = this.#textOf(row.iter);
    this.#close();
    if (this.fire('match-selected', row, true)) this.#link?.commit(text);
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
    const kind = ['none', 'inline', 'list', 'both'][2 * Number(this.popupCompletion) + Number(this.inlineCompletion)];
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
    const { highlighted, isOpen, state } = this.#list;
    const { count } = state.rows;
    const position = `${state.rows.indexOf(highlighted) + 1}/${count}`;
    const row = highlighted === NONE ? '' : `${this.#list.textOf(highlighted)}, ${position}`;
    const text = row || (isOpen && count > 0 ? words.matches(count) : '');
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
