import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import type { FetchProgress } from '../../model/paged/while-loaded.js';
import type { ViewContext } from '../view/context.js';
import './words.js';

/** Escape cancels a copy before it does anything else. */
const ORDER = -100;

export interface Copied {
  readonly rowCount: number;
  /** By MIME type. */
  readonly texts: Readonly<Record<string, string>>;
}

/** Copies rows that a server has yet to send, with a notice of how far it is. */
export class FetchingCopy {
  #request: AbortController | null = null;

  constructor(private readonly context: ViewContext) {
    context.bindKey('Escape', () => this.cancel(), ORDER);
    context.on('model-replaced', () => this.cancel());
    context.keep(() => this.cancel());
  }

  cancel(): boolean {
    const request = this.#request;
    this.#request = null;
    request?.abort();
    return request !== null;
  }

  /** Call this while the user's key press lasts: a browser lets a page write to the clipboard only then. */
  async start(types: readonly string[], fetch: (progress: FetchProgress) => Promise<Copied>): Promise<void> {
    const { context } = this;
    const request = (this.#request = new AbortController());
    const onProgress = (fraction: number) => context.notify(words.fetchingToCopy(Math.round(100 * fraction)));
    const copied = fetch({ signal: request.signal, onProgress });
    try {
      const [{ rowCount }] = await Promise.all([copied, writeLater(context.scroller, types, copied)]);
      context.notify(words.copiedRows(rowCount));
    } catch (error) {
      context.notify(request.signal.aborted ? `${words.copyFailed}.` : `${words.copyFailed}: ${messageOf(error)}`);
      request.abort();
    } finally {
      if (this.#request === request) this.#request = null;
    }
  }
}

async function writeLater(
  { ownerDocument }: Element,
  types: readonly string[],
  copied: Promise<Copied>,
): Promise<void> {
  const { navigator, ClipboardItem } = ownerDocument.defaultView ?? window;
  const blobs = types.map((type) => [type, copied.then(({ texts }) => new Blob([texts[type]], { type }))] as const);
  // A browser that denies access to the clipboard never awaits the promises, whose rejection would go unhandled.
  for (const [, blob] of blobs) blob.catch(() => null);
  await navigator.clipboard.write([new ClipboardItem(Object.fromEntries(blobs))]);
}
