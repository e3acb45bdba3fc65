import type { TeeTarget } from '../options/types.js';
import { onEnd } from '../waiting/shared-listener.js';

/** Called when a text has been written, or could not be. */
export type WriteCallback = (length: number, error: Error | undefined) => void;

/** Consecutive texts for one target, which go out in a single write. */
interface Batch {
  readonly target: TeeTarget;
  readonly texts: string[];
  readonly callbacks: WriteCallback[];
  length: number;
  next: Batch | undefined;
}

const BATCH_LENGTH = 64 * 1024;
/** The errors of a stream whose reader has gone. Windows reports EOF, and a socket ECONNRESET. */
const CLOSED_PIPE_CODES = ['EPIPE', 'EOF', 'ECONNRESET'];

const queues = new WeakMap<TeeTarget, WriteQueue>();
const closedPipes = new WeakSet<TeeTarget>();

/** Whether a `Writable` has already passed on all that it was given, as a terminal or a file does. */
function isIdle(target: TeeTarget): boolean {
  const { writableLength, writable } = target as { writableLength?: number; writable?: boolean };
  return writableLength === 0 && writable === true;
}

/** After a failed write, a stream emits an 'error' event, which would crash this process. */
function ignoreNextError(target: TeeTarget): void {
  const stopListening = onEnd(target, () => stopListening());
}

/**
 * Writes to a stdout and a stderr, one write at a time. The two are often the same pipe, and a full
 * pipe takes only a part of a write, so a write to the other stream could land in the middle of a line.
 */
export class WriteQueue {
  #first: Batch | undefined;
  #last: Batch | undefined;
  #isWriting = false;

  /** Returns the queue that all writers with this stdout share. */
  static for(stdout: TeeTarget): WriteQueue {
    const queue = queues.get(stdout) ?? new WriteQueue();
    queues.set(stdout, queue);
    return queue;
  }

  /** `done` may be called before this returns. Text for a closed pipe is dropped, with no error. */
  add(target: TeeTarget, text: string, done: WriteCallback): void {
    let batch = this.#last;
    if (batch?.target !== target || batch.length + text.length > BATCH_LENGTH) {
      batch = { target, texts: [], callbacks: [], length: 0, next: undefined };
      if (this.#last) this.#last.next = batch;
      else this.#first = batch;
      this.#last = batch;
    }
    batch.texts.push(text);
    batch.callbacks.push(done);
    batch.length += text.length;
    if (!this.#isWriting) void this.#writeAll();
  }

  async #writeAll(): Promise<void> {
    this.#isWriting = true;
    for (let batch = this.#first; batch; batch = this.#first) {
      this.#first = batch.next;
      if (!this.#first) this.#last = undefined;
      const { target, texts, callbacks } = batch;
      const pending = closedPipes.has(target) ? undefined : write(target, texts.join(''));
      const error = pending && (await pending);
      if (error && CLOSED_PIPE_CODES.includes(error.code ?? '')) closedPipes.add(target);
      const reported = closedPipes.has(target) ? undefined : error;
      for (const [index, done] of callbacks.entries()) done(texts[index]!.length, reported);
    }
    this.#isWriting = false;
  }
}

/** Returns `undefined` if the write is already complete, or else a promise of its error, if any. */
function write(
  target: TeeTarget,
  text: string,
): Promise<NodeJS.ErrnoException | undefined> | undefined {
  let settle!: (error: Error | undefined) => void;
  const written = new Promise<Error | undefined>((resolve) => {
    settle = resolve;
  });
  try {
    target.write(Buffer.from(text), (error) => {
      if (error) ignoreNextError(target);
      settle(error ?? undefined);
    });
  } catch (error) {
    return Promise.resolve(error as Error);
  }
  if (isIdle(target)) return undefined;
  // A destroyed stream may never call back the writes that it has accepted.
  const stopListening = onEnd(target, (error) =>
    settle((error as Error | undefined) ?? new Error('The stream for prefixed lines closed early')),
  );
  return written.finally(stopListening);
}
