import { existsSync } from 'node:fs';
import { mkdir, realpath } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { AutoResetEvent, TaskGroup } from '@keelkit/concurrency';
import { wrap } from '@keelkit/errors';
import { openLocks, type Locks } from '../locks.js';
import { runOn } from '../programs.js';
import { toOneLine } from '../report-failures.js';
import type { Reporter } from '../reporter.js';
import type { Rules } from '../rules.js';
import { checkRules } from './check-rules.js';
import { Claim } from './claim.js';
import { Desk } from './desk.js';
import { Finisher } from './finisher.js';
import { Inbox } from './inbox.js';
import { toFailure } from './merge-batch.js';
import type { Outcome } from './outbox.js';

/** A folder on a network sends no events, and neither does a process that dies. */
const RESCAN_MS = 5000;
const MIN_SCAN_GAP_MS = 50;
/** How many files may wait for an earlier one's command. */
const MAX_HELD_BACK = 500;

type Plan = readonly [Rules, isWanted: (name: string) => boolean];

/** Takes the files of one folder through their command and their merge. */
export class FolderRun {
  readonly folder: string;
  readonly #locks: Locks;
  readonly #desk: Desk;
  readonly #reporter: Reporter;
  readonly #inbox: Inbox;
  readonly #wake = new AutoResetEvent();
  /** Aborts on a failure that is no file's own. */
  readonly #broken = new AbortController();
  readonly #tasks = new TaskGroup({ onError: (error) => this.#break(error) });
  readonly #unmovable = new Set<string>();
  #plan: Plan;
  #adopted: Claim[] = [];
  #running = 0;
  #nextScan = 0;
  #nextAdoption = 0;
  #scanGapMs = MIN_SCAN_GAP_MS;
  #isPaused = false;
  #isStopping = false;
  #wasInterrupted = false;
  #lastTurn = Promise.resolve();

  private constructor(folder: string, plan: Plan, locks: Locks, desk: Desk, reporter: Reporter) {
    this.folder = folder;
    this.#plan = plan;
    this.#locks = locks;
    this.#desk = desk;
    this.#reporter = reporter;
    this.#inbox = new Inbox(folder);
    desk.lost?.addEventListener('abort', () => this.#break(desk.lost!.reason));
  }

  /** After it, `work` must be called, which lets go of all that this takes. */
  static async open(path: string, rules: Rules, reporter: Reporter): Promise<FolderRun> {
    const refuse = (error: unknown): never => {
      throw wrap(error, `Cannot use the folder ${path}`);
    };
    const folder = await realpath(path).catch(refuse);
    const plan = [rules, await checkRules(rules, folder)] as const;
    if (rules.exec && !rules.exec.includes('{file}'))
      reporter.warn('Warning: --exec has no {file}, so its command is not told of the file.');
    const locks = await openLocks(rules);
    try {
      for (const kind of ['done', 'failed'])
        await mkdir(join(folder, kind), { recursive: true }).catch(refuse);
      return new FolderRun(folder, plan, locks, await Desk.open(folder, locks), reporter);
    } catch (error) {
      await locks[Symbol.asyncDispose]();
      throw error;
    }
  }

  /** Handles what is there, or with `isWatching` all that comes until `stop`. */
  async work(isWatching: boolean): Promise<void> {
    const finisher = new Finisher({
      folder: this.folder,
      locks: this.#locks,
      journal: this.#desk.journal,
      signal: this.#broken.signal,
      rules: () => this.#plan[0],
      isPatient: () => isWatching && !this.#isStopping,
      warn: (line) => this.#reporter.warn(line),
      told: (outcome, name) => (this.#reporter.finished(outcome, name), this.#wake.set()),
    });
    await this.#takeFiles(finisher, isWatching).catch((error: unknown) => this.#break(error));
    await this.#tasks.close();
    await this.#desk.close();
    await this.#locks[Symbol.asyncDispose]();
    this.#broken.signal.throwIfAborted();
  }

  /** Files that are under way keep their command. */
  async setRules(rules: Rules): Promise<void> {
    this.#plan = [rules, await checkRules(rules, this.folder)];
    this.notice();
  }

  /** Something in the folder has changed. */
  notice(): void {
    this.#nextScan = Math.min(this.#nextScan, performance.now() + this.#scanGapMs);
    this.#wake.set();
  }

  rescan(): void {
    this.#unmovable.clear();
    this.#nextScan = this.#nextAdoption = 0;
    this.#wake.set();
  }

  /** While paused, it takes no new file. */
  setPaused(isPaused: boolean): void {
    this.#isPaused = isPaused;
    this.#wake.set();
  }

  /**
   * Takes no new file, and lets those that are under way finish. A Ctrl+C reaches the commands too, so a
   * failure after it says nothing against a file.
   */
  stop(isCtrlC = false): void {
    if (!this.#isStopping && this.#running > 0 && !this.#broken.signal.aborted) {
      this.#reporter.say(`Stopping, once ${this.#running} running command(s) have ended.`);
    }
    this.#wasInterrupted ||= isCtrlC;
    this.#isStopping = true;
    this.#wake.set();
  }

  #break(error: unknown): void {
    this.#broken.abort(error);
    this.stop();
  }

  async #takeFiles(finisher: Finisher, isWatching: boolean): Promise<void> {
    const hasRoom = (): boolean =>
      !this.#isStopping &&
      !this.#isPaused &&
      finisher.hasRoom &&
      this.#running < this.#plan[0].jobs &&
      this.#tasks.size < this.#running + MAX_HELD_BACK;
    while (!this.#isStopping) {
      if (performance.now() >= this.#nextScan) {
        await this.#scan(isWatching).catch((error: unknown) => {
          throw wrap(error, `Cannot scan ${this.folder}`);
        });
      }
      for (let claim; hasRoom() && (claim = await this.#tryNextClaim());)
        this.#begin(claim, finisher);
      const waiting = this.#inbox.size + this.#adopted.length;
      this.#reporter.waiting = waiting;
      if (!isWatching && waiting === 0) return;

      const untilReady = hasRoom()
        ? this.#inbox.msUntilNext(this.#plan[0].settle * 1000)
        : RESCAN_MS;
      const timeoutMs = Math.max(
        Math.min(untilReady, this.#nextScan - performance.now(), RESCAN_MS),
        1,
      );
      await this.#wake.wait({ timeoutMs }).catch(() => undefined);
    }
  }

  async #scan(isWatching: boolean): Promise<void> {
    const [{ target }, isWanted] = this.#plan;
    const began = performance.now();
    this.#nextScan = isWatching ? began + RESCAN_MS : Infinity;
    if (began >= this.#nextAdoption) {
      this.#nextAdoption = began + RESCAN_MS;
      this.#adopted = this.#adopted.concat(await this.#desk.adopt(target));
    }
    const garbled = await this.#inbox.scan((name) => isWanted(name) && !this.#unmovable.has(name));
    for (const name of garbled) this.#leave(name, 'Its name is not UTF-8; rename it');
    // However many files there are, scans take a fixed share of the time.
    this.#scanGapMs = Math.max(MIN_SCAN_GAP_MS, 4 * (performance.now() - began));
  }

