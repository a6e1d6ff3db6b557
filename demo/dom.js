export function create(tag, properties, ...children) {
  const element = Object.assign(document.createElement(tag), properties);
  element.append(...children);
  return element;
}

const policy = globalThis.trustedTypes?.createPolicy('gallery', { createHTML: (text) => text });

/** Only for the gallery's own files, which may become markup. */
export const trusted = (markup) => policy?.createHTML(markup) ?? markup;
