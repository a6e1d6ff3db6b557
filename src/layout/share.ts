import type { SizeRequest } from './geometry.js';

/** Something that wants part of a length: a cell, a group of cells, a column. */
export interface ShareItem extends SizeRequest {
  expand: boolean;
}

/** An item that is reused from row to row, and so carries its own result. */
export interface SharePart extends ShareItem {
  /** An absent part gets neither a size nor spacing. */
  present: boolean;
  size: number;
}

/**
 * Divides `length` into whole pixels, as GTK does. Every item gets its minimum, even if that overflows. What is left
 * brings the items towards their natural sizes, and the rest goes to those that expand.
 */
export function share(length: number, items: readonly ShareItem[], spacing = 0): number[] {
  const parts = items.map(({ minimum, natural, expand }) => ({ minimum, natural, expand, present: true, size: 0 }));
  shareInPlace(length, parts, spacing);
  return parts.map((part) => part.size);
}

/** `share` without allocating. A `portions` above the number of expanding parts leaves some of the length unused. */
export function shareInPlace(length: number, parts: readonly SharePart[], spacing: number, portions = 0): void {
  let spare = length + spacing;
  let expanding = 0;
  for (const part of parts) {
    if (!part.present) continue;
    part.size = part.minimum;
    spare -= part.minimum + spacing;
    if (part.expand) expanding++;
  }
  if (spare <= 0) return;
  spare = growTowardsNatural(spare, parts);

  const count = Math.max(portions, expanding);
  let oddPixels = spare % count;
  for (const part of parts) {
    if (part.present && part.expand) part.size += Math.floor(spare / count) + (oddPixels-- > 0 ? 1 : 0);
  }
}

/** The length that the present parts ask for, with `spacing` between them. */
export function totalOf(parts: readonly SharePart[], spacing: number): SizeRequest {
  let minimum = -spacing;
  let natural = -spacing;
  for (const part of parts) {
    if (!part.present) continue;
    minimum += part.minimum + spacing;
    natural += part.natural + spacing;
  }
  return { minimum: Math.max(0, minimum), natural: Math.max(0, natural) };
}

/** Serves first the parts that lack the least, so that what they leave goes to the others. Returns what is left over. */
function growTowardsNatural(spare: number, parts: readonly SharePart[]): number {
  let waiting = 0;
  for (const part of parts) if (isWaiting(part)) waiting++;
  // Repeated selection in place of a sort, which would allocate. There are only ever a few parts.
  for (; spare > 0; waiting--) {
    let next: SharePart | undefined;
    for (const part of parts) if (isWaiting(part) && (!next || shortfall(part) < shortfall(next))) next = part;
    if (!next) break;
    const extra = Math.min(shortfall(next), Math.ceil(spare / waiting));
    next.size += extra;
    spare -= extra;
  }
  return spare;
}

/** A part that has been served got at least one pixel, so one that is still at its minimum has not been. */
function isWaiting(part: SharePart): boolean {
  return part.present && part.size === part.minimum && shortfall(part) > 0;
}

function shortfall(part: SharePart): number {
  return part.natural - part.minimum;
}
