import { html, type TemplateResult } from 'lit';
import { css } from '../../base/css.js';
import { prop } from '../../base/property.js';
import type { CellArea, CellAreaContext } from '../../layout/cell-area.js';
import type { ModelChange } from '../../model/model-change.js';
import type { TreeModel } from '../../model/tree-model.js';
import { TreePath, type PathLike } from '../../model/tree-path.js';
import { TreeRowReference } from '../../model/tree-row-reference.js';
import { DomHost } from '../../dom/dom-host.js';
import { create, px } from '../../dom/dom.js';
import { NodeSurface, nodeStyles } from '../../dom/node-surface.js';
import { awaitFonts, followFonts } from '../../dom/follow-fonts.js';
import { atNextFrame, bringAlong, windowOf } from '../../dom/window-of.js';
import { LayoutElement } from '../layout/layout-element.js';
import { ModelSource, type ModelLike } from '../shared/model-source.js';
import { probeStyles } from '../shared/probe.js';
import { quietly } from '../shared/quiet.js';
import { themeStyles } from '../shared/theme.js';

/** The most rows that `fit-model` measures. */
const ROWS_FITTED = 200;

/** For each context, the views in the page that draw with it. When one of them widens it, the others draw again. */
const usersOf = new WeakMap<CellAreaContext, Set<CellView>>();

const styles = css`
  :host {
    display: inline-grid;
    grid-template-columns: minmax(0, 1fr);
    align-items: center;
    color: inherit;
    vertical-align: middle;
  }
  .cells {
    position: relative;
    min-width: 100%;
    max-width: 100%;
    overflow-x: clip;
  }
  .probe {
    --cell-row-height: 0;
  }
  .sensitive .node[data-state] {
    opacity: 1;
  }
`;

/**
 * Shows one row of a model through its renderers.
 *
 * @tag cell-view
 * @slot - Renderers packed at the start, or an area element.
 * @slot end - Renderers packed at the end.
 * @slot model - A store element to show a row of.
 * @cssprop --cell-accent - The colour of check boxes and bars.
 * @cssprop --cell-radius - The radius of their corners.
 */
