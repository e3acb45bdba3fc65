import type { StartOptions } from '../options/types.js';
import { afterIo } from '../waiting/timers.js';
import { SimulatedChild } from './simulated-child.js';
import { currentSubstitute } from './substitutes.js';

/** Returns the stand-in for a dry run or a fake program, or `undefined` if the program is to run. */
export function trySimulate(
  command: string,
  args: readonly string[],
  options: StartOptions,
  onError: (error: unknown) => void,
): SimulatedChild | undefined {
  if (!options.dryRun) return currentSubstitute()?.launch({ command, args, options }, onError);
  const child = new SimulatedChild(options);
  afterIo(() => child.exit(0));
  return child;
}
