// Seeded data: every value is a function of SEED and an index, so all runs see the same rows.
const SEED = 20240229;
const CAPITALS = 'ABCDEFGHIJKLMNOPRSTUVWZÅÉÖadv';
const LETTERS = 'aaabcdeeefghiiiklmnnoooprrssttuuvyzáéñöü';
const DATES = Array.from({ length: 3650 }, (_, day) => new Date(Date.UTC(2015, 0, 1 + day)).toISOString().slice(0, 10));

/** A one-to-one scramble of 32 bits. */
export function hash(number) {
  let bits = Math.imul(number + SEED, 0x9e3779b1);
  bits = Math.imul(bits ^ (bits >>> 15), 0x2c1b3c6d);
  return (bits ^ (bits >>> 13)) >>> 0;
}

/** Seven letters a to z, different for every index. Code-unit, case-blind and locale order agree on these. */
function nameOf(index) {
  const bits = hash(index);
  const letter = (place) => 97 + (Math.floor(bits / place) % 26);
  return String.fromCharCode(
    letter(1),
    letter(26),
    letter(676),
    letter(17576),
    letter(456976),
    letter(11881376),
    letter(308915776),
  );
}

/** Eight letters of mixed case, some with accents, so that only a collator puts them in order. */
function ownerOf(index) {
  const letter = (place, from = LETTERS) => from.charCodeAt(hash(~(index * 8 + place)) % from.length);
  return String.fromCharCode(
    letter(0, CAPITALS),
    letter(1),
    letter(2),
    letter(3),
    letter(4),
    letter(5),
    letter(6),
    letter(7),
  );
}

function makeRow(id) {
  const bits = hash(hash(id));
  return {
    id,
    name: nameOf(id),
    size: bits % 1e9,
    date: DATES[bits % DATES.length],
    done: bits % 3 === 0,
    progress: bits % 101,
    owner: ownerOf(id),
  };
}

export const makeRows = (count) => Array.from({ length: count }, (_, id) => makeRow(id));

/** 100 roots of 27 folders of 36 leaves: 100,000 nodes, whose ids count up in the order of makeRows. */
export function makeTree(roots = 100) {
  let id = 0;
  const level = ([count, ...below]) =>
    Array.from({ length: count }, () => (below.length ? { ...makeRow(id++), children: level(below) } : makeRow(id++)));
  return level([roots, 27, 36]);
}

/** One frame of changes, each to a different row. The first `onScreen` rewrite the owner of the top rows. */
export function makeChanges(frame, { count, onScreen, rowCount }) {
  const fields = ['size', 'date', 'done', 'progress', 'owner'];
  const changes = new Map();
  for (let draw = rowCount + frame * count * 2; changes.size < count; draw++) {
    const shown = changes.size < onScreen;
    const index = shown ? changes.size : hash(draw) % rowCount;
    const field = shown ? 'owner' : fields[draw % fields.length];
    if (!changes.has(index)) changes.set(index, { index, field, value: makeRow(draw)[field] });
  }
  return [...changes.values()];
}
