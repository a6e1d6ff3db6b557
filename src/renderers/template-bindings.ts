// What a row's values may do to the elements of a template. They never become HTML, a handler or a script's URL.
import { toBoolean } from '../base/property.js';
import { isElement } from '../dom/window-of.js';
import { toEditableText } from '../model/value-text.js';

/** Elements that run, load or restyle what they are given. */
const CLOSED_ELEMENTS = /^(script|style|iframe|frame|object|embed|base|link|meta|form|animate\w*|set|use)$/i;
const CLOSED_ATTRIBUTES = /^(on|style$|srcdoc$|srcset$|is$|ping$|form|innerhtml$|outerhtml$|html$)/i;
const URL_ATTRIBUTES = /(^|:)(href|src|action|poster|cite|data|background)$/i;
const FLAGS = /^(hidden|disabled|checked|selected|open|readonly|required|inert)$/;
const SAFE_PROTOCOLS = /^(https?|mailto|tel|sms|ftp|file|blob):$/;

export interface TemplateBinding {
  /** The place of the element among all those of the template. */
  readonly index: number;
  readonly name: string;
  readonly column: string;
}

export function readBindings(content: ParentNode, refuse: (problem: string) => void): TemplateBinding[] {
  return [...content.querySelectorAll('*')].flatMap((element, index) =>
    [...element.attributes].flatMap(({ name: attribute, value: column }) => {
      const name = attribute.slice('map-'.length);
      if (!attribute.startsWith('map-')) return [];
      if (!CLOSED_ELEMENTS.test(element.localName) && !CLOSED_ATTRIBUTES.test(name)) return { index, name, column };
      refuse(`${attribute} on <${element.localName}> could turn data into code, so it is ignored.`);
      return [];
    }),
  );
}

export function applyBinding(element: Element, name: string, value: unknown): void {
  let text = value === null || value === undefined ? null : toEditableText(value);
  if (name === 'text') {
    element.textContent = text;
    return;
  }
  if (FLAGS.test(name)) text = value !== '' && toBoolean(value) ? '' : null;
  if (URL_ATTRIBUTES.test(name) && text !== null && !isSafeUrl(text, element)) text = null;
  // An image keeps showing its old picture until the new one has loaded, unless it is cleared first.
  if (text === null || name === 'src') element.removeAttribute(name);
  if (text !== null) element.setAttribute(name, text);
  if (isElement(element, 'input') && name === 'checked') element.checked = text !== null;
  if (name === 'value' && element.matches('input, select, textarea')) Object.assign(element, { value: text ?? '' });
}

export function isSafeUrl(url: string, element: Element): boolean {
  if (url === '' || !URL.canParse(url, document.baseURI)) return false;
  const { protocol } = new URL(url, document.baseURI);
  return SAFE_PROTOCOLS.test(protocol) || (protocol === 'data:' && element.localName === 'img');
}
