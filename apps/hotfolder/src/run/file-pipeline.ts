import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { TaskGroup } from '@keelkit/concurrency';
import { FileError } from '../errors/kinds.js';
import { namesIn, rawPath, tryStat } from '../files/paths.js';
import { FileLog } from '../log/file-log.js';
import { needsOrder } from '../rules/rule.js';
import type { Claim } from '../state/claim.js';
import { StoppedError } from './blockers.js';
import { runClaimCommand } from './claim-command.js';
import { crashError, hasCrashedTooOften } from './crash-guard.js';
import { FileFinisher } from './file-finisher.js';
import { JobSlots } from './job-slots.js';
import { MergeQueue } from './merge-queue.js';
import type { RunContext } from './run-context.js';

const MIN_FILES_IN_PROGRESS = 500;
const MAX_BACKOFF_MS = 3_600_000;
const MAX_TIMER_MS = 2 ** 31 - 1;

/** Takes each claimed file through its command, its retries and its merge, to done/ or failed/. */
export class FilePipeline {
  readonly #context: RunContext;
  readonly #onError: (error: unknown, blocksOthers: boolean) => void;
  readonly #tasks = new TaskGroup();
  readonly #jobs: JobSlots;
  readonly #merges: MergeQueue;
  readonly #finisher: FileFinisher;
  #inProgress = 0;
  #waitingForRetry = 0;

  /** `onError` receives what has made a file stay unfinished, other than a stop. */
  constructor(context: RunContext, onError: (error: unknown, blocksOthers: boolean) => void) {
    this.#context = context;
    this.#onError = onError;
    this.#jobs = new JobSlots(() => context.rule().jobs, context.wake);
    this.#merges = new MergeQueue(context);
    this.#finisher = new FileFinisher(context);
  }

  get isIdle(): boolean {
    return this.#inProgress === 0;
  }

  /**
   * Whether another file may be added. The cost of a save grows with the target's size, so batches
   * may grow with it too, which keeps the total time linear.
   */
  get hasCapacity(): boolean {
    const limit = Math.max(MIN_FILES_IN_PROGRESS, this.#merges.targetBytes / 100);
    const occupied =
      this.#inProgress - (needsOrder(this.#context.rule()) ? 0 : this.#waitingForRetry);
    return this.#jobs.hasFreeSlot && occupied < limit;
  }

  /** Call this in the order of the claims. */
  add(claim: Claim, event: 'created' | 'resumed'): void {
    const log = new FileLog(this.#context.reporter, claim.relative, this.#context.rule().name);
    log.started(event, claim.id);
    this.#inProgress++;
    this.#tasks.run(async () => {
      await this.#handle(claim, log);
      this.#inProgress--;
      this.#context.wake();
    });
  }

  /** Call this after `jobs` has changed. */
  rescheduleJobs(): void {
    this.#jobs.startWaiting();
  }

  async close(): Promise<void> {
    await this.#tasks.close();
    await this.#finisher.idle();
  }

  async #handle(claim: Claim, log: FileLog): Promise<void> {
    let isProcessed = claim.stage === 'merged' || claim.record.failure !== undefined;
    try {
      const summary = isProcessed ? '' : await this.#process(claim, log);
      isProcessed = true;
      await this.#finisher.finish(claim, summary, log);
    } catch (error) {
      this.#merges.abandon(claim);
      this.#onError(error, !isProcessed);
    }
  }

  /** Leaves the claim either merged or with a failure. Returns a summary of the merge. */
  async #process(claim: Claim, log: FileLog): Promise<string> {
    if (this.#context.rule().target) this.#merges.enter(claim);
    // A wait that was recorded under a wrong clock must not last longer than it was meant to.
    let waitMs = Math.min(claim.record.retryAt - Date.now(), this.#backoffMs(claim.record.retries));
    for (;;) {
      if (waitMs > 0) await this.#waitForRetry(waitMs);
      try {
        return await this.#attempt(claim, log);
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        const { retries } = this.#context.rule();
        const retry = claim.record.retries + 1;
        if (
          !error.canRetry ||
          retry > retries ||
          !(await this.#context.inState(() => claim.hasFile()))
        ) {
          await this.#finisher.recordFailure(claim, error.failure);
          this.#merges.leave(claim);
          return '';
        }
        waitMs = this.#backoffMs(retry);
        await this.#context.inState(() =>
          claim.save({ retries: retry, retryAt: Date.now() + waitMs }),
        );
        log.willRetry(error.message, waitMs, retry, retries);
      }
    }
  }

  #backoffMs(retry: number): number {
    const { retryDelayMs } = this.#context.rule();
    const longest = Math.min(Math.max(retryDelayMs, MAX_BACKOFF_MS), MAX_TIMER_MS);
    return Math.min(retryDelayMs * 2 ** Math.min(retry - 1, 32), longest);
  }

  async #waitForRetry(ms: number): Promise<void> {
    this.#waitingForRetry++;
    this.#context.wake();
    try {
      await sleep(ms, undefined, { signal: this.#context.stopping });
    } catch {
      throw new StoppedError();
    } finally {
      this.#waitingForRetry--;
    }
  }

  /** @throws FileError */
  async #attempt(claim: Claim, log: FileLog): Promise<string> {
    const { exec, target } = this.#context.rule();
    if (hasCrashedTooOften(claim)) throw crashError(claim);
    if (claim.stage === 'claimed') {
      if (exec) await this.#jobs.run(() => this.#runCommand(claim, log));
      else await this.#checkSize(claim);
    }
    if (!target) {
      await this.#context.inState(() => claim.setStage('merged'));
      return '';
    }
    if (!(await this.#context.inState(() => claim.hasFile()))) {
      throw new FileError('Its command has moved or removed it, so there is nothing to merge');
    }
    return this.#merges.merge(claim);
  }

  async #checkSize(claim: Claim): Promise<void> {
    const { maxBytes } = this.#context.rule();
    if (maxBytes === Infinity) return;
    const size = await this.#context.inState(() => tryStat(claim.path)?.size ?? 0);
    if (size > maxBytes)
      throw new FileError(`It has ${size} bytes, and --max-size allows ${maxBytes}`);
  }

  async #runCommand(claim: Claim, log: FileLog): Promise<void> {
    const { exec, target } = this.#context.rule();
    if (this.#context.stopping.aborted) throw new StoppedError();
    // After a kill, the command may already have replaced its file.
    if (!(await this.#context.inState(() => claim.hasFile()))) return;
    await this.#checkSize(claim);
    if (claim.record.retries > 0) await this.#context.inState(() => removeOutput(claim));
    const nextStage = target ? 'ready' : 'merged';
    await runClaimCommand(
      claim,
      { flag: '--exec', command: exec!, path: () => claim.path, nextStage, log },
      this.#context,
    );
    if (target && claim.record.crashes > 0)
      await this.#context.inState(() => claim.save({ crashes: 0 }));
  }
}

/** Removes what a failed attempt has written, so that it neither disturbs the next nor reaches done/. */
async function removeOutput(claim: Claim): Promise<void> {
  for (const name of namesIn(claim.folder)) {
    if (name === claim.name || name === claim.record.marker?.name) continue;
    // What cannot be removed is dealt with when the file is moved.
    await rm(rawPath(join(claim.folder, name)), { recursive: true }).catch(() => undefined);
  }
}
