export {
  BackgroundWorker,
  type BackgroundWorkerOptions,
  type WorkContext,
  type WorkerRunOptions,
} from './threads/background-worker.js';
export type { SharedHandle } from './threads/shared-block.js';
export { SharedCounter } from './threads/shared-counter.js';
export { SharedEvent, type SharedEventOptions } from './threads/shared-event.js';
export { SharedMutex, SharedSemaphore } from './threads/shared-locks.js';
