export { ConcurrencyError, type ConcurrencyErrorCode } from './concurrency-error.js';
export type { Guard, Lock } from './lock.js';
export { Mutex } from './mutex.js';
export type { WaitOptions } from './wait.js';
