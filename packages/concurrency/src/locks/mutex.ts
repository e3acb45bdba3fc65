import { subjectOf } from '../arguments.js';
import { BaseLock } from './base-lock.js';
import type { Lock, NameOptions } from './lock.js';
import { PermitCore, Permits } from './permits.js';

/** Lets one async task of this thread in at a time: first come, first served. */
export class Mutex extends BaseLock implements Lock {
  constructor({ name }: NameOptions = {}) {
    super(new PermitCore(new Permits(1), 1, subjectOf('mutex', name)));
  }
}
