import { isError } from '../errors/error-kinds.js';
import { ProcessHandle } from '../execution/process-handle.js';
import { isData } from '../options/check-options.js';
import { isPromise } from '../output/deliver-lines.js';
import { resultsOfDryRuns, resultsWithoutStdout } from '../output/output.js';
import type { Words } from '../shell/shell-text.js';
import { trimmedStdoutOf } from './result-text.js';

function isResult(value: unknown): value is { stdout: string | Uint8Array } {
  if (typeof value !== 'object' || value === null || isError(value)) return false;
  return 'exitCode' in value && 'stdout' in value && isData(value.stdout);
}

/** Describes a value that is no argument. The value itself is not shown, as it may be a secret. */
function describe(value: unknown): string {
  if (isPromise(value)) return 'a promise; await it';
  if (ProcessHandle.executionOf(value)) return 'a running program; await its result';
  if (Array.isArray(value)) return 'an array within an array; flatten it';
  if (typeof value === 'boolean') {
    return "a boolean; write String(value), or condition ? ['--flag'] : []";
  }
  if (value === undefined || value === null) return `${value}; pass [] for no argument`;
  if (typeof value === 'number') return String(value);
  return `of type ${typeof value}; pass a string, a number, a result, or an array of them`;
}

function toWord(value: unknown, place: string, isDryRun: boolean): string {
  if (typeof value === 'string') {
    if (!value.includes('\0')) return value;
    throw new TypeError(`${place} holds a NUL character`);
  }
  if (typeof value === 'bigint' || Number.isFinite(value)) return String(value);
  if (!isResult(value)) throw new TypeError(`${place} is ${describe(value)}`);
  if (resultsWithoutStdout.has(value)) {
    throw new TypeError(`${place} is the result of a run whose stdout was not captured`);
  }
  if (resultsOfDryRuns.has(value) && !isDryRun) {
    throw new TypeError(`${place} is the result of a dry run, which only another dry run can use`);
  }
  return toWord(trimmedStdoutOf(value), place, isDryRun);
}

/** Turns the values of a template into arguments. */
export function readValues(values: readonly unknown[], isDryRun: boolean): Words[] {
  return values.map((value, index) => {
    const place = `value at index ${index} of the command`;
    if (!Array.isArray(value)) return toWord(value, `The ${place}`, isDryRun);
    return Array.from(value, (item, at) => toWord(item, `Item ${at} of the ${place}`, isDryRun));
  });
}
