import { checkFunction, checkInteger } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { LONGEST_TIMER_MS } from '../waiting/timer.js';
import { checkWait, explainTimeout, withDeadline, type WaitOptions } from '../waiting/wait.js';
import { ScheduleError } from './report.js';
import { whileExploring } from './run-context.js';
import { Run, type Chooser } from './run.js';
import { parseSchedule } from './schedule.js';
import { search, type Outcome } from './search.js';
import { createTools, type ScenarioTools } from './tools.js';

export interface ExploreOptions extends WaitOptions {
  /** How often a schedule may switch away from a task that could go on. Default 2. */
  readonly preemptions?: number | undefined;
  /** Runs only this schedule, from a `ScheduleError`. */
  readonly replay?: string | undefined;
  /** Lets a `timeoutMs` run out while other tasks could go on. By default they are never that slow. */
  readonly earlyTimeouts?: boolean | undefined;
  /** Past this, the search fails with `EXPLORE_LIMIT`. Default 100,000. */
  readonly maxSchedules?: number | undefined;
  /** A run with more steps counts as endless. Default 10,000. */
  readonly maxSteps?: number | undefined;
  /** How long to wait for real timers and I/O when no task can go on. Default 2,000. */
  readonly stallMs?: number | undefined;
}

export interface Exploration {
  /** How many schedules ran, all of which passed. */
  readonly schedules: number;
}

/**
 * Runs a scenario under every interleaving of its scheduling points, up to a number of preemptions.
 * The scenario must create its state anew, and throw if the outcome is wrong.
 * @throws A `ScheduleError` for the shortest schedule that fails or deadlocks.
 */
export async function explore(
  scenario: (tools: ScenarioTools) => unknown,
  options: ExploreOptions = {},
): Promise<Exploration> {
  checkFunction(scenario, 'explore');
  checkWait(options);
  const { preemptions = 2, maxSchedules = 100_000, maxSteps = 10_000, stallMs = 2000 } = options;
  const { replay, earlyTimeouts = false } = options;
  if (preemptions !== Infinity) checkInteger(preemptions, 'preemptions', 0);
  if (maxSchedules !== Infinity) checkInteger(maxSchedules, 'maxSchedules', 1);
  checkInteger(maxSteps, 'maxSteps', 1);
  checkInteger(stallMs, 'stallMs', 1, LONGEST_TIMER_MS);
  const toReplay = replay === undefined ? undefined : parseSchedule(replay, maxSteps);

  let runs = 0;
  async function exploreUntil(signal: AbortSignal): Promise<Exploration> {
    async function runOnce(choose: Chooser, withSites = false): Promise<Outcome> {
      if (signal.aborted) throw explainTimeout(signal.reason, `${runs} schedules had run`);
      runs++;
      const run = new Run({ maxSteps, stallMs, earlyTimeouts, withSites });
      const ending = await run.execute(() => scenario(createTools(run)), choose);
      return { ending, steps: run.steps };
    }
    const runAgain = (ids: readonly string[]): Promise<Outcome> =>
      runOnce(
        (choices, step) =>
          step < ids.length ? choices.find(({ point }) => point.id === ids[step]) : choices[0],
        true,
      );

    if (toReplay) return judgeReplay(await runAgain(toReplay), toReplay);
    const { schedules, failure } = await search(runOnce, preemptions, maxSchedules);
    if (!failure) return { schedules };
    const again = await runAgain(failure.steps.map(({ point }) => point.id));
    const isSame =
      again.ending.kind === failure.ending.kind && again.steps.length === failure.steps.length;
    const { ending, steps } = isSame ? again : failure;
    throw new ScheduleError(ending, steps, isSame);
  }

  return whileExploring(() => withDeadline(options, 'explore', exploreUntil));
}

function judgeReplay({ ending, steps }: Outcome, ids: readonly string[]): Exploration {
  if (ending.kind !== 'passed' && ending.kind !== 'stopped') {
    throw new ScheduleError(ending, steps, true);
  }
  if (steps.length >= ids.length) return { schedules: 1 };
  const message =
    `The schedule does not fit the scenario: task ${ids[steps.length]} cannot take step ` +
    `${steps.length + 1}. If the code has changed, explore it again`;
  throw new ConcurrencyError('SCHEDULE_DIVERGED', message);
}
