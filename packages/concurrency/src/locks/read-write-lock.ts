import { subjectOf } from '../arguments.js';
import { BaseLock } from './base-lock.js';
import type { Lock, NameOptions } from './lock.js';
import { PermitCore, Permits } from './permits.js';

/** A reader takes one permit, and a writer all. */
const ALL = 2 ** 30 - 1;

/** Many readers or one writer, in order of arrival: a writer that waits holds back later readers. */
export class ReadWriteLock {
  readonly read: Lock;
  readonly write: Lock;

  constructor({ name }: NameOptions = {}) {
    const permits = new Permits(ALL);
    this.read = new BaseLock(new PermitCore(permits, 1, subjectOf('read lock', name)));
    this.write = new BaseLock(new PermitCore(permits, ALL, subjectOf('write lock', name)));
  }
}
