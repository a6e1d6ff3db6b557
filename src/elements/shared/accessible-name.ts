import { findById } from './reference.js';

/** The attributes that name an element. Ids do not cross shadow roots, so the name is copied to the part with the role. */
export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

export function accessibleNameOf(host: HTMLElement, labels: Iterable<Node> = []): string | null {
  const ids = host.getAttribute('aria-labelledby')?.match(/\S+/g) ?? [];
  const textOf = (label: Node | null): string => {
    if (!label || label === host) return '';
    return label.contains(host) ? Array.from(label.childNodes, textOf).join('') : (label.textContent ?? '');
  };
  const join = (nodes: Iterable<Node | null>) => Array.from(nodes, textOf).join(' ').replace(/\s+/g, ' ').trim();
  return join(ids.map((id) => findById(host, id))) || host.ariaLabel || join(labels) || null;
}
