import { BoundedMap } from '../base/bounded-map.js';
import type { Size, SizeRequest } from './geometry.js';

/** How many widths a context remembers a height for, and the reverse. Dragging a column's edge asks for hundreds. */
export const REMEMBERED_SIZES = 64;

const UNKNOWN: Readonly<SizeRequest> = { minimum: -1, natural: -1 };

/** All that a reset forgets. */
class Measurements {
  readonly width = { minimum: 0, natural: 0 };
  readonly height = { minimum: 0, natural: 0 };
  readonly heightByWidth = new BoundedMap<number, SizeRequest>(REMEMBERED_SIZES);
  readonly widthByHeight = new BoundedMap<number, SizeRequest>(REMEMBERED_SIZES);
  allocatedWidth = -1;
  allocatedHeight = -1;
}

/** All of a `CellAreaContext` but its area: the greatest sizes that any row has had, and the size that all are given. */
export class SharedSizes {
  #measurements = new Measurements();
  #revision = 0;

  /** Advances whenever a size grows or the context is reset. Rows placed before then may now be placed differently. */
  get revision(): number {
    this.resetIfStale();
    return this.#revision;
  }

  get minimumWidth(): number {
    return this.#current.width.minimum;
  }

  get naturalWidth(): number {
    return this.#current.width.natural;
  }

  get minimumHeight(): number {
    return this.#current.height.minimum;
  }

  get naturalHeight(): number {
    return this.#current.height.natural;
  }

  /** The width of `getAllocation()`. */
  get allocatedWidth(): number {
    return this.#current.allocatedWidth;
  }

  /** The height of `getAllocation()`. */
  get allocatedHeight(): number {
    return this.#current.allocatedHeight;
  }

  getPreferredWidth(): SizeRequest {
    return { ...this.#current.width };
  }

  getPreferredHeight(): SizeRequest {
    return { ...this.#current.height };
  }

  /** Both values are -1 if no row was measured at this width lately. */
  getPreferredHeightForWidth(width: number): SizeRequest {
    return { ...(this.#current.heightByWidth.get(width) ?? UNKNOWN) };
  }

  /** Both values are -1 if no row was measured at this height lately. */
  getPreferredWidthForHeight(height: number): SizeRequest {
    return { ...(this.#current.widthByHeight.get(height) ?? UNKNOWN) };
  }

  /** Raises the width to at least these values. An area calls this as it measures a row. */
  pushPreferredWidth(minimum: number, natural: number): void {
    this.raise(this.#current.width, minimum, natural);
  }

  pushPreferredHeight(minimum: number, natural: number): void {
    this.raise(this.#current.height, minimum, natural);
  }

  pushPreferredHeightForWidth(width: number, minimum: number, natural: number): void {
    this.raise(recordFor(this.#current.heightByWidth, width), minimum, natural);
  }

  pushPreferredWidthForHeight(height: number, minimum: number, natural: number): void {
    this.raise(recordFor(this.#current.widthByHeight, height), minimum, natural);
  }

  /** Gives the size that all rows have. Use -1 for a dimension in which they differ. */
  allocate(width: number, height: number): void {
    const current = this.#current;
    current.allocatedWidth = width;
    current.allocatedHeight = height;
  }

  /** A dimension that was not allocated is -1. */
  getAllocation(): Size {
    return { width: this.allocatedWidth, height: this.allocatedHeight };
  }

  /** Forgets all sizes and the allocation. A subclass that holds sizes of its own overrides this and `copyFrom`. */
  reset(): void {
    this.#measurements = new Measurements();
    this.#revision++;
  }

  /** Replaces the sizes with those of `other`. The allocation is cleared, not copied. */
  copyFrom(other: SharedSizes): void {
    const { width, height, heightByWidth, widthByHeight } = other.#current;
    this.reset();
    this.pushPreferredWidth(width.minimum, width.natural);
    this.pushPreferredHeight(height.minimum, height.natural);
    for (const [key, size] of heightByWidth) this.pushPreferredHeightForWidth(key, size.minimum, size.natural);
    for (const [key, size] of widthByHeight) this.pushPreferredWidthForHeight(key, size.minimum, size.natural);
  }

  /** Raises a record and, if it grew, the revision. Returns whether it grew. */
  protected raise(record: SizeRequest, minimum: number, natural: number): boolean {
    if (!(minimum > record.minimum || natural > record.natural)) return false;
    record.minimum = Math.max(record.minimum, minimum);
    record.natural = Math.max(record.natural, natural);
    this.#revision++;
    return true;
  }

  /** Runs before every use. A subclass checks here whether its area has changed, so the area need not know its contexts. */
  protected resetIfStale(): void {
    // Whoever owns a plain context resets it.
  }

  get #current(): Measurements {
    this.resetIfStale();
    return this.#measurements;
  }
}

function recordFor(records: Map<number, SizeRequest>, key: number): SizeRequest {
  let record = records.get(key);
  if (!record) records.set(key, (record = { ...UNKNOWN }));
  return record;
}
