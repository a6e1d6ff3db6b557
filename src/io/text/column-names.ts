/** Gives each column a name of its own. A name that the header spells out is never taken by a made-up one. */
export function uniqueNames(header: readonly string[]): string[] {
  const names = header.map((name) => name.replace(/\s+/g, ' ').trim().normalize());
  const taken = new Set(names);
  const counts = new Map<string, number>();
  return names.map((given, index) => {
    const base = given || `column ${index + 1}`;
    let count = counts.get(base) ?? 1;
    let name = base;
    if (!given || counts.has(base)) while (taken.has(name)) name = `${base} ${++count}`;
    if (given) counts.set(base, count);
    taken.add(name);
    return name;
  });
}

/** A header's cells, in the spelling of any stated names. Without a header, the stated names are taken in order. */
export function namesOfHeader(cells: readonly string[] | null, stated: readonly string[]): readonly string[] {
  if (!cells) return stated;
  const spellings = new Map(stated.filter((name) => !cells.includes(name)).map((name) => [simplify(name), name]));
  return cells.map((cell) => spellings.get(simplify(cell)) ?? cell);
}

/** What is left of a name without its case and its spacing, in which `first_name` and `First name` are the same. */
export function simplify(name: string): string {
  return name.toLowerCase().replace(/[-_\s]/g, '');
}

/** The last words of a name, but for a number or a remark, as in `ZIP+4` and `Postcode (home)`. */
const CODE_ENDING =
  /( zip| zip plus| cep| npa|(zip|post|postal|pin) ?(code|cd)|post ?(ale?|nr|nummer|leitzahl)|postinumero|pocztowy|posta kodu|phone( ?number)?| version|郵便番号|邮编|邮政编码|우편번호|почтовый индекс) $/;
/** `PLZ` anywhere, and the short names that mean something else in a longer one, such as `market cap`. */
const CODE_WORD = / plz |^ (c ?p|c ?a ?p|psč) $/;

/** Whether a column holds postcodes, telephone numbers or versions, whose digits are no quantity even without a leading zero. */
export function isCodeName(name: string): boolean {
  const spaced = ` ${name.slice(-100).replace(/([a-z])([A-Z])/g, '$1 $2')} `;
  const words = spaced.toLowerCase().replace(/(\(.*\)|\P{L})+/gu, ' ');
  return CODE_ENDING.test(words) || CODE_WORD.test(words);
}
