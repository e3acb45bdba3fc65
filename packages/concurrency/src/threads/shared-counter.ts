import { checkInteger } from '../arguments.js';
import { SharedBlock, type SharedHandle } from './shared-block.js';

function toBigInt(value: unknown, name: string): bigint {
  checkInteger(value, name, Number.MIN_SAFE_INTEGER);
  return BigInt(value as number);
}

/** A whole number that threads change in single steps. It holds every safe integer. */
export class SharedCounter {
  /** Other threads pass it, or a clone of the counter, to `from`. */
  readonly buffer: SharedArrayBuffer;
  readonly #cell: BigInt64Array;

  constructor(initial?: number);
  /** @internal */
  constructor(block: SharedBlock);
  constructor(initial: unknown = 0) {
    const given = SharedBlock.given(initial, 'SharedCounter');
    const block = given ?? SharedBlock.create('SharedCounter', 8);
    this.buffer = block.buffer;
    this.#cell = block.longWords();
    if (!given) this.#cell[0] = toBigInt(initial, 'The initial value');
  }

  /** Opens a counter that another thread made. */
  static from(handle: SharedHandle): SharedCounter {
    return new this(SharedBlock.open(handle, 'SharedCounter'));
  }

  get value(): number {
    return Number(Atomics.load(this.#cell, 0));
  }

  /** Gives the new value. @throws `RangeError`, with nothing changed, if that is no safe integer. */
  add(amount = 1): number {
    const step = toBigInt(amount, 'The amount');
    for (;;) {
      const before = Atomics.load(this.#cell, 0);
      const after = Number(before + step);
      if (!Number.isSafeInteger(after)) {
        throw new RangeError(`Adding ${amount} to ${before} would pass the safe integers`);
      }
      if (Atomics.compareExchange(this.#cell, 0, before, before + step) === before) return after;
    }
  }

  /** Stores a value, and gives the one before. */
  exchange(value: number): number {
    return Number(Atomics.exchange(this.#cell, 0, toBigInt(value, 'The value')));
  }

  /** Stores `value` only if the counter is at `expected`. Gives what it was at, either way. */
  compareExchange(expected: number, value: number): number {
    const [from, to] = [toBigInt(expected, 'The expected value'), toBigInt(value, 'The value')];
    return Number(Atomics.compareExchange(this.#cell, 0, from, to));
  }
}
