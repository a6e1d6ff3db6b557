import { words } from '../../base/words.js';
import type { Status } from '../../dom/status-message.js';
import type { SearchGate } from '../../elements/combo-box/combo-popup.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';

/** Holds a search back while it is too short and, where a server would answer it, until the user pauses. */
export class PauseGate implements SearchGate {
  passed = Promise.resolve();
  #waiting: { text: string; timer: number; resolve: () => void } | null = null;
  #isReleasing = false;

  constructor(private readonly context: Pick<PickerContext, 'host' | 'rows' | 'popup'>) {}

  holdBack(text: string): Status | null {
    const { minimumKeyLength, searchDelay, hasEntry, filterable } = this.context.host;
    const { length } = Array.from(text.trim());
    this.cancel();
    if (length < minimumKeyLength && (hasEntry || filterable))
      return { kind: 'empty', text: words.typeAtLeast(minimumKeyLength) };
    if (this.#isReleasing || length === 0 || searchDelay === 0 || !this.context.rows.model?.server) return null;
    this.passed = new Promise((resolve) => {
      this.#waiting = { text, resolve, timer: window.setTimeout(() => this.hurry(), searchDelay) };
    });
    return { kind: 'loading', text: words.searching };
  }

  hurry(): boolean {
    const { popup } = this.context;
    if (!this.#waiting) return false;
    this.#isReleasing = true;
    try {
      popup.narrow(this.#waiting.text);
    } finally {
      this.#isReleasing = false;
    }
    popup.update();
    return true;
  }

  cancel(): void {
    clearTimeout(this.#waiting?.timer);
    this.#waiting?.resolve();
    this.#waiting = null;
  }
}
