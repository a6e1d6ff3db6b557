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
    // This listener is never removed: the document's measurements must be dropped even while no element follows them.
    page.fonts.addEventListener('loadingdone', () => fontArrived(page));
  }
  return followers;
}

/**
 * Makes a host measure again now, and whenever a web font arrives. Renderers cache by the identity of `host.font`, so a
 * copy of it is what tells them.
 */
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
