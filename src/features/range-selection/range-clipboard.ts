import { FetchingCopy, type Copied } from '../../elements/fetching-copy/fetching-copy.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { BlockEdits } from './block-edits.js';
import { readContents, writeContents, type Contents } from './clipboard-formats.js';

/** Safari has the command only if the event before it is cancelled. */
const EVENTS = ['beforecopy', 'beforecut', 'beforepaste', 'copy', 'cut', 'paste'];

/** Answers the browser's Copy, Cut and Paste while the keyboard is with the cells. */
export function followClipboard(context: ViewContext, edits: BlockEdits): void {
  const { root, scroller } = context;
  const fetching = new FetchingCopy(context);
  const answer = (event: Event) => {
    if (root.activeElement !== scroller || event.defaultPrevented) return;
    event.preventDefault();
    const { type, clipboardData } = event as ClipboardEvent;
    if (!clipboardData || type.startsWith('before')) return;
    context.catchUp();
    if (type === 'paste') {
      edits.paste((limit) => readContents(clipboardData, limit));
      return;
    }
    fetching.cancel();
    if (type === 'copy' && edits.needsFetching) {
      void fetching.start(['text/plain', 'text/html'], (progress) => edits.fetchCopy(progress).then(toCopied));
      return;
    }
    const contents = edits.copy();
    if (contents) writeContents(clipboardData, contents);
    if (contents && type === 'cut') edits.clear();
  };
  // Browsers differ in where they send these events, but all pass the document. Capturing comes before the copy of rows.
  context.on('connected', (signal) => {
    for (const type of EVENTS) scroller.ownerDocument.addEventListener(type, answer, { signal, capture: true });
  });
}

function toCopied(contents: Contents): Copied {
  const texts: Record<string, string> = {};
  writeContents({ setData: (type, text) => void (texts[type] = text) }, contents);
  return { rowCount: contents.length, texts };
}
