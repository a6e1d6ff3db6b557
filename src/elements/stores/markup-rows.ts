import { isText } from '../../dom/window-of.js';
import { readTable } from '../../io/read-table.js';
import type { FileOptions, Table } from '../../io/table.js';
import { simplify } from '../../io/text/column-names.js';
import { tableFromText } from '../../io/text/text-table.js';
import type { ColumnType } from '../../model/columns.js';

type NamedTypes = Readonly<Record<string, ColumnType>>;

type MarkupOptions = FileOptions & { columns: NamedTypes };

export interface MarkupTable extends Table {
  /** The element that each row was read from, if rows have elements. */
  elements?: readonly Element[];
}

/** Reads the rows that a store element has as children. */
export function readMarkup(store: Element, options: MarkupOptions): MarkupTable {
  const script = store.querySelector(':scope > script[type$=json]');
  const table = store.querySelector('table');
  const json = script?.textContent;
  if (json?.trim()) return readTable(json, { ...options, name: 'script.json' });
  return table ? readHtmlTable(table, options) : readRowElements(store, options);
}

function readRowElements(store: Element, options: MarkupOptions): MarkupTable {
  const { columns } = options;
  const elements = [...store.querySelectorAll<HTMLElement>('cell-row')];
  const header = Object.keys(columns);
  const positions = new Map(header.map((name, index) => [simplify(name), index]));
  const records = elements.map(({ dataset }) => {
    const cells: (string | undefined)[] = [];
    for (const [name, value] of Object.entries(dataset)) {
      const key = simplify(name);
      if (/^v[\da-f]{8}$/.test(key)) continue; // Vue marks the elements that have scoped styles.
      const at = positions.get(key) ?? header.push(name) - 1;
      positions.set(key, at);
      cells[at] = value === '' && columns[header[at]] === 'boolean' ? 'true' : value;
    }
    return cells;
  });
  const filled = records.map((cells) => header.map((_, at) => cells[at]));
  return Object.assign(tableFromText(header, filled, options), { elements });
}

function readHtmlTable(table: HTMLTableElement, options: MarkupOptions): MarkupTable {
  const lines = [...table.rows].filter((line) => line.parentNode !== table.tFoot);
  const grid = lines.map((): (string | undefined)[] => []);
  lines.forEach(({ cells, parentNode: section }, y) => {
    let x = 0;
    for (const cell of cells) {
      while (grid[y][x] !== undefined) x++;
      const text = cell.dataset.value ?? textIn(cell).replace(/\s+/g, ' ');
      // A span ends with its section, and 0 stands for the rest of that.
      const end = y + (cell.rowSpan || Infinity);
      for (let at = y; at < end && lines.at(at)?.parentNode === section; at++) {
        for (let step = 0; step < cell.colSpan; step++) grid[at][x + step] = step ? '' : text;
      }
    }
  });
  const stated = Object.keys(options.columns);
  const isStated = (text = '') => stated.some((name) => simplify(name) === simplify(text));
  const isAllData =
    stated.length > 0 && !table.querySelector('thead, tr:first-child > th') && !grid.at(0)?.some(isStated);
  // Lines of the head above its last one group the columns.
  const start = isAllData ? 0 : table.tHead?.rows.length || 1;
  const header = isAllData ? stated : Array.from(grid.at(start - 1) ?? [], (name) => name ?? '');
  return Object.assign(tableFromText(header, grid.slice(start), options), { elements: lines.slice(start) });
}

/** `textContent` would make 12 of `1<br>2`, and `innerText` does the same in what is not drawn. */
function textIn(node: Node): string {
  if (isText(node)) return node.data;
  if (/^(style|script)$/i.test(node.nodeName)) return '';
  const text = Array.from(node.childNodes, textIn).join('');
  return /^(br|p|div|li|d[dt]|t[dh]|h\d)$/i.test(node.nodeName) ? ` ${text} ` : text;
}
