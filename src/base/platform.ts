/** Whether Cmd stands for Ctrl. */
export function isApple(): boolean {
  return typeof navigator !== 'undefined' && /Mac|iPhone|iPad/.test(navigator.platform);
}

/** Whether the key that commands use is held: Ctrl, or Cmd on Apple systems. */
export function hasCommandKey(event: { ctrlKey: boolean; metaKey: boolean }): boolean {
  return isApple() ? event.metaKey : event.ctrlKey;
}

/** Whether a key belongs to an input method. Safari ends the composition before the Enter that ends it arrives. */
export function isComposing(event: KeyboardEvent): boolean {
  return event.isComposing || (event as { keyCode: number }).keyCode === 229;
}

/** Marks an event as dealt with, for the browser and for the elements around. */
export function consume(event: Event): void {
  event.preventDefault();
  event.stopPropagation();
}
