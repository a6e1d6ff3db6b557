import { quote } from '../base/errors.js';

/** A `TreePath`, `'0:2'`, `[0, 2]`, or the number of a top-level row. */
export type PathLike = TreePath | string | readonly number[] | number;

/**
 * The position of a row: its index in each level, from the top. A path never changes; its methods return other paths.
 * It links to its parent's path, so that going up or down costs the same at any depth.
 */
export class TreePath {
  /** The path of no row, which is the parent of the top level. */
  static readonly root = new TreePath();

  static from(path: PathLike): TreePath {
    return path instanceof TreePath ? path : new TreePath(path);
  }

  #parent: TreePath | null = null;
  #index = -1;
  #depth = 0;
  #indices: readonly number[] | undefined;

  constructor(path?: PathLike) {
    if (path === undefined) return;
    const last = indicesOf(path).reduce((parent, index) => parent.appendIndex(index), TreePath.root);
    this.#parent = last.#parent;
    this.#index = last.#index;
    this.#depth = last.#depth;
  }

  /** 1 for a top-level row. */
  get depth(): number {
    return this.#depth;
  }

  /** The row's index among its siblings. */
  get index(): number {
    return this.#index;
  }

  get indices(): readonly number[] {
    return (this.#indices ??= Object.freeze(TreePath.#collectIndices(this)));
  }

  appendIndex(index: number): TreePath {
    if (!isIndex(index)) throw new RangeError(`${quote(index)} is not a row index. Use a whole number from 0.`);
    const child = new TreePath();
    child.#parent = this;
    child.#index = index;
    child.#depth = this.#depth + 1;
    return child;
  }

  prependIndex(index: number): TreePath {
    return new TreePath([index, ...this.indices]);
  }

  /** The first child. */
  down(): TreePath {
    return this.appendIndex(0);
  }

  /** The parent. Above a top-level row is `TreePath.root`, and above that `null`. */
  up(): TreePath | null {
    return this.#parent;
  }

  next(): TreePath {
    if (!this.#parent) throw new RangeError('The empty path has no next sibling.');
    return this.#parent.appendIndex(this.#index + 1);
  }

  prev(): TreePath | null {
    return this.#parent && this.#index > 0 ? this.#parent.appendIndex(this.#index - 1) : null;
  }

  /** -1, 0 or 1, as this path comes before, with or after `other` in tree order. */
  compare(other: PathLike): number {
    const theirs = TreePath.from(other).indices;
    const level = this.indices.findIndex((index, depth) => depth < theirs.length && index !== theirs[depth]);
    return Math.sign(level < 0 ? this.#depth - theirs.length : this.indices[level] - theirs[level]);
  }

  equals(other: PathLike | null): boolean {
    return other !== null && this.compare(other) === 0;
  }

  isAncestor(descendant: PathLike): boolean {
    const theirs = TreePath.from(descendant).indices;
    return theirs.length > this.#depth && this.indices.every((index, depth) => index === theirs[depth]);
  }

  isDescendant(ancestor: PathLike): boolean {
    return TreePath.from(ancestor).isAncestor(this);
  }

  toString(): string {
    return this.indices.join(':');
  }

  toJSON(): string {
    return this.toString();
  }

  /** Keeps Vue from wrapping a path in a Proxy, through which private fields cannot be read. */
  get [Symbol.toStringTag](): string {
    return this.constructor.name;
  }

  static #collectIndices(path: TreePath): number[] {
    const indices: number[] = [];
    for (let step = path; step.#parent; step = step.#parent) indices.push(step.#index);
    return indices.reverse();
  }
}

function isIndex(value: unknown): value is number {
  return Number.isInteger(value) && (value as number) >= 0;
}

function indicesOf(path: unknown): readonly number[] {
  if (path instanceof TreePath) return path.indices;
  if (isIndex(path)) return [path];
  if (path === '') return [];
  if (typeof path === 'string' && /^\d+(:\d+)*$/.test(path)) return path.split(':').map(Number);
  if (Array.isArray(path) && path.every(isIndex)) return path;
  throw new TypeError(`${quote(path)} is not a path. Use a TreePath, "0:2", [0, 2] or a row number.`);
}

/** Those of some paths in tree order that are not below another of them, each once. */
export function outermostOf(paths: readonly TreePath[]): TreePath[] {
  const tops: TreePath[] = [];
  for (const path of paths) if (!tops.at(-1)?.isAncestor(path) && !path.equals(tops.at(-1) ?? null)) tops.push(path);
  return tops;
}
