import { show } from '../arguments.js';
import { ConcurrencyError } from '../concurrency-error.js';
import { isTimeout, type Choice, type Point } from './points.js';
import type { Ending } from './run.js';
import { formatSchedule } from './schedule.js';

/** A schedule under which a scenario fails. What the scenario threw is the `cause`. */
export class ScheduleError extends ConcurrencyError {
  /** Pass it as `replay` to run just this schedule. */
  readonly schedule: string;
  readonly steps: number;
  readonly preemptions: number;

  /** @internal */
  constructor(ending: Ending, steps: readonly Choice[], isRepeatable: boolean) {
    const schedule = formatSchedule(steps.map(({ point }) => point.id));
    const preemptions = steps.filter(({ preempts }) => preempts).length;
    const when = `after ${count(steps.length, 'step')} and ${count(preemptions, 'preemption')}`;
    const lines = [
      ...headline(ending, when),
      ...listSteps(steps),
      isRepeatable
        ? `Run it again with { replay: '${schedule}' }`
        : 'A second run went another way. Does the scenario create all of its state itself?',
    ];
    const code = ending.kind === 'deadlock' ? 'DEADLOCK' : 'SCHEDULE_FAILED';
    super(code, lines.join('\n'), ending.kind === 'failed' ? { cause: ending.error } : {});
    this.schedule = schedule;
    this.steps = steps.length;
    this.preemptions = preemptions;
  }
}

const MOST_LINES = 100;

function count(number: number, noun: string): string {
  return `${number} ${noun}${number === 1 ? '' : 's'}`;
}

function headline(ending: Ending, when: string): string[] {
  if (ending.kind === 'failed') {
    const { error } = ending;
    return [`The scenario failed ${when}: ${error instanceof Error ? error.message : show(error)}`];
  }
  if (ending.kind !== 'deadlock') {
    return [
      `The scenario had not ended ${when}. A loop that polls needs the scenario's sleep, which does not move Date.now(). Or raise maxSteps.`,
    ];
  }
  const { blocked, calls, stalledMs } = ending;
  const stuck = [
    ...blocked.map((point) => `  task ${point.id} never ${point.label}${placeOf(point)}`),
    ...calls.map((name) => `  ${name} never returns`),
  ];
  if (stuck.length === 0) stuck.push('  the scenario awaits a promise that nothing settles');
  if (stalledMs !== undefined) {
    stuck.push(
      `  real timers or I/O brought nothing in ${stalledMs} ms; if they are only slow, raise stallMs`,
    );
  }
  return [`Deadlock ${when}:`, ...stuck];
}

function listSteps(steps: readonly Choice[]): string[] {
  if (steps.length === 0) return [];
  const skipped = Math.max(0, steps.length - MOST_LINES);
  const lines = steps.slice(skipped).map(({ point, preempts }, i) => {
    const who = isTimeout(point.id) ? '' : `task ${point.id} `;
    const number = String(skipped + i + 1).padStart(4);
    return `${number}. ${preempts ? '[preempts] ' : ''}${who}${point.label}${placeOf(point)}`;
  });
  return [skipped > 0 ? `The last ${MOST_LINES} steps:` : 'Steps:', ...lines];
}

function placeOf({ frames }: Point): string {
  const place = /([^/\\( ]+:\d+):\d+\)?$/.exec(frames?.()[0] ?? '')?.[1];
  return place ? ` (${place})` : '';
}
