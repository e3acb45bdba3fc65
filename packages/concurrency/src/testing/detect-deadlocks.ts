import { ConcurrencyError } from '../concurrency-error.js';
import { hooks, type Detector, type Resource } from '../hooks.js';
import { cycleError } from '../lazy/lazy.js';
import type { Guard } from '../locks/lock.js';
import type { WaitOptions } from '../waiting/wait.js';
import { LockOrder } from './lock-order.js';
import { captureFrames } from './sites.js';
import { TaskHolds } from './task-holds.js';

interface Claim {
  readonly id: string;
  readonly resource: Resource;
  readonly weight: number;
  readonly frames: () => string[];
}

interface Hold extends Claim {
  isOver: boolean;
}

function claim(resource: Resource, weight: number): Claim {
  return { id: resource.id(), resource, weight, frames: captureFrames() };
}

function site(heading: string, { frames }: Claim): string {
  return [`\n  ${heading}`, ...frames()].join('\n      ');
}

function pair(held: Claim, wanted: Claim): string {
  return (
    site(`while holding ${held.resource.describe()}, taken`, held) +
    site(`a task asked for ${wanted.resource.describe()}`, wanted)
  );
}

/** Holding one of several permits keeps nobody waiting for certain, so it sets no order. */
function isExclusive({ resource }: Claim): boolean {
  return (resource.capacity ?? 1) === 1;
}

class DeadlockDetector implements Detector {
  readonly holds = new TaskHolds<Hold>();
  readonly #order = new LockOrder<readonly [held: Claim, wanted: Claim]>();
  readonly #holdOf = new WeakMap<Guard, Hold>();

  check(resource: Resource, weight: number, options: WaitOptions | undefined): void {
    const holds = this.holds.current;
    if (holds.length === 0 || options?.timeoutMs === 0) return;
    const wanted = claim(resource, weight);
    this.#checkReentry(holds, wanted);
    if (!isExclusive(wanted)) return;
    const firsts = holds.filter(
      (held) => held.id !== wanted.id && isExclusive(held) && !this.#order.has(held.id, wanted.id),
    );
    for (const held of firsts) this.#checkOrder(held, wanted);
    for (const held of firsts) this.#order.add(held.id, wanted.id, [held, wanted]);
  }

  track<G extends Guard | undefined>(
    resource: Resource,
    weight: number,
    taking: Promise<G>,
  ): Promise<G> {
    const asked = claim(resource, weight);
    return this.holds.give(taking, (guard) => (guard ? [this.#hold(asked, guard)] : []));
  }

  trackNow(resource: Resource, guard: Guard): void {
    if (resource.capacity === undefined) this.holds.add([this.#hold(claim(resource, 1), guard)]);
  }

  trackAll<G extends { readonly guards: readonly Guard[] }>(taking: Promise<G>): Promise<G> {
    return this.holds.give(taking, ({ guards }) =>
      guards.flatMap((guard) => this.#holdOf.get(guard) ?? []),
    );
  }

  load<T>(resource: Resource, factory: () => Promise<T>): Promise<T> {
    const hold: Hold = { ...claim(resource, 1), isOver: false };
    const loading = this.holds.with([...this.holds.current, hold], factory);
    return loading.finally(() => (hold.isOver = true));
  }

  detach<T>(start: () => T): T {
    return this.holds.with([], start);
  }

  #hold(asked: Claim, guard: Guard): Hold {
    const hold = { ...asked, isOver: false };
    const release = guard.release.bind(guard);
    guard.release = guard[Symbol.dispose] = () => {
      hold.isOver = true;
      return release();
    };
    this.#holdOf.set(guard, hold);
    return hold;
  }

  #checkReentry(holds: readonly Hold[], wanted: Claim): void {
    const same = holds.filter(({ id }) => id === wanted.id);
    const weight = same.reduce((sum, hold) => sum + hold.weight, wanted.weight);
    const [held] = same;
    if (!held || weight <= (wanted.resource.capacity ?? 1)) return;
    const subject = wanted.resource.describe();
    const sites = site('first', held) + site('and again', wanted);
    if (held.resource.isLazy) throw cycleError(subject, `. It was asked for${sites}`);
    const message = `A task asked for ${subject} while it held ${held.resource.describe()}, the same lock. It asked${sites}`;
    throw new ConcurrencyError('LOCK_REENTERED', message);
  }

  #checkOrder(held: Claim, wanted: Claim): void {
    const chain = this.#order.tryChain(wanted.id, held.id);
    if (!chain) return;
    const earlier = chain.map((link) => pair(...link)).join('');
    const sites = `\nNow,${pair(held, wanted)}\nEarlier,${earlier}`;
    if (held.resource.isLazy && wanted.resource.isLazy) {
      throw cycleError(held.resource.describe(), `, through another.${sites}`);
    }
    const message = `Locks are taken in opposite orders, which can deadlock.${sites}`;
    throw new ConcurrencyError('LOCK_ORDER', message);
  }
}

export interface DeadlockDetection extends Disposable {
  /** Turns detection off and forgets the orders seen, once every caller has closed its own. */
  close(): void;
}

let shared: { readonly detector: DeadlockDetector; users: number } | undefined;

/**
 * Makes a wait that could deadlock fail at once, with the stacks of both places: `LOCK_REENTERED`,
 * `LOCK_ORDER` or `LAZY_CYCLE`. It watches this thread, and is meant for tests and development.
 */
export function detectDeadlocks(): DeadlockDetection {
  const state = (shared ??= { detector: new DeadlockDetector(), users: 0 });
  state.users++;
  hooks.detector = state.detector;
  let isOpen = true;
  function close(): void {
    if (isOpen && --state.users === 0) {
      state.detector.holds.stop();
      shared = hooks.detector = undefined;
    }
    isOpen = false;
  }
  return { close, [Symbol.dispose]: close };
}
