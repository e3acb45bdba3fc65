import type { ChildProcess } from 'node:child_process';
import type { Environment } from '../launch/environment.js';
import { MARK_VARIABLE, markOf, wasDetachedBy } from './marks.js';
import type { ProcessInfo, ProcessTable } from './process-table.js';

export const DEFAULT_KILL_AFTER_MS = 2000;

let count = 0;

/** Describes a program that is known to exist, but that the table does not show. */
const unlisted = (pid: number): ProcessInfo => ({
  pid,
  parent: process.pid,
  group: NaN,
  identity: String(pid),
  state: 'running',
  ignoredSignals: 0,
  environment: '',
});

function exists(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code !== 'ESRCH';
  }
}

/**
 * A program and all that it started. A process group would be simpler, but Node makes one only
 * with a new session, in which the program could not prompt on the terminal.
 */
export class ProcessTree {
  readonly id = ++count;
  readonly killSignal: string;
  readonly killAfterMs: number;
  /** How long a parent has, after `killSignal`, before the children that it had then get it too. */
  readonly headStartMs: number;
  root: ChildProcess | undefined;
  /** When this process last got SIGINT while the tree ran. After Ctrl+C, the tree got it as well. */
  interruptedAt: number | undefined;
  /** Each function reads a pipe without the event loop, and returns whether it found any output. */
  readonly syncReaders: (() => boolean)[] = [];
  /** Is called if the tree has been ended because this process is exiting. */
  onEndedAtExit: (() => void) | undefined;
  readonly #mark = markOf(this.id);
  /** The identities of the members that the previous search found. */
  #known = new Set<string>();
  #isRootGone = false;

  constructor(killSignal = 'SIGTERM', killAfterMs = DEFAULT_KILL_AFTER_MS) {
    this.killSignal = killSignal;
    this.killAfterMs = killAfterMs;
    this.headStartMs = (killAfterMs === Infinity ? DEFAULT_KILL_AFTER_MS : killAfterMs) / 2;
  }

  /** The program's pid, until it is known to have exited. After that, another process may have the pid. */
  get rootPid(): number | undefined {
    const { root } = this;
    if (this.#isRootGone) return undefined;
    return root?.exitCode === null && root.signalCode === null ? root.pid : undefined;
  }

  mark(env: Environment): void {
    env[MARK_VARIABLE] = (process.env[MARK_VARIABLE] ?? '') + this.#mark;
  }

  /**
   * Finds the tree's living processes. Parents come before their children, so that a script is
   * signalled before the end of its current command lets it start the next. Without a table, only
   * the program itself is known.
   */
  members(table: ProcessTable | undefined): ProcessInfo[] {
    // Node reaps all the children that have exited before it reports the first of them.
    if (this.rootPid && !exists(this.rootPid)) this.#isRootGone = true;
    const { rootPid } = this;
    const found = new Set(
      table?.processes.filter(
        ({ pid, identity, environment }) =>
          pid === rootPid || this.#known.has(identity) || environment.includes(this.#mark),
      ),
    );
    // With the mount option `hidepid`, /proc hides a program such as sudo even from its parent.
    if (rootPid && ![...found].some(({ pid }) => pid === rootPid)) found.add(unlisted(rootPid));
    if (!table) return [...found];

    addDescendants(found, table);
    const pids = new Set(Array.from(found, ({ pid }) => pid));
    const ordered = new Set([...found].filter(({ parent }) => !pids.has(parent)));
    addDescendants(ordered, table);
    this.#known = new Set(Array.from(found, ({ identity }) => identity));
    return [...new Set([...ordered, ...found])].filter(({ state }) => state !== 'dead');
  }
}

function addDescendants(processes: Set<ProcessInfo>, table: ProcessTable): void {
  // A loop over a set also visits the items that are added meanwhile.
  for (const { pid } of processes) {
    for (const child of table.childrenOf(pid)) {
      if (!wasDetachedBy(pid, child.environment)) processes.add(child);
    }
  }
}
