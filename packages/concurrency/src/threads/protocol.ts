// What passes between a BackgroundWorker and its thread.
import type { MessagePort } from 'node:worker_threads';

export interface Job {
  readonly moduleUrl: string;
  readonly exportName: string;
  readonly input: unknown;
  /** Non-zero once cancelled. A busy thread can read this, where it would get no message. */
  readonly cancelled: Int32Array;
  /** Reports go up it. Whatever comes down it says to look at `cancelled`. */
  readonly port: MessagePort;
}

export type Report =
  | { readonly type: 'progress' | 'result'; readonly value: unknown }
  | { readonly type: 'error' | 'cannot-load'; readonly error: unknown }
  | { readonly type: 'cancelled' }
  | { readonly type: 'lock'; readonly buffer: SharedArrayBuffer };
