// How the locks of a worker thread that has ended are found. A thread that exits or throws marks
// them itself. One that is terminated or runs out of memory runs no more code, so a thread that
// BackgroundWorker started also names each lock to its parent, before it first takes it.
import type { SharedBlock } from './shared-block.js';

/** On `globalThis`, as a worker's module may load another copy of this package. */
const TELL_PARENT = Symbol.for('@keelkit/concurrency/tell-parent');

type Host = { [TELL_PARENT]?: (id: string, buffer: SharedArrayBuffer) => void };

export function tellParentOfLocks(send: (buffer: SharedArrayBuffer) => void): void {
  const told = new Set<string>();
  (globalThis as Host)[TELL_PARENT] = (id, buffer) => {
    if (!told.has(id)) send(buffer);
    told.add(id);
  };
}

export function noteWanted(block: SharedBlock): void {
  (globalThis as Host)[TELL_PARENT]?.(block.id, block.buffer);
}

let held: Set<() => void> | undefined;

/** Calls `abandon` if this thread exits. The result withdraws it. */
export function noteHeld(abandon: () => void): () => void {
  if (!held) {
    held = new Set();
    process.on('exit', () => held?.forEach((each) => each()));
  }
  held.add(abandon);
  return () => void held?.delete(abandon);
}
