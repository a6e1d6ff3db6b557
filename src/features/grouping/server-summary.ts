import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { afterChange } from '../../model/change-queue.js';
import type { GroupLevel } from '../../model/groups/group-by.js';
import type { PagedModel } from '../../model/paged/paged-model.js';
import type { ServerTotal } from '../../model/paged/protocol.js';
import type { Slot } from '../../model/slots/slots.js';
import type { TotalFunction } from '../../model/totals/total-functions.js';
import type { TreeIter, TreeModel } from '../../model/tree-model.js';
import type { OpenGroups } from './open-groups.js';
import { PagedGroups } from './paged-groups.js';
import { columnShowing, type ColumnTotal } from './summary-texts.js';
import type { GroupRow, SummaryGroups, SummarySource } from './summary.js';

/**
 * Whether this is a `PagedModel` itself. A sort or filter layer over one has a `server` too, so that alone does not
 * tell.
 */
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

/** The totals that the page has set on the model itself, each in the first column that shows it. */
export function totalsOfModel(table: Table, model: PagedModel): ColumnTotal[] {
  return Object.entries(model.totals).flatMap(([name, func]) => {
    const shown = columnShowing(table, name);
    return shown ? { ...shown, name, func, showsInParents: false, isModels: true } : [];
  });
}

/** The groups and totals of a paged model. Its server makes them, and its groups are rows of the model itself. */
export class ServerSummary implements SummarySource {
  readonly groups: SummaryGroups;
  readonly outline = null;
  hasNews = true;

  readonly #paged: PagedGroups;
  readonly #stops: (() => void)[];

  constructor(
    private readonly context: ViewContext,
    table: Table,
    private readonly model: PagedModel,
    private readonly settings: {
      by: readonly GroupLevel[];
      totalList: readonly (readonly [column: string, func: ServerTotal])[];
      /** False if the totals are the model's own. */
      setsTotals: boolean;
      open: OpenGroups;
    },
  ) {
    const { by, totalList, setsTotals, open } = settings;
    this.#paged = new PagedGroups(context, table, model, open);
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
    if (setsTotals) model.totals = Object.fromEntries(totalList);
    const { rows } = context.state;
    this.#stops = [
      rows.on('row-changed', () => this.#changed()),
      rows.on('spliced', ({ cause }) => cause === 'model' && this.#changed()),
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

  /**
   * A group's first row may not have loaded. The group's own row is used in its place, since it holds the group's value
   * too.
   */
  firstRowOf(group: TreeIter | null): TreeIter | null {
    for (const iter of group ? [group] : this.model.loadedRows()) return iter;
    return null;
  }

  openingChanged(): void {
    this.#paged.openingChanged();
  }

  dispose(): void {
    const { by, setsTotals } = this.settings;
    for (const stop of this.#stops) stop();
    this.#paged.dispose();
    afterChange(() => {
      if (by.length > 0) this.model.groupBy = [];
      if (setsTotals) this.model.totals = {};
    });
  }

  #changed(): void {
    this.hasNews = true;
    this.context.requestFrame();
  }
}
