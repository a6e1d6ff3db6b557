import { featureLoader } from '../../base/feature-loader.js';
import { toKebabCase } from '../../base/property.js';
import { expectImport } from '../shared/expect-import.js';
import type { FeatureHost, PickerContext, PickerFeature } from './picker-context.js';
import { COMBO_PROPERTIES } from './settings.js';

/** By the name of its entry, the properties that ask for each feature. It starts anew when one of them changes. */
const ASKED_BY = {
  'picker-multiple': ['multiple'],
  'picker-clear': ['clearable'],
  'picker-tree': ['popupMode', 'leavesOnly', 'showPath'],
  'picker-headings': ['groupColumn'],
  'picker-search': ['minimumKeyLength', 'searchDelay'],
  'picker-select': [],
} as const;

type FeatureName = keyof typeof ASKED_BY;

const defined = new Map<FeatureName, PickerFeature>();
const inPage = new Set<PickerFeatures>();

/** Makes a feature available to every combo box, present and future. */
export function definePickerFeature(name: FeatureName, feature: PickerFeature): void {
  defined.set(name, feature);
  for (const features of inPage) features.update();
}

/** Starts and ends the features of one box, as its properties ask for them. */
export class PickerFeatures {
  /** The `<select>` that the box is to stand for. */
  select: HTMLSelectElement | null = null;
  readonly #running = new Map<FeatureName, { request: unknown; end: AbortController }>();
  readonly #missed = new Set<FeatureName>();

  constructor(
    private readonly host: FeatureHost,
    private readonly contextFor: (signal: AbortSignal) => PickerContext,
  ) {}

  connected(signal: AbortSignal): void {
    inPage.add(this);
    signal.addEventListener('abort', () => inPage.delete(this));
    this.update();
  }

  update(): void {
    for (const name of Object.keys(ASKED_BY) as FeatureName[]) {
      const feature = defined.get(name);
      const asker = this.#askerOf(name);
      if (!feature && asker && !this.#missed.has(name)) {
        this.#missed.add(name);
        expectImport(this.host, name, asker, () => defined.has(name));
      }
      // Every box that can be typed in uses `picker-search` if it is there. It works without, so that is no error.
      if (!feature && name === 'picker-search' && (this.host.filterable || this.host.hasEntry))
        featureLoader.load?.(name);
      const isWanted = feature && (asker !== null || name === 'picker-search');
      const request = isWanted ? this.#requestFor(name) : undefined;
      const running = this.#running.get(name);
      if (request === running?.request) continue;
      const end = new AbortController();
      this.#running.set(name, { request, end });
      running?.end.abort();
      if (isWanted) feature(this.contextFor(end.signal));
      this.host.refresh();
    }
  }

  /** What asks for a feature, as an error would name it; `null` if nothing does. */
  #askerOf(name: FeatureName): string | null {
    if (name === 'picker-select') return this.select && 'A <select> inside it';
    const property = ASKED_BY[name].find((each) => this.host[each] !== COMBO_PROPERTIES[each].default);
    return property ? toKebabCase(property) : null;
  }

  #requestFor(name: FeatureName): unknown {
    return name === 'picker-select' ? this.select : ASKED_BY[name].map((each) => this.host[each]).join();
  }
}
