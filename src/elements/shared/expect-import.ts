import { featureLoader } from '../../base/feature-loader.js';
import type { HostElement } from './cell-element.js';

/** The end of a sentence that says what to import for a feature. */
export function needsImport(entry: string): string {
  return `needs a feature that is not loaded. Add import 'cell-elements/${entry}'.`;
}

/** Reports it if the page has not imported a feature by the time it has loaded. `user` names what needs the feature. */
export function expectImport(
  element: Pick<HostElement, 'complain'>,
  entry: string,
  user: string,
  isLoaded: () => boolean,
): void {
  if (featureLoader.load?.(entry)) return;
  const check = () => isLoaded() || element.complain(`${user} ${needsImport(entry)}`);
  // The import may be the next line, or the next script.
  if (document.readyState === 'complete') requestAnimationFrame(check);
  else addEventListener('load', check, { once: true });
}
