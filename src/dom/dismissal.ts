import { consume, isComposing } from '../base/platform.js';
import { windowOf } from './window-of.js';

/** Why a popup closed by itself. After `escape`, the caller usually gives the focus back to where it came from. */
export type Dismissal = 'press' | 'escape' | 'focus' | 'anchor';

/** Whether a node is in an element, or in a shadow root somewhere inside it. */
function holds(element: Element, node: Node | null): boolean {
  let at = node as Node | null | undefined;
  while (at && !element.contains(at)) at = (at.getRootNode() as Partial<ShadowRoot>).host;
  return Boolean(at);
}

/** Calls `dismiss` when the user turns away from a popup and from the control that owns it, until `signal` aborts. */
export function watchForDismissal(
  popup: HTMLElement,
  owner: Element | undefined,
  dismiss: (reason: Dismissal) => void,
  signal: AbortSignal,
): void {
  const page = popup.ownerDocument;
  const insides = (owner ? [popup, owner] : [popup]) as HTMLElement[];
  const isInside = (event: Event) => insides.some((inside) => event.composedPath().includes(inside));
  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.defaultPrevented || isComposing(event)) return;
    // A dialog around the popup stays open.
    consume(event);
    dismiss('escape');
  };
  const left = ({ relatedTarget }: FocusEvent) => {
    if (!insides.some((inside) => holds(inside, relatedTarget as Node | null))) dismiss('focus');
  };
  page.addEventListener('pointerdown', (event) => isInside(event) || dismiss('press'), { capture: true, signal });
  page.addEventListener('keydown', (event) => isInside(event) || escape(event), { capture: true, signal });
  for (const inside of insides) {
    inside.addEventListener('keydown', escape, { signal });
    inside.addEventListener('focusout', left, { signal });
  }
  if (owner) watchSight(owner, () => dismiss('anchor'), signal);
}

/** Calls `lost` when an element that was in sight no longer is, whichever of its ancestors has scrolled it away. */
function watchSight(element: Element, lost: () => void, signal: AbortSignal): void {
  let wasSeen = false;
  const observer = new (windowOf(element).IntersectionObserver)((entries) => {
    wasSeen ||= entries.some(({ isIntersecting }) => isIntersecting);
    if (wasSeen && !entries.at(-1)?.isIntersecting && !signal.aborted) lost();
  });
  observer.observe(element);
  signal.addEventListener('abort', () => observer.disconnect());
}
