import { words } from '../../base/words.js';
import { DomHost } from '../../dom/dom-host.js';
import type { PickerContext } from '../../elements/combo-box/picker-context.js';
import type { Row } from '../../model/columns.js';
import { ListStore } from '../../model/list-store.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import { RowLookup } from '../../state/row-lookup.js';
import { textIn } from '../../state/shown-text.js';
import type { Chosen } from './chosen-rows.js';

/** Finds what there is to show for a value: its row, what that held when last seen, or else the value itself. */
export class ChipContent {
  readonly cellHost: DomHost;
  readonly #stores = new WeakMap<Row, TreeModel>();
  readonly #lookups = new Map<Chosen, RowLookup>();
  #mayTryAgain = false;

  constructor(private readonly context: Pick<PickerContext, 'host' | 'rows' | 'face' | 'frame'>) {
    this.cellHost = new DomHost(context.frame);
  }

  rowOf({ iter, row }: Chosen): { model: TreeModel; iter: TreeIter } | null {
    const { model } = this.context.rows;
    if (iter && model?.iterIsValid(iter)) return { model, iter };
    if (!row) return null;
    const store = this.#stores.get(row) ?? ListStore.from([row]);
    this.#stores.set(row, store);
    return { model: store, iter: store.getIterFirst() as TreeIter };
  }

  /** What goes before the cells or, without a row, stands in their place. */
  leadOf(chosen: Chosen): string {
    const row = this.rowOf(chosen);
    if (!row) return this.#lookups.get(chosen)?.state === 'pending' ? words.loading : chosen.key;
    return row.model === this.context.rows.model ? (this.context.face.prefixOf?.(row.iter) ?? '') : '';
  }

  nameOf(chosen: Chosen): string {
    const row = this.rowOf(chosen);
    return this.leadOf(chosen) + (row ? textIn(this.context.rows.area, this.cellHost, row.model, row.iter) : '');
  }

  /** Asks a server for the rows of the values that show, and stops asking for any others. */
  seek(shown: readonly Chosen[]): void {
    const { host, rows } = this.context;
    const { model } = rows;
    for (const [chosen, lookup] of this.#lookups) {
      if (shown.includes(chosen) && (lookup.state !== 'failed' || !this.#mayTryAgain)) continue;
      lookup.cancel();
      this.#lookups.delete(chosen);
    }
    this.#mayTryAgain = false;
    if (!model?.server) return;
    const column = () => model.columns.find(host.idColumn === -1 ? (rows.textColumn ?? -1) : host.idColumn)?.name;
    for (const chosen of shown) {
      if (chosen.row || this.#lookups.has(chosen)) continue;
      const found = (row?: Row) => {
        if (row) Object.assign(chosen, { row, value: row[column() ?? ''] });
        host.refresh();
      };
      this.#lookups.set(chosen, new RowLookup(model.server, column, chosen.key, found));
    }
  }

  /** The server has been heard from, so a question that failed is worth asking again. */
  tryAgain(): void {
    this.#mayTryAgain = true;
  }
}
