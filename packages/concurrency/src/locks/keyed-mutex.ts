import { show, subjectOf } from '../arguments.js';
import { BaseLock } from './base-lock.js';
import { identityOf } from './identity.js';
import type { Lock, NameOptions } from './lock.js';
import { Turns } from './turns.js';

/** A mutex for each key, compared as in a `Map`. A key is forgotten as soon as it is idle. */
export class KeyedMutex<K = string> {
  readonly #turns = new Turns<K>();
  readonly #subject: string;

  constructor({ name }: NameOptions = {}) {
    this.#subject = subjectOf('keyed mutex', name);
  }

  /** How many keys are held. */
  get size(): number {
    return this.#turns.size;
  }

  /** The key's lock. It can be kept: all results for one key are the same lock. */
  for(key: K): Lock {
    const subject = `key ${show(key)} of ${this.#subject}`;
    return new BaseLock({
      id: () => `local ${identityOf(this)} ${identityOf(key)}`,
      describe: () => subject,
      take: (options) => this.#turns.take(key, options, subject),
      tryTake: () => this.#turns.tryTake(key),
    });
  }
}
