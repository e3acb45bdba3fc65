/// <reference lib="es2024.sharedmemory" />
import { randomFillSync } from 'node:crypto';
import { show } from '../arguments.js';
import type { Attempt, OutsideState } from '../waiting/outside-waits.js';
import { LONGEST_TIMER_MS } from '../waiting/timer.js';
import { checkWait, timeoutError, type WaitOptions } from '../waiting/wait.js';

/** A shared object after a trip through `workerData` or `postMessage`; or just its buffer. */
export type SharedHandle = { readonly buffer: SharedArrayBuffer } | SharedArrayBuffer;

const KINDS = ['SharedMutex', 'SharedSemaphore', 'SharedEvent', 'SharedCounter'] as const;
export type SharedKind = (typeof KINDS)[number];

// The header, in 32-bit words: a mark, the kind, a random id, and a count of changes to sleep on.
const MARK = 0x4b_45_4c_01;
const [AT_MARK, AT_KIND, AT_ID, AT_CHANGES] = [0, 1, 2, 5];
const HEADER_BYTES = 24;

/** A blocked thread gets no events, so it looks at its signal this often. */
const SIGNAL_POLL_MS = 20;

export function tryKindOf(buffer: unknown): SharedKind | undefined {
  if (!(buffer instanceof SharedArrayBuffer) || buffer.byteLength <= HEADER_BYTES) return undefined;
  const header = new Int32Array(buffer, 0, 2);
  return header[AT_MARK] === MARK ? KINDS[header[AT_KIND]!] : undefined;
}

/** The memory behind one shared object, and the two ways to sleep until it changes. */
export class SharedBlock implements OutsideState {
  readonly buffer: SharedArrayBuffer;
  readonly id: string;
  readonly #header: Int32Array;

  private constructor(buffer: SharedArrayBuffer) {
    this.buffer = buffer;
    this.#header = new Int32Array(buffer, 0, HEADER_BYTES / 4);
    this.id = `shared ${this.#header.subarray(AT_ID, AT_CHANGES).join()}`;
  }

  static create(kind: SharedKind, bodyBytes: number): SharedBlock {
    const buffer = new SharedArrayBuffer(HEADER_BYTES + bodyBytes);
    const id = randomFillSync(new Int32Array(AT_CHANGES - AT_ID));
    new Int32Array(buffer).set([MARK, KINDS.indexOf(kind), ...id]);
    return new SharedBlock(buffer);
  }

  static open(handle: SharedHandle, ...kinds: SharedKind[]): SharedBlock {
    const buffer = handle instanceof SharedArrayBuffer ? handle : handle?.buffer;
    const found = tryKindOf(buffer);
    if (found && kinds.includes(found)) return new SharedBlock(buffer);
    const given = found ? `a ${found}` : show(handle);
    throw new TypeError(`${kinds[0]}.from takes a ${kinds[0]} or its buffer; got ${given}`);
  }

  /** The block that `from` hands to a constructor, if that is what the argument is. */
  static given(argument: unknown, kind: SharedKind): SharedBlock | undefined {
    if (argument instanceof SharedBlock) return argument;
    const { buffer = argument } = (argument ?? {}) as { buffer?: unknown };
    if (!(buffer instanceof SharedArrayBuffer)) return undefined;
    // `new SharedMutex(handle)` must not make a second lock where the first was meant.
    throw new TypeError(`Use ${kind}.from to open what another thread made`);
  }

  words(): Int32Array {
    return new Int32Array(this.buffer, HEADER_BYTES);
  }

  longWords(): BigInt64Array {
    return new BigInt64Array(this.buffer, HEADER_BYTES);
  }

  /** Wakes every sleeper: one that has just given up would swallow a single wake-up. */
  announce(): void {
    Atomics.add(this.#header, AT_CHANGES, 1);
    Atomics.notify(this.#header, AT_CHANGES);
  }

  watch(onChange: () => void): () => void {
    let isWatching = true;
    const sleep = (seen: number): void => {
      const { value } = Atomics.waitAsync(this.#header, AT_CHANGES, seen);
      // Under constant change, promises alone would keep timers and I/O from ever running.
      if (typeof value === 'string') setImmediate(look);
      else void value.then(look);
    };
    const look = (): void => {
      const seen = Atomics.load(this.#header, AT_CHANGES);
      if (isWatching) onChange();
      if (isWatching) sleep(seen);
    };
    // Node does not count Atomics.waitAsync as a reason to keep running.
    const keepAlive = setInterval(() => undefined, LONGEST_TIMER_MS);
    sleep(Atomics.load(this.#header, AT_CHANGES));
    return () => {
      isWatching = false;
      clearInterval(keepAlive);
      // Nothing else takes a waitAsync off the engine's list.
      Atomics.notify(this.#header, AT_CHANGES);
    };
  }

  /** Blocks the thread, and repeats the attempt after each change until it succeeds or throws. */
  block<T>(attempt: Attempt<T>, options: WaitOptions | undefined, subject: string): T {
    checkWait(options);
    const { signal, timeoutMs = Infinity } = options ?? {};
    let deadline: number | undefined;
    for (;;) {
      const seen = Atomics.load(this.#header, AT_CHANGES);
      const outcome = attempt();
      if (outcome !== undefined) return outcome;
      const now = performance.now();
      const leftMs = (deadline ??= now + timeoutMs) - now;
      if (leftMs <= 0) throw timeoutError(timeoutMs, subject);
      const sleepMs = signal ? Math.min(leftMs, SIGNAL_POLL_MS) : leftMs;
      Atomics.wait(this.#header, AT_CHANGES, seen, sleepMs);
      signal?.throwIfAborted();
    }
  }
}
