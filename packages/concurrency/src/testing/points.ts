/** A place where a task is held, or a timeout that has yet to fire. */
export interface Point {
  /** The task's number, or "t" and a timeout's number. A schedule is a list of these. */
  readonly id: string;
  readonly label: string;
  readonly frames: (() => string[]) | undefined;
  /** The step during which it was reached. */
  readonly step: number;
  /** On the run's clock, for a sleep or a timeout. */
  readonly dueMs: number | undefined;
  /** Missing while the task is blocked. */
  proceed: (() => void) | undefined;
}

export interface Choice {
  readonly point: Point;
  /** Whether choosing it takes the turn from a task that could go on. */
  readonly preempts: boolean;
}

export function isTimeout(id: string): boolean {
  return id.startsWith('t');
}

/**
 * The tasks of one run. JavaScript has no tasks to tell apart, so they are told by descent: the
 * first point that a step reaches goes on with that step's task, and each other one starts a task.
 */
export class Points {
  readonly #points = new Set<Point>();
  readonly #earlyTimeouts: boolean;
  #heir: string | undefined;
  #tasks = 0;
  #timeouts = 0;
  #step = 0;
  #nowMs = 0;

  constructor(earlyTimeouts: boolean) {
    this.#earlyTimeouts = earlyTimeouts;
  }

  get blocked(): Point[] {
    return [...this.#points].filter((point) => !point.proceed);
  }

  addTask(label: string, frames: Point['frames'], sleepMs?: number): Point {
    const id = this.#heir ?? String(++this.#tasks);
    this.#heir = undefined;
    return this.#add(id, label, frames, sleepMs);
  }

  addTimeout(label: string, frames: Point['frames'], ms: number): Point {
    return this.#add(`t${++this.#timeouts}`, label, frames, ms);
  }

  remove(point: Point): void {
    this.#points.delete(point);
  }

  /** Those that preempt nothing come first. Timers keep the order of their times. */
  choices(): Choice[] {
    const ready: Point[] = [];
    let due: Point[] = [];
    for (const point of this.#points) {
      if (point.dueMs === undefined) {
        if (point.proceed) ready.push(point);
      } else if (point.dueMs === due[0]?.dueMs) {
        due.push(point);
      } else if (point.dueMs < (due[0]?.dueMs ?? Infinity)) {
        due = [point];
      }
    }
    const heirs = ready.filter((point) => point.step === this.#step);
    const free = new Set(heirs.length > 0 ? heirs : ready.length > 0 ? ready : due);
    const early = due.filter(({ id }) => this.#earlyTimeouts || !isTimeout(id));
    const all = new Set([...free, ...ready, ...early]);
    return Array.from(all, (point) => ({ point, preempts: !free.has(point) }));
  }

  /** How long the run's clock would have to move for a point; `undefined` if it is no timer. */
  tryDelayOf({ dueMs }: Point): number | undefined {
    return dueMs === undefined ? undefined : dueMs - this.#nowMs;
  }

  proceed(point: Point): void {
    this.#points.delete(point);
    this.#step++;
    this.#heir = isTimeout(point.id) ? undefined : point.id;
    this.#nowMs = point.dueMs ?? this.#nowMs;
    point.proceed?.();
  }

  #add(id: string, label: string, frames: Point['frames'], ms: number | undefined): Point {
    // As with real timers, a loop of zero-length sleeps still moves the clock.
    const dueMs = ms === undefined ? undefined : this.#nowMs + Math.max(ms, 1);
    const point = { id, label, frames, step: this.#step, dueMs, proceed: undefined };
    this.#points.add(point);
    return point;
  }
}
