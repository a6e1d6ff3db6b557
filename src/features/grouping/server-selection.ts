import { words } from '../../base/words.js';
import { afterChange } from '../../model/change-queue.js';
import { idOf } from '../../model/paged/keyed-marks.js';
import type { PagedModel } from '../../model/paged/paged-model.js';
import { FETCHED_LIMIT, type NeededRows } from '../../model/paged/while-loaded.js';
import { NONE, ROOT, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { Share } from '../../state/outline.js';
import type { GroupSelection, SelectedGroup } from '../../state/server-groups.js';
import type { ViewState } from '../../state/view-state.js';
import { GroupChoices, placeOf, type Place } from './group-choices.js';

/** The rows of selected groups are fetched for their keys, unless there are more rows or more groups than this. */
const [ROWS_FETCHED, GROUPS_FETCHED] = [2000, 100];

/** Selects a server's groups as wholes, so that a closed one, or one of a billion rows, costs no more than a row. */
export class ServerSelection implements GroupSelection {
  readonly #choices = new GroupChoices();
  /** The group of each marked row, by the row's id. It is needed once that group has closed. */
  readonly #homes = new Map<string, Place>();
  /** The number of marked rows in each group, by the group's name. */
  #marked: { revision: string; in: Map<string, number> } | null = null;
  /** What `keys` last gave. When a filter changes, the rows have gone before it can be asked. */
  #lastKeys: unknown[][] = [];
  #isFetchDue = false;
  #isFetching = false;

  constructor(
    private readonly state: ViewState,
    private readonly model: PagedModel,
    private readonly countRows: () => number,
  ) {}

  get count(): number {
    return this.#choices.isEmpty ? 0 : this.#choices.countIn(this.#all);
  }

  get keys(): unknown[][] {
    const covered = this.#choices.isEmpty ? [] : this.#loadedRows.filter(({ place }) => this.#choices.covers(place));
    return covered.map(({ place }) => [place.value]);
  }

  get groups(): SelectedGroup[] {
    return this.#choices.groups;
  }

  get closedRows(): TreeIter[] {
    const { rows, selection } = this.state;
    const isSelected = (place: Place) =>
      this.#choices.covers(place) || selection.keyed?.awaited.has(idOf([place.value]));
    return this.#loadedRows
      .filter(({ iter, place }) => isSelected(place) && rows.find(this.model.getPath(iter)) === NONE)
      .map(({ iter }) => iter);
  }

  planFetch(): { needed: NeededRows; collect: () => TreeIter[] } {
    const { model } = this;
    const { rows, selection } = this.state;
    const [choices, count] = [this.#choices.copy(), selection.count + (selection.keyed?.uncounted ?? 0)];
    const marked = selection.slots.filter((slot) => selection.isMarked(slot)).map((slot) => rows.iterOf(slot));
    const singles = new Set([...marked, ...this.closedRows]);
    const isCovered = (iter: TreeIter) => choices.covers(placeOf(model, iter, this.#all));
    const outermost = choices.covers(this.#all) ? childrenOf(model, null, FETCHED_LIMIT) : [];
    const isChosen = ({ place }: { place: Place }) => choices.covers(place) && !choices.covers(place.parent);
    const needed = {
      rows: [...singles, ...outermost, ...this.#loaded.filter(isChosen).map(({ iter }) => iter)],
      enters: (iter: TreeIter) => model.isGroup(iter) && isCovered(iter),
    };
    const collect = () => {
      const covered = new Set(this.#loadedRows.flatMap(({ iter, place }) => (choices.covers(place) ? [iter] : [])));
      const found = [...model.loadedRows()].filter((iter) => singles.has(iter) || covered.has(iter));
      if (found.length < count) throw new Error(words.selectedOutOfReach);
      return found;
    };
    return { needed, collect };
  }

  covers(slot: Slot): boolean {
    if (this.#choices.isEmpty || !this.#isInGroups(slot)) return false;
    return this.#choices.covers(this.#placeAt(slot) ?? this.#placeAt(this.state.rows.parentOf(slot)));
  }

  shareUnder(group: Slot): Share {
    const { selection } = this.state;
    if (selection.count === 0 && !selection.keyed?.awaited.size) return 'none';
    const place = this.#placeAt(group);
    if (!place) return selection.isMarked(group) || this.covers(group) ? 'all' : 'none';
    const count = this.#choices.countIn(place) + (this.#countMarked().get(place.name) ?? 0);
    return count === 0 ? 'none' : count < place.size ? 'some' : 'all';
  }

  shownSlots(areAll: boolean): Slot[] {
    const { rows } = this.state;
    return this.#coveredLevels
      .flatMap((group) => [...(areAll ? rows.childrenOf(group) : rows.seenChildrenOf(group))])
      .filter((slot) => this.covers(slot));
  }

  set(slot: Slot, isSelected: boolean): boolean {
    const { rows } = this.state;
    if (!this.#isInGroups(slot)) return false;
    const place = this.#placeAt(slot);
    if (place?.isGroup) {
      this.#unmarkIn(slot, place);
      this.#choose(place, isSelected);
      if (isSelected) this.#vetBelow(slot);
      return true;
    }
    const group = rows.parentOf(slot);
    if (!this.covers(group)) {
      this.#noteHome(place);
      return false;
    }
    if (place) this.#choose(place, isSelected);
    // A row without a key cannot be named as an exception. A group without one has yet to load, and stays as it is.
    else if (!rows.isGroup(slot)) this.#markRowsOf(group);
    return place !== null || rows.isGroup(slot);
  }

  markInstead(first: number, last: number): void {
    const { rows } = this.state;
    for (const group of this.#coveredLevels) {
      if (rows.indexOf(group) < last && rows.endOf(group) > first) this.#markRowsOf(group);
    }
  }

  setGroupsIn(first: number, last: number, isSelected: boolean): void {
    const { rows } = this.state;
    const isWithin = (slot: Slot) => rows.indexOf(slot) >= first && rows.endOf(slot) <= last + 1;
    for (const slot of rows.openSlots) if (rows.isGroup(slot) && isWithin(slot)) this.set(slot, isSelected);
  }

  clear(): void {
    if (this.#choices.isEmpty) return;
    this.#choices.clear();
    this.#changed();
  }

  // Following the rows

  /** A row or a group has loaded, or its group has opened. */
  arrived(slot: Slot): void {
    const { rows, selection } = this.state;
    const isIdle = selection.count === 0 && this.#choices.isEmpty;
    const place = !isIdle && this.#isInGroups(slot) && this.#placeAt(slot);
    if (!place) return;
    if (this.#choices.resize(place)) this.#changed();
    // A placeholder in a range was marked, and has now turned out to be a group, or to be covered already.
    if (selection.isMarked(slot) && (place.isGroup || this.#choices.covers(place.parent))) {
      selection.mark(slot, false);
      this.#choose(place, true);
    }
    if (selection.isMarked(slot)) this.#noteHome(place);
    const token = rows.tokenOf(slot);
    if (selection.mayChange) afterChange(() => this.#vet(rows.slotOf(token)));
  }

  modelChanged(): void {
    if (!this.#choices.isEmpty) this.#fetchSoon();
  }

  /** The groups are about to mean other rows. Those of their rows that are known stay selected, each by its key. */
  release(): void {
    const keys = this.#choices.isEmpty ? [] : this.#lastKeys;
    this.#homes.clear();
    this.clear();
    for (const each of keys) this.state.selection.keyed?.expect(each);
  }

  // Places

  get #all(): Place {
    const { countRows } = this;
    return {
      name: '',
      parent: null,
      isGroup: true,
      value: null,
      get size() {
        return countRows();
      },
    };
  }

  #placeAt(slot: Slot): Place | null {
    return placeOf(this.model, slot === ROOT ? null : this.state.rows.iterOf(slot), this.#all);
  }

  /** False for the children that a row of a tree has. */
  #isInGroups(slot: Slot): boolean {
    return slot === ROOT || (slot !== NONE && this.state.rows.depthOf(slot) <= this.model.groupBy.length + 1);
  }

  get #loaded(): { iter: TreeIter; place: Place }[] {
    return [...this.model.loadedRows()].flatMap((iter) => {
      const place = placeOf(this.model, iter, this.#all);
      return place?.parent?.isGroup ? { iter, place } : [];
    });
  }

  get #loadedRows(): { iter: TreeIter; place: Place }[] {
    return this.#loaded.filter(({ place }) => !place.isGroup);
  }

  /** The open groups of the last level whose rows are covered. */
  get #coveredLevels(): Slot[] {
    const { rows } = this.state;
    const isLast = (slot: Slot) => rows.depthOf(slot) === this.model.groupBy.length;
    return this.#choices.isEmpty ? [] : rows.openSlots.filter((slot) => isLast(slot) && this.covers(slot));
  }

  // Marks

  #noteHome(row: Place | null): void {
    if (row?.parent) this.#homes.set(idOf([row.value]), row.parent);
  }

  #unmarkIn(group: Slot, { name }: Place): void {
    const { selection } = this.state;
    selection.markBelow(group, false);
    selection.keyed?.forget((keys) => this.#homes.get(idOf(keys))?.name.startsWith(name) ?? false);
  }

  #markRowsOf(group: Slot): void {
    const { rows, selection } = this.state;
    const place = this.#placeAt(group);
    const exceptions = rows.seenChildrenOf(group).filter((slot) => !this.covers(slot));
    if (place) this.#choose(place, false);
    selection.markBelow(group, true);
    for (const slot of exceptions) selection.mark(slot, false);
    for (const slot of rows.seenChildrenOf(group)) this.#noteHome(this.#placeAt(slot));
  }

  #countMarked(): Map<string, number> {
    const { rows, selection } = this.state;
    const revision = `${rows.revision} ${selection.revision}`;
    if (this.#marked?.revision === revision) return this.#marked.in;
    const counts = new Map<string, number>();
    const add = (group: Place | null | undefined, count: number) => {
      for (let each = group; each; each = each.parent) counts.set(each.name, (counts.get(each.name) ?? 0) + count);
    };
    for (const group of rows.openSlots.filter((slot) => rows.depthOf(slot) === this.model.groupBy.length)) {
      const seen = rows.seenChildrenOf(group).filter((slot) => selection.isMarked(slot));
      add(this.#placeAt(group), seen.length + (rows.sparse?.markedCountBelow(group) ?? 0));
    }
    for (const id of selection.keyed?.awaited.keys() ?? []) add(this.#homes.get(id), 1);
    this.#marked = { revision, in: counts };
    return counts;
  }

  // Choices

  #choose(place: Place, isSelected: boolean): void {
    this.#choices.set(place, isSelected);
    this.#changed();
  }

  #changed(): void {
    this.state.selection.changed();
    this.#fetchSoon();
  }

  /** Leaves a covered row out if the page's select function refuses it. That can be asked only once the row shows. */
  #vet(slot: Slot): void {
    const place = slot !== NONE && this.covers(slot) && this.#placeAt(slot);
    if (place && !place.isGroup && this.state.selection.mayChange?.(slot, false) === false) this.#choose(place, false);
  }

  #vetBelow(group: Slot): void {
    const { rows, selection } = this.state;
    const below = selection.mayChange ? this.shownSlots(false) : [];
    const tokens = below
      .filter((slot) => group === ROOT || rows.isAncestor(group, slot))
      .map((slot) => rows.tokenOf(slot));
    for (const token of tokens) this.#vet(rows.slotOf(token));
  }

  #fetchSoon(): void {
    if (this.#isFetchDue) return;
    this.#isFetchDue = true;
    queueMicrotask(() => {
      const iters = this.#rowsToFetch();
      this.#isFetchDue = false;
      this.#lastKeys = this.keys;
      if (this.#isFetching || iters.length > 0) this.model.showRows(this, iters);
      this.#isFetching = iters.length > 0;
    });
  }

  /** The children of the covered groups. Those that turn out to be groups bring their own in the next round. */
  #rowsToFetch(): TreeIter[] {
    const { model } = this;
    if (this.#choices.isEmpty || this.count > ROWS_FETCHED) return [];
    const groups = [{ iter: null, place: this.#all }, ...this.#loaded].filter(
      ({ place }) => place.isGroup && this.#choices.covers(place),
    );
    if (groups.length > GROUPS_FETCHED) return [];
    return groups.flatMap(({ iter }) => {
      if (iter) model.willExpand(iter);
      return childrenOf(model, iter, ROWS_FETCHED);
    });
  }
}

function childrenOf(model: PagedModel, parent: TreeIter | null, most: number): TreeIter[] {
  const length = Math.min(model.iterNChildren(parent), most);
  return Array.from({ length }, (_, index) => model.iterNthChild(parent, index) as TreeIter);
}
