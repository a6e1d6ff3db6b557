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

const sheets = new Map<string, CSSStyleSheet>();

/** Adds CSS to a shadow root, once. A constructed sheet needs no exception from a content security policy. */
export function adoptStyles(root: ShadowRoot, text: string): void {
  let sheet = sheets.get(text);
  if (!sheet) {
    sheets.set(text, (sheet = new CSSStyleSheet()));
    sheet.replaceSync(text);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** The nearest element that matches, looking out of shadow roots too. */
export function closestAcrossRoots(start: Element, selector: string): Element | null {
  let element = start as Element | undefined;
  while (element && !element.closest(selector)) element = (element.getRootNode() as Partial<ShadowRoot>).host;
  return element?.closest(selector) ?? null;
}
