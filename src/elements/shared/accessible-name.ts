import { isElement, isText } from '../../dom/window-of.js';
import { findById } from './reference.js';

/** The attributes that name and describe an element. When one changes, `describeInner` has something new to carry. */
export const NAMING_ATTRIBUTES = [
  'aria-label',
  'aria-labelledby',
  'aria-describedby',
  'aria-description',
  'aria-errormessage',
  'aria-invalid',
  'title',
];

/** The name that a native control would have in the place of `host`, with these `<label>` elements. */
export function accessibleNameOf(
  host: HTMLElement,
  labels: Iterable<Node> = [],
  standsFor: Element | null = null,
): string | null {
  const attributeOf = attributesOf(host, standsFor);
  return ownNameOf(host, attributeOf, labels) || attributeOf('title')?.trim() || null;
}

export interface InnerOptions {
  readonly labels?: Iterable<Node>;
  /** Whether the host knows itself to be invalid. Its `aria-invalid` attribute overrules this. */
  readonly isInvalid?: boolean;
  /** A native control whose attributes count where the host has none. */
  readonly standsFor?: Element | null;
}

/**
 * Carries a host's name, description and invalid state to the node in its shadow root that has the role and the focus.
 * No event says that a label has changed, so call this when the focus arrives too.
 */
export function describeInner(host: HTMLElement, inner: HTMLElement, options: InnerOptions = {}): void {
  const attributeOf = attributesOf(host, options.standsFor);
  const name = ownNameOf(host, attributeOf, options.labels ?? []);
  const title = attributeOf('title')?.trim() ?? '';
  const describers = referredTo(host, attributeOf('aria-describedby'));
  // A title is the name if there is no other, and otherwise the description of last resort.
  const description = textOfAll(describers, host) || attributeOf('aria-description') || (name && title);
  write(inner, 'aria-label', name || title);
  write(inner, 'aria-description', description);
  write(inner, 'aria-invalid', attributeOf('aria-invalid') ?? (options.isInvalid ? 'true' : null));
  // An id does not cross a shadow root, but a reference does. With one, the description follows its elements' text.
  refer(inner, 'ariaDescribedByElements', describers);
  refer(inner, 'ariaErrorMessageElements', referredTo(host, attributeOf('aria-errormessage')));
}

type AttributeOf = (name: string) => string | null;

function attributesOf(host: Element, standsFor?: Element | null): AttributeOf {
  return (name) => host.getAttribute(name) ?? standsFor?.getAttribute(name) ?? null;
}

function write(element: Element, name: string, value: string | null): void {
  if (!value) element.removeAttribute(name);
  else if (value !== element.getAttribute(name)) element.setAttribute(name, value);
}

function refer(inner: Element, name: 'ariaDescribedByElements' | 'ariaErrorMessageElements', to: Element[]): void {
  if (name in Element.prototype && (to.length > 0 || inner[name])) inner[name] = to.length > 0 ? to : null;
}

function ownNameOf(host: HTMLElement, attributeOf: AttributeOf, labels: Iterable<Node>): string {
  const labelledBy = textOfAll(referredTo(host, attributeOf('aria-labelledby')), host);
  return labelledBy || attributeOf('aria-label')?.trim() || textOfAll([...labels] as Element[], host);
}

function referredTo(near: Element, ids: string | null): Element[] {
  return ids?.match(/\S+/g)?.flatMap((id) => findById(near, id) ?? []) ?? [];
}

/** An element that is referred to counts even if it is hidden, and then so does all that is in it. */
function textOfAll(elements: readonly Element[], host: Element): string {
  const textOf = (element: Element) =>
    element === host ? (host.getAttribute('aria-label') ?? '') : spokenText(element, host, isHidden(element));
  return elements.map(textOf).join(' ').replace(/\s+/g, ' ').trim();
}

function isHidden(element: Element): boolean {
  const { display, visibility } = getComputedStyle(element);
  return element.getAttribute('aria-hidden') === 'true' || display === 'none' || visibility === 'hidden';
}

/** What a part of a label adds to a name, by the rules of "Accessible Name and Description Computation". */
function spokenText(node: Node, host: Element, takesHidden: boolean): string {
  if (isText(node)) return node.data;
  if (!isElement(node) || node === host || node.matches('script, style')) return '';
  if (!takesHidden && isHidden(node)) return '';
  const alternative = alternativeFor(node);
  if (alternative !== null) return ` ${alternative} `;
  const assigned = isElement(node, 'slot') ? node.assignedNodes() : [];
  const children = assigned.length > 0 ? assigned : [...(node.shadowRoot ?? node).childNodes];
  const inside = children.map((child) => spokenText(child, host, takesHidden)).join('');
  const text = generatedText(node, '::before') + inside + generatedText(node, '::after');
  const isInline = /^(inline|contents|)$/.test(getComputedStyle(node).display) && node.localName !== 'br';
  if (!text.trim() && node.hasAttribute('title')) return ` ${node.getAttribute('title') ?? ''} `;
  return isInline ? text : ` ${text} `;
}

/** What stands for an element in place of its content, if anything does. */
function alternativeFor(element: Element): string | null {
  if (isElement(element, 'select')) return Array.from(element.selectedOptions, ({ label }) => label).join(' ');
  if (element.matches('textarea, input:not([type=checkbox], [type=radio], [type=image], [type=password])'))
    return (element as HTMLInputElement).value;
  const label = element.getAttribute('aria-label')?.trim();
  if (label) return label;
  if (element.localName === 'svg') return element.querySelector(':scope > title')?.textContent ?? null;
  return element.matches('img, input') ? element.getAttribute('alt') : null;
}

/** The text of CSS `content`, or the alternative that follows its slash. */
function generatedText(element: Element, pseudo: string): string {
  return /"((?:[^"\\]|\\.)*)"$/.exec(getComputedStyle(element, pseudo).content)?.[1].replace(/\\(.)/g, '$1') ?? '';
}
