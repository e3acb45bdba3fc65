import { ProcessHandle } from '../execution/process-handle.js';
import { checkLaunch, isData } from '../options/check-options.js';
import { mergeOptions } from '../options/merge-options.js';
import type { StartOptions } from '../options/types.js';
import { refuseUnknownOptions, START_OPTIONS } from '../options/unknown-options.js';

const usedInputs = new WeakSet<object>();

/** Returns the options of the `$` that `$(given)` creates. `null` removes one. */
export function extendOptions(own: StartOptions, given: unknown): StartOptions {
  if (typeof given !== 'object' || given === null || Array.isArray(given)) {
    throw new TypeError(
      '$ takes a template, as in $`git status`, or options; for a string, use $`${splitCommand(text)}`',
    );
  }
  refuseUnknownOptions(given, START_OPTIONS);
  const without = (options: object): StartOptions =>
    Object.fromEntries(
      Object.entries(options).filter(([name]) => Reflect.get(given, name) !== null),
    );
  const added = without(given);
  checkLaunch('$', [], added);
  return mergeOptions(without(own), added);
}

/** A `$` can be reused, but a second command would find its stream or iterator empty. */
export function claimInput({ input }: StartOptions): void {
  if (!input || isData(input) || Array.isArray(input) || ProcessHandle.executionOf(input)) return;
  if (usedInputs.has(input)) {
    throw new TypeError('This input can be read only once, and an earlier command has read it');
  }
  usedInputs.add(input);
}
