import { transact } from '../../model/change-queue.js';
import { DerivedModel } from '../../model/derived-model.js';
import type { ModelChange } from '../../model/model-change.js';
import type { SlotList } from '../../model/slots/slot-list.js';
import { ROOT, type Slot } from '../../model/slots/slots.js';
import type { TreeIter } from '../../model/tree-model.js';
import type { ShownRows } from '../../state/shown-rows.js';

/**
 * The rows that pass a view's filters, as a model to group and total. For top-level rows it reuses the view's answers,
 * so that no row is tested twice. It was made after the view took its model, and so hears of each change after the view.
 */
export class ViewedRows extends DerivedModel {
  constructor(private readonly rows: ShownRows) {
    super(rows.model);
  }

  /** The view's slot for a top-level row. */
  slotInView(iter: TreeIter): Slot {
    return this.rows.topAt(this.mirror.indexOf(this.slotOf(iter)));
  }

  /** The view has tested these top-level rows and their descendants again, or else all rows. */
  refiltered(tops: readonly Slot[] | undefined): void {
    const source = this.mirror.level(ROOT);
    if (!tops || !source) {
      this.rearrangeAll();
      return;
    }
    transact(() => {
      for (const top of tops) {
        const slot = source.at(this.rows.indexInModel(top));
        const isShown = this.rows.has(top);
        if (isShown !== this.tree.has(slot)) this.review(slot);
        else if (isShown && !this.tree.isFlat)
          for (const level of this.tree.levelsFrom(slot)) this.rearrangeLevel(level);
      }
    });
  }

  /** An edit neither moves a top-level row nor hides it. The view tests it later, and then calls `refiltered`. */
  override modelChanged(change: ModelChange): void {
    const level = change.type === 'changed' && change.parent.depth === 0 && this.mirror.levelFor(change);
    if (!level) super.modelChanged(change);
    else if (this.tree.has(level.at(change.index))) this.announceChange(level.at(change.index));
  }

  protected get isTransparent(): boolean {
    return !this.rows.filter;
  }

  protected arrange(level: SlotList): Int32Array {
    const { rows } = this;
    if (!rows.filter) return level.toArray();
    if (level.parent !== ROOT) return this.mirror.slotsWhere(level, rows.filter);
    return rows.childrenOf(ROOT).map((slot) => level.at(rows.indexInModel(slot)));
  }

  protected override isShown(slot: Slot): boolean {
    const { rows, mirror } = this;
    if (!rows.filter) return true;
    return mirror.parentOf(slot) === ROOT
      ? rows.has(rows.topAt(mirror.indexOf(slot)))
      : rows.filter(mirror.iterOf(slot));
  }
}
