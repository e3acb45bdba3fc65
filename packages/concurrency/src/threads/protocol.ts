// What passes between a BackgroundWorker and its thread.
import type { MessagePort } from 'node:worker_threads';

/** With this many progress reports unread, the thread waits for its parent. */
export const MOST_UNREAD = 1000;

export interface Job {
  readonly moduleUrl: string;
  readonly exportName: string;
  readonly input: unknown;
  /** Non-zero once cancelled. A busy thread can read this, where it would get no message. */
  readonly cancelled: Int32Array;
  /** How many progress reports the parent has yet to read. */
  readonly unread: Int32Array;
  /** Reports go up it. Whatever comes down it says to look at `cancelled`. */
  readonly port: MessagePort;
}

export type Report =
  | { readonly type: 'progress'; readonly value: unknown }
  | { readonly type: 'result'; readonly value: unknown }
  | { readonly type: 'error' | 'cannot-load'; readonly error: unknown }
  | { readonly type: 'lock'; readonly buffer: SharedArrayBuffer };

/** Node's own error names neither the value's role nor the work. */
export function explainCloneError(error: unknown, what: string): unknown {
  if (!(error instanceof DOMException) || error.name !== 'DataCloneError') return error;
  return new TypeError(`Cannot send ${what} between threads: ${error.message}`, { cause: error });
}
