// Which locks the running code holds. AsyncLocalStorage cannot tell: `await lock.acquire()` must
// change the context of the code after the await alone, not of whatever else its caller has started.
import { promiseHooks } from 'node:v8';

export class TaskHolds<H extends { readonly isOver: boolean }> {
  /** What a promise's callback starts with: the holds of the code that attached it. */
  readonly #inherited = new WeakMap<Promise<unknown>, readonly H[]>();
  /** What those who await a promise gain. It is filled by the time that they run. */
  readonly #gifts = new WeakMap<Promise<unknown>, readonly H[]>();
  readonly #received = new WeakMap<Promise<unknown>, readonly H[]>();
  readonly stop: () => void;
  #current: readonly H[] = [];

  constructor() {
    this.stop = promiseHooks.createHook({
      init: (promise, parent) => {
        if (this.#current.length > 0) this.#inherited.set(promise, this.#current);
        const gift = parent === undefined ? undefined : this.#gifts.get(parent);
        if (gift) this.#received.set(promise, gift);
      },
      before: (promise) => {
        this.#current = this.#inherited.get(promise) ?? [];
        const gift = this.#received.get(promise);
        if (gift) this.add(gift);
      },
      after: () => void (this.#current = []),
    }) as () => void;
  }

  get current(): readonly H[] {
    return this.#current.filter((hold) => !hold.isOver);
  }

  add(holds: readonly H[]): void {
    this.#current = [...this.current, ...holds];
  }

  /** Gives a promise like `taking`. Whoever awaits it directly gains the holds that it stands for. */
  give<T>(taking: Promise<T>, holdsOf: (value: T) => readonly H[]): Promise<T> {
    const gift: H[] = [];
    const given = taking.then((value) => {
      for (const hold of holdsOf(value)) gift.push(hold);
      return value;
    });
    this.#gifts.set(given, gift);
    return given;
  }

  with<T>(holds: readonly H[], work: () => T): T {
    const outer = this.#current;
    this.#current = holds;
    try {
      return work();
    } finally {
      this.#current = outer;
    }
  }
}
