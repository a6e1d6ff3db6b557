// Guesses, from the start of a file, what separates its cells and which row is the header.

/** Enough to see past the details that an export puts above its table. */
export const SAMPLE_ROWS = 100;
/** Stands for the delimiter of a file with one column. Decoded text never has this lone surrogate. */
export const NO_DELIMITER = '\udffe';

/** In order of preference: commas also turn up inside the cells of other formats, as decimal marks. */
const DELIMITERS = ['\t', ';', ',', '|'];
const QUOTED = /(^|[\t;,|]) *"[^"]*(?:""[^"]*)*"/gm;

/** Takes the delimiter that splits the most lines, and into equal numbers of cells. */
export function findDelimiter(start: string, isTsv: boolean): string {
  const lines = start
    .replace(QUOTED, (quoted, before: string) => before + (/\p{L}/u.test(quoted) ? 'a' : '0'))
    .trim()
    .split(/\r\n?|\n/, SAMPLE_ROWS);
  if (isTsv && lines.some((line) => line.includes('\t'))) return '\t';
  // One column of unquoted names, such as `Smith, John`, would pass for a title above two columns.
  if (/^[^\t;,|]+$/.test(lines[0]) && lines.every((line) => /^[^\t;,|]+(, [^\t;,|\d]+)?$/.test(line)))
    return NO_DELIMITER;
  let best = isTsv ? '\t' : NO_DELIMITER;
  let bestScore = 0;
  for (const delimiter of DELIMITERS) {
    const rows = lines.map((line) => line.split(delimiter).map((cell) => cell.trim()));
    const widths = rows.map((cells) => cells.length).filter((width) => width > 1);
    const usual = commonest(widths);
    const score = widths.length + widths.filter((width) => width === usual).length;
    if (score <= bestScore || rows[findHeader(rows)].length < 2) continue;
    best = delimiter;
    bestScore = score;
  }
  return best;
}

/** The first row that is not blank, unless it and those after it are plainly a title or details of an export. */
export function findHeader(rows: readonly (readonly string[])[]): number {
  const widths = rows.map((cells) => cells.findLastIndex(Boolean) + 1);
  const first = Math.max(0, widths.findIndex(Boolean));
  const usual = commonest(widths.filter(Boolean));
  const isRemark = (index: number) => widths[index] < 2 || /^#\s|:$/.test(rows[index][0]);

  for (let index = first + 1; index < rows.length; index++) {
    const isAfterGap = widths[index - 1] === 0;
    if (widths[index - 1] >= usual && !isRemark(index - 1)) break;
    // A header may lack its last names, but then only a gap shows that it is one.
    if (isRemark(index) || (widths[index] < usual && !(isAfterGap && rows[index].length >= usual))) continue;
    if (usual < 2) break;

    const isTitleOnly = rows.slice(0, index).every((_, above) => isRemark(above));
    if (rows[index].some(isValue) && !(isTitleOnly && isAfterGap)) continue;
    const hasValuesBelow = rows.at(index + 1)?.some(isValue) ?? false;
    // `name,` above rows of words could as well be a header whose second name is empty.
    const isPadded = rows[first].length >= usual;
    if (isTitleOnly ? isAfterGap || hasValuesBelow || !isPadded || usual > 2 : isAfterGap) return index;
    // What is left: a title with a delimiter in it, or a row that names groups of columns.
    if (hasValuesBelow && (!isPadded || rows[first].filter(Boolean).length <= usual / 2)) return index;
  }
  return first;
}

/** A number or a date, but not a year, which often heads a column. */
function isValue(cell: string): boolean {
  return /^[-+]?\d[-\d.,/: ]*$/.test(cell) && !/^(19|20)\d\d$/.test(cell);
}

/** Of equally common numbers, the largest. */
function commonest(numbers: readonly number[]): number {
  const count = (number: number) => numbers.filter((other) => other === number).length;
  return [...new Set(numbers)].sort((a, b) => count(b) - count(a) || b - a).at(0) ?? 0;
}
