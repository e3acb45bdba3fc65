import type { CallSite, Fault } from '../errors/failure.js';
import type { Execution } from '../execution/execution.js';
import { checkAbortSignal, checkNonNegative } from '../options/check-options.js';
import type { OutputLine, WaitOptions } from '../options/types.js';
import { WAIT_OPTIONS, warnOfUnknownOptions } from '../options/unknown-options.js';
import { Countdown } from '../waiting/countdown.js';
import { onAbort } from '../waiting/shared-listener.js';
import { isPromise } from './deliver-lines.js';
import { LineReader } from './line-reader.js';

export type LinePattern = string | RegExp | ((line: OutputLine) => boolean);

interface Wait {
  readonly matches: (line: OutputLine) => boolean;
  /** Describes the awaited line in an error message. */
  readonly awaited: string;
  readonly resolve: (line: OutputLine) => void;
  readonly reject: (error: unknown) => void;
  readonly fail: (fault: Fault) => void;
}

function compilePattern(pattern: LinePattern): Pick<Wait, 'matches' | 'awaited'> {
  if (typeof pattern === 'function') return { matches: pattern, awaited: 'the awaited line' };
  if (typeof pattern === 'string') {
    return { matches: ({ text }) => text.includes(pattern), awaited: `a line with "${pattern}"` };
  }
  if (typeof pattern?.exec !== 'function') {
    throw new TypeError('waitForLine takes a string, a regular expression or a function');
  }
  // Unlike `test`, `search` keeps no state in a global pattern.
  return { matches: ({ text }) => text.search(pattern) >= 0, awaited: `a line like ${pattern}` };
}

/**
 * Implements `waitForLine`. Lines are read only while a call is waiting, and each search continues
 * after the last line that an earlier search examined.
 */
export class LineWaits {
  readonly #execution: Execution;
  readonly #reader: LineReader;
  readonly #waits = new Set<Wait>();
  #lines: readonly OutputLine[] = [];
  #index = 0;
  #searching = false;
  #hasReadLines = false;

  constructor(execution: Execution) {
    this.#execution = execution;
    this.#reader = new LineReader(execution.output);
    execution.output.log.detach(this.#reader.cursor);
  }

  async add(pattern: LinePattern, options: WaitOptions, site: CallSite): Promise<OutputLine> {
    const { signal, timeoutMs = Infinity } = options;
    const { matches, awaited: line } = compilePattern(pattern);
    const awaited = this.#hasReadLines
      ? `${line} (after the lines that earlier waits had read)`
      : line;
    checkNonNegative('timeoutMs', timeoutMs);
    checkAbortSignal(signal);
    warnOfUnknownOptions(options, WAIT_OPTIONS);
    signal?.throwIfAborted();

    return new Promise((resolve, reject) => {
      const cleanUp = (): void => {
        this.#waits.delete(wait);
        countdown.stop();
        stopListening?.();
      };
      const wait: Wait = {
        matches,
        awaited,
        resolve: (line) => {
          cleanUp();
          resolve(line);
        },
        reject: (error) => {
          cleanUp();
          reject(error);
        },
        fail: (fault) => wait.reject(this.#execution.createError(fault, site)),
      };
      const description = `did not write ${awaited} in ${timeoutMs} ms`;
      const countdown = new Countdown(timeoutMs, () =>
        wait.fail({ code: 'PROCESS_TIMEOUT', description }),
      );
      const stopListening = signal && onAbort(signal, wait.reject);
      this.#waits.add(wait);
      if (!this.#searching) void this.#search();
    });
  }

  async #search(): Promise<void> {
    const { log } = this.#execution.output;
    this.#searching = true;
    log.attach(this.#reader.cursor);
    // Yielding once lets all the waits that begin in the same tick see the same lines.
    await Promise.resolve();
    while (this.#waits.size > 0) {
      if (this.#index < this.#lines.length) {
        this.#testLine(this.#lines[this.#index++]!);
        continue;
      }
      const lines = await this.#reader.read();
      this.#lines = lines ?? [];
      this.#index = 0;
      if (!lines) await this.#rejectAll();
    }
    log.detach(this.#reader.cursor);
    this.#searching = false;
  }

  #testLine(line: OutputLine): void {
    this.#hasReadLines = true;
    for (const wait of this.#waits) {
      try {
        const isMatch: unknown = wait.matches(line);
        if (isPromise(isMatch)) throw new TypeError('The test of waitForLine cannot be async');
        if (isMatch) wait.resolve(line);
      } catch (error) {
        wait.reject(error);
      }
    }
  }

  async #rejectAll(): Promise<void> {
    const { fault } = this.#reader;
    if (fault) this.#execution.interrupt(fault);
    try {
      await this.#execution.result;
    } catch (error) {
      for (const wait of this.#waits) wait.reject(error);
    }
    const ended = this.#execution.isDryRun ? 'was a dry run, and so ended' : 'ended';
    for (const { fail, awaited } of this.#waits) {
      fail(
        fault ?? {
          code: 'PROCESS_LINE_MISSING',
          description: `${ended} without writing ${awaited}`,
        },
      );
    }
  }
}
