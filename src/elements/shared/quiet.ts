// A getter first catches up with the page's changes, and catching up has things to announce. Frameworks read properties
// while they render, when no listener may run. So those events wait for a microtask, as they would have without the read.

let depth = 0;
const waiting: { target: EventTarget; event: Event }[] = [];

/** Runs `work`, and leaves the events that it causes for a microtask. */
export function quietly<Result>(work: () => Result): Result {
  depth++;
  try {
    return work();
  } finally {
    depth--;
  }
}

/** Dispatches an event after those that wait. One that can be cancelled never waits, since its answer is needed. */
export function dispatchInOrder(target: EventTarget, event: Event): boolean {
  if (depth === 0) dispatchWaiting();
  if (depth === 0 || event.cancelable) return target.dispatchEvent(event);
  if (waiting.push({ target, event }) === 1) queueMicrotask(dispatchWaiting);
  return true;
}

function dispatchWaiting(): void {
  for (let next = waiting.shift(); next; next = waiting.shift()) next.target.dispatchEvent(next.event);
}
