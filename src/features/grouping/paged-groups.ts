import type { Table } from '../../elements/tree-view/table.js';
import type { ViewContext } from '../../elements/view/context.js';
import { afterChange } from '../../model/change-queue.js';
import type { PagedModel } from '../../model/paged/paged-model.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { ServerGroups } from '../../state/server-groups.js';
import type { Splice } from '../../state/splice.js';
import type { OpenGroups } from './open-groups.js';
import { ServerSelection } from './server-selection.js';

/** Makes a view treat the groups of a paged model as groups: it opens, counts and selects them. */
export class PagedGroups implements ServerGroups {
  readonly selection: ServerSelection;

  /** What the loaded groups add up to, until the model changes. */
  #loaded: { groups: number; rows: number } | null = null;
  /** The server's own count, which is asked for if the outermost groups have not all loaded. */
  #asked: { request: AbortController; count: number | null } | null = null;
  readonly #stops: (() => void)[];

  constructor(
    private readonly context: ViewContext,
    private readonly table: Table,
    private readonly model: PagedModel,
    private readonly open: OpenGroups,
  ) {
    const { rows } = context.state;
    this.selection = new ServerSelection(context.state, model, () => this.rowCount ?? this.#addUp().rows);
    rows.serverGroups = this;
    this.#stops = [
      rows.on('row-changed', (slot) => this.#arrived(slot)),
      rows.on('spliced', (splice) => this.#spliced(splice)),
      rows.on('model-changed', ({ parent }) => {
        if (parent.depth === 0) this.#loaded = null;
        this.selection.modelChanged();
      }),
      model.on('save-state-changed', () => this.#forgetCount()),
    ];
  }

  get levels(): number {
    return this.model.groupBy.length;
  }

  get rowCount(): number | null {
    const { groups, rows } = this.#addUp();
    if (groups === this.model.total) return rows;
    if (groups > 0) this.#asked ??= this.#askForCount();
    return this.#asked?.count ?? null;
  }

  setAllOpen(isOpen: boolean): void {
    this.open.setAll(isOpen);
    this.openingChanged();
  }

  /** Opens and closes the groups that have loaded, as `open` now says. */
  openingChanged(): void {
    const { rows } = this.context.state;
    if (this.levels === 0) return;
    // Those that were open before a sort would open again as they load.
    this.table.expansion.keyed?.forget();
    for (const slot of rows.seenChildrenOf(ROOT)) this.#openAsNoted(slot, true);
  }

  dispose(): void {
    const { rows } = this.context.state;
    for (const stop of this.#stops) stop();
    this.#forgetCount();
    if (rows.model === this.model) this.selection.release();
    else this.selection.clear();
    rows.serverGroups = null;
  }

  #arrived(slot: Slot): void {
    if (slot === ROOT || this.levels === 0) return;
    this.#loaded = null;
    this.selection.arrived(slot);
    this.#openAsNoted(slot, false);
  }

  #spliced({ cause, index }: Splice): void {
    const { rows } = this.context.state;
    // Another filter or other levels start the model over with no rows.
    if (cause === 'model' && rows.count === 0) {
      this.selection.release();
      this.#forgetCount();
    }
    const slot = cause === 'expansion' ? rows.slotAt(index - 1) : NONE;
    const name = this.#nameOf(slot);
    if (name === undefined) return;
    this.open.set(name, rows.isExpanded(slot));
    // No `row-changed` comes for the children that had loaded before the group opened, so they are visited here.
    for (const child of rows.seenChildrenOf(slot)) this.#arrived(child);
  }

  /** `undefined` unless the row is a group that has loaded. */
  #nameOf(slot: Slot): string | undefined {
    const { rows } = this.context.state;
    if (!rows.isGroup(slot)) return undefined;
    const keys = [];
    for (let row = slot; row !== ROOT; row = rows.parentOf(row)) keys.unshift(this.model.keyOf(rows.iterOf(row)));
    return keys.includes(undefined) ? undefined : JSON.stringify(keys);
  }

  #openAsNoted(slot: Slot, isDeep: boolean): void {
    const { rows } = this.context.state;
    const { expansion } = this.table;
    const [name, token] = [this.#nameOf(slot), rows.tokenOf(slot)];
    if (name === undefined) return;
    afterChange(() => {
      if (rows.slotOf(token) === NONE) return;
      if (!this.open.has(name)) expansion.collapse(slot);
      else if (!expansion.expand(slot) && isDeep)
        for (const child of rows.seenChildrenOf(slot)) this.#openAsNoted(child, true);
    });
  }

  #addUp(): { groups: number; rows: number } {
    const { model } = this;
    if (this.#loaded) return this.#loaded;
    const groups = [...model.loadedRows()].filter((iter) => !model.iterParent(iter));
    return (this.#loaded = {
      groups: groups.length,
      rows: groups.reduce<number>((sum, iter) => sum + model.getCount(iter), 0),
    });
  }

  #askForCount(): { request: AbortController; count: number | null } {
    const asked = { request: new AbortController(), count: null as number | null };
    const take = (count: number | null) => {
      const { selection } = this.context.state;
      asked.count = count;
      if (this.selection.count > 0) selection.changed();
      this.context.requestFrame();
    };
    // Without an answer the count stays unknown. The rows have their own way to report a failing server.
    this.model.countRows(asked.request.signal).then(take, () => null);
    return asked;
  }

  #forgetCount(): void {
    this.#asked?.request.abort();
    this.#asked = this.#loaded = null;
  }
}
