import { ProcessHandle } from './process-handle.js';
import type { StartOptions } from '../options/types.js';

/** The secrets in the options, and those of a program that is the `input`. */
export function secretsOf({ secrets, input }: StartOptions): (string | undefined)[] {
  return [...(secrets ?? []), ...(ProcessHandle.executionOf(input)?.output.secrets.given ?? [])];
}
