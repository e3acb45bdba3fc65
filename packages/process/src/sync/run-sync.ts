import { isTypeError } from '../errors/error-kinds.js';
import { suggestsSignal, tryGetExitFault } from '../errors/exit-fault.js';
import {
  captureCallSite,
  createFailure,
  maskError,
  type ApiFunction,
  type Fault,
} from '../errors/failure.js';
import { killInputOnError } from '../execution/start-execution.js';
import { startFault } from '../launch/start-failure.js';
import type { OutputForEncoding, RunResult, StartOptions } from '../options/types.js';
import { Output } from '../output/output.js';
import { Secrets } from '../secrets/secrets.js';
import { throughShell } from '../shell/through-shell.js';
import { logFinishedOutput, printCommand } from '../verbose/verbose.js';
import { now } from '../waiting/timers.js';
import { launchSync } from './launch-sync.js';
import { checkSync, type SyncOptions } from './sync-options.js';

/**
 * Runs a program synchronously. The stack of an error starts at the caller of `entry`.
 * @internal
 */
export function executeSync(
  command: string,
  args: readonly string[],
  given: StartOptions,
  entry: ApiFunction,
): RunResult<string | Uint8Array> {
  killInputOnError(given, () => checkSync(command, args, given));
  const { commandLine, options } = throughShell(command, args, given);
  const [program, ...programArgs] = commandLine;
  const secrets = new Secrets(options.secrets, commandLine);
  const output = new Output(options, secrets);
  if (options.verbose || options.dryRun) printCommand(commandLine, options, secrets);

  const startedAt = now();
  const { status, signal, stdout, stderr, error } = launchSync(program, programArgs, options);
  const durationMs = Math.round(now() - startedAt);
  const stdoutFault = stdout && output.add('stdout', stdout);
  const stderrFault = stderr && output.add('stderr', stderr);

  let fault = stdoutFault ?? stderrFault ?? undefined;
  const hasStarted = status !== null || signal !== null;
  if (!hasStarted) {
    if (isTypeError(error)) throw maskError(error, secrets);
    fault = startFault(error, program, options);
  } else if (error?.code === 'ETIMEDOUT' || (options.timeoutMs === 0 && !options.dryRun)) {
    fault = { code: 'PROCESS_TIMEOUT', description: `did not finish in ${options.timeoutMs} ms` };
  }
  output.end(fault !== undefined || suggestsSignal(status));
  if (options.verbose === 'full') logFinishedOutput(program, output);

  function createError(reason: Fault): Error {
    const details = {
      exitCode: status ?? undefined,
      signal: signal ?? undefined,
      durationMs,
      ...output.excerpts(),
    };
    return createFailure(reason, commandLine, secrets, captureCallSite(entry), details);
  }
  fault ??= tryGetExitFault(status, signal, options);
  if (fault) throw createError(fault);
  return output.toResult(status!, createError);
}

/**
 * Like `run`, but blocks this thread until the program has exited and its pipes have closed. The
 * program is not ended if this process gets a signal meanwhile.
 * @throws a `ProcessError`, or a `TypeError` for an option that needs the event loop.
 */
export function runSync<Encoding extends string = 'utf8'>(
  command: string,
  args: readonly string[] = [],
  options: SyncOptions<Encoding> = {},
): RunResult<OutputForEncoding<Encoding>> {
  return executeSync(command, args, options, runSync) as RunResult<OutputForEncoding<Encoding>>;
}
