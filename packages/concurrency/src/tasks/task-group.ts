import { checkFunction, show, subjectOf } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { detached, scheduled } from '../hooks.js';
import type { NameOptions } from '../locks/lock.js';
import { WaitQueue } from '../waiting/wait-queue.js';
import { checkWait, promised, type WaitOptions } from '../waiting/wait.js';
import { Cancellation, type TaskContext } from './cancellation.js';
import { reportAtExit } from './unreported.js';

export interface TaskGroupOptions extends NameOptions {
  /** Gets each failure as it happens. Without it, or if it throws, `drain` reports the failure. */
  readonly onError?: ((error: unknown) => unknown) | undefined;
}

/**
 * Work that nobody awaits, with no error lost. A failure that neither `onError` nor a drain has
 * taken is printed when the process exits, and turns its exit code from 0 to 1.
 */
export class TaskGroup implements AsyncDisposable {
  readonly #cancellation = new Cancellation();
  readonly #drains = new WaitQueue<void>();
  readonly #onError: TaskGroupOptions['onError'];
  readonly #subject: string;
  #errors: unknown[] = [];
  #withdrawReport: (() => void) | undefined;
  #size = 0;
  #isClosed = false;

  constructor({ onError, name }: TaskGroupOptions = {}) {
    if (onError !== undefined) checkFunction(onError, 'onError');
    this.#onError = onError;
    this.#subject = subjectOf('task group', name);
  }

  /** How many tasks are running. */
  get size(): number {
    return this.#size;
  }

  /** Starts a task now. @throws `CLOSED` once `close` has been called and the tasks have ended. */
  run(task: (context: TaskContext) => unknown): void {
    checkFunction(task, 'run');
    // Until then, a task that is finishing may still hand on work.
    if (this.#isClosed && this.#size === 0) {
      throw new ConcurrencyError('CLOSED', `Cannot start a task: ${this.#subject} is closed`);
    }
    void detached(() => this.#supervise(task));
  }

  /** Aborts the signal of every task, later ones too. A task that throws the reason has not failed. */
  abort(reason?: unknown): void {
    this.#cancellation.cancel(reason);
  }

  /**
   * Waits until no task is running, those that start meanwhile included.
   * @throws `TASKS_FAILED`, with every failure since the last report as `errors`.
   */
  drain(options?: WaitOptions): Promise<void> {
    const draining = promised(() => {
      checkWait(options);
      if (this.#size > 0) return this.#drains.wait(undefined, options, this.#subject);
      if (this.#errors.length > 0) throw this.#takeFailure();
      return undefined;
    });
    return scheduled(`drains ${this.#subject}`, draining);
  }

  /** Drains the group, which then takes no more tasks. */
  close(options?: WaitOptions): Promise<void> {
    this.#isClosed = true;
    return this.drain(options);
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.close();
  }

  async #supervise(task: (context: TaskContext) => unknown): Promise<void> {
    this.#size++;
    try {
      await this.#cancellation.run(task);
    } catch (error) {
      if (!this.#cancellation.explains(error)) await this.#report(error);
    }
    if (--this.#size > 0 || !this.#drains.peek()) return;
    if (this.#errors.length > 0) this.#drains.rejectAll(this.#takeFailure());
    else this.#drains.resolveAll();
  }

  async #report(error: unknown): Promise<void> {
    try {
      if (!this.#onError) throw error;
      await this.#onError(error);
    } catch (thrown) {
      this.#errors.push(error);
      if (!Object.is(thrown, error)) this.#errors.push(thrown);
      this.#withdrawReport ??= reportAtExit(() => this.#failure());
    }
  }

  #failure(): Error {
    const errors = this.#errors;
    const [cause] = errors;
    const count = errors.length === 1 ? 'A task' : `${errors.length} tasks`;
    const first = cause instanceof Error ? cause.message : show(cause);
    const message = `${count} of ${this.#subject} failed: ${first}`;
    return Object.assign(new ConcurrencyError('TASKS_FAILED', message, { cause }), { errors });
  }

  #takeFailure(): Error {
    const failure = this.#failure();
    this.#errors = [];
    this.#withdrawReport?.();
    this.#withdrawReport = undefined;
    return failure;
  }
}
