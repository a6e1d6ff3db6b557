import { TreeModelFilter, TreeModelSort, TreeRowReference } from '../../src/model/index.js';
import { describeCases } from './node-cases.mjs';
import { pathText, replay } from './steps.js';
import { allPaths, buildStore, dumpRows, editStore, valueAt } from './stores.js';

describeCases('model', async (setup) => {
  const store = buildStore(setup.store, setup.rows);
  const layers = stackLayers(store, setup.layers ?? []);
  const signals = recordSignals(store);
  const references = [];

  function call(step) {
    switch (step.op) {
      case 'newRowReference':
        return references.push(new TreeRowReference(store, step.path));
      case 'convertChildPathToPath':
        return pathText(layers[step.layer].convertChildPathToPath(step.path));
      default:
        return editStore('layer' in step ? layers[step.layer] : store, step);
    }
  }

  // GTK's layers were under a view from the start. Reading them makes the first step update them, not build them.
  layers.forEach(dumpLayer);

  await replay(setup.steps, (step) => ({
    result: call(step),
    rows: dumpRows(store),
    signals: signals.splice(0),
    references: references.map((reference) => pathText(reference.path)),
    layers: layers.map(dumpLayer),
  }));
});

function stackLayers(store, descriptions) {
  const layers = [];
  for (const description of descriptions) layers.push(createLayer(layers.at(-1) ?? store, description));
  return layers;
}

function createLayer(child, { type, visibleColumn, virtualRoot }) {
  if (type === 'sort') return new TreeModelSort(child);
  const filter = new TreeModelFilter(child, virtualRoot);
  filter.setVisibleColumn(visibleColumn);
  return filter;
}

function dumpLayer(layer) {
  const childPathOf = (path) => pathText(layer.convertPathToChildPath(path));
  return allPaths(layer).map((path) => [path, valueAt(layer, path, 'name'), childPathOf(path)]);
}

/** Returns a list that grows with each signal of the store. */
function recordSignals(store) {
  const signals = [];
  for (const name of ['row-inserted', 'row-changed', 'row-deleted', 'row-has-child-toggled']) {
    store.on(name, (path) => signals.push([name, pathText(path)]));
  }
  store.on('rows-reordered', (path, _iter, order) => signals.push(['rows-reordered', pathText(path), [...order]]));
  store.on('sort-column-changed', () => signals.push(['sort-column-changed']));
  return signals;
}
