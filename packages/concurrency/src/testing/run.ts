import { setImmediate as nextTurn } from 'node:timers/promises';
import type { Scheduler } from '../hooks.js';
import { promised } from '../waiting/wait.js';
import { OutsideWork } from './outside-work.js';
import { Points, type Choice, type Point } from './points.js';
import { context } from './run-context.js';
import { captureFrames } from './sites.js';

export interface RunSettings {
  readonly maxSteps: number;
  readonly stallMs: number;
  readonly earlyTimeouts: boolean;
  /** Stacks are slow to take, so only the run that is reported takes them. */
  readonly withSites: boolean;
}

export type Ending =
  | { readonly kind: 'passed' | 'stopped' | 'endless' }
  | { readonly kind: 'failed'; readonly error: unknown }
  | {
      readonly kind: 'deadlock';
      readonly blocked: readonly Point[];
      readonly calls: readonly string[];
      readonly stalledMs: number | undefined;
    };

/** Picks the next step, or gives `undefined` to stop the run. */
export type Chooser = (choices: readonly Choice[], step: number) => Choice | undefined;

/** One run of a scenario, one step at a time. A step lasts until all tasks are at points again. */
export class Run implements Scheduler {
  readonly outsideWork = new OutsideWork();
  readonly unreported = new Set<() => Error>();
  readonly steps: Choice[] = [];
  readonly #settings: RunSettings;
  readonly #points: Points;
  readonly #cleanUps = new Set<(reason: Error) => void>();
  #failure: Ending | undefined;
  #endReason: Error | undefined;
  #hasReturned = false;
  isOver = false;

  constructor(settings: RunSettings) {
    this.#settings = settings;
    this.#points = new Points(settings.earlyTimeouts);
  }

  async execute(scenario: () => unknown, choose: Chooser): Promise<Ending> {
    context
      .run({ run: this }, () => promised(scenario))
      .then(
        () => {
          this.#hasReturned = true;
          this.outsideWork.wake();
        },
        (error: unknown) => this.fail(error),
      );
    const ending = await this.#drive(choose).finally(() => this.#cleanUp());
    const [unreported] = this.unreported;
    // Node reports unhandled rejections only now. It also lets the test runner's timers run.
    await nextTurn();
    if (ending.kind === 'passed' && unreported) this.fail(unreported());
    return (ending.kind !== 'stopped' && this.#failure) || ending;
  }

  fail(error: unknown): void {
    if (this.#endReason && error === this.#endReason) return;
    this.#failure ??= { kind: 'failed', error };
    this.outsideWork.wake();
  }

  point<T>(label: string, outcome: Promise<T>): Promise<T> {
    if (this.isOver) return outcome;
    const point = this.#points.addTask(label, this.#arrive());
    return new Promise((resolve, reject) => {
      const ready = (proceed: () => void): void => {
        point.proceed = proceed;
        this.outsideWork.wake();
      };
      outcome.then(
        (value) => ready(() => resolve(value)),
        (error: unknown) => ready(() => reject(error)),
      );
    });
  }

  sleep(ms: number): Promise<void> {
    const point = this.#points.addTask(`has slept ${ms} ms`, this.#arrive(), ms);
    return new Promise((resolve) => (point.proceed = resolve));
  }

  setTimer(subject: string, ms: number, fire: () => void): () => void {
    const label = `${ms} ms pass in a wait for ${subject}`;
    const point = this.#points.addTimeout(label, this.#arrive(), ms);
    const store = context.getStore();
    point.proceed = () => context.run(store, fire);
    return () => this.#points.remove(point);
  }

  outside<T>(start: () => Promise<T>): Promise<T> {
    return this.call('I/O', start, true);
  }

  /** Keeps track of a call until it settles, so that timers and I/O in it count as its step. */
  call<T>(label: string, start: () => T, isBusy = false): T {
    const call = { label };
    const end = (): void => this.outsideWork.end(call);
    this.outsideWork.begin(call, isBusy);
    let result: T | undefined;
    try {
      return (result = context.run({ run: this, call }, start));
    } finally {
      if (result instanceof Promise) result.then(end, end);
      else end();
    }
  }

  atEnd(cleanUp: (reason: Error) => void): () => void {
    this.#cleanUps.add(cleanUp);
    return () => void this.#cleanUps.delete(cleanUp);
  }

  #arrive(): Point['frames'] {
    const call = context.getStore()?.call;
    if (call) this.outsideWork.pause(call);
    this.outsideWork.wake();
    return this.#settings.withSites ? captureFrames() : undefined;
  }

  async #drive(choose: Chooser): Promise<Ending> {
    const { maxSteps, stallMs } = this.#settings;
    for (;;) {
      await this.outsideWork.settle(stallMs);
      if (this.#failure) return this.#failure;
      const choices = this.#points.choices();
      const delayMs = choices[0] ? this.#points.tryDelayOf(choices[0].point) : Infinity;
      let stalledMs: number | undefined;
      // No task can go on, unless time passes.
      if (delayMs !== undefined) {
        if (this.#hasReturned) return { kind: 'passed' };
        if (this.outsideWork.mayBePending) {
          stalledMs = Math.min(delayMs, stallMs);
          if (await this.outsideWork.waitForNews(stalledMs)) continue;
        }
      }
      if (choices.length === 0) {
        const { blocked } = this.#points;
        return { kind: 'deadlock', blocked, calls: this.outsideWork.openCalls, stalledMs };
      }
      if (this.steps.length >= maxSteps) return { kind: 'endless' };
      const choice = choose(choices, this.steps.length);
      if (!choice) return { kind: 'stopped' };
      this.steps.push(choice);
      this.#points.proceed(choice.point);
    }
  }

  /**
   * Frees what the tasks that never finished hold or wait for, as the locks may outlive the run. The
   * tasks themselves stay at their points for good. A release can hand a lock to another of them.
   */
  async #cleanUp(): Promise<void> {
    while (this.#cleanUps.size > 0) {
      const reason = (this.#endReason ??= new Error('The explored run has ended'));
      for (const cleanUp of this.#cleanUps) {
        this.#cleanUps.delete(cleanUp);
        context.run({ run: this }, cleanUp, reason);
      }
      await this.outsideWork.settle(this.#settings.stallMs);
    }
    this.isOver = true;
  }
}