export class CellView extends LayoutElement.withProperties({
  /** Draws every cell as sensitive, whatever the model says. */
  drawSensitive: prop.boolean(false),
  /** Takes a size that suits the model's first 200 rows too, so that it stays the same from row to row. */
  fitModel: prop.boolean(false),
}) {
  /** @deprecated It belongs to the element's workings. */
  static override extraAttributes = [...LayoutElement.extraAttributes, 'model', 'displayed-row'];
  /** @deprecated It belongs to the element's workings. */
  static override sheets = [themeStyles, nodeStyles, probeStyles, styles];

  readonly #probe = create('div', { class: 'probe' });
  readonly #box = create('div', { class: 'cells' }, this.#probe);
  /** @internal */
  readonly host = new DomHost(this.#box);
  readonly #surface = new NodeSurface(this.#box, this.root);
  readonly #source: ModelSource = new ModelSource(this, (model) => this.#modelReplaced(model));
  #row: TreeRowReference | null = null;
  /** A path that the model does not have yet. */
  #awaitedRow: TreePath | null = null;
  #givenContext: CellAreaContext | null = null;
  #ownContext: CellAreaContext | null = null;
  #users: Set<CellView> | undefined;
  #fittedHeight = -1;
  #width = 0;
  #stopObserving: (() => void) | undefined;
  #stopWatchingArea: (() => void) | undefined;

  /** The model. It takes a model, a store element or the id of one. */
  get model(): TreeModel | null {
    return quietly(() => this.#source.refresh());
  }

  set model(model: ModelLike) {
    this.#source.model = model;
  }

  /** The path of the row that is shown, or `null`. It follows its row. */
  get displayedRow(): TreePath | null {
    this.#findAwaitedRow();
    return this.#row?.path ?? null;
  }

  set displayedRow(path: PathLike | null) {
    this.#awaitedRow = path === null ? null : TreePath.from(path);
    this.#row = null;
    this.#findAwaitedRow();
    this.requestUpdate();
  }

  /** The context that lines the cells up. Views that share an area line up with each other if they share one. */
  get cellAreaContext(): CellAreaContext {
    const { area } = this;
    if (this.#givenContext?.area === area) return this.#givenContext;
    if (this.#ownContext?.area !== area) this.#ownContext = area.createContext();
    return this.#ownContext;
  }

  set cellAreaContext(context: CellAreaContext | null) {
    this.#givenContext = context;
    if (context) this.cellArea = context.area;
    this.requestUpdate();
  }

  /** @internal */
  modelChanged({ type }: ModelChange): void {
    if (type !== 'changed' && type !== 'moved') this.#fittedHeight = -1;
    this.requestUpdate();
  }

  /** @deprecated It belongs to the element's workings. */
  protected override connected(signal: AbortSignal): void {
    bringAlong(this, this.#box);
    const observer = new (windowOf(this).ResizeObserver)(() => {
      const width = this.#box.clientWidth;
      const hasNewFont = this.host.refresh();
      if (hasNewFont) this.#fittedHeight = -1;
      // Drawing may change the height, which an observer must not do while it is being told of sizes.
      if (hasNewFont || width !== this.#width) atNextFrame(this, () => this.requestUpdate());
      this.#width = width;
    });
    observer.observe(this.#box);
    observer.observe(this.#probe);
    followFonts(this.host, () => this.#refit(), signal);
    this.areaChanged();
    signal.addEventListener('abort', () => {
      observer.disconnect();
      this.#users?.delete(this);
      this.#stopWatchingArea?.();
    });
  }

  /** @internal */
  override areaChanged(): void {
    this.#stopWatchingArea?.();
    if (this.isConnected) this.#stopWatchingArea = this.area.on('changed', () => this.#refit());
    this.#refit();
  }

  /** @deprecated It belongs to the element's workings. */
  protected override changed(): void {
    this.#refit();
  }

  #refit(): void {
    this.#fittedHeight = -1;
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    return html`${this.#box}`;
  }

  protected override updated(): void {
    const { area, host, model, displayedRow, cellAreaContext: context } = this;
    const { revision } = context;
    this.#users?.delete(this);
    usersOf.set(context, (this.#users = usersOf.get(context) ?? new Set()));
    if (host.refresh() || !this.fitModel) this.#fittedHeight = -1;
    if (this.#fittedHeight < 0) this.#fit(area, context);
    this.#surface.keepOnly(area.cells);
    const iter = displayedRow && model?.getIter(displayedRow);
    const isShown = model && iter && model.loadStateOf(iter) === 'ready';
    if (isShown) area.applyAttributes(model, iter);
    if (isShown) area.getPreferredWidth(context, host);
    if (context.revision !== revision) for (const other of this.#users) other.requestUpdate();
    if (this.isConnected) this.#users.add(this);
    this.#box.style.width = px(context.naturalWidth);
    this.#box.style.setProperty('--_line', px(host.lineHeight()));

    const width = Math.max(1, this.#box.clientWidth || context.naturalWidth);
    const height = Math.max(
      this.#fittedHeight,
      isShown ? area.getPreferredHeightForWidth(context, host, width).natural : 0,
    );
    this.#box.style.height = px(height);
    awaitFonts(this.host);
    if (!isShown) {
      this.#surface.finish();
      return;
    }
    const cellArea = { x: 0, y: 0, width, height };
    this.#box.classList.toggle('sensitive', this.drawSensitive);
    context.allocate(width, -1);
    area.render(context, host, this.#surface, cellArea, cellArea);
  }

  #findAwaitedRow(): void {
    const { model } = this;
    if (!model || !this.#awaitedRow || !model.getIter(this.#awaitedRow)) return;
    this.#row = new TreeRowReference(model, this.#awaitedRow);
    this.#awaitedRow = null;
  }

  #fit(area: CellArea, context: CellAreaContext): void {
    const { model, host } = this;
    let count = 0;
    this.#fittedHeight = 0;
    if (context === this.#ownContext && !this.#users?.size) context.reset();
    for (const { iter } of model && this.fitModel ? model.walk() : []) {
      if (!model || count++ === Math.min(ROWS_FITTED, model.measurableRows)) return;
      area.applyAttributes(model, iter);
      const { natural } = area.getPreferredWidth(context, host);
      this.#fittedHeight = Math.max(
        this.#fittedHeight,
        area.getPreferredHeightForWidth(context, host, natural).natural,
      );
    }
  }

  #modelReplaced(model: TreeModel | null): void {
    this.#stopObserving?.();
    this.#stopObserving = model?.observe(this);
    this.#awaitedRow ??= this.hasAttribute('displayed-row') ? (this.#row?.path ?? null) : null;
    this.#row = null;
    this.#refit();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'cell-view': CellView;
  }
}
