import { checkNonNegative, checkSignalName, isData } from '../options/check-options.js';
import { refuseUnknownOptions, type OptionNames } from '../options/unknown-options.js';
import type { FakeBehavior } from './types.js';

const BEHAVIOR_OPTIONS: OptionNames<FakeBehavior> = {
  stdout: true,
  stderr: true,
  delayMs: true,
  hang: true,
  signal: true,
  exitCode: true,
};

export function checkExitCode(exitCode: number): void {
  if (!Number.isInteger(exitCode) || exitCode < 0) {
    throw new RangeError("A fake's exitCode must be a whole number, zero or more");
  }
}

/** Checks a fake's description, or what its function has returned. */
export function readBehavior(value: unknown = {}): FakeBehavior {
  if (typeof value === 'string') return { stdout: value };
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw new TypeError('A fake must be, or return, a string or an object such as { exitCode: 1 }');
  }
  refuseUnknownOptions(value, BEHAVIOR_OPTIONS);
  const { stdout = '', stderr = '', delayMs, signal, exitCode = 0 } = value as FakeBehavior;
  for (const output of [stdout, stderr]) {
    const isLines = Array.isArray(output) && output.every((line) => typeof line === 'string');
    if (isData(output) || isLines) continue;
    throw new TypeError("A fake's output must be a string, bytes, or an array of lines");
  }
  checkNonNegative('delayMs', delayMs);
  if (signal !== undefined) checkSignalName(signal);
  checkExitCode(exitCode);
  return value;
}

/** Lists the writes that a behaviour stands for. */
export function writesOf(behavior: FakeBehavior): [string | Uint8Array, 'stdout' | 'stderr'][] {
  return (['stdout', 'stderr'] as const).flatMap((stream) => {
    const output = behavior[stream] ?? [];
    const pieces = isData(output) ? [output] : output.map((line) => `${line}\n`);
    return pieces.map((piece): [string | Uint8Array, typeof stream] => [piece, stream]);
  });
}
