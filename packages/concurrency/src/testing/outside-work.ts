// Real timers and I/O in a scenario. The scheduler moves on microtasks and ticks alone, so these can
// end only while it waits for them. That keeps a run repeatable.
import { clearTimeout, setTimeout } from 'node:timers';

/** A wrapped call, or I/O of this package's own. */
export interface Call {
  readonly label: string;
}

interface Timer {
  /** Node has no public way to ask whether a timer has been cleared. */
  readonly _destroyed?: boolean;
  hasRef(): boolean;
}

export class OutsideWork {
  /** Calls that are waiting for a timer or I/O. No step is taken until they have ended. */
  readonly #busy = new Set<Call>();
  readonly #open = new Set<Call>();
  #timers: Timer[] = [];
  #hasStrayIo = false;
  #hasTicked = false;
  #wake: (() => void) | undefined;

  get openCalls(): string[] {
    return Array.from(this.#open, ({ label }) => label);
  }

  /** Whether something that the scheduler does not control may still move the scenario on. */
  get mayBePending(): boolean {
    this.#timers = this.#timers.filter((timer) => !timer._destroyed);
    return this.#hasStrayIo || this.#timers.some((timer) => timer.hasRef());
  }

  /** For each async resource that the scenario creates. */
  notice(type: string, resource: object, call: Call | undefined): void {
    if (type === 'TickObject') this.#hasTicked = true;
    else if (type === 'Timeout' || type === 'Immediate') this.#timers.push(resource as Timer);
    else if (!call || !this.#open.has(call)) this.#hasStrayIo = true;
    if (type !== 'TickObject' && call && this.#open.has(call)) this.#busy.add(call);
  }

  begin(call: Call, isBusy: boolean): void {
    this.#open.add(call);
    if (isBusy) this.#busy.add(call);
  }

  /** The call has reached a point, where it waits for the scheduler instead. */
  pause(call: Call): void {
    this.#busy.delete(call);
  }

  end(call: Call): void {
    this.#open.delete(call);
    this.#busy.delete(call);
    this.wake();
  }

  wake(): void {
    this.#wake?.();
  }

  /** Lets all promise callbacks and ticks run, then waits for the busy calls. */
  async settle(stallMs: number): Promise<void> {
    for (;;) {
      this.#hasTicked = false;
      // A tick that is queued from a microtask runs after all microtasks.
      await Promise.resolve();
      await new Promise((resolve) => process.nextTick(resolve));
      if (this.#hasTicked) continue;
      if (this.#busy.size === 0) return;
      if (!(await this.waitForNews(stallMs))) this.#busy.clear();
    }
  }

  /** Gives `false` if nothing happened in that time. */
  waitForNews(ms: number): Promise<boolean> {
    return new Promise((resolve) => {
      const timer = setTimeout(resolve, ms, false);
      this.#wake = () => {
        clearTimeout(timer);
        resolve(true);
      };
    });
  }
}
