import { firstWhere } from '../../base/first-where.js';
import type { StyledText } from '../markup/text-style.js';

/** More lines than fit on any screen. The rest are not laid out. */
export const MOST_LINES = 1000;

/** What a cell can show of a huge text: its first lines, and of each up to `length` characters from its two ends. */
export function shorten({ text, runs }: StyledText, length: number): StyledText {
  let kept = '';
  const keptRuns: StyledText['runs'][number][] = [];
  const keep = (from: number, to: number) => {
    const shift = kept.length - from;
    for (let at = firstWhere(runs.length, (index) => runs[index].end > from); runs[at]?.start < to; at++) {
      const { start, end, style } = runs[at];
      keptRuns.push({ start: Math.max(start, from) + shift, end: Math.min(end, to) + shift, style });
    }
    kept += text.slice(from, to);
  };
  let start = 0;
  for (const line of text.split('\n', MOST_LINES)) {
    const end = start + line.length;
    if (start > 0) kept += '\n';
    if (line.length > length) {
      keep(start, start + length / 2);
      kept += '…';
    }
    keep(line.length > length ? end - length / 2 : start, end);
    start = end + 1;
  }
  return { text: kept, runs: keptRuns };
}
