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
import { isInterrupt, toFailure } from './merge-batch.js';

/** A folder on a network sends no events, and neither does a process that dies. */
const RESCAN_MS = 5000;
const MIN_SCAN_GAP_MS = 50;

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

  /** Takes no new file, and lets those that are under way finish. */
  stop(): void {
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
      this.#running < this.#plan[0].jobs;
    while (!this.#isStopping) {
      if (performance.now() >= this.#nextScan) await this.#scan(isWatching);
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
    const { exec } = rules;
    if (claim.isMerged) return this.#tasks.run(() => finisher.add({ claim, note: '' }));
    if (!exec) return this.#tasks.run(() => finisher.add(claim));

    const { signal } = this.#broken;
    const log = (line: string): void => this.#reporter.output(claim.name, line);
    this.#running++;
    this.#tasks.run(async () => {
      const error = await runOn(claim.path, exec, rules, { signal, log }).catch(
        (thrown: unknown) => thrown,
      );
      this.#running--;
      this.#wake.set();
      // It stays on the desk, for the next run.
      if (signal.aborted || (this.#isStopping && isInterrupt(error))) return;
      await finisher.add(error ? toFailure(claim, error) : claim);
    });
  }
}
