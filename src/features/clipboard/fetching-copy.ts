import { messageOf } from '../../base/errors.js';
import { words } from '../../base/words.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { TreeIter } from '../../model/tree-model.js';
import { toRecord } from '../../state/delimited-text.js';
import { withSelectedOnServer } from '../../state/selected-on-server.js';
import { textIn } from '../../state/shown-text.js';
import './words.js';

/** Escape cancels a copy before it does anything else. */
const ORDER = -100;

/** Copies selected rows that a server has yet to send. */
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
  async start(): Promise<void> {
    const { context } = this;
    const request = (this.#request = new AbortController());
    const onProgress = (fraction: number) => context.notify(words.fetchingToCopy(Math.round(100 * fraction)));
    const records = withSelectedOnServer(context.state, { signal: request.signal, onProgress }, (selected) =>
      this.#recordsOf(selected),
    );
    try {
      const { length } = (await Promise.all([records, writeLater(context.scroller, records)]))[0];
      context.notify(words.copiedRows(length));
    } catch (error) {
      context.notify(request.signal.aborted ? `${words.copyFailed}.` : `${words.copyFailed}: ${messageOf(error)}`);
      request.abort();
    } finally {
      if (this.#request === request) this.#request = null;
    }
  }

  #recordsOf(selected: readonly TreeIter[]): string[] {
    const { state, stage, model } = this.context;
    const columns = stage.columns.filter(({ isControl }) => !isControl);
    return selected
      .filter((iter) => !model.server?.isGroup(iter) && !state.isSeparatorRow(iter))
      .map((iter) => columns.map(({ area }) => textIn(area, stage.host, model, iter, true)))
      .map((fields) => toRecord(fields, '\t'));
  }
}

async function writeLater({ ownerDocument }: Element, records: Promise<string[]>): Promise<void> {
  const { navigator, ClipboardItem } = ownerDocument.defaultView ?? window;
  const text = records.then((lines) => new Blob([lines.join('\n')], { type: 'text/plain' }));
  // A browser that denies access to the clipboard never awaits the promise, whose rejection would go unhandled.
  text.catch(() => null);
  await navigator.clipboard.write([new ClipboardItem({ 'text/plain': text })]);
}
