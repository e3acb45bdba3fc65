import { stat } from 'node:fs/promises';
import { setTimeout as sleep } from 'node:timers/promises';
import { wrap } from '@keelkit/errors';
import type { Locks } from '../locks.js';
import { toOneLine } from '../report-failures.js';
import type { Rules } from '../rules.js';
import type { Claim } from './claim.js';
import type { Journal } from './journal.js';
import { mergeBatch, TargetFault } from './merge-batch.js';
import { putAway, type Outcome } from './outbox.js';

const MIN_BATCH = 500;
const MAX_BATCH_BYTES = 16 * 2 ** 20;
const RETRY_MS = 2000;

export interface Workshop {
  readonly folder: string;
  readonly locks: Locks;
  readonly journal: Journal;
  readonly signal: AbortSignal;
  readonly rules: () => Rules;
  /** Whether to wait for a broken target to be mended. */
  readonly isPatient: () => boolean;
  readonly warn: (line: string) => void;
  readonly told: (outcome: Outcome, name: string) => void;
}

/** Merges the files that are waiting with one save, and puts them away. More gather meanwhile. */
export class Finisher {
  readonly #workshop: Workshop;
  readonly #toMerge = new Set<Claim>();
  #toPutAway: Outcome[] = [];
  #targetBytes = 0;
  #complaint: string | undefined;
  #isWorking = false;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
  }

  /** A save costs in proportion to the target, so batches grow with it, and the total time stays linear. */
  get hasRoom(): boolean {
    const limit = this.#complaint ? 0 : Math.max(MIN_BATCH, this.#targetBytes / 100);
    return this.#toMerge.size + this.#toPutAway.length < limit;
  }

  /** Takes a file to merge, or an outcome. The call that finds it idle does the work, for later calls too. */
  async add(item: Claim | Outcome): Promise<void> {
    if ('note' in item) this.#toPutAway.push(item);
    else this.#toMerge.add(item);
    if (this.#isWorking) return;
    this.#isWorking = true;
    const { folder, locks, told } = this.#workshop;
    while (this.#toMerge.size + this.#toPutAway.length > 0) {
      const fault = await this.#merge();
      // Before anybody is told, as they then look for room.
      if (!fault) this.#complaint = undefined;
      if (this.#toPutAway.length > 0) {
        await putAway(this.#toPutAway.splice(0), folder, locks, told).catch((error: unknown) => {
          throw wrap(error, `Cannot move files to done/ or failed/ in ${folder}`);
        });
      }
      if (fault) await this.#awaitRepair(fault);
    }
    this.#isWorking = false;
  }

  async #nextBatch(): Promise<Claim[]> {
    const batch: Claim[] = [];
    let bytes = 0;
    for (const claim of [...this.#toMerge]) {
      if (bytes > Math.max(MAX_BATCH_BYTES, this.#targetBytes)) break;
      batch.push(claim);
      bytes += await sizeOf(claim.path);
    }
    return batch;
  }

  async #merge(): Promise<Error | undefined> {
    const { locks, journal, signal, warn: log } = this.#workshop;
    const rules = this.#workshop.rules();
    const { target } = rules;
    const batch = await this.#nextBatch();
    const outcomes = target
      ? mergeBatch(batch, { target, rules, locks, signal, log }, journal)
      : batch.map((claim) => ({ claim, note: '' }));
    try {
      for await (const outcome of outcomes) {
        this.#toMerge.delete(outcome.claim);
        this.#toPutAway.push(outcome);
      }
    } catch (error) {
      if (error instanceof TargetFault) return wrap(error.cause, `${target} is unchanged`);
      throw error;
    }
    this.#targetBytes = target ? await sizeOf(target) : 0;
    return undefined;
  }

  async #awaitRepair(fault: Error): Promise<void> {
    const { isPatient, signal, warn } = this.#workshop;
    if (!isPatient()) throw fault;
    const complaint = `${toOneLine(fault)} (the files wait until that is mended)`;
    if (complaint !== this.#complaint) warn(complaint);
    this.#complaint = complaint;
    await sleep(RETRY_MS, undefined, { signal });
  }
}

const sizeOf = (path: string): Promise<number> =>
  stat(path).then(
    ({ size }) => size,
    () => 0,
  );
