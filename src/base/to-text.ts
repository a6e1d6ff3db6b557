/** Below this depth a list or an object reads `…`, which also ends one that contains itself. */
const DEEPEST = 3;

/** Any value as text for people. A list reads `a, b`, and an object `name: Depot, size: 3`. */
export function toText(value: unknown, depth = 0): string {
  if (typeof value === 'string') return value;
  if (typeof value !== 'object' || value === null) return String(value);
  if (value instanceof Date) return value.toLocaleDateString();
  if (hasOwnText(value)) return (value as { toString(): string }).toString();
  if (depth >= DEEPEST) return '…';

  const inner = (item: unknown) => (item === null || item === undefined ? '' : toText(item, depth + 1));
  if (isList(value)) {
    // An item that holds a comma is quoted, so that the text says where items end.
    const items = Array.from(value, (item) =>
      typeof item === 'string' && /,|^"/.test(item) ? `"${item.replaceAll('"', '""')}"` : inner(item),
    );
    return depth > 0 ? `[${items.join(', ')}]` : items.join(', ');
  }
  const entries: [unknown, unknown][] = value instanceof Map ? [...value] : Object.entries(value);
  const fields = entries.map(([key, item]) => `${inner(key)}: ${inner(item)}`).join(', ');
  return depth > 0 ? `{${fields}}` : fields;
}

export function isList(value: unknown): value is Iterable<unknown> {
  return Array.isArray(value) || value instanceof Set;
}

/** Whether an object knows how to write itself, as a URL or a decimal number does. */
export function hasOwnText(value: object): boolean {
  const { toString } = value as { toString?: unknown };
  return typeof toString === 'function' && !isList(value) && !String(toString.call(value)).startsWith('[object ');
}
