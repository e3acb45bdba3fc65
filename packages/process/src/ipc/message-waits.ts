import type { CallSite } from '../errors/failure.js';
import type { Execution } from '../execution/execution.js';
import { checkAbortSignal, checkNonNegative } from '../options/check-options.js';
import type { WaitOptions } from '../options/types.js';
import { refuseUnknownOptions, WAIT_OPTIONS } from '../options/unknown-options.js';
import { Countdown } from '../waiting/countdown.js';
import { onAbort } from '../waiting/shared-listener.js';
import type { Channel } from './channel.js';

/** A program's channel closes just before its exit is reported. This is how long that may take. */
const EXIT_DELAY_MS = 200;

type Step = IteratorResult<unknown, undefined>;

/** Implements `receive` and `messages`. Each message goes to the call that has waited longest. */
export class MessageWaits {
  readonly #execution: Execution;
  readonly #channel: Channel;
  readonly #waits = new Set<(step: Step) => void>();
  #ended: Promise<void> | undefined;

  constructor(execution: Execution, channel: Channel) {
    this.#execution = execution;
    this.#channel = channel;
    channel.onMessage = () => this.#serve();
    void channel.closed.then(() => this.#serve());
  }

  async receive(options: WaitOptions, site: CallSite): Promise<unknown> {
    refuseUnknownOptions(options, WAIT_OPTIONS);
    checkNonNegative('timeoutMs', options.timeoutMs);
    checkAbortSignal(options.signal);
    options.signal?.throwIfAborted();
    const { done, value } = await this.#next(options, site);
    if (!done) return value;
    await this.#end();
    const description = 'closed its IPC channel without sending the awaited message';
    throw this.#execution.createError({ code: 'PROCESS_MESSAGE_MISSING', description }, site);
  }

  async *messages(): AsyncGenerator<unknown, void> {
    while (true) {
      const { done, value } = await this.#next({}, this.#execution.callSite);
      if (done) break;
      yield value;
    }
    await this.#end().catch((error: unknown) => {
      if (!this.#execution.wasKilled) throw error;
    });
  }

  #next({ signal, timeoutMs = Infinity }: WaitOptions, site: CallSite): Promise<Step> {
    return new Promise((resolve, reject: (error: unknown) => void) => {
      const cleanUp = (): void => {
        this.#waits.delete(wait);
        countdown.stop();
        stopListening?.();
      };
      const wait = (step: Step): void => {
        cleanUp();
        resolve(step);
      };
      const fail = (error: unknown): void => {
        cleanUp();
        reject(error);
      };
      const description = `sent no message in ${timeoutMs} ms`;
      const countdown = new Countdown(timeoutMs, () =>
        fail(this.#execution.createError({ code: 'PROCESS_TIMEOUT', description }, site)),
      );
      const stopListening = signal && onAbort(signal, fail);
      this.#waits.add(wait);
      this.#serve();
    });
  }

  #serve(): void {
    const channel = this.#channel;
    for (const wait of this.#waits) {
      if (channel.hasMessage) wait({ done: false, value: channel.take() });
      else if (channel.isClosed) wait({ done: true, value: undefined });
      else return;
    }
  }

  /** Rejects with the run's failure, unless the program has only disconnected and runs on. */
  #end(): Promise<void> {
    const execution = this.#execution;
    this.#ended ??= new Promise((resolve, reject) => {
      const countdown = new Countdown(EXIT_DELAY_MS, () => execution.isFinishing || resolve());
      void execution.result.then(() => resolve(), reject).finally(() => countdown.stop());
    });
    return this.#ended;
  }
}
