import { create } from '../../dom/dom.js';
import type { ViewContext } from '../../elements/view/context.js';

/**
 * Moves the copies of templates into the light DOM and shows them through slots. The page's style sheets then apply to
 * them as to any of its elements, and to nothing else in the view.
 */
export function pageStyles(context: ViewContext): void {
  const { root, settings } = context;
  /** For each holder of a copy, the child of the view that has its nodes. */
  const moved = new Map<Element, HTMLElement>();

  const moveOut = (holder: Element) => {
    const content = create('div', {}, ...holder.childNodes);
    content.style.display = 'contents';
    holder.appendChild(create('slot')).assign(root.host.appendChild(content));
    moved.set(holder, content);
  };

  const update = () => {
    const holders = new Set(settings.pageStyles ? root.querySelectorAll('.copy:not([data-slotted])') : []);
    for (const [holder, content] of moved) {
      if (holders.has(holder)) continue;
      holder.replaceChildren(...content.childNodes);
      content.remove();
      moved.delete(holder);
    }
    for (const holder of holders) if (!moved.has(holder)) moveOut(holder);
  };
  context.on('drawn', () => {
    if (!settings.pageStyles && moved.size === 0) return;
    update();
    // A feature that was added later makes its copies after this one has looked.
    queueMicrotask(update);
  });
}
