import { show, subjectOf } from '../arguments.js';
import { scheduled } from '../hooks.js';
import type { NameOptions } from '../locks/lock.js';
import type { WaitOptions } from '../waiting/wait.js';
import { EventState, waitOnAll } from './event-state.js';

export interface EventOptions extends NameOptions {
  /** Whether the event starts out set. Default `false`. */
  readonly isSet?: boolean | undefined;
}

export let tryStateOf: (event: unknown) => EventState | undefined;

export class ResetEvent {
  readonly #state: EventState;

  static {
    tryStateOf = (event) =>
      typeof event === 'object' && event && #state in event ? event.#state : undefined;
  }

  /** @internal */
  constructor(resetsItself: boolean, options: EventOptions = {}) {
    if (typeof options !== 'object') {
      throw new TypeError(`An event takes options such as { isSet: true }; got ${show(options)}`);
    }
    const { isSet = false, name } = options;
    this.#state = new EventState(resetsItself, isSet, subjectOf('event', name));
  }

  get isSet(): boolean {
    return this.#state.isSet;
  }

  set(): void {
    this.#state.set();
  }

  reset(): void {
    this.#state.isSet = false;
  }

  /** Resolves once the event is set. */
  wait(options?: WaitOptions): Promise<void> {
    const { subject } = this.#state;
    return scheduled(`passes ${subject}`, waitOnAll([this.#state], options, subject));
  }
}

/** A gate: `set` lets every waiter through, and it stays open until `reset`. */
export class ManualResetEvent extends ResetEvent {
  constructor(options?: EventOptions) {
    super(false, options);
  }
}

/** A turnstile: `set` lets the longest waiter through, or else the next one. Sets do not add up. */
export class AutoResetEvent extends ResetEvent {
  constructor(options?: EventOptions) {
    super(true, options);
  }
}
