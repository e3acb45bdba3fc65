// Runs the commands that the user passes as --exec, --check and --on-failure. No shell is involved.
import { wrap } from '@keelkit/errors';
import { splitCommand, start } from '@keelkit/process';
import type { Command } from '../rules/rule.js';
import { expandArguments, type FileNames } from './placeholders.js';

const MAX_LINE_LENGTH = 65_536;
const MAX_TIMER_MS = 2 ** 31 - 1;

export interface CommandOptions {
  readonly signal: AbortSignal;
  readonly timeoutMs: number | undefined;
  /** Receives the command's output. While a promise that it returns is pending, the command waits. */
  readonly onOutput: (line: string) => Promise<void> | undefined;
  /** Is called if the program could be started. */
  readonly onStart?: () => void;
}

/** A timer that does not count the time in which the reader of the log holds a command back. */
class Deadline implements Disposable {
  hasPassed = false;
  readonly #onPassed: () => void;
  #at: number;
  #timer: NodeJS.Timeout | undefined;
  #isDisposed = false;

  constructor(timeoutMs: number, onPassed: () => void) {
    this.#at = performance.now() + timeoutMs;
    this.#onPassed = onPassed;
    this.#arm();
  }

  async pauseDuring(wait: Promise<void>): Promise<void> {
    clearTimeout(this.#timer);
    const began = performance.now();
    await wait;
    this.#at += performance.now() - began;
    this.#arm();
  }

  [Symbol.dispose](): void {
    this.#isDisposed = true;
    clearTimeout(this.#timer);
  }

  #arm(): void {
    const leftMs = this.#at - performance.now();
    if (this.#isDisposed || this.hasPassed || leftMs > MAX_TIMER_MS) return;
    this.#timer = setTimeout(
      () => {
        this.hasPassed = true;
        this.#onPassed();
      },
      Math.max(leftMs, 0),
    );
  }
}

export async function runCommand(
  { text, cwd }: Command,
  file: FileNames,
  { signal, timeoutMs = Infinity, onOutput, onStart }: CommandOptions,
): Promise<void> {
  const [program, ...args] = splitCommand(text);
  using deadline = new Deadline(timeoutMs, () => void child.kill());
  const child = start(program, expandArguments(args, file), {
    cwd,
    env: { PGPASSWORD: undefined },
    capture: false,
    maxLineLength: MAX_LINE_LENGTH,
    splitLongLines: true,
    signal,
    // Another process can repeat the command right after a crash, so there is no time to clean up.
    killOnCrash: 'SIGKILL',
    onLine({ text: line }) {
      const wait = onOutput(line);
      return wait && deadline.pauseDuring(wait);
    },
  });
  if (child.pid !== undefined) onStart?.();
  await child.result.catch((error: unknown) => {
    throw deadline.hasPassed ? wrap(error, `It timed out after ${timeoutMs / 1000} s`) : error;
  });
}
