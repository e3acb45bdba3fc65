import type { WaitOptions } from '../waiting/wait.js';
import type { Guard } from './lock.js';
import { Permits } from './permits.js';

/** One holder at a time for each key. A key with no holder takes no memory. */
export class Turns<K> {
  readonly #busy = new Map<K, Permits>();

  get size(): number {
    return this.#busy.size;
  }

  take(key: K, options: WaitOptions | undefined, subject: string): Promise<Guard> {
    return this.#permitsFor(key).take(1, options, subject);
  }

  tryTake(key: K): Guard | undefined {
    return this.#permitsFor(key).tryTake(1);
  }

  /** New permits must be taken at once, as only their release removes them. */
  #permitsFor(key: K): Permits {
    let permits = this.#busy.get(key);
    if (!permits) this.#busy.set(key, (permits = new Permits(1, () => this.#busy.delete(key))));
    return permits;
  }
}
