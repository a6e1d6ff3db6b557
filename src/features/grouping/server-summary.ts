import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { afterChange } from '../../model/change-queue.js';
import type { GroupLevel } from '../../model/groups/group-by.js';
import type { PagedModel } from '../../model/paged/paged-model.js';
import type { ServerTotal } from '../../model/paged/protocol.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { TotalFunction } from '../../model/totals/total-functions.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import type { OpenGroups } from './open-groups.js';
import type { GroupRow, SummaryGroups, SummarySource } from './summary.js';

/** A layer over a paged model has that model's server, but is not it. */
export function isPaged(model: TreeModel): model is PagedModel {
  return Object.is(model.server, model);
}

/** Throws for totals that a request cannot ask for. */
export function toServerTotals(totals: readonly { name: string; func: TotalFunction }[]): [string, ServerTotal][] {
  return totals.map(({ name, func }) => {
    if (typeof func !== 'string') throw new Error("A server cannot run a function of the page's own.");
    if (totals.some((other) => other.name === name && other.func !== func)) {
      throw new Error(`A server gives only one total for "${name}".`);
    }
    return [name, func];
  });
}

/** The groups and totals of a paged model. Its server makes them, and its groups are rows of the model itself. */
export class ServerSummary implements SummarySource {
  readonly groups: SummaryGroups;
  readonly outline = null;
  hasNews = true;

  /** The groups that have been opened or left closed as they first loaded. From then on that is up to the user. */
  readonly #met = new Set<string>();
  readonly #stops: (() => void)[];

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly model: PagedModel,
    private readonly settings: {
      by: readonly GroupLevel[];
      totalList: readonly (readonly [column: string, func: ServerTotal])[];
      open: OpenGroups;
    },
  ) {
    const { by, totalList } = settings;
    this.groups = {
      get by() {
        return model.groupBy;
      },
      totalAt: (iter, at) => model.getTotals(iter)[totalList[at][0]],
      getValue: (iter, column) => model.getValue(iter, column),
      getCount: (iter) => (iter ? model.getCount(iter) : 0),
      iterNChildren: (iter) => model.iterNChildren(iter),
      suggestLocale: (locale) => model.suggestLocale(locale),
    };
    if (by.length > 0) model.groupBy = by;
    if (totalList.length > 0) model.totals = Object.fromEntries(totalList);
    const { rows } = context.state;
    this.#stops = [
      rows.on('row-changed', (slot) => this.#rowChanged(slot)),
      rows.on('spliced', ({ cause }) => cause === 'model' && this.#rowChanged(ROOT)),
    ];
  }

  headingAt(slot: Slot): GroupRow | undefined {
    const { rows } = this.context.state;
    const iter = slot < 0 ? null : rows.iterOf(slot);
    const isGroup = iter && this.model.isGroup(iter) && this.model.loadStateOf(iter) === 'ready';
    return isGroup ? { iter, depth: rows.depthOf(slot) } : undefined;
  }

  /** A server gives no totals for the parents of a tree. */
  iterOf(): null {
    return null;
  }

  /** A group's own row has its value, and so stands in for its first. */
  firstRowOf(group: TreeIter | null): TreeIter | null {
    for (const iter of group ? [group] : this.model.loadedRows()) return iter;
    return null;
  }

  openingChanged(): void {
    const { expansion } = this.table;
    const { rows } = this.context.state;
    this.#met.clear();
    if (!this.settings.open.areOpen) expansion.collapseAll();
    else for (const slot of rows.sparse?.lines.seen() ?? []) this.#rowChanged(slot);
  }

  dispose(): void {
    const { by, totalList } = this.settings;
    for (const stop of this.#stops) stop();
    afterChange(() => {
      if (by.length > 0) this.model.groupBy = [];
      if (totalList.length > 0) this.model.totals = {};
    });
  }

  #rowChanged(slot: Slot): void {
    const { rows } = this.context.state;
    this.hasNews = true;
    this.context.requestFrame();
    if (rows.model !== this.model || !this.headingAt(slot)) return;
    const keys = [];
    for (let row = slot; row !== ROOT; row = rows.parentOf(row)) keys.push(this.model.keyOf(rows.iterOf(row)));
    const [name, token] = [JSON.stringify(keys), rows.tokenOf(slot)];
    if (this.#met.has(name)) return;
    this.#met.add(name);
    if (this.settings.open.areOpen) afterChange(() => rows.slotOf(token) !== NONE && this.table.expansion.expand(slot));
  }
}
