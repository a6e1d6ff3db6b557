// The tree view of the view and input cases, which share their setup and what they expect.
import '../../src/index.js';
import { fixture, html } from '@open-wc/testing';
import { pathText, replay } from './steps.js';
import { allPaths, buildStore } from './stores.js';

const ROW_EVENTS = ['row-expanded', 'row-collapsed', 'row-activated'];

/** Plays a case on a new tree view. `perform(view, step)` carries out one step and returns its result. */
export async function replayOnTreeView(setup, perform) {
  const view = await mount(setup);
  veto(view, 'test-expand-row', setup.vetoExpand);
  veto(view, 'test-collapse-row', setup.vetoCollapse);
  const events = recordEvents(view);

  await replay(setup.steps, async (step) => {
    const result = await perform(view, step);
    await view.updateComplete;
    return { result, ...stateOf(view), ...summarize(events.splice(0)) };
  });
}

export const expandedPaths = (view) => allPaths(view.model).filter((path) => view.isRowExpanded(path));

async function mount({ rows, mode, expanded }) {
  // Tall enough for every row to be clicked without scrolling, and so wide that a cell's centre is clear of expanders.
  const view = await fixture(html`
    <cell-tree-view aria-label="Rows" style="width: 600px; height: 700px">
      <cell-column title="Name" expand>
        <cell-renderer-text map-text="name"></cell-renderer-text>
      </cell-column>
    </cell-tree-view>
  `);
  view.model = buildStore('tree', rows);
  view.selectionMode = mode;
  view.enableSearch = false;
  for (const path of expanded) view.expandRow(path, false);
  await view.updateComplete;
  return view;
}

function veto(view, type, names = []) {
  view.addEventListener(type, (event) => {
    if (names.includes(event.detail.row.name)) event.preventDefault();
  });
}

/** Returns a list that grows by `[type, path]` with each event of the view. */
function recordEvents(view) {
  const events = [];
  for (const type of [...ROW_EVENTS, 'selection-changed', 'cursor-changed']) {
    view.addEventListener(type, ({ detail }) => events.push([type, pathText(detail?.path)]));
  }
  return events;
}

function stateOf(view) {
  return {
    expanded: expandedPaths(view),
    selected: view.selection.getSelectedRows().map(pathText),
    cursor: pathText(view.getCursor().path),
  };
}

function summarize(events) {
  return {
    signals: events.filter(([type]) => ROW_EVENTS.includes(type)),
    selectionChanged: events.some(([type]) => type === 'selection-changed'),
    cursorChanged: events.some(([type]) => type === 'cursor-changed'),
  };
}
