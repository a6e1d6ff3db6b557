// A naive account of what stores and layers should hold. A node is `{ id, name, size, flag, children }`.

const collator = new Intl.Collator(undefined, { numeric: true });
const isEmpty = (value) => value === null || value === undefined || value === '' || Number.isNaN(value);
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

export function compareValues(a, b, order = 'ascending', compareText = collator.compare) {
  if (isEmpty(a) || isEmpty(b)) return isEmpty(a) - isEmpty(b);
  const [textA, textB] = [typeof a === 'string', typeof b === 'string'];
  const result = textA && textB ? compareText(a, b) : textA - textB || (a > b) - (a < b);
  return order === 'ascending' ? result : -result;
}

/** A model's rows as nodes. On the way it checks that paths, parents and iters agree. */
export function dump(model, parent = null, path = []) {
  return Array.from({ length: model.iterNChildren(parent) }, (_, index) => {
    const iter = model.iterNthChild(parent, index);
    const own = [...path, index];
    if (!model.getPath(iter).equals(own) || model.iterParent(iter) !== parent) throw new Error(`Lost at ${own}.`);
    const [id, name, size, flag] = model.get(iter, 'id', 'name', 'size', 'flag');
    const children = dump(model, iter, own);
    if (model.iterHasChild(iter) !== children.length > 0) throw new Error(`Wrong expander at ${own}.`);
    return { id, name, size, flag, children };
  });
}

export function sorted(nodes, { column, order }) {
  const copies = nodes.map((node) => ({ ...node, children: sorted(node.children, { column, order }) }));
  if (column === -1) return order === 'descending' ? copies.reverse() : copies;
  return copies.sort((a, b) => compareValues(a[column], b[column], order));
}

export function filtered(nodes, { byFlag, text }) {
  return nodes
    .filter((node) => !byFlag || node.flag)
    .map((node) => ({ ...node, children: filtered(node.children, { byFlag, text }) }))
    .filter((node) => node.children.length > 0 || plain(node.name ?? '').includes(plain(text)));
}

/** Every node with its path, its parent and the array that holds it, in tree order. */
export function places(nodes, path = [], parent = null) {
  return nodes.flatMap((node, index) => [
    { node, parent, index, siblings: nodes, path: [...path, index] },
    ...places(node.children, [...path, index], node),
  ]);
}

/** Keeps the shape of a model from the changes that views hear of. A level is known once `check` has seen it. */
export class Follower {
  top = { children: null };

  constructor(model) {
    this.model = model;
    model.observe(this);
  }

  modelChanged({ type, parent, index, to, sources, oldCount }) {
    const node = parent.indices.reduce((above, step) => above?.children?.[step], this.top);
    const rows = node?.children;
    if (!rows) return;
    if (type === 'inserted') rows.splice(index, 0, {});
    if (type === 'deleted') rows.splice(index, 1);
    if (type === 'moved') rows.splice(to, 0, ...rows.splice(index, 1));
    if (type === 'remapped') {
      if (oldCount !== rows.length) this.problem = 'A remapping had the wrong count.';
      node.children = Array.from(sources, (source) => rows[source] ?? {});
    }
    if (node !== this.top && node.children.length === 0) node.children = null;
  }

  check(nodes, known = this.top) {
    if (this.problem) throw new Error(this.problem);
    if (nodes.length > 0 || known === this.top) known.children ??= nodes.map(() => ({}));
    if ((known.children?.length ?? 0) !== nodes.length) throw new Error('The changes gave another number of rows.');
    nodes.forEach((node, index) => {
      if ((known.children[index].id ??= node.id) !== node.id) throw new Error('The changes gave another row.');
      this.check(node.children, known.children[index]);
    });
  }
}
