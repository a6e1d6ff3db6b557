export const BILLION = 1_000_000_000;

/** Answers a paged model with rows that it makes up: `total` of them, or no end for `null`, each with `children`. */
export function countingServer(total, { children = 0 } = {}) {
  return ({ parent, offset, limit, sort }) => {
    const count = parent === null ? total : children;
    const rows = Array.from({ length: Math.min(limit, (count ?? Infinity) - offset) }, (_, n) => {
      const index = sort[0]?.order === 'descending' ? count - 1 - offset - n : offset + n;
      const id = parent === null ? index : `${parent}.${index}`;
      return { id, name: `Row ${id}`, hasChildren: parent === null && children > 0 };
    });
    return { rows, total: count };
  };
}

/** Answers a grouping by `kind` with two groups, a and b, of 250 rows each. */
export function twoGroups(request) {
  const { groupBy, groupKeys } = request;
  const groups = ['a', 'b'].map((kind) => ({ kind, $count: 250 }));
  const children = countingServer(0, { children: 250 })({ ...request, parent: groupKeys?.[0] ?? 'all' });
  return { ...(groupBy && !groupKeys ? { rows: groups, total: 2 } : children), applied: ['groupBy', 'groupKeys'] };
}
