import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';
import type { ResourceLimits } from 'node:worker_threads';
import { deserializeError, rethrow, type DeserializeOptions } from '@keelkit/errors';
import { checkDuration, show } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { checkWait, watchWait, type WaitOptions } from '../waiting/wait.js';
import { WorkerRun, type RunPlan } from './worker-run.js';

/** The second argument of the function on the thread. */
export interface WorkContext<Progress = never> {
  /** Aborts on a cancellation. `aborted` and `throwIfAborted` work in a loop that never awaits. */
  readonly signal: AbortSignal;
  readonly progress: (value: Progress) => void;
}

export interface BackgroundWorkerOptions {
  /** The name of the function in the module. Default `'default'`. */
  readonly export?: string | undefined;
  /** Error classes to restore, besides the built-in ones. */
  readonly classes?: DeserializeOptions['classes'];
  /** How long cancelled work may go on before its thread is terminated. Default 5000. */
  readonly graceMs?: number | undefined;
  /** As for Node's `Worker`. */
  readonly resourceLimits?: ResourceLimits | undefined;
}

export interface WorkerRunOptions<Progress> extends WaitOptions {
  /** Gets this run's progress. If it throws, the run is cancelled and rejects with that. */
  readonly onProgress?: ((value: Progress) => void) | undefined;
}

type Work = (input: never, context: never) => unknown;
type UntypedWork = (input: unknown, context: WorkContext<unknown>) => unknown;
type ProgressOf<F extends Work> = Parameters<F>[1] extends WorkContext<infer Progress> | undefined
  ? Progress
  : never;
type RunArguments<F extends Work, Options> = undefined extends Parameters<F>[0]
  ? [input?: Parameters<F>[0], options?: Options]
  : [input: Parameters<F>[0], options?: Options];

/**
 * Runs a module's function, `(input, context) => result`, on a new thread for each call. Give the
 * function's type as `F`. The `progress` event has the progress of all runs.
 */
export class BackgroundWorker<F extends Work = UntypedWork>
  extends EventEmitter<{ progress: [value: ProgressOf<F>] }>
  implements AsyncDisposable
{
  readonly #plan: RunPlan;
  readonly #runs = new Set<WorkerRun>();
  #isClosed = false;

  /** @param module A URL, or a path from the working folder. */
  constructor(module: string | URL, options: BackgroundWorkerOptions = {}) {
    super();
    const { export: exportName = 'default', graceMs = 5000, resourceLimits = {} } = options;
    checkDuration(graceMs, 'graceMs');
    const moduleUrl = toUrl(module);
    const subject = `the work "${exportName}" of ${String(module)}`;
    const classes = [ConcurrencyError, ...(options.classes ?? [])];
    // Refuses a bad list now, not when the first error arrives.
    deserializeError(undefined, { classes });
    this.#plan = { moduleUrl, exportName, subject, graceMs, classes, resourceLimits };
  }

  /**
   * Settles once the thread is gone. An abort or a timeout cancels the work, and is then the error.
   * What the function throws arrives with its class and stack.
   * @throws `WORKER_FAILED` if the module does not load, or the thread ends first; `CLOSED`.
   */
  async run(
    ...[input, options]: RunArguments<F, WorkerRunOptions<ProgressOf<F>>>
  ): Promise<Awaited<ReturnType<F>>> {
    checkWait(options);
    if (this.#isClosed) throw this.#closedError();
    const run = new WorkerRun(this.#plan, input, (value) => {
      this.emit('progress', value as ProgressOf<F>);
      return options?.onProgress?.(value as ProgressOf<F>);
    });
    this.#runs.add(run);
    const stopWatching = watchWait(options, this.#plan.subject, (reason) => run.cancel(reason));
    const outcome = await run.ended;
    stopWatching();
    this.#runs.delete(run);
    if ('error' in outcome) rethrow(outcome.error);
    return outcome.value as Awaited<ReturnType<F>>;
  }

  /** Cancels the runs under way, which reject with `CLOSED`, and waits for their threads to end. */
  async close(): Promise<void> {
    this.#isClosed = true;
    for (const run of this.#runs) run.cancel(this.#closedError());
    await Promise.all(Array.from(this.#runs, (run) => run.ended));
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  #closedError(): ConcurrencyError {
    return new ConcurrencyError('CLOSED', `The worker for ${this.#plan.subject} is closed`);
  }
}

function toUrl(module: string | URL): string {
  if (module instanceof URL) return module.href;
  if (typeof module !== 'string' || module === '') {
    throw new TypeError(`BackgroundWorker takes a module's URL or path; got ${show(module)}`);
  }
  return /^(file|data):/.test(module) ? module : pathToFileURL(module).href;
}
