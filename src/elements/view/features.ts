import { attempt } from '../../base/errors.js';
import { invalid } from '../../base/property.js';
import { expectImport, needsImport } from '../shared/expect-import.js';
import { ViewContext, type ViewFeature } from './context.js';
import type { FeatureApis } from './feature-apis.js';
import type { ViewCore } from './view-core.js';

const defined = new Map<string, ViewFeature>();
const inPage = new Set<FeatureSet>();

/** Plugs a feature into every tree view and icon view, present and future. A name that is taken is left as it is. */
export function defineFeature(name: string, feature: ViewFeature): void {
  if (typeof feature !== 'function') throw invalid(feature, 'a function that takes the context');
  if (defined.has(name)) return;
  defined.set(name, feature);
  for (const features of inPage) features.startNew();
}

/** @internal As `defineFeature`, for one that the views' own methods call. */
export function defineApiFeature<Name extends keyof FeatureApis>(
  name: Name,
  feature: (context: ViewContext) => FeatureApis[Name] | null,
): void {
  defineFeature(name, feature);
}

/** @internal The features of one view. */
export class FeatureSet {
  /** What each defined feature returned. */
  readonly #started = new Map<string, unknown>();
  readonly #expected = new Set<string>();

  constructor(private readonly core: ViewCore) {
    core.on('connected', (signal) => {
      inPage.add(this);
      signal.addEventListener('abort', () => inPage.delete(this));
    });
  }

  /** Starts the features that have been defined since the last call. */
  startNew(): void {
    if (this.#started.size === defined.size) return;
    for (const [name, feature] of defined) {
      if (this.#started.has(name)) continue;
      // A feature may make the view catch up while it starts.
      this.#started.set(name, null);
      this.#started.set(name, attempt(feature, null, new ViewContext(this.core)));
    }
    this.core.stage.viewport.requestFrame();
  }

  /** Starts a feature in this view alone. Returns the function that removes it. */
  add(feature: ViewFeature): () => void {
    const context = new ViewContext(this.core);
    try {
      feature(context);
    } catch (error) {
      context.remove();
      throw error;
    }
    context.requestFrame();
    return () => context.remove();
  }

  has(name: string): boolean {
    return defined.has(name);
  }

  /** Throws if the feature was not imported. `user` names what needs it. */
  get<Name extends keyof FeatureApis>(name: Name, user: string): FeatureApis[Name] {
    if (!this.has(name)) throw new Error(`<${this.core.owner.localName}>: ${user} ${needsImport(name)}`);
    this.startNew();
    return this.#started.get(name) as FeatureApis[Name];
  }

  /** Reports it, once for each feature, if markup uses one that the page has not imported by the time it has loaded. */
  expect(name: string, user: string): void {
    if (this.has(name) || this.#expected.has(name)) return;
    this.#expected.add(name);
    expectImport(this.core.owner, name, user, () => this.has(name));
  }
}
