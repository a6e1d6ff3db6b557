// Fetches the rows that a copy or an export needs. Views that do neither do not import this.
import { words } from '../../base/words.js';
import type { TreeIter, TreeModel } from '../tree-model.js';
import './words.js';

/** More rows than this are refused, since all of them have to be in the page at once. */
export const FETCHED_LIMIT = 100_000;
/** How many rows are waited for at a time, and from how many levels. */
const [ROUND_ROWS, ROUND_LEVELS] = [1000, 10];

export interface FetchProgress {
  signal?: AbortSignal;
  /** From 0 to 1. It is a guess while there are levels whose length is not known. */
  onProgress?: (fraction: number) => void;
}

export interface NeededRows {
  /** The default is the whole top level. */
  rows?: readonly TreeIter[];
  /** Whether a loaded row's children are needed too. */
  enters?: (iter: TreeIter) => boolean;
}

/** Rows that are read from the start, and of which there may come to be more. */
interface Run {
  readonly count: () => number;
  readonly at: (index: number) => TreeIter | null;
  next: number;
}

export function checkFetchable(count: number): void {
  if (count > FETCHED_LIMIT) throw new RangeError(words.tooManyToFetch(FETCHED_LIMIT));
}

/** Runs `work` once the needed rows have all loaded, and keeps them until it has ended. Rejects if any cannot be had. */
export async function whileLoaded<Result>(
  model: TreeModel,
  { rows, enters }: NeededRows,
  { signal, onProgress }: FetchProgress,
  work: () => Result | Promise<Result>,
): Promise<Result> {
  const { server } = model;
  if (!server) return work();
  const childrenOf = (parent: TreeIter | null): Run => ({
    count: () => model.iterNChildren(parent),
    at: (index) => model.iterNthChild(parent, index),
    next: 0,
  });
  const viewer = {};
  const resume = server.holdRows();
  let abort!: () => void;
  const aborted = new Promise<void>((resolve) => signal?.addEventListener('abort', (abort = () => resolve())));

  async function load(iters: readonly TreeIter[]): Promise<void> {
    model.showRows(viewer, iters);
    await Promise.race([server?.loadComplete, aborted]);
    signal?.throwIfAborted();
    const states = [null, ...iters]
      .filter((iter) => !iter || model.iterIsValid(iter))
      .map((iter) => model.loadStateOf(iter));
    if (states.includes('failed') && model.loadError) throw model.loadError;
    if (server?.restarts !== restarts || states.some((state) => state !== 'ready'))
      throw new Error(words.changedWhileFetching);
  }

  const { restarts } = server;
  try {
    signal?.throwIfAborted();
    await load([]);
    let runs = [rows ? { count: () => rows.length, at: (index: number) => rows[index], next: 0 } : childrenOf(null)];
    for (let done = 0; (runs = runs.filter((run) => run.next < run.count())).length > 0;) {
      const needed = runs.reduce((count, run) => count + run.count() - run.next, done);
      checkFetchable(needed);
      onProgress?.(done / needed);
      const round = runs.slice(0, ROUND_LEVELS);
      const iters = round.flatMap((run) => take(run, ROUND_ROWS / round.length));
      await load(iters);
      done += iters.length;
      // The placeholder at the end of a list of unknown length may have turned out to be no row.
      const loaded = iters.filter((iter) => model.iterIsValid(iter));
      if (rows?.some((iter) => !model.iterIsValid(iter))) throw new Error(words.changedWhileFetching);
      for (const parent of loaded.filter((iter) => model.iterHasChild(iter) && enters?.(iter))) {
        model.willExpand(parent);
        runs.push(childrenOf(parent));
      }
    }
    return await work();
  } finally {
    signal?.removeEventListener('abort', abort);
    model.showRows(viewer, []);
    resume();
  }
}

function take(run: Run, most: number): TreeIter[] {
  const iters: TreeIter[] = [];
  for (let iter; iters.length < most && run.next < run.count() && (iter = run.at(run.next++));) iters.push(iter);
  return iters;
}
