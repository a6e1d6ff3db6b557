/** Makes an element with attributes. */
export function create<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Readonly<Record<string, string>> = {},
  ...children: (Node | string)[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const name in attributes) element.setAttribute(name, attributes[name]);
  if (children.length > 0) element.append(...children);
  return element;
}

export function px(length: number): string {
  return `${length}px`;
}

/** A constructed sheet belongs to one document, and a shadow root loses its sheets when it moves to another. */
const sheetsByDocument = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const textsByRoot = new WeakMap<ShadowRoot, Set<string>>();

/** Adds CSS to a shadow root, once. A constructed sheet needs no exception from a content security policy. */
export function adoptStyles(root: ShadowRoot, text: string): void {
  textsByRoot.set(root, (textsByRoot.get(root) ?? new Set<string>()).add(text));
  const sheet = sheetOf(root.ownerDocument, text);
  if (sheet && !root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Gives a shadow root that has moved to another document its CSS again, and so all of ours within it. */
export function readoptStyles(root: ShadowRoot): void {
  const texts = textsByRoot.get(root);
  if (texts) root.adoptedStyleSheets = [...texts].flatMap((text) => sheetOf(root.ownerDocument, text) ?? []);
  for (const { shadowRoot } of root.querySelectorAll('*')) if (shadowRoot) readoptStyles(shadowRoot);
}

/** A document without a window, such as that of a template, shows nothing and has no sheets. */
function sheetOf(owner: Document, text: string): CSSStyleSheet | undefined {
  const sheets = sheetsByDocument.get(owner) ?? new Map<string, CSSStyleSheet>();
  if (!sheets.has(text) && owner.defaultView) {
    const sheet = new owner.defaultView.CSSStyleSheet();
    sheet.replaceSync(text);
    sheetsByDocument.set(owner, sheets.set(text, sheet));
  }
  return sheets.get(text);
}

/** The element that another is drawn in: its slot, its parent, or the host of its shadow root. */
export function drawnParentOf(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as Partial<ShadowRoot> | null)?.host;
}

/** The nearest element that matches, looking out of shadow roots too. */
export function closestAcrossRoots(start: Element, selector: string): Element | null {
  let element = start as Element | undefined;
  while (element && !element.closest(selector)) element = (element.getRootNode() as Partial<ShadowRoot>).host;
  return element?.closest(selector) ?? null;
}

/** The element of a shadow root that has the focus, or the slot that shows the page's own element that has it. */
export function focusedIn(root: ShadowRoot): Element | null {
  let focused = root.activeElement ? null : (root.host.getRootNode() as Partial<ShadowRoot>).activeElement;
  while (focused && focused.parentElement !== root.host) focused = focused.parentElement;
  return root.activeElement ?? focused?.assignedSlot ?? null;
}

/** Takes out of a shadow root what `adoptStyles` added. */
export function dropStyles(root: ShadowRoot, text: string): void {
  const dropped = textsByRoot.get(root)?.delete(text) && sheetOf(root.ownerDocument, text);
  if (dropped) root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== dropped);
}
