import type { ViewContext } from '../../elements/view/context.js';
import type { GroupLevel } from '../../model/groups/group-by.js';
import { TreeModelGroup } from '../../model/groups/tree-model-group.js';
import type { ModelChange, ModelObserver } from '../../model/model-change.js';
import type { Slot } from '../../model/slots/slots.js';
import type { SortColumn } from '../../model/sort/tree-sortable.js';
import type { TotalFunction } from '../../model/totals/total-functions.js';
import type { TreeIter } from '../../model/tree-model.js';
import { GroupOutline } from './group-outline.js';
import type { OpenGroups } from './open-groups.js';
import { ViewedRows } from './viewed-rows.js';

export type SummaryGroups = Pick<
  TreeModelGroup,
  'by' | 'totalAt' | 'getValue' | 'getCount' | 'iterNChildren' | 'suggestLocale'
>;

/** A group that has a line. */
export interface GroupRow {
  readonly iter: TreeIter;
  readonly depth: number;
}

/** What captions and the footer are made from: a `Summary`, or a server's answers. */
export interface SummarySource {
  readonly groups: SummaryGroups;
  readonly outline: GroupOutline | null;
  hasNews: boolean;
  headingAt(slot: Slot): GroupRow | undefined;
  iterOf(slot: Slot): TreeIter | null;
  firstRowOf(group: TreeIter | null): TreeIter | null;
  /** Groups have been told to be open or closed. */
  openingChanged(): void;
  catchUp?(order: readonly SortColumn[]): void;
  refiltered?(tops: readonly Slot[] | undefined): void;
  dispose(): void;
}

/** The groups and totals of the rows that a view shows, for one model and one set of levels and functions. */
export class Summary implements SummarySource, ModelObserver {
  readonly groups: TreeModelGroup;
  /** `null` if there are only totals. */
  readonly outline: GroupOutline | null;
  /** Whether totals may have changed since this was last cleared. */
  hasNews = true;

  readonly #viewed: ViewedRows;
  #order: readonly SortColumn[] = [];

  constructor(
    private readonly context: ViewContext,
    by: readonly GroupLevel[],
    totalList: readonly (readonly [column: string, func: TotalFunction])[],
    open: OpenGroups,
  ) {
    this.#viewed = new ViewedRows(context.state.rows);
    this.groups = new TreeModelGroup(this.#viewed, { by, totalList });
    this.groups.observe(this);
    this.outline = by.length > 0 ? new GroupOutline(context, this.#viewed, this.groups, open) : null;
  }

  /**
   * Sorts the groups by the columns that the page's model is sorted by. The rows within them already have that order.
   */
  catchUp(order: readonly SortColumn[]): void {
    const isSame = order.length === this.#order.length && order.every((each, at) => each === this.#order[at]);
    if (!isSame) this.groups.sortGroups((this.#order = order));
    this.outline?.announce();
  }

  refiltered(tops: readonly Slot[] | undefined): void {
    this.#viewed.refiltered(tops);
    this.outline?.announce();
  }

  headingAt(slot: Slot): GroupRow | undefined {
    return this.outline?.lines.headingAt(slot);
  }

  openingChanged(): void {
    this.outline?.announceOpening();
  }

  /** The iter in `groups` for a heading, or for a row that has children; otherwise `null`. */
  iterOf(slot: Slot): TreeIter | null {
    const { rows } = this.context.state;
    const heading = this.outline?.lines.headingAt(slot);
    if (heading || !rows.hasChildren(slot)) return heading?.iter ?? null;
    const viewed = this.#viewed.convertChildIterToIter(rows.iterOf(slot));
    return viewed && this.groups.convertChildIterToIter(viewed);
  }

  /** The first row of a group, or of all, as a row of the page's model. */
  firstRowOf(group: TreeIter | null): TreeIter | null {
    const iter = this.groups.firstRowOf(group);
    return iter && this.#viewed.convertIterToChildIter(iter);
  }

  modelChanged({ type }: ModelChange): void {
    if (type !== 'changed') this.outline?.outdate('model');
    if (!this.hasNews) this.context.requestFrame();
    this.hasNews = true;
  }

  dispose(): void {
    this.#viewed.stopFollowing();
  }
}
