import type { DomHost } from './dom-host.js';
import { fontsOf } from './font-metrics.js';

const followersByDocument = new WeakMap<Document, Set<() => void>>();
const awaited = new WeakSet<FontFace>();

function fontArrived(page: Document): void {
  fontsOf(page).forget();
  for (const follower of followersIn(page)) follower();
}

function followersIn(page: Document): Set<() => void> {
  let followers = followersByDocument.get(page);
  if (!followers) {
    followersByDocument.set(page, (followers = new Set()));
    // This one listener stays, since the shared measurements outlive every element that could hear of a font.
    page.fonts.addEventListener('loadingdone', () => fontArrived(page));
  }
  return followers;
}

/** Has a host that enters a page measure with the web fonts that came while it was away, and with those yet to come. */
export function followFonts(host: DomHost, changed: () => void, signal: AbortSignal): void {
  const follower = () => {
    host.font = { ...host.font };
    changed();
  };
  const followers = followersIn(host.element.ownerDocument).add(follower);
  signal.addEventListener('abort', () => followers.delete(follower));
  host.font = { ...host.font };
}

/** Call this after measuring, which may have asked for a font. WebKit fires no `loadingdone` when that comes. */
export function awaitFonts(host: DomHost): void {
  const page = host.element.ownerDocument;
  if (page.fonts.status !== 'loading') return;
  page.fonts.forEach((face) => {
    if (face.status !== 'loading' || awaited.has(face)) return;
    awaited.add(face);
    const arrived = () => fontArrived(page);
    face.loaded.then(arrived, arrived);
  });
}
