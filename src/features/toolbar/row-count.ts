import { words } from '../../base/words.js';
import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { numberText } from '../../layout/showing.js';
import { isTree } from '../../model/is-tree.js';
import './words.js';

/** A tree is counted by visiting all its rows, so one that keeps changing is counted no more often than this. */
const TREE_PAUSE_MS = 300;

interface Counts {
  shown: number;
  total: number;
}

/** Says how many rows pass the filters, and how many there are. In a tree, closed rows count too. */
export class RowCount {
  #ofTree: Counts | null = null;
  #isOutdated = false;
  #pause = 0;
  /** A server says only how many rows match, so its last number without a filter is remembered. */
  #serverTotal = 0;

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
  ) {
    const { rows } = context.state;
    context.keep(
      rows.on('model-changed', ({ type }) => (this.#isOutdated ||= type !== 'changed' || rows.filter !== null)),
    );
    context.on('setting-changed', () => (this.#ofTree = null));
    context.on('model-replaced', () => ([this.#ofTree, this.#serverTotal] = [null, 0]));
    context.keep(() => clearTimeout(this.#pause));
  }

  /** Empty while the rows are loading. */
  get text(): string {
    const { view, stage } = this.table;
    if (view.source.loadState !== 'ready' || stage.state.rows.serverGroups?.rowCount === null) return '';
    const { shown, total } = this.#count();
    const textOf = (count: number) => numberText(count, stage.host.locale);
    return words.rowCount(textOf(shown), total > shown ? textOf(total) : null);
  }

  #count(): Counts {
    const { model, settings } = this.table;
    const { rows } = this.context.state;
    const total = rows.serverGroups?.rowCount ?? model.iterNChildren(null);
    if (model.server) {
      if (!settings.filterText && settings.where.length === 0) this.#serverTotal = total;
      return { shown: total, total: this.#serverTotal };
    }
    if (!isTree(model)) return { shown: rows.filter ? rows.flat.count : total, total };
    if (!this.#ofTree || (this.#isOutdated && !this.#pause)) this.#ofTree = this.#countTree();
    return this.#ofTree;
  }

  #countTree(): Counts {
    const { model, filter } = this.context.state.rows;
    const counts = { shown: 0, total: 0 };
    for (const iter of model.loadedRows()) {
      counts.total++;
      if (!filter || filter(iter)) counts.shown++;
    }
    this.#isOutdated = false;
    clearTimeout(this.#pause);
    this.#pause = window.setTimeout(() => {
      this.#pause = 0;
      if (this.#isOutdated) this.context.requestFrame();
    }, TREE_PAUSE_MS);
    return counts;
  }
}
