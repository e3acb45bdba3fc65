import { spawn, type ChildProcessWithoutNullStreams } from 'node:child_process';
import { once } from 'node:events';
import { checkArguments, type RunOptions, type RunResult } from './options.js';
import { ProcessError, quoteCommand, type ProcessErrorCode } from './process-error.js';
import { startFailure } from './start-failure.js';
import { DEFAULT_MAX_OUTPUT_BYTES, supervise } from './supervise.js';

async function launch(
  command: string,
  args: readonly string[],
  { cwd, env }: RunOptions,
): Promise<ChildProcessWithoutNullStreams> {
  try {
    const child = spawn(command, args, {
      cwd,
      env: env && { ...process.env, ...env },
      windowsHide: true,
    });
    await once(child, 'spawn');
    return child;
  } catch (error) {
    throw error instanceof TypeError ? error : startFailure(error as Error, command, cwd);
  }
}

/**
 * Runs a program, with no shell, and resolves once it has exited and all its output has been read.
 * @throws a `ProcessError`, the signal's reason, or what `onLine` threw.
 */
export async function run(
  command: string,
  args: readonly string[] = [],
  options: RunOptions = {},
): Promise<RunResult> {
  checkArguments(command, args, options);
  options.signal?.throwIfAborted();
  const ending = await supervise(await launch(command, args, options), options);
  const { stdout, stderr, exitCode, interruption } = ending;
  const { validExitCodes = [0], maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES } = options;
  const failure = (code: ProcessErrorCode, what: string): ProcessError =>
    new ProcessError(code, `${quoteCommand([command, ...args])} ${what}`, ending);

  if (typeof interruption === 'object') throw interruption.thrown;
  if (interruption === 'timeout') {
    throw failure('PROCESS_TIMEOUT', `did not finish in ${options.timeoutMs} ms`);
  }
  if (interruption === 'output') {
    const what = `wrote more than ${maxOutputBytes} bytes; raise maxOutputBytes to allow it`;
    throw failure('PROCESS_OUTPUT_LIMIT', what);
  }
  if (exitCode === undefined) throw failure('PROCESS_KILLED', `was ended by ${ending.signal}`);
  if (validExitCodes !== 'any' && !validExitCodes.includes(exitCode)) {
    throw failure('PROCESS_EXIT_CODE', `exited with code ${exitCode}`);
  }
  return { stdout, stderr, exitCode };
}
