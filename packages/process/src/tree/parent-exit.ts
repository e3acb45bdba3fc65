import { platform } from '../platform.js';
import { afterDelay, afterIo, now } from '../waiting/timers.js';
import { endingTrees, endTreesSync } from './end-tree.js';
import type { ProcessTree } from './process-tree.js';
import { SignalListeners } from './signal-listeners.js';
import { releaseSpareDescriptors } from './spare-descriptors.js';

/** STATUS_CONTROL_C_EXIT, with which Windows ends a program that has no handler. */
const WINDOWS_INTERRUPTED = 0xc000013a | 0;
/**
 * Each removal of the hooks can lose a signal (see `unhookSoon`), and a tight loop of short runs would
 * lose about one in a hundred. So after this many runs in quick succession, the removal is delayed.
 */
const QUICK_RUNS_BEFORE_DELAY = 10;
const UNHOOK_DELAY_MS = 20;

const trees = new Set<ProcessTree>();
const signals = new SignalListeners({ onFatalSignal, onInterrupt });
let hooked = false;
let quickRuns = 0;
let idleSince = -Infinity;
let isWaitingToUnhook = false;

function onExit(): void {
  // A run that is over is no longer registered, but `kill` may still be ending what it left running.
  endTreesSync(new Set([...trees, ...endingTrees()]));
  for (const tree of trees) tree.onEndedAtExit?.();
}

function onInterrupt(): void {
  for (const tree of trees) tree.interruptedAt = now();
}

function onFatalSignal(signal: NodeJS.Signals): void {
  onExit();
  unhook();
  if (platform === 'windows') process.exit(WINDOWS_INTERRUPTED);
  process.kill(process.pid, signal);
}

function hook(): void {
  hooked = true;
  process.on('exit', onExit);
  signals.start();
}

function unhook(): void {
  hooked = false;
  signals.stop();
  process.off('exit', onExit);
}

/**
 * Node drops a signal that it has caught but not yet delivered when the last listener is removed.
 * The event loop delivers such a signal between two immediates, so waiting for two narrows the gap
 * to some microseconds. A listener that was added meanwhile needs the same wait again.
 */
function unhookSoon(done: () => void): void {
  afterIo(() => {
    if (trees.size > 0) return done();
    const before = signals.addedCount;
    afterIo(() => {
      if (signals.addedCount !== before) return unhookSoon(done);
      if (trees.size === 0 && hooked) unhook();
      done();
    });
  });
}

function unhookWhenIdle(): void {
  const leftMs = idleSince + UNHOOK_DELAY_MS - now();
  isWaitingToUnhook = leftMs > 0;
  if (isWaitingToUnhook) afterDelay(leftMs, unhookWhenIdle, { ref: false });
  else unhookSoon(() => undefined);
}

/** Ends the tree if this process exits, or is ended by a signal, before `unregisterTree`. */
export function registerTree(tree: ProcessTree): void {
  if (trees.size === 0) quickRuns = now() - idleSince < UNHOOK_DELAY_MS ? quickRuns + 1 : 0;
  trees.add(tree);
  if (!hooked) hook();
}

/** Calls `done` once the hooks are gone, or are known to be needed for another tree. */
export function unregisterTree(tree: ProcessTree, done: () => void): void {
  trees.delete(tree);
  if (trees.size === 0) releaseSpareDescriptors();
  idleSince = now();
  if (quickRuns < QUICK_RUNS_BEFORE_DELAY) return unhookSoon(done);
  if (!isWaitingToUnhook) unhookWhenIdle();
  afterIo(done);
}
