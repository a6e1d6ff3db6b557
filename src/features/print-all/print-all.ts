import { css } from '../../base/css.js';
import { words } from '../../base/words.js';
import { adoptStyles, create, dropStyles, px } from '../../dom/dom.js';
import type { CellColumn } from '../../elements/column/column.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { seek } from '../../state/view-state.js';
import { TableRow } from '../../viewport/table/table-row.js';
import './words.js';

/** Laying out more than this would hold the browser for a long time, and nobody reads it on paper. */
const MOST_ROWS = 5000;

const styles = css`
  .printout {
    display: none;
  }
  @media print {
    :host(:not([hidden])) {
      display: block !important;
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
      contain: none !important;
    }
    /* It stays in the layout, since the columns take their widths from it. */
    .scroller.scroller.scroller {
      position: absolute;
      inset: 0 0 auto;
      height: 200px;
      overflow: hidden;
      visibility: hidden;
    }
    .printout {
      display: table;
      border-spacing: 0;
    }
    .printout td {
      padding: 0;
    }
    .printout tr {
      break-inside: avoid;
    }
    .printout .head,
    .printout .row,
    .printout .footer {
      position: relative;
      inset: auto !important;
    }
    .printout p {
      margin: 8px;
      font-style: italic;
    }
  }
`;

/** Prints every shown row of a tree view. The rows go into a table, whose header a browser repeats on each page. */
export function printAll(context: ViewContext): void {
  const { table, root } = context;
  if (!table) return;
  let printout: HTMLElement | undefined;
  context.on('printing', (isPrinting) => {
    printout?.remove();
    const isOn = isPrinting && table.settings.printAll && context.state.rows.count > 0;
    if (!isOn && !printout) return;
    (isOn ? adoptStyles : dropStyles)(root, styles);
    table.stage.showsAllColumns = isOn;
    table.outdateColumns();
    printout = isOn ? root.appendChild(create('table', { class: 'printout cells', role: 'presentation' })) : undefined;
    if (printout) fill(printout, context, table);
  });
}

function fill(printout: HTMLElement, context: ViewContext, table: Table): void {
  const { stage, header } = table;
  const { rows } = context.state;
  const limit = Math.min(rows.count, MOST_ROWS);
  const unloaded = seek(0, 1, limit, (line) => rows.model.loadStateOf(rows.iterOf(rows.slotAt(line))) !== 'ready');
  const count = unloaded < 0 ? limit : unloaded;
  context.flush();
  // The columns have to fit every row before any is painted.
  for (let line = 0; line < count; line++) stage.measure(line);
  context.flush();

  const lineOf = (content: Node) => create('tr', {}, create('td', {}, content));
  const body = create('tbody');
  printout.append(create('thead', {}, lineOf(copyOf(header.head))), body);
  for (let line = 0; line < count; line++) {
    const row = Object.assign(new TableRow(context.root), { slot: rows.slotAt(line), index: line });
    body.append(lineOf(row.element));
    stage.measure(line);
    stage.drawNode(row);
  }
  if (stage.viewport.footer) body.append(lineOf(copyOf(stage.viewport.footer)));
  if (count < rows.count) {
    const { locale } = stage.host;
    body.append(
      lineOf(create('p', {}, words.printedPart(count.toLocaleString(locale), rows.count.toLocaleString(locale)))),
    );
  }
  printout.dataset.grid = context.scroller.dataset.grid;
  printout.style.width = px(stage.width);
  printout.style.setProperty('--_line', px(stage.host.lineHeight()));
  // Columns that are wider than the paper are made smaller, not cut off.
  printout.style.zoom = String(Math.min(1, stage.viewport.width / stage.width));
}

/** What the page has put into a slot cannot be in two places, so the copy gets its text. */
function copyOf(element: HTMLElement): Node {
  const copy = element.cloneNode(true) as HTMLElement;
  const texts = Array.from(
    element.querySelectorAll('slot'),
    (slot) => slot.assignedElements().at(0) as Partial<CellColumn> | undefined,
  );
  copy.querySelectorAll('slot').forEach((slot, at) => slot.replaceWith(texts[at]?.label ?? ''));
  return copy;
}
