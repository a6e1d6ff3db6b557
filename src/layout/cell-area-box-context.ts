import { BoundedMap } from '../base/bounded-map.js';
import { CellAreaContext } from './cell-area.js';
import type { Box, CellGroup } from './cell-groups.js';
import type { Orientation, SizeRequest } from './geometry.js';
import { GroupRecords } from './group-records.js';
import { REMEMBERED_SIZES } from './shared-sizes.js';

/** The context of a box. Besides the totals it records each group's greatest length, by which the box is divided up. */
export class CellAreaBoxContext extends CellAreaContext {
  declare readonly area: Box;
  #layoutRevision: number;
  #plain: GroupRecords | undefined;
  readonly #byBreadth = new BoundedMap<number, GroupRecords>(REMEMBERED_SIZES);

  constructor(area: Box) {
    super(area);
    this.#layoutRevision = area.layoutRevision;
  }

  override reset(): void {
    super.reset();
    this.#layoutRevision = this.area.layoutRevision;
    this.#plain = undefined;
    this.#byBreadth.clear();
  }

  override copyFrom(other: CellAreaContext): void {
    if (other === this) return;
    super.copyFrom(other);
    if (!(other instanceof CellAreaBoxContext) || other.area !== this.area) return;
    const copy = (records: GroupRecords) => new GroupRecords(records.sizes.length, records);
    this.#plain = other.#plain && copy(other.#plain);
    for (const [breadth, records] of other.#byBreadth) this.#byBreadth.set(breadth, copy(records));
  }

  /** @internal The records of rows measured at a size across the box, or at none (-1). */
  recordsFor(breadth: number): GroupRecords | undefined {
    this.resetIfStale();
    return breadth < 0 ? this.#plain : this.#byBreadth.get(breadth);
  }

  /** @internal Takes in the lengths that the groups have in one row. */
  addRow(groups: readonly CellGroup[], breadth: number): GroupRecords {
    const records = this.recordsFor(breadth) ?? this.#addRecords(groups.length, breadth);
    let changed = records.addPattern(groups);
    for (let i = 0; i < groups.length; i++) {
      const { shown, minimum, natural } = groups[i];
      if (shown && this.raise(records.sizes[i], minimum, natural)) changed = true;
    }
    if (changed) {
      const { orientation, spacing } = this.area;
      this.push(orientation, breadth, records.lengthNeeded(groups, spacing));
    }
    return records;
  }

  /** @internal Raises the width or the height, for a size in the other dimension or for none (-1). */
  push(orientation: Orientation, forSize: number, { minimum, natural }: SizeRequest): void {
    if (orientation === 'horizontal') {
      if (forSize < 0) this.pushPreferredWidth(minimum, natural);
      else this.pushPreferredWidthForHeight(forSize, minimum, natural);
    } else if (forSize < 0) this.pushPreferredHeight(minimum, natural);
    else this.pushPreferredHeightForWidth(forSize, minimum, natural);
  }

  protected override resetIfStale(): void {
    if (this.#layoutRevision !== this.area.layoutRevision) this.reset();
  }

  #addRecords(groupCount: number, breadth: number): GroupRecords {
    const records = new GroupRecords(groupCount);
    if (breadth < 0) this.#plain = records;
    else this.#byBreadth.set(breadth, records);
    return records;
  }
}
