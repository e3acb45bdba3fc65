import {
  MessageChannel,
  receiveMessageOnPort,
  Worker,
  type MessagePort,
  type ResourceLimits,
} from 'node:worker_threads';
import { deserializeError, type DeserializeOptions } from '@keelkit/errors';
import { ConcurrencyError } from '../concurrency-error.js';
import type { Outcome } from '../lazy/lazy.js';
import { setTimer } from '../waiting/timer.js';
import { explainCloneError, type Job, type Report } from './protocol.js';
import { revive } from './revive.js';
import { SharedBlock } from './shared-block.js';
import { abandonSlots } from './slots.js';

export interface RunPlan {
  readonly moduleUrl: string;
  readonly exportName: string;
  readonly subject: string;
  readonly graceMs: number;
  readonly classes: DeserializeOptions['classes'];
  readonly resourceLimits: ResourceLimits;
}

/** One call on one thread, from its start until the thread is gone. */
export class WorkerRun {
  /** Never rejects. */
  readonly ended: Promise<Outcome<unknown>>;
  readonly #plan: RunPlan;
  readonly #onProgress: (value: unknown) => unknown;
  readonly #worker: Worker;
  readonly #port: MessagePort;
  readonly #cancelled = new Int32Array(new SharedArrayBuffer(4));
  readonly #unread = new Int32Array(new SharedArrayBuffer(4));
  readonly #locks: SharedArrayBuffer[] = [];
  #outcome: Outcome<unknown> | undefined;
  #cancellation: { readonly error: unknown } | undefined;
  #stopGrace: (() => void) | undefined;

  /** Throws if the input cannot be cloned. */
  constructor(plan: RunPlan, input: unknown, onProgress: (value: unknown) => unknown) {
    this.#plan = plan;
    this.#onProgress = onProgress;
    const { port1, port2: port } = new MessageChannel();
    const { moduleUrl, exportName, resourceLimits } = plan;
    const workerData: Job = {
      moduleUrl,
      exportName,
      input,
      cancelled: this.#cancelled,
      unread: this.#unread,
      port,
    };
    const program = new URL('background.thread.js', import.meta.url).href;
    // A thread inherits Node's flags, and under --input-type it would refuse to start from a file.
    const options = { eval: true, workerData, transferList: [port], resourceLimits };
    try {
      this.#worker = new Worker(`import(${JSON.stringify(program)})`, options);
    } catch (error) {
      port.close();
      throw explainCloneError(error, `the input of "${exportName}"`);
    }
    const worker = this.#worker;
    const { threadId } = worker;
    this.#port = port1.on('message', (report: Report) => this.#receive(report));

    let crash: Error | undefined;
    worker.on('error', (error) => (crash = error));
    this.ended = new Promise((resolve) => {
      worker.once('exit', (exitCode) => {
        this.#tidyUp(threadId);
        const fault = crash?.message ?? `its thread exited with code ${exitCode}`;
        resolve(this.#outcome ?? this.#cancellation ?? this.#failure('finish', fault, crash));
      });
    });
  }

  cancel(reason: unknown): void {
    if (this.#cancellation) return;
    this.#cancellation = { error: reason };
    Atomics.store(this.#cancelled, 0, 1);
    this.#port.postMessage(undefined);
    this.#stopGrace = setTimer(this.#plan.graceMs, () => void this.#worker.terminate());
  }

  #tidyUp(threadId: number): void {
    for (let left; (left = receiveMessageOnPort(this.#port));) {
      this.#receive(left.message as Report);
    }
    this.#port.close();
    this.#stopGrace?.();
    for (const buffer of this.#locks) {
      abandonSlots(SharedBlock.open(buffer, 'SharedMutex', 'SharedSemaphore'), threadId);
    }
  }

  #receive(report: Report): void {
    if (report.type === 'lock') {
      this.#locks.push(report.buffer);
    } else if (report.type === 'progress') {
      this.#progress(report.value);
    } else if (report.type === 'result') {
      // Work that returns early on its signal has no whole result.
      this.#outcome ??= this.#cancellation ?? { value: revive(report.value) };
    } else {
      const error = deserializeError(report.error, { classes: this.#plan.classes });
      const fault = error instanceof Error ? error.message : 'it threw';
      this.#outcome ??= report.type === 'error' ? { error } : this.#failure('load', fault, error);
    }
  }

  #progress(value: unknown): void {
    if (Atomics.sub(this.#unread, 0, 1) === 1) Atomics.notify(this.#unread, 0);
    if (this.#cancellation) return;
    try {
      const handling = this.#onProgress(revive(value));
      if (handling instanceof Promise) {
        handling.catch((error: unknown) => {
          // With no run left to fail, it is an unhandled rejection, and so not lost.
          if (this.#outcome || this.#worker.threadId < 0) throw error;
          this.cancel(error);
        });
      }
    } catch (error) {
      this.cancel(error);
    }
  }

  #failure(verb: string, fault: string, cause: unknown): Outcome<never> {
    const message = `Cannot ${verb} ${this.#plan.subject}: ${fault}`;
    return { error: new ConcurrencyError('WORKER_FAILED', message, cause ? { cause } : {}) };
  }
}
