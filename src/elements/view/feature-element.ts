import { CellElement } from '../shared/cell-element.js';
import type { ViewContext, ViewFeature } from './context.js';

interface TakesFeatures extends HTMLElement {
  addFeature(feature: ViewFeature): () => void;
}

/**
 * The base of an element that adds a feature to the view around it, for as long as it is inside. It may be a child of
 * the view or of one of its columns.
 */
export abstract class FeatureElement extends CellElement {
  #view: TakesFeatures | null = null;
  #remove: (() => void) | undefined;

  /** Hooks the feature in. `context.signal` aborts when the element leaves the view. */
  protected abstract setUp(context: ViewContext): void;

  protected override connected(signal: AbortSignal): void {
    this.#follow();
    // A view that is detached or moved keeps its features, and what they know.
    signal.addEventListener('abort', () => queueMicrotask(() => this.#follow()));
  }

  #follow(): void {
    const view = this.closest<TakesFeatures>('cell-tree-view, cell-icon-view');
    if (view && !('addFeature' in (view as object))) {
      void customElements.whenDefined(view.localName).then(() => this.isConnected && this.#follow());
      return;
    }
    if (!view && this.isConnected) this.complain('It must be inside a <cell-tree-view> or a <cell-icon-view>.');
    if (view === this.#view) return;
    this.#remove?.();
    this.#view = view;
    this.#remove = view?.addFeature((context) => this.setUp(context));
  }
}
