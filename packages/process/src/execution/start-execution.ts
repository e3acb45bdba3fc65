import { captureCallSite, type ApiFunction } from '../errors/failure.js';
import { pipeFrom } from '../input/pipe-from.js';
import { writeInput, type Input } from '../input/write-input.js';
import { checkStart, refuseSplitWithSecrets } from '../options/check-options.js';
import { readsOutput } from '../options/streams.js';
import type { RunOptions, StartOptions } from '../options/types.js';
import { deliverLines } from '../output/deliver-lines.js';
import { tee } from '../output/tee.js';
import { throughShell } from '../shell/through-shell.js';
import { printCommand } from '../verbose/verbose.js';
import { Execution } from './execution.js';
import { printLines } from './print-lines.js';
import { ProcessHandle } from './process-handle.js';

/** Applies the differences between `run` and `start`: `run` captures by default, and has no stdin. */
export function optionsForRun(options: RunOptions): StartOptions {
  if ((options as StartOptions).stdin === 'pipe') {
    throw new TypeError("stdin: 'pipe' needs start(), as nothing could write to it or close it");
  }
  return { ...options, capture: options.capture ?? readsOutput(options) };
}

/** Spells out the options that `interactive` stands for. */
function withImpliedOptions(options: StartOptions): StartOptions {
  if (!options.interactive) return options;
  return {
    ...options,
    stdin: 'inherit',
    output: 'inherit',
    showWindow: options.showWindow ?? true,
  };
}

/** Calls `prepare`. If it throws, a program that was passed as `input` is not left running. */
export function killInputOnError<T>({ input }: StartOptions, prepare: () => T): T {
  try {
    return prepare();
  } catch (error) {
    void ProcessHandle.executionOf(input)?.kill();
    throw error;
  }
}

/** @throws a `TypeError` unless `source` can be the input of a program with these options. */
export function checkSource({ output }: Execution, options: StartOptions): void {
  output.checkPipeable();
  const hasSecrets = output.secrets.hasAny || options.secrets?.some(Boolean);
  if (hasSecrets && (options.splitLongLines || output.secrets.pipeSplitsLines))
    refuseSplitWithSecrets();
}

function prepare(
  command: string,
  args: readonly string[],
  given: StartOptions,
  source: Execution | undefined,
): Execution {
  checkStart(command, args, given);
  if (source) checkSource(source, given);
  // A program must not take the empty output of a dry run for real input.
  const chosen = source?.isDryRun ? { ...given, dryRun: true } : given;
  const { commandLine, options } = throughShell(command, args, withImpliedOptions(chosen));
  const execution = new Execution(commandLine, options);
  const { secrets } = execution.output;
  if (source) secrets.share(source.output.secrets);
  if (options.verbose || options.dryRun) printCommand(commandLine, options, secrets);
  return execution;
}

/**
 * Starts a program, and connects its input and its readers. The stack of an error starts at the
 * caller of `entry`.
 */
export function startExecution<Output>(
  command: string,
  args: readonly string[],
  options: StartOptions,
  entry: ApiFunction,
): ProcessHandle<Output> {
  const { input, onLine, prefix } = options;
  const source = ProcessHandle.executionOf(input);
  const execution = killInputOnError(options, () => prepare(command, args, options, source));
  const pipe = execution.start();
  execution.callSite = captureCallSite(entry);

  try {
    if (onLine) deliverLines(execution, onLine);
    // With a prefix, `tee: true` would show each line a second time.
    if (options.tee && !(prefix && options.tee === true)) tee(execution, options.tee);
    if (prefix || options.verbose === 'full') printLines(execution, command, options);
    if (source) pipeFrom(source, execution, pipe);
    else if (input !== undefined) writeInput(execution, pipe, input as Input);
  } catch (thrown) {
    // For example, `input` is a locked web stream. The program is running by now, and must be ended.
    execution.interrupt({ thrown });
  }
  return new ProcessHandle(execution, options.stdin === 'pipe' ? pipe : undefined);
}
