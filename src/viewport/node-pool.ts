import { PooledNode } from '../dom/pooled-node.js';
import { NONE, type Slot } from '../model/slots/slots.js';

const SPARES_KEPT = 20;

/** The element of one row or item. */
export class ItemNode extends PooledNode {
  slot = NONE;
  /** Its place among the items. */
  index = -1;
  /** Whether its cells must be drawn again. */
  isStale = true;
  /** Whether it has taken another row since the nodes were last put in order. */
  isMisplaced = true;
  /** The latest frame in which its row was wanted. */
  frame = 0;
}

/** Gives each row on screen a node, and gives that to another row once the first has left. */
export class NodePool<Node extends ItemNode> {
  readonly #bySlot = new Map<number, Node>();
  /** Nodes without a row that are still in the page. */
  #freed: Node[] = [];
  #spares: Node[] = [];
  #frame = 0;

  constructor(
    private readonly sheet: HTMLElement,
    private readonly createNode: () => Node,
  ) {}

  get nodes(): Iterable<Node> {
    return this.#bySlot.values();
  }

  nodeOf(slot: Slot): Node | undefined {
    return this.#bySlot.get(slot);
  }

  /** The node that holds an element, if it has a row. */
  holderOf(element: Element | null): Node | undefined {
    if (!element || !this.sheet.contains(element)) return undefined;
    return [...this.nodes].find((node) => node.element.contains(element));
  }

  release(slot: Slot): void {
    const node = this.#bySlot.get(slot);
    if (!node) return;
    this.#bySlot.delete(slot);
    this.#freed.push(node);
    node.slot = NONE;
  }

  /** Makes exactly these rows have nodes. */
  assign(slots: readonly Slot[]): void {
    const frame = ++this.#frame;
    for (const slot of slots) {
      const node = this.#bySlot.get(slot);
      if (node) node.frame = frame;
    }
    for (const node of this.nodes) if (node.frame !== frame) this.release(node.slot);
    // Reused in their old order, the nodes of a whole new page need no moving.
    this.#freed.sort((a, b) => b.index - a.index);
    for (const slot of slots) if (!this.#bySlot.has(slot)) this.#take(slot);
    if (this.#freed.length === 0) return;
    for (const { element } of this.#freed) element.remove();
    this.#spares = [...this.#spares, ...this.#freed].slice(0, SPARES_KEPT);
    this.#freed = [];
  }

  /** Puts the elements in the order of their rows, which screen readers follow. `fixed` is not moved. */
  putInOrder(fixed: Node | undefined): void {
    const nodes = [...this.nodes].sort((a, b) => a.index - b.index);
    const pivot = Math.max(0, fixed ? nodes.indexOf(fixed) : nodes.findIndex((node) => !node.isMisplaced));
    const needsMove = (node: Node, first: Element, second: Element) =>
      first.nextSibling !== second &&
      (node.isMisplaced || !(first.compareDocumentPosition(second) & Node.DOCUMENT_POSITION_FOLLOWING));
    for (let at = pivot + 1; at < nodes.length; at++) {
      const [previous, element] = [nodes[at - 1].element, nodes[at].element];
      if (needsMove(nodes[at], previous, element)) previous.after(element);
    }
    for (let at = pivot - 1; at >= 0; at--) {
      const [element, next] = [nodes[at].element, nodes[at + 1].element];
      if (needsMove(nodes[at], element, next)) next.before(element);
    }
    for (const node of nodes) node.isMisplaced = false;
  }

  #take(slot: Slot): void {
    let node = this.#freed.pop();
    if (!node) {
      node = this.#spares.pop() ?? this.createNode();
      this.sheet.append(node.element);
    }
    node.slot = slot;
    node.isStale = node.isMisplaced = true;
    this.#bySlot.set(slot, node);
  }
}
