import { spawnSync } from 'node:child_process';
import { constants } from 'node:os';
import { platform, windowsTool } from '../platform.js';
import { now } from '../waiting/timers.js';
import { isInForeground, type ProcessInfo, type ProcessTable } from './process-table.js';
import { DEFAULT_KILL_AFTER_MS, type ProcessTree } from './process-tree.js';

/** Another user's process, or one that is stuck in the kernel, survives even SIGKILL. */
const GIVE_UP_MS = 1000;

function send(pid: number, signal: string): void {
  // 0 and negative numbers mean whole groups of processes, and 1 is the init process.
  if (!(pid > 1)) return;
  try {
    process.kill(pid, signal);
  } catch {
    // The process has just ended, or may not be signalled. The next reading of the table shows which.
  }
}

function ignores({ ignoredSignals }: ProcessInfo, signal: string): boolean {
  const number = constants.signals[signal as NodeJS.Signals];
  return (ignoredSignals & (1 << (number - 1))) !== 0;
}

function reactsToCtrlC(member: ProcessInfo, table: ProcessTable | undefined): boolean {
  // A shell makes the commands that it runs in the background ignore both of these.
  if (ignores(member, 'SIGINT') && ignores(member, 'SIGQUIT')) return false;
  return !table || Number.isNaN(member.group) || member.group === table.ownGroup;
}

/** Until when the tree may clean up undisturbed after a SIGINT. */
function endOfCleanUp({ interruptedAt, killAfterMs }: ProcessTree): number {
  if (interruptedAt === undefined) return -Infinity;
  // Away from a terminal, the signal may have been sent to this process only, and then the tree has
  // no reason to end. A long wait would be in vain.
  const waitsInFull =
    killAfterMs <= DEFAULT_KILL_AFTER_MS || (killAfterMs < Infinity && isInForeground());
  return interruptedAt + (waitsInFull ? killAfterMs : DEFAULT_KILL_AFTER_MS);
}

/** Windows has no signal that asks a console program to end, so the tree is killed at once. */
function endOnWindows({ root, rootPid }: ProcessTree): true {
  if (!rootPid) return true;
  const args = ['/pid', String(rootPid), '/t', '/f'];
  const { status } = spawnSync(windowsTool('taskkill.exe'), args, {
    stdio: 'ignore',
    windowsHide: true,
  });
  if (status !== 0) root?.kill('SIGKILL');
  return true;
}

/**
 * Ends one tree, from the top down. A process gets `killSignal` when its parent has ended or has had
 * its head start, and SIGKILL `killAfterMs` after that.
 */
export class Termination {
  survivors: number[] = [];
  readonly #tree: ProcessTree;
  readonly #cleanUpEndsAt: number;
  /** When the first signal was sent. */
  #startedAt: number | undefined;
  /** The identities of the members at that time. */
  #firstMembers = new Set<string>();
  /** By identity, when each member that has been asked to exit gets SIGKILL. */
  readonly #killAt = new Map<string, number>();
  #lastKillAt = -Infinity;
  #giveUpAt: number | undefined;
  #busySince: number | undefined;
  #wasEmpty = false;

  constructor(tree: ProcessTree) {
    this.#tree = tree;
    this.#cleanUpEndsAt = endOfCleanUp(tree);
  }

  /** Sends the signals that are due. Returns `true` when there is nothing more to do. */
  step(reading: ProcessTable | 'busy' | 'unavailable'): boolean {
    if (platform === 'windows') return endOnWindows(this.#tree);
    // Ending the program now would orphan the processes that only their parent identifies.
    this.#busySince = reading === 'busy' ? (this.#busySince ?? now()) : undefined;
    if (this.#busySince !== undefined && now() < this.#busySince + GIVE_UP_MS) return false;

    const table = typeof reading === 'string' ? undefined : reading;
    const members = this.#tree.members(table);
    this.survivors = members.map(({ pid }) => pid);
    // Reading the table is not atomic, so it can miss a child whose parent has just ended. The tree
    // therefore counts as gone only after two empty readings in a row.
    const isOver = members.length === 0 && this.#wasEmpty;
    this.#wasEmpty = members.length === 0;
    if (members.length === 0) return isOver;

    const time = now();
    if (this.#startedAt === undefined) {
      const mayBeCleaningUp = members.some((member) => reactsToCtrlC(member, table));
      if (mayBeCleaningUp && time < this.#cleanUpEndsAt) return false;
      this.#startedAt = time;
      this.#firstMembers = new Set(members.map(({ identity }) => identity));
    }
    if (this.#giveUpAt !== undefined && time > this.#giveUpAt) return true;
    this.#signal(members, time, this.#startedAt);
    if (time > this.#lastKillAt) this.#giveUpAt ??= time + GIVE_UP_MS;
    return false;
  }

  #signal(members: readonly ProcessInfo[], time: number, startedAt: number): void {
    const { killSignal, killAfterMs, headStartMs } = this.#tree;
    const visited = new Map<number, { isCleaningUp: boolean; killAt: number }>();
    for (const member of members) {
      const { pid, identity } = member;
      const parent = visited.get(member.parent);
      const isFirstMember = this.#firstMembers.has(identity);
      // A child that a program starts while it cleans up is left alone as long as that program lives.
      const isDue =
        !parent || (isFirstMember && (!parent.isCleaningUp || time >= startedAt + headStartMs));
      if (isDue && !this.#killAt.has(identity)) {
        const askedAt = isFirstMember ? Math.min(time, startedAt + headStartMs) : startedAt;
        this.#killAt.set(identity, askedAt + killAfterMs);
        send(pid, killSignal);
        if (member.state === 'stopped') send(pid, 'SIGCONT');
      }
      const killAt = this.#killAt.get(identity) ?? parent!.killAt;
      this.#lastKillAt = Math.max(this.#lastKillAt, killAt);
      if (time > killAt) send(pid, 'SIGKILL');
      const hasIgnoredIt = this.#killAt.has(identity) && ignores(member, killSignal);
      visited.set(pid, { isCleaningUp: !hasIgnoredIt, killAt });
    }
  }
}
