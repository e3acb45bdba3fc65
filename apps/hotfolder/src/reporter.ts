import type { CommandContext } from '@keelkit/commands';
import type { Outcome } from './folder/outbox.js';

export interface Summary {
  readonly done: number;
  readonly failed: number;
  /** Taken but unfinished. The next run goes on with them. */
  readonly unfinished: number;
  readonly seconds: number;
}

/** A name must not start a line of its own in a log, or steer the terminal. */
const printable = (text: string): string =>
  text.replace(
    /(?!\t)\p{Cc}/gu,
    (character) => `\\x${character.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );

/** Writes a line for each event, and counts. */
export class Reporter {
  waiting = 0;
  readonly #write: (line: string, isProblem: boolean) => void;
  readonly #began = performance.now();
  readonly #counts = { done: 0, failed: 0, unfinished: 0 };

  constructor(write: (line: string, isProblem: boolean) => void) {
    this.#write = write;
  }

  get summary(): Summary {
    return { ...this.#counts, seconds: Math.round(performance.now() - this.#began) / 1000 };
  }

  say(line: string): void {
    this.#write(printable(line), false);
  }

  warn(line: string): void {
    this.#write(printable(line), true);
  }

  output(name: string, line: string): void {
    this.say(`  ${name}: ${line}`);
  }

  began(event: 'Created' | 'Resumed', name: string): void {
    this.#counts.unfinished++;
    this.say(`${event}: ${name}`);
  }

  finished({ claim, note, report }: Outcome, storedAs: string): void {
    this.#counts.unfinished--;
    this.#counts[report ? 'failed' : 'done']++;
    const name = storedAs === claim.name ? storedAs : `${claim.name}, kept as ${storedAs}`;
    this.say(report ? `Failed: ${name}: ${note}` : `Done: ${name}${note && ` (${note})`}`);
  }

  unmovable(name: string, reason: string): void {
    this.#counts.failed++;
    this.say(`Failed: ${name}: ${reason}`);
  }
}

export function describeSummary({ done, failed, unfinished, seconds }: Summary): string {
  const left = unfinished > 0 ? `, ${unfinished} left for the next run` : '';
  return `${done} done, ${failed} failed${left}, in ${seconds.toFixed(1)} s`;
}

/** Reports some work on a command's streams, with progress on a terminal and a summary at its end. */
export async function reportTo(
  { stdout, stderr, json }: CommandContext,
  work: (reporter: Reporter) => Promise<void>,
): Promise<Summary> {
  let shown = '';
  function show(progress: string): void {
    if (progress !== shown) stderr.write(`\r\x1b[K${(shown = progress)}`);
  }
  const reporter = new Reporter((line, isProblem) => {
    show('');
    // Under --json, stdout has the summary alone.
    (json || isProblem ? stderr : stdout).write(`${line}\n`);
  });
  function showProgress(): void {
    const { done, failed, unfinished } = reporter.summary;
    show(
      `${done} done, ${failed} failed, ${unfinished} under way, ${reporter.waiting} waiting`.slice(
        0,
        (stderr.columns || 80) - 1,
      ),
    );
  }
  const timer = stderr.isTTY ? setInterval(showProgress, 100) : undefined;
  let hasEnded = false;
  try {
    await work(reporter);
    hasEnded = true;
  } finally {
    clearInterval(timer);
    show('');
    const { summary } = reporter;
    // A mistake in the flags needs none.
    if (hasEnded || summary.done + summary.failed + summary.unfinished > 0) {
      stdout.write(`${json ? JSON.stringify(summary) : describeSummary(summary)}\n`);
    }
  }
  return reporter.summary;
}
