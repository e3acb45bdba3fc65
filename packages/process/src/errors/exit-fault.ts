import type { RunOptions } from '../options/types.js';
import type { Fault } from './failure.js';

const HIGHEST_SIGNAL = 64;

/** Whether a signal ended the program, or one that it ran, which a shell reports as 128 + the signal. */
export const suggestsSignal = (exitCode: number | null = 0): boolean =>
  exitCode === null || (exitCode > 128 && exitCode <= 128 + HIGHEST_SIGNAL);

/** Returns why the way in which a program has ended is a failure, if it is one. */
export function tryGetExitFault(
  exitCode: number | null,
  signal: string | null,
  { validExitCodes = [0], dryRun }: Pick<RunOptions, 'validExitCodes' | 'dryRun'>,
): Fault | undefined {
  if (exitCode === null) return { code: 'PROCESS_KILLED', description: `was ended by ${signal}` };
  if (validExitCodes === 'any' || validExitCodes.includes(exitCode) || dryRun) return undefined;
  return { code: 'PROCESS_EXIT_CODE', description: `exited with code ${exitCode}` };
}
