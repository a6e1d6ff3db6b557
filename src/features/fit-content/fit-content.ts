import { css } from '../../base/css.js';
import { clippersOf } from '../../dom/clippers.js';
import { adoptStyles, dropStyles, px } from '../../dom/dom.js';
import { PooledNode } from '../../dom/pooled-node.js';
import type { ViewContext } from '../../elements/view/context.js';
import type { ScrollPort } from '../../viewport/scroll-port.js';
import { PagePort } from './page-port.js';

const styles = css`
  :host {
    display: flex;
    flex-direction: column;
    contain: inline-size;
  }
  .scroller.scroller {
    position: relative;
    inset: auto;
    flex: auto;
    min-height: 0;
    contain: inline-size layout;
    will-change: auto;
    scroll-padding-top: var(--cell-sticky-top, 0);
  }
  /* Room for the message of a view without rows. */
  .sheet:empty {
    min-height: 4em;
  }
  .scroller.scroller[data-scroll='sticky'] {
    overflow: clip;
  }
  .scroller.scroller[data-scroll='placed'] {
    overflow-y: hidden;
  }
  /* These belong at the bottom of what shows, however far down the view ends. */
  .search.search,
  .banner.banner {
    position: sticky;
    flex: none;
    z-index: 4;
  }
  .search.search {
    align-self: end;
    margin: -2.2em 24px 0;
  }
  .banner.banner {
    height: 0;
    align-content: end;
  }
`;

/** Makes a view as high as its rows, so that the page scrolls it. If CSS limits its height, it scrolls itself as usual. */
export class FitContent {
  readonly #own: ScrollPort;
  readonly #page: PagePort;
  readonly #scroller: PooledNode;
  #isOn = false;
  /** The pixels at the top that the page keeps for its own header: `--cell-sticky-top`. */
  #stickyOffset = 0;
  /** A sticky element stops short of the padding of what scrolls it, and rows would show in that gap. */
  #padding = 0;
  #following: AbortController | undefined;

  constructor(private readonly context: ViewContext) {
    const { stage, scroller } = context;
    this.#own = stage.viewport.port;
    this.#page = new PagePort(scroller, () => this.#stickyOffset);
    this.#scroller = new PooledNode(scroller);
    context.on('preparing', () => this.#prepare());
    context.on('drawn', () => this.#isOn && this.#drawn());
    context.on('printing', (isPrinting) => (this.#page.isPrinting = isPrinting));
    context.on('connected', (signal) => signal.addEventListener('abort', () => this.#follow(null)));
    stage.on('revealed', (slot) => {
      const row = stage.viewport.port === this.#page && stage.elementOf(slot);
      if (row) this.#page.show(row);
    });
  }

  #prepare(): void {
    const { root, settings, stage, scroller } = this.context;
    if (settings.fitContent !== this.#isOn) (settings.fitContent ? adoptStyles : dropStyles)(root, styles);
    else if (!this.#isOn) return;
    this.#isOn = settings.fitContent;
    const isByPage = this.#isOn && this.#holdsAllRows;
    this.#stickyOffset = parseFloat(getComputedStyle(scroller).scrollPaddingTop) || 0;
    stage.viewport.port = isByPage ? this.#page : this.#own;
    this.#follow(isByPage ? clippersOf(root.host) : null);
    const nearest = isByPage ? this.#page.clippers.at(0) : undefined;
    this.#padding = nearest ? parseFloat(getComputedStyle(nearest).paddingTop) : 0;
    if (!isByPage) this.#placeHeader(null);
  }

  /** False for any view with a `max-height`, which could overflow as soon as more rows come. */
  get #holdsAllRows(): boolean {
    const { scroller, sheet, root } = this.context;
    const needed = sheet.offsetTop + sheet.offsetHeight;
    const isLimited = getComputedStyle(root.host).maxHeight.endsWith('px');
    return !isLimited && needed <= scroller.clientHeight + 1;
  }

  #follow(clippers: readonly Element[] | null): void {
    const { context } = this;
    const before = this.#following && this.#page.clippers;
    if (clippers?.length === before?.length && clippers?.every((each, at) => each === before?.[at]) !== false) return;
    this.#following?.abort();
    this.#following = clippers ? new AbortController() : undefined;
    const view = context.scroller.ownerDocument.defaultView;
    if (!clippers || !this.#following || !view) return;
    const { signal } = this.#following;
    this.#page.clippers = clippers;
    for (const target of [view, ...clippers])
      target.addEventListener('scroll', context.stage.viewport.followScroll, { signal });
    view.addEventListener('resize', () => context.requestFrame(), { signal });
    // What comes or goes above the view moves it without any scrolling.
    const observer = new view.ResizeObserver(() => context.requestFrame());
    for (const element of [view.document.documentElement, ...clippers]) observer.observe(element);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  #drawn(): void {
    const { viewport, width } = this.context.stage;
    const page = this.#page;
    if (viewport.port !== page) return;
    // The browser keeps the header in place only if nothing between it and the scrollbar can scroll, even sideways.
    const isSticky = width <= viewport.width && (page.clippers.at(0) ?? page.outer) === page.outer;
    this.#placeHeader(isSticky ? 'sticky' : 'placed');
  }

  #placeHeader(way: 'sticky' | 'placed' | null): void {
    const { viewport } = this.context.stage;
    const top = way === 'placed' ? this.#page.scrollTop : way ? this.#stickyOffset - this.#padding : 0;
    this.#scroller.setAttribute('data-scroll', way);
    if (viewport.elements.header) viewport.elements.header.style.top = top ? px(top) : '';
    const below = way === 'placed' ? this.context.scroller.clientHeight - top - this.#page.height : 0;
    if (viewport.footer) viewport.footer.style.bottom = below ? px(below) : '';
    if (viewport.stickyTop === top) return;
    viewport.stickyTop = top;
    if (this.context.stage.stuck.size > 0) viewport.requestFrame(false);
  }
}
