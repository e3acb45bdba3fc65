import type { Execution } from '../execution/execution.js';
import type { OutputChunk } from '../options/types.js';
import { afterDelay, type Cancel } from '../waiting/timers.js';
import type { BatchReader } from './line-reader.js';
import { copyChunk } from './output-log.js';
import { READER_GRACE_MS, type Output } from './output.js';

const DONE = { value: undefined, done: true } as const;

export function chunkReader(output: Output): BatchReader<OutputChunk> {
  const cursor = output.open();
  return {
    cursor,
    read: () => output.log.read(cursor, (bytes, stream) => [copyChunk(bytes, stream)]),
  };
}

/**
 * The iterator behind a `for await` loop. It is not an async generator, because a generator takes
 * three turns of the microtask queue for each item.
 */
export class OutputIterator<Item> implements AsyncIterableIterator<Item> {
  readonly #execution: Execution;
  readonly #reader: BatchReader<Item>;
  /** Whether output had already been dropped when the loop began. */
  readonly #missedOutput: boolean;
  #batch: readonly Item[] = [];
  #index = 0;
  #pendingCalls = 0;
  #lastCall: Promise<unknown> = Promise.resolve();
  #finished = false;
  #cancelGrace: Cancel | undefined;

  constructor(execution: Execution, reader: BatchReader<Item>) {
    this.#execution = execution;
    this.#reader = reader;
    this.#missedOutput = reader.cursor.skipped;
    if (this.#missedOutput) this.#stopReading();
    if (execution.isOver) return;
    execution.onOver(() => {
      if (!execution.wasInterrupted || this.#finished) return;
      // A slow loop must not have to read the whole backlog before it learns of a timeout.
      this.#cancelGrace = afterDelay(READER_GRACE_MS, () => this.#stopReading(), { ref: false });
    });
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<IteratorResult<Item, undefined>> {
    if (this.#pendingCalls === 0 && this.#index < this.#batch.length) {
      return Promise.resolve({ value: this.#batch[this.#index++]!, done: false });
    }
    this.#pendingCalls++;
    const advance = (): Promise<IteratorResult<Item, undefined>> => this.#advance();
    // Calls that overlap are answered in order.
    const step = this.#lastCall.then(advance, advance);
    this.#lastCall = step;
    return step;
  }

  /** Leaving a loop early ends the program. */
  async return(): Promise<IteratorResult<Item, undefined>> {
    const wasReading = !this.#finished;
    this.#finish();
    if (wasReading && !this.#execution.isOver) await this.#execution.kill();
    return DONE;
  }

  async #advance(): Promise<IteratorResult<Item, undefined>> {
    try {
      while (this.#index >= this.#batch.length) {
        const batch = await this.#reader.read();
        if (this.#finished) return DONE;
        if (!batch) return await this.#endOrThrow();
        this.#batch = batch;
        this.#index = 0;
      }
      return { value: this.#batch[this.#index++]!, done: false };
    } finally {
      this.#pendingCalls--;
    }
  }

  async #endOrThrow(): Promise<typeof DONE> {
    const execution = this.#execution;
    const { fault } = this.#reader;
    this.#finish();
    if (this.#missedOutput) throw execution.createError(execution.output.droppedFault);
    if (fault) execution.interrupt(fault);
    try {
      await execution.result;
    } catch (error) {
      // After `kill()`, the end of the output is expected, so the loop does not throw.
      if (!execution.wasKilled) throw error;
    }
    if (fault) throw execution.createError(fault);
    return DONE;
  }

  #finish(): void {
    this.#finished = true;
    this.#cancelGrace?.();
    this.#stopReading();
  }

  #stopReading(): void {
    this.#batch = [];
    this.#execution.output.log.detach(this.#reader.cursor);
  }
}
