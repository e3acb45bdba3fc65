// Iterative context bounding: all schedules with no preemption, then all with one, and so on. A run
// follows a planned start and then preempts nothing. Each turn that it could have taken after that
// start is a later run's plan, so every schedule runs exactly once.
import { ConcurrencyError } from '../concurrency-error.js';
import type { Choice } from './points.js';
import type { Chooser, Ending } from './run.js';

export interface Outcome {
  readonly ending: Ending;
  readonly steps: readonly Choice[];
}

export type Runner = (choose: Chooser) => Promise<Outcome>;

/** A step, and through `before` the steps that lead to it. Plans share their common start. */
interface Plan {
  readonly before: Plan | undefined;
  readonly id: string;
  /** How many choices there were, to notice a scenario that differs from run to run. */
  readonly among: number;
}

export interface SearchResult {
  readonly schedules: number;
  /** The one with the fewest preemptions, and among those the fewest steps. */
  readonly failure: Outcome | undefined;
}

export async function search(
  runOnce: Runner,
  maxPreemptions: number,
  maxSchedules: number,
): Promise<SearchResult> {
  let schedules = 0;
  let failure: Outcome | undefined;
  let plans: (Plan | undefined)[] = [undefined];

  for (let preemptions = 0; plans.length > 0 && !failure; preemptions++) {
    const later: Plan[] = [];
    while (plans.length > 0) {
      if (schedules === maxSchedules) {
        if (failure) break;
        throw limitError(maxSchedules, preemptions);
      }
      const start = stepsOf(plans.pop());
      const longest = (failure?.steps.length ?? Infinity) - 1;
      if (start.length > longest) continue;
      let last = start.at(-1);

      const outcome = await runOnce((choices, step) => {
        if (step >= longest) return undefined;
        const planned = start[step];
        if (planned) return follow(choices, planned, step);
        const [taken, ...others] = choices.map(({ point, preempts }) => ({
          plan: { before: last, id: point.id, among: choices.length },
          preempts,
        }));
        for (const { plan, preempts } of others) {
          const list = preempts ? later : plans;
          // Beyond the limit, more plans would only use memory.
          const isWanted = !preempts || preemptions < maxPreemptions;
          if (isWanted && list.length <= maxSchedules) list.push(plan);
        }
        last = taken!.plan;
        return choices[0];
      });
      schedules++;

      const { kind } = outcome.ending;
      if (kind === 'endless') return { schedules, failure: outcome };
      if (kind === 'failed' || kind === 'deadlock') failure = outcome;
      else if (outcome.steps.length < start.length) throw divergenceError(outcome.steps.length);
    }
    plans = later;
  }
  return { schedules, failure };
}

function stepsOf(plan: Plan | undefined): Plan[] {
  const steps = [];
  for (let step = plan; step; step = step.before) steps.push(step);
  return steps.reverse();
}

function follow(choices: readonly Choice[], { id, among }: Plan, step: number): Choice {
  const choice = choices.find(({ point }) => point.id === id);
  if (!choice || choices.length !== among) throw divergenceError(step);
  return choice;
}

function divergenceError(step: number): ConcurrencyError {
  return new ConcurrencyError(
    'SCHEDULE_DIVERGED',
    `The scenario took another course at step ${step + 1}, under the same schedule. Create its ` +
      'state inside it, keep out randomness and the time of day, and wrap real timers and I/O',
  );
}

function limitError(maxSchedules: number, preemptions: number): ConcurrencyError {
  const advice =
    preemptions > 0
      ? `All with fewer passed: set preemptions to ${preemptions - 1}`
      : 'Use fewer tasks';
  return new ConcurrencyError(
    'EXPLORE_LIMIT',
    `${maxSchedules} schedules passed, but more are left at a preemption count of ${preemptions}. ` +
      `${advice}, or raise maxSchedules`,
  );
}
