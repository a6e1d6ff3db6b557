import { expect } from 'chai';
import { prop } from '../../src/base/property.js';
import { CellAreaBox } from '../../src/layout/cell-area-box.js';
import { CellRenderer } from '../../src/layout/cell-renderer.js';
import { describeCases } from './node-cases.mjs';

const ROW_DEFAULTS = { visible: true, mode: 'inert', area: 0, width: -1, height: -1, xpad: 0, ypad: 0 };

/** Has the sizes that it is given. Like text, it needs `area` square pixels, in whatever shape. */
class TestRenderer extends CellRenderer.withProperties({
  sizes: prop.object(),
  area: prop.integer(0),
  wraps: prop.choice('height-for-width', ['height-for-width', 'width-for-height']),
}) {
  get requestMode() {
    return this.wraps;
  }

  measureWidth(_host, forHeight) {
    return this.#request(this.sizes.slice(0, 2), this.wraps === 'width-for-height' ? forHeight : -1);
  }

  measureHeight(_host, forWidth) {
    return this.#request(this.sizes.slice(2), this.wraps === 'height-for-width' ? forWidth : -1);
  }

  #request([minimum, natural], forSize) {
    const wrapped = forSize < 0 ? 0 : Math.ceil(this.area / Math.max(1, forSize));
    return { minimum: Math.max(minimum, wrapped), natural: Math.max(natural, wrapped) };
  }
}

const toRectangle = ([x, y, width, height]) => ({ x, y, width, height });
const fromRectangle = (area) => area && [area.x, area.y, area.width, area.height];
const fromRequest = ({ minimum, natural }) => [minimum, natural];
const fromSize = ({ width, height }) => [width, height];

/** The operations, by name. Each gets the step, in which cells, contexts and rectangles have become objects. */
function operationsOn(box, host, cells, contexts) {
  const indexOf = (renderer) => renderer && cells.indexOf(renderer);
  const operations = {
    requestRenderer: (s) => fromRequest(box.requestRenderer(s.cell, s.orientation, host, s.forSize)),
    foreachAlloc({ context, cellArea, backgroundArea }) {
      const placed = [];
      box.foreachAlloc(context, host, cellArea, backgroundArea ?? cellArea, (renderer, area, background) => {
        placed.push([indexOf(renderer), fromRectangle(area), ...(backgroundArea ? [fromRectangle(background)] : [])]);
      });
      return placed;
    },
    getCellAllocation: (s) => fromRectangle(box.getCellAllocation(s.context, host, s.cell, s.cellArea)),
    getCellAtPosition({ context, cellArea, x, y }) {
      const hit = box.getCellAtPosition(context, host, cellArea, x, y);
      return hit && [indexOf(hit.renderer), fromRectangle(hit.allocation)];
    },
    innerCellArea: (s) => fromRectangle(box.innerCellArea(host, s.cellArea)),
    requestMode: () => box.requestMode,
    isActivatable: () => box.isActivatable(),
    createContext: () => void contexts.push(box.createContext()),
    copyContext: (s) => void contexts.push(box.copyContext(s.context)),
    cellSetProperty: (s) => box.cellSetProperty(s.cell, s.name, s.value),
    reorder: (s) => box.reorder(s.cell, s.position),
    remove: (s) => box.remove(s.cell),
    spacing: (s) => void (box.spacing = s.value),

    focusCell: (s) => void (box.focusCell = s.cell),
    focus: (s) => [box.focus(s.direction), indexOf(box.focusCell)],
    addFocusSibling: (s) => box.addFocusSibling(s.cell, s.sibling),
    removeFocusSibling: (s) => box.removeFocusSibling(s.cell, s.sibling),
    isFocusSibling: (s) => box.isFocusSibling(s.cell, s.sibling),
    getFocusSiblings: (s) => box.getFocusSiblings(s.cell).map(indexOf),
    getFocusFromSibling: (s) => indexOf(box.getFocusFromSibling(s.cell)),

    'context.allocate': (s) => s.context.allocate(s.width, s.height),
    'context.getAllocation': (s) => fromSize(s.context.getAllocation()),
    'context.pushPreferredWidth': (s) => s.context.pushPreferredWidth(s.minimum, s.natural),
    'context.pushPreferredHeight': (s) => s.context.pushPreferredHeight(s.minimum, s.natural),
    'context.reset': (s) => s.context.reset(),

    'renderer.getPreferredSize'({ cell }) {
      const { minimum, natural } = cell.getPreferredSize(host);
      return [fromSize(minimum), fromSize(natural)];
    },
    'renderer.getAlignedArea': (s) => fromRectangle(s.cell.getAlignedArea(host, [], s.cellArea)),
    'renderer.isActivatable': (s) => s.cell.isActivatable(),
  };
  for (const request of ['Width', 'Height', 'HeightForWidth', 'WidthForHeight']) {
    const name = `getPreferred${request}`;
    operations[name] = (s) => fromRequest(box[name](s.context, host, s.width ?? s.height));
    operations[`context.${name}`] = (s) => fromRequest(s.context[name](s.width ?? s.height));
    operations[`renderer.${name}`] = (s) => fromRequest(s.cell[name](host, s.width ?? s.height));
  }
  return operations;
}

describeCases('layout', ({ input, expected }) => {
  const box = new CellAreaBox({ orientation: input.orientation, spacing: input.spacing });
  const cells = input.cells.map(({ requestMode, packType, expand, align, fixedSize }) => {
    const renderer = new TestRenderer({ wraps: requestMode });
    box[packType === 'end' ? 'packEnd' : 'packStart'](renderer, expand, align, fixedSize);
    return renderer;
  });
  const contexts = [box.createContext()];
  const operations = operationsOn(box, input.host, cells, contexts);

  const perform = (step) =>
    operations[step.op]({
      ...step,
      context: contexts[step.context ?? 0],
      cell: cells[step.cell] ?? null,
      sibling: cells[step.sibling],
      cellArea: step.cellArea && toRectangle(step.cellArea),
      backgroundArea: step.backgroundArea && toRectangle(step.backgroundArea),
    }) ?? null;
  const performOnRow = (step, row) => {
    cells.forEach((cell, index) => Object.assign(cell, ROW_DEFAULTS, input.rows[row][index]));
    return perform(step);
  };

  input.steps.forEach((step, index) => {
    const result = step.rows ? step.rows.map((row) => performOnRow(step, row)) : perform(step);
    expect(result, `step ${index}, ${JSON.stringify(step)}`).to.deep.equal(expected[index]);
  });
});
