/**
 * Gives an array that is indexed by slot room for those below `end`. Without that, the first write at or past the end
 * of a mostly empty array makes it a slow dictionary.
 */
export function reserve(bySlot: unknown[], end: number): void {
  if (end > bySlot.length) bySlot.length = end;
}
