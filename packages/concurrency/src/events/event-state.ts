import { Queue, type Linked } from '../waiting/queue.js';
import { checkMayWait, checkWait, watchWait, type WaitOptions } from '../waiting/wait.js';

interface Place extends Linked<Place> {
  readonly look: () => void;
}

/** An event's flag, and those who look again when it is set. */
export class EventState {
  readonly waiters = new Queue<Place>();
  readonly resetsItself: boolean;
  readonly subject: string;
  isSet: boolean;

  constructor(resetsItself: boolean, isSet: boolean, subject: string) {
    this.resetsItself = resetsItself;
    this.isSet = isSet;
    this.subject = subject;
  }

  set(): void {
    if (this.isSet) return;
    this.isSet = true;
    for (let place = this.waiters.first; place && this.isSet;) {
      // A waiter removes no place but its own.
      const { look, next } = place;
      look();
      place = next;
    }
  }

  consume(): void {
    if (this.resetsItself) this.isSet = false;
  }
}

/**
 * Waits until `tryFinish` gives a result, asking it whenever one of the events is set. It consumes
 * signals only then, in the same step, so a wait that loses or gives up takes nothing.
 */
export function waitOn<T>(
  states: readonly EventState[],
  tryFinish: () => { readonly value: T } | undefined,
  options: WaitOptions | undefined,
  subject: string,
): Promise<T> {
  return new Promise((resolve, reject) => {
    checkWait(options);
    const finished = tryFinish();
    if (finished) return resolve(finished.value);
    checkMayWait(options, subject);

    const signal = options?.signal;
    function leave(): void {
      stopWatching();
      for (const [state, place] of places) state.waiters.remove(place);
    }
    function giveUp(reason: unknown): void {
      leave();
      reject(reason);
    }
    function look(): void {
      if (signal?.aborted) return giveUp(signal.reason);
      const outcome = tryFinish();
      if (!outcome) return;
      leave();
      resolve(outcome.value);
    }
    const places = [...new Set(states)].map(
      (state) =>
        [state, state.waiters.push({ look, previous: undefined, next: undefined })] as const,
    );
    const stopWatching = watchWait(options, subject, giveUp);
  });
}

export function waitOnAll(
  states: readonly EventState[],
  options: WaitOptions | undefined,
  subject: string,
): Promise<void> {
  // Where the last search stopped: events that are set one by one then cost one pass in all.
  let start = 0;
  function tryFinish(): { value: void } | undefined {
    for (let seen = 0; seen < states.length; seen++, start = (start + 1) % states.length) {
      if (!states[start]!.isSet) return undefined;
    }
    for (const state of states) state.consume();
    return { value: undefined };
  }
  return waitOn(states, tryFinish, options, subject);
}
