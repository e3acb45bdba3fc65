// Keeps this package's listeners on the signals that end a process, without changing what the
// app's own listeners see.
import { platform } from '../platform.js';
import { afterCurrentTask } from '../waiting/timers.js';

const SIGNALS: readonly NodeJS.Signals[] =
  platform === 'windows' ? ['SIGINT', 'SIGBREAK', 'SIGHUP'] : ['SIGINT', 'SIGTERM', 'SIGHUP'];
/** Marks a listener that only takes note of a signal, for every copy of this package to recognise. */
const OBSERVER = Symbol.for('keelkit.process.signalObserver');

const isSignal = (event: unknown): event is NodeJS.Signals =>
  SIGNALS.includes(event as NodeJS.Signals);

export const isObserver = (listener: object): boolean => OBSERVER in listener;

export interface SignalHandlers {
  /** Is called for a signal that nobody else listens for, and that would have ended this process. */
  onFatalSignal(signal: NodeJS.Signals): void;
  /** Is called for every SIGINT, before the app's listeners. */
  onInterrupt(): void;
}

export class SignalListeners {
  /** Counts the listeners that were added for fatal signals. */
  addedCount = 0;
  readonly #handlers: SignalHandlers;
  #isActive = false;
  #isUpdating = false;

  constructor(handlers: SignalHandlers) {
    this.#handlers = handlers;
  }

  start(): void {
    this.#isActive = true;
    for (const signal of SIGNALS) this.#update(signal);
    process.on('removeListener', this.#onRemoveListener).on('newListener', this.#onNewListener);
  }

  stop(): void {
    this.#isActive = false;
    process.off('removeListener', this.#onRemoveListener).off('newListener', this.#onNewListener);
    for (const signal of SIGNALS) this.#update(signal);
  }

  readonly #onSignal = (signal: unknown): void => {
    // A bare `process.emit('SIGINT')` passes no argument. It would not have ended this process.
    if (!isSignal(signal)) return;
    if (signal === 'SIGINT') this.#handlers.onInterrupt();
    this.#handlers.onFatalSignal(signal);
  };

  /** Runs first, and removes itself meanwhile, because some libraries count the listeners. */
  readonly #observeInterrupt = Object.assign(
    (signal: unknown): void => {
      if (signal === 'SIGINT') this.#handlers.onInterrupt();
      process.off('SIGINT', this.#observeInterrupt);
    },
    { [OBSERVER]: true },
  );

  readonly #onNewListener = (event: unknown, listener: object): void => {
    // The new listener has not been added yet. Removing this package's listener now would make Node
    // stop watching the signal, so the new listener would never be called.
    if (isSignal(event) && !this.#isUpdating && !isObserver(listener)) this.#updateLater(event);
  };

  readonly #onRemoveListener = (event: unknown, listener: object): void => {
    if (!isSignal(event) || this.#isUpdating) return;
    if (listener === this.#observeInterrupt) this.#updateLater(event);
    else if (!isObserver(listener)) this.#update(event, { mayAddObserver: false });
  };

  #updateLater(signal: NodeJS.Signals): void {
    afterCurrentTask(() => this.#update(signal));
  }

  /**
   * Handles a signal only while nobody else does, that is, while it would end this process. So an
   * app's own handler decides what the signal means. Some libraries raise the signal again when they
   * find that they are the only listener. They still do so, and that second signal arrives here.
   */
  #update(signal: NodeJS.Signals, { mayAddObserver = true } = {}): void {
    const listeners: object[] = process.listeners(signal);
    const firstOther = listeners.findIndex((each) => each !== this.#onSignal && !isObserver(each));
    // A container's first process ignores these signals, and its exit ends all other processes anyway.
    const handles = this.#isActive && firstOther < 0 && process.pid !== 1;
    const observes = this.#isActive && firstOther >= 0 && signal === 'SIGINT';
    const observerAt = listeners.indexOf(this.#observeInterrupt);
    const isObserverFirst = observerAt >= 0 && observerAt < firstOther;

    this.#isUpdating = true;
    if (handles && !listeners.includes(this.#onSignal)) {
      this.addedCount++;
      process.on(signal, this.#onSignal);
    }
    if (!handles) process.off(signal, this.#onSignal);
    if (!observes) {
      process.off(signal, this.#observeInterrupt);
    } else if (!isObserverFirst && mayAddObserver) {
      process.off(signal, this.#observeInterrupt).prependListener(signal, this.#observeInterrupt);
    }
    this.#isUpdating = false;
  }
}
