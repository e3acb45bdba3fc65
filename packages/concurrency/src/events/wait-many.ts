import { show } from '../arguments.js';
import { scheduled } from '../hooks.js';
import { promised, type WaitOptions } from '../waiting/wait.js';
import { waitOn, waitOnAll, type EventState } from './event-state.js';
import { tryStateOf, type AutoResetEvent, type ManualResetEvent } from './reset-events.js';

type Events = readonly (ManualResetEvent | AutoResetEvent)[];

/** Gives the index of the first event that is set, and consumes that one alone. */
export function waitAny(events: Events, options?: WaitOptions): Promise<number> {
  return promised(() => {
    const states = statesOf(events, 'waitAny');
    if (states.length === 0) throw new RangeError('waitAny of no events would never end');
    function tryFinish(): { value: number } | undefined {
      const value = states.findIndex((state) => state.isSet);
      states[value]?.consume();
      return value < 0 ? undefined : { value };
    }
    const subject = `one of ${states.length} events`;
    return scheduled(`passes ${subject}`, waitOn(states, tryFinish, options, subject));
  });
}

/** Resolves once all the events are set at the same moment, and consumes none before that. */
export function waitAll(events: Events, options?: WaitOptions): Promise<void> {
  return promised(() => {
    const states = statesOf(events, 'waitAll');
    const subject = `all of ${states.length} events`;
    return scheduled(`passes ${subject}`, waitOnAll(states, options, subject));
  });
}

function statesOf(events: Events, taker: string): EventState[] {
  if (!Array.isArray(events)) throw new TypeError(`${taker} takes an array; got ${show(events)}`);
  return Array.from(events, (event, i) => {
    const state = tryStateOf(event);
    if (state) return state;
    throw new TypeError(
      `${taker} takes each ManualResetEvent or AutoResetEvent itself; item ${i} is neither`,
    );
  });
}
