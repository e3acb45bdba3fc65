import { scheduled } from '../hooks.js';
import { serveNow, waitInTurn, type Claim } from '../waiting/outside-waits.js';
import { checkWait, type WaitOptions } from '../waiting/wait.js';
import { SharedBlock, type SharedHandle } from './shared-block.js';

export interface SharedEventOptions {
  /** A wait resets the event, so each `set` lets one waiter through. Default `false`. */
  readonly autoReset?: boolean | undefined;
  /** Whether the event starts out set. Default `false`. */
  readonly isSet?: boolean | undefined;
}

/**
 * Two counts in one word, so that they change together. With `autoReset`, `signals` is at most one
 * more than `waiters`: two quick sets then free two waiters, but never add up for later ones.
 * Without, `signals` counts sets and resets, and is odd while set: a waiter then passes even if a
 * reset comes before it wakes.
 */
interface State {
  signals: number;
  waiters: number;
}

const [AT_STATE, AT_AUTO_RESET] = [0, 1];
const SUBJECT = 'a shared event';

/** An event among the threads of a process. It stays set until `reset`, unless it resets itself. */
export class SharedEvent {
  /** Other threads pass it, or a clone of the event, to `from`. */
  readonly buffer: SharedArrayBuffer;
  readonly #block: SharedBlock;
  readonly #cells: BigInt64Array;
  readonly #autoReset: boolean;

  constructor(options?: SharedEventOptions);
  /** @internal */
  constructor(block: SharedBlock);
  constructor(options: unknown = {}) {
    const given = SharedBlock.given(options, 'SharedEvent');
    this.#block = given ?? SharedBlock.create('SharedEvent', 16);
    this.buffer = this.#block.buffer;
    this.#cells = this.#block.longWords();
    if (!given) {
      const { autoReset, isSet } = options as SharedEventOptions;
      this.#cells.set([isSet ? 1n : 0n, autoReset ? 1n : 0n]);
    }
    this.#autoReset = this.#cells[AT_AUTO_RESET] === 1n;
  }

  /** Opens an event that another thread made. */
  static from(handle: SharedHandle): SharedEvent {
    return new this(SharedBlock.open(handle, 'SharedEvent'));
  }

  get isSet(): boolean {
    return this.#update((state) => this.#isSet(state));
  }

  set(): void {
    this.#update((state) => this.#isSet(state) || state.signals++);
    this.#block.announce();
    serveNow(this.#block);
  }

  reset(): void {
    this.#update((state) => this.#isSet(state) && (state.signals += this.#autoReset ? -1 : 1));
  }

  /** Resolves once the event is set. */
  wait(options?: WaitOptions): Promise<void> {
    return scheduled(`passes ${SUBJECT}`, this.#wait(options));
  }

  /** Blocks the thread until the event is set. */
  waitSync(options?: WaitOptions): void {
    const { attempt, leave } = this.#join();
    try {
      this.#block.block(attempt, options, SUBJECT);
    } finally {
      leave();
    }
  }

  async #wait(options: WaitOptions | undefined): Promise<void> {
    checkWait(options);
    const { attempt, leave } = this.#join();
    try {
      await waitInTurn(this.#block, { attempt, leave }, options, SUBJECT);
    } finally {
      leave();
    }
  }

  #isSet({ signals, waiters }: State): boolean {
    return this.#autoReset ? signals > waiters : signals % 2 === 1;
  }

  #join(): Required<Claim<true>> {
    if (!this.#autoReset) {
      const atStart = this.#update(({ signals }) => signals);
      const passes = (state: State): boolean => this.#isSet(state) || state.signals !== atStart;
      return { attempt: () => this.#update(passes) || undefined, leave: () => undefined };
    }
    let hasLeft = false;
    function pass(state: State): boolean {
      if (state.signals === 0) return false;
      state.signals--;
      state.waiters--;
      return true;
    }
    function leave(state: State): void {
      state.signals = Math.min(state.signals, state.waiters--);
    }
    this.#update((state) => state.waiters++);
    return {
      attempt: () => (hasLeft = this.#update(pass)) || undefined,
      leave: () => {
        if (!hasLeft) this.#update(leave);
        hasLeft = true;
      },
    };
  }

  /** Applies a change as one step. It runs again if another thread came in between. */
  #update<T>(change: (state: State) => T): T {
    for (;;) {
      const before = Atomics.load(this.#cells, AT_STATE);
      const state = { signals: Number(BigInt.asUintN(32, before)), waiters: Number(before >> 32n) };
      const result = change(state);
      const after = (BigInt(state.waiters) << 32n) | BigInt(state.signals >>> 0);
      if (Atomics.compareExchange(this.#cells, AT_STATE, before, after) === before) return result;
    }
  }
}
