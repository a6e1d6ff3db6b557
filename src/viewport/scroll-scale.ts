/** The tallest element that every browser lays out and scrolls by whole pixels. */
export const TALLEST_SHEET = 8_000_000;
/** At each end the scale is 1:1 for this many pixels, so that small steps arrive exactly at the first and last rows. */
const MARGIN = 10_000;

/** Maps a position in a range of one length to a range of another. */
export function rescale(position: number, from: number, to: number): number {
  if (from === to || position <= MARGIN) return position;
  if (position >= from - MARGIN) return to - (from - position);
  return MARGIN + ((position - MARGIN) * (to - 2 * MARGIN)) / (from - 2 * MARGIN);
}
