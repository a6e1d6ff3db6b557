// Finds where a table begins, below the titles, notices and details that an export puts above it.
import { commonest, isValue, kindOf } from './cell-kinds.js';

/** Enough to see past the details that an export puts above its table. */
export const SAMPLE_ROWS = 100;

type Cells = readonly string[];

/** Up to the last cell that has text. */
export const widthOf = (cells: Cells): number => cells.findLastIndex(Boolean) + 1;
/** An empty first cell does not count, since a column of row names often has no name. */
export const hasGap = (cells: Cells): boolean => cells.slice(1, widthOf(cells)).includes('');
const countFilled = (cells: Cells) => cells.filter(Boolean).length;
const hasValue = (cells: Cells = []) => cells.some(isValue);
const isAllNames = (cells: Cells, width: number) =>
  widthOf(cells) >= width && cells.slice(0, width).every((cell) => ['words', 'year'].includes(kindOf(cell)));

/** The index of the first row that is not blank, unless it and those after it are plainly no part of the table. */
export function findTableStart(rows: readonly Cells[]): number {
  const widths = rows.map(widthOf);
  const first = Math.max(0, widths.findIndex(Boolean));
  const width = tableWidth(rows, widths);
  if (width < 2) return first;
  const isPadded = rows[first].length >= width;

  let isTitleOnly = true;
  for (let index = first + 1; index < rows.length; index++) {
    const [above, cells] = [rows[index - 1], rows[index]];
    if (!isRemark(above) && !isSparseTitle(rows, index - 1, width)) {
      if (widths[index - 1] >= width) break;
      isTitleOnly = false;
    }
    const isAfterGap = widths[index - 1] === 0;
    // A header may lack its last names, but then only a gap shows that it is one.
    const isWideEnough = widths[index] >= width || (isAfterGap && cells.length >= width);
    if (!isWideEnough || isRemark(cells) || isSparseTitle(rows, index, width)) continue;

    // `name,` above two columns could as well be a header whose second name is empty.
    const isPlainTitle = isTitleOnly && (isAfterGap || !isPadded || width > 2 || index > first + 1);
    if (hasValue(cells)) {
      // A header that has been taken for a sentence must not be lost.
      const isHeaderAbove = rows.slice(0, index).some((row) => countFilled(row) >= width);
      if (isPlainTitle && (isAfterGap || !isHeaderAbove)) return index;
    } else if (isPlainTitle || isAfterGap) {
      if (isAfterGap || countFilled(above) < width || hasValue(rows[index + 1])) return index;
    } else if (hasValue(rows[index + 1])) {
      // What is left: a title with a delimiter in it, or a row that names groups of columns.
      if (isTitleOnly || !isPadded || countFilled(rows[first]) <= width / 2) return index;
    }
  }
  return first;
}

/** The commonest width, unless a wider table follows: a short one has fewer lines than the notices above it. */
function tableWidth(rows: readonly Cells[], widths: readonly number[]): number {
  let width = commonest(widths.filter((each, index) => each && !isSentence(rows[index]))) ?? 0;
  for (const [index, cells] of rows.entries()) {
    if (widths[index] <= width || countFilled(cells) < widths[index] || isRemark(cells)) continue;
    let end = index + 1;
    while (widths[end] && rows[end].length === cells.length) end++;
    const hasRows = end > index + 2 || (end > index + 1 && hasValue(rows[index + 1]));
    const isLast = rows.slice(end).every(isRemark) || widths[end] === 0;
    if (hasRows && isLast) width = widths[index];
  }
  return width;
}

/** One cell alone, a comment, a label with its value, or a sentence. */
function isRemark(cells: Cells): boolean {
  if (countFilled(cells) < 2 || /^#\s|:$/.test(cells[0]) || isSentence(cells)) return true;
  return !hasValue(cells) && cells.some((cell) => isValue(/^[^:]+: (.*)/.exec(cell)?.[1] ?? ''));
}

/** Whether the cells are the pieces of a sentence that has commas in it. */
function isSentence(cells: Cells): boolean {
  const filled = cells.slice(0, widthOf(cells));
  if (filled.length < 2 || filled.length > 8 || !/^\p{Lu}.* /u.test(filled[0] + ' ' + filled[1])) return false;
  const text = filled.join(' ');
  if (text.split(' ').length <= filled.length + 1 || filled.includes('') || hasValue(filled)) return false;
  return /\p{L}{2}[.!]$|\d\.$/u.test(text) || filled.slice(1).every((cell) => /^\p{Ll}/u.test(cell));
}

/** A row with gaps, such as `Report;;Page 1`, right above a full row of names that has values below it. */
function isSparseTitle(rows: readonly Cells[], index: number, width: number): boolean {
  const next = rows.findIndex((cells, at) => at > index && !isRemark(cells));
  return hasGap(rows[index]) && next >= 0 && isAllNames(rows[next], width) && hasValue(rows[next + 1]);
}
