import type { DomHost } from './dom-host.js';
import { forgetMetrics } from './font-metrics.js';

const followers = new Set<() => void>();
const awaited = new WeakSet<FontFace>();

function fontArrived(): void {
  forgetMetrics();
  for (const follower of followers) follower();
}

/** Has a host that enters a page measure with the web fonts that came while it was away, and with those yet to come. */
export function followFonts(host: DomHost, changed: () => void, signal: AbortSignal): void {
  const follower = () => {
    host.font = { ...host.font };
    changed();
  };
  // This one listener stays, since the shared measurements outlive every element that could hear of a font.
  document.fonts.addEventListener('loadingdone', fontArrived);
  followers.add(follower);
  signal.addEventListener('abort', () => followers.delete(follower));
  host.font = { ...host.font };
}

/** Call this after measuring, which may have asked for a font. WebKit fires no `loadingdone` when that comes. */
export function awaitFonts(): void {
  if (document.fonts.status !== 'loading') return;
  document.fonts.forEach((face) => {
    if (face.status !== 'loading' || awaited.has(face)) return;
    awaited.add(face);
    face.loaded.then(fontArrived, fontArrived);
  });
}
