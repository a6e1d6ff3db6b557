import { consume } from '../base/platform.js';

/** A press that moves less than this is a click. */
export const DRAG_THRESHOLD = 5;

/** A point in the coordinates of the window. */
export interface ClientPoint {
  readonly clientX: number;
  readonly clientY: number;
}

export interface DragHandlers {
  move(event: PointerEvent): void;
  /** Runs only if the pointer moved. A drag is cancelled by Escape, or by the browser taking over. */
  end(isCancelled: boolean): void;
  /** Runs instead of `end` if the pointer did not move. */
  rest?(): void;
}

/** Follows a pressed pointer until it is released. The click that ends a real drag is swallowed. */
export function followDrag(press: MouseEvent, handlers: DragHandlers, threshold = DRAG_THRESHOLD): () => void {
  const owner = press.view ?? window;
  const following = new AbortController();
  const options = { signal: following.signal, capture: true };
  let hasMoved = false;
  let isOver = false;
  const end = (isCancelled: boolean) => {
    if (isOver) return;
    isOver = true;
    if (hasMoved) handlers.end(isCancelled);
    else handlers.rest?.();
  };
  // After Escape the button is still down, and its click is yet to come.
  const release = ({ type }: Event) => {
    following.abort();
    if (hasMoved) owner.addEventListener('click', consume, { capture: true, signal: AbortSignal.timeout(0) });
    end(type === 'pointercancel');
  };
  const move = (event: PointerEvent) => {
    if (isOver) return;
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= threshold;
    if (hasMoved) handlers.move(event);
  };
  const escape = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || !hasMoved || isOver) return;
    consume(event);
    end(true);
  };
  owner.addEventListener('pointermove', move, options);
  // `mouseup` is for a tap, whose `mousedown` comes only after its `pointerup`.
  for (const type of ['pointerup', 'pointercancel', 'mouseup']) owner.addEventListener(type, release, options);
  owner.addEventListener('keydown', escape, options);
  return () => end(true);
}
