import type { RunResult } from '../options/types.js';
import { resultsWithoutStdout } from '../output/output.js';

type Result = RunResult<string | Uint8Array>;

export const trimmedStdoutOf = ({ stdout }: Pick<Result, 'stdout'>): string =>
  (typeof stdout === 'string' ? stdout : Buffer.from(stdout).toString()).trim();

/** Makes a result read as its trimmed stdout in an ordinary template or `String()` too. */
export function addToString(result: Result): Result {
  function toString(): string {
    if (!resultsWithoutStdout.has(result)) return trimmedStdoutOf(result);
    throw new TypeError('This result has no text, as the stdout of its run was not captured');
  }
  return Object.defineProperty(result, 'toString', { value: toString, configurable: true });
}
