import { afterDelay, afterIo, now, type Cancel } from '../waiting/timers.js';
import { readProcessTable } from './process-table.js';
import type { ProcessTree } from './process-tree.js';
import { Termination } from './termination.js';

const LONGEST_PAUSE_MS = 50;

interface PendingTermination {
  readonly termination: Termination;
  readonly waiters: ((survivors: number[]) => void)[];
}

/** These trees share each reading of the table, so that ending many at once takes linear time. */
const terminations = new Map<ProcessTree, PendingTermination>();
let pauseMs = 1;
let cancelPause: Cancel | undefined;
let isPollDue = false;

function stepAll(): void {
  const table = readProcessTable();
  for (const [tree, { termination, waiters }] of terminations) {
    if (!termination.step(table)) continue;
    terminations.delete(tree);
    for (const resolve of waiters) resolve(termination.survivors);
  }
  pauseMs = Math.min(pauseMs * 1.5, LONGEST_PAUSE_MS);
}

function poll(): void {
  isPollDue = false;
  stepAll();
  cancelPause = terminations.size > 0 ? afterDelay(pauseMs, poll) : undefined;
}

/** Resolves once the tree has ended, to the pids of any processes that could not be ended. */
export function endTree(tree: ProcessTree): Promise<number[]> {
  if (!terminations.has(tree)) {
    terminations.set(tree, { termination: new Termination(tree), waiters: [] });
  }
  cancelPause?.();
  if (!isPollDue) afterIo(poll);
  isPollDue = true;
  pauseMs = 1;
  return new Promise((resolve) => terminations.get(tree)!.waiters.push(resolve));
}

/** The trees that are being ended now. */
export const endingTrees = (): ProcessTree[] => [...terminations.keys()];

/** Blocks until these trees have ended, for when the event loop cannot run. */
export function endTreesSync(trees: ReadonlySet<ProcessTree>): void {
  const isPending = (): boolean => endingTrees().some((tree) => trees.has(tree));
  for (const tree of trees) void endTree(tree);
  const sleeper = new Int32Array(new SharedArrayBuffer(4));
  const reads = [...trees].flatMap(({ syncReaders }) => syncReaders);
  // A program that logs while it cleans up would get stuck on a full pipe.
  const readAll = (): boolean => reads.filter((read) => read()).length > 0;
  while (isPending()) {
    stepAll();
    const until = now() + (isPending() ? pauseMs : 0);
    do {
      if (!readAll()) Atomics.wait(sleeper, 0, 0, 1);
    } while (now() < until);
  }
}
