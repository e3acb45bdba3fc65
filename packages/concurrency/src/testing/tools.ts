import { checkDuration, show } from '../arguments.js';
import type { Run } from './run.js';

/** What a scenario gets, to add scheduling points of its own. */
export interface ScenarioTools {
  readonly wrap: {
    /** Lets other tasks run before the function is called, and before its result arrives. */
    <Args extends unknown[], R>(
      fn: (...args: Args) => PromiseLike<R>,
      name?: string,
    ): (...args: Args) => Promise<R>;
    /**
     * The same for an object's `async` methods. Any other method is called at once, and if it gives
     * a promise, other tasks may run before the result arrives.
     */
    <T extends object>(object: T, name?: string): T;
  };
  /** A bare scheduling point. */
  readonly step: (label?: string) => Promise<void>;
  /** Sleeps on the run's own clock, which takes no real time. A loop that polls needs one. */
  readonly sleep: (ms: number) => Promise<void>;
}

type Method = (this: unknown, ...args: unknown[]) => unknown;

export function createTools(run: Run): ScenarioTools {
  const step = (label = 'takes a step'): Promise<void> => run.point(label, Promise.resolve());

  /** The point is made only once the call has settled, so that points within it keep the task. */
  async function deliver(name: string, outcome: Promise<unknown>): Promise<unknown> {
    try {
      return await outcome;
    } finally {
      await step(`returns from ${name}`);
    }
  }

  function wrapAsync(fn: Method, name: string): Method {
    return async function (...args) {
      await step(`calls ${name}`);
      const outcome = run.call(name, async () => await fn.apply(this, args));
      // Awaited, so that a stack that is taken further on still leads to the caller.
      return await deliver(name, outcome);
    };
  }

  function wrapMethod(method: Method, name: string): Method {
    if (Object.prototype.toString.call(method) === '[object AsyncFunction]') {
      return wrapAsync(method, name);
    }
    return function (...args) {
      const result = run.call(name, () => method.apply(this, args));
      return result instanceof Promise ? deliver(name, result) : result;
    };
  }

  function wrapObject(object: object, name: string | undefined): object {
    // The target is a stand-in, as a proxy may not replace the methods of a frozen one.
    return new Proxy(Object.create(object) as object, {
      get(_, key) {
        const value: unknown = Reflect.get(object, key);
        if (typeof value !== 'function' || key === 'constructor') return value;
        const label = (name ? `${name}.` : '') + String(key);
        return wrapMethod(value as Method, label).bind(object);
      },
      set: (_, key, value) => Reflect.set(object, key, value),
      ownKeys: () => Reflect.ownKeys(object),
      getOwnPropertyDescriptor(_, key) {
        const found = Reflect.getOwnPropertyDescriptor(object, key);
        return found && { ...found, configurable: true };
      },
    });
  }

  function wrap(target: unknown, name?: string): unknown {
    if (typeof target === 'function') {
      return wrapAsync(target as Method, name ?? (target.name || 'a function'));
    }
    if (typeof target === 'object' && target !== null && !(target instanceof Promise)) {
      return wrapObject(target, name);
    }
    const given = target instanceof Promise ? 'a promise' : show(target);
    throw new TypeError(`wrap takes an async function, or an object that has some; got ${given}`);
  }

  function sleep(ms: number): Promise<void> {
    checkDuration(ms, 'The time to sleep');
    return run.sleep(ms);
  }

  return { wrap: wrap as ScenarioTools['wrap'], step, sleep };
}