  async #tryNextClaim(): Promise<Claim | undefined> {
    const resumed = this.#adopted.shift();
    if (resumed) return (this.#reporter.began('Resumed', resumed.name), resumed);
    for (let name; (name = await this.#inbox.tryNext(this.#plan[0].settle * 1000));) {
      try {
        const claim = await Claim.tryTake(join(this.folder, name), this.#desk.folder);
        if (claim) return (this.#reporter.began('Created', name), claim);
      } catch (error) {
        // Without the desk, no file can be taken.
        if ((error as NodeJS.ErrnoException).syscall !== 'rename')
          throw wrap(error, `Cannot write to ${dirname(this.#desk.folder)}`);
        this.#leave(name, toOneLine(wrap(error, 'Cannot move it')));
      }
    }
    return undefined;
  }

  /** It fails where it is, and is passed over until a rescan. */
  #leave(name: string, reason: string): void {
    this.#unmovable.add(name);
    this.#reporter.unmovable(name, reason);
  }

  #begin(claim: Claim, finisher: Finisher): void {
    const [rules] = this.#plan;
    if (claim.isMerged) return this.#tasks.run(() => finisher.add({ claim, note: '' }));
    // With a key, a later file replaces an earlier one's nodes, so it must not overtake that.
    const turn = Promise.all([this.#execute(claim, rules), rules.key && this.#lastTurn]);
    this.#lastTurn = turn.then(() => undefined);
    this.#tasks.run(async () => {
      const [item] = await turn;
      if (item) await finisher.add(item);
    });
  }

  /** Gives `undefined` for a file that stays on the desk, for the next run. */
  async #execute(claim: Claim, rules: Rules): Promise<Claim | Outcome | undefined> {
    if (!rules.exec) return claim;
    const { signal } = this.#broken;
    const log = (line: string): void => this.#reporter.output(claim.name, line);
    this.#running++;
    try {
      await runOn(claim.path, rules.exec, rules, { signal, log });
      if (!rules.target || existsSync(claim.path)) return claim;
      return toFailure(
        claim,
        new Error('Its command has moved or removed it, so there is nothing to merge'),
      );
    } catch (error) {
      return signal.aborted || this.#wasInterrupted ? undefined : toFailure(claim, error);
    } finally {
      this.#running--;
      this.#wake.set();
    }
  }
}
