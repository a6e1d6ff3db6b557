import { Handlers } from '../base/handlers.js';
import { consume, hasCommandKey, isApple, isComposing } from '../base/platform.js';
import { keyOf } from './key-name.js';

/** Returning false leaves the key to the next binding, or to the browser. */
export type KeyHandler = (event: KeyboardEvent) => unknown;

/** Keys by their chords, such as `Mod+Shift+z`, where `Mod` is Ctrl or Cmd. */
export class KeyMap {
  readonly #handlers = new Map<string, Handlers<[KeyboardEvent]>>();

  /**
   * `chords` are separated by spaces. `any+` before a key takes it with or without Mod and Shift. The binding with the
   * lowest `order` is asked first, and among equals the latest. Returns the function that unbinds.
   */
  bind(chords: string, handler: KeyHandler, order = 0): () => void {
    const takes = (event: KeyboardEvent) => handler(event) !== false;
    const removers = chords.split(' ').flatMap((chord) => {
      const key = chord.replace('any+', '');
      const prefixes = key === chord ? [''] : ['', 'Mod+', 'Shift+', 'Mod+Shift+'];
      return prefixes.map((prefix) => this.#handlersOf(prefix + key).add(takes, order));
    });
    return () => removers.forEach((remove) => remove());
  }

  #handlersOf(chord: string): Handlers<[KeyboardEvent]> {
    const handlers = this.#handlers.get(chord) ?? new Handlers();
    this.#handlers.set(chord, handlers);
    return handlers;
  }

  /** Returns whether a binding took the key. */
  handle(event: KeyboardEvent): boolean {
    if (event.defaultPrevented || isComposing(event) || (isApple() ? event.ctrlKey : event.metaKey)) return false;
    const isTaken = this.#handlers.get(chordOf(event))?.ask(event) ?? false;
    if (isTaken) consume(event);
    return isTaken;
  }
}

/** Whether a key would type a character. AltGr counts as Ctrl and Alt on Windows. */
export function isTyping(event: KeyboardEvent): boolean {
  const isCommand = event.metaKey || (event.ctrlKey !== event.altKey && !(isApple() && event.altKey));
  return /^(.|Dead|Process)$/u.test(event.key) && !isCommand;
}

function chordOf(event: KeyboardEvent): string {
  let key = event.key === ' ' ? 'Space' : keyOf(event);
  // On a layout without Latin letters, shortcuts go by the key's place.
  if (/^\p{L}$/u.test(key)) key = (/^[a-z]$/i.test(key) ? key : event.code.slice(-1)).toLowerCase();
  // Whether a sign needs Shift depends on the layout.
  const hasShift = event.shiftKey && !/^[^a-z]$/.test(key);
  return `${hasCommandKey(event) ? 'Mod+' : ''}${event.altKey ? 'Alt+' : ''}${hasShift ? 'Shift+' : ''}${key}`;
}
