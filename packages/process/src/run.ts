import type { RunningProcess } from './execution/running-process.js';
import { startExecution, optionsForRun } from './execution/start-execution.js';
import { dropUnusable } from './options/drop-unusable.js';
import type { OutputForEncoding, RunOptions, RunResult, StartOptions } from './options/types.js';

/**
 * Runs a program, by default with no shell, and resolves once it has exited and all its output has been read.
 * @throws a `ProcessError`, the signal's reason, or what `onLine`, `input` or `tee` threw.
 */
export async function run<Encoding extends string = 'utf8'>(
  command: string,
  args: readonly string[] = [],
  options: RunOptions<Encoding> = {},
): Promise<RunResult<OutputForEncoding<Encoding>>> {
  return startExecution<OutputForEncoding<Encoding>>(
    command,
    args,
    optionsForRun(dropUnusable(options)),
    run,
  ).result;
}

/**
 * Starts a program, to read from it, write to it or end it while it runs.
 * This function throws only on misuse. Even a failure to start is reported by `result` or a loop.
 */
export function start<Encoding extends string = 'utf8'>(
  command: string,
  args: readonly string[] = [],
  options: StartOptions<Encoding> = {},
): RunningProcess<OutputForEncoding<Encoding>> {
  return startExecution(command, args, dropUnusable({ ...options }), start);
}
