import type { ViewContext } from './context.js';
import type { ViewCore } from './view-core.js';

/** Draws a view again for the size that print gives it. No frame or observer runs while a page is being printed. */
export function followPrinting(context: ViewContext, core: Pick<ViewCore, 'send'>): void {
  const draw = (isPrinting: boolean) => {
    core.send('printing', isPrinting);
    context.flush();
  };
  context.on('connected', (signal) => {
    const view = context.scroller.ownerDocument.defaultView;
    // Chromium has laid the page out for print only when the media query changes. Other browsers send only `beforeprint`.
    view?.addEventListener('beforeprint', () => draw(true), { signal });
    view?.matchMedia('print').addEventListener('change', ({ matches }) => draw(matches), { signal });
    view?.addEventListener('afterprint', () => draw(false), { signal });
  });
}
