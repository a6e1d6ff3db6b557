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
