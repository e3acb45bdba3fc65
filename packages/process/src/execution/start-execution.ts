import { captureCallSite, type ApiFunction } from '../errors/failure.js';
import { pipeFrom } from '../input/pipe-from.js';
import { writeInput, type Input } from '../input/write-input.js';
import { checkStart } from '../options/check-options.js';
import type { RunOptions, StartOptions } from '../options/types.js';
import { deliverLines } from '../output/deliver-lines.js';
import { tee } from '../output/tee.js';
import { Execution } from './execution.js';
import { ProcessHandle } from './process-handle.js';

/** Applies the differences between `run` and `start`: `run` captures by default, and has no stdin. */
export function optionsForRun(options: RunOptions): StartOptions {
  if ((options as StartOptions).stdin === 'pipe') {
    throw new TypeError("stdin: 'pipe' needs start(), as nothing could write to it or close it");
  }
  const isReadable = options.output !== 'inherit' && !options.interactive;
  return { ...options, capture: options.capture ?? isReadable };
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
  const execution = killInputOnError(options, () => {
    checkStart(command, args, options);
    return new Execution([command, ...args], withImpliedOptions(options));
  });
  const pipe = execution.start();
  execution.callSite = captureCallSite(entry);

  const { input, onLine } = options;
  const source = ProcessHandle.executionOf(input);
  try {
    if (onLine) deliverLines(execution, onLine);
    if (options.tee) tee(execution, options.tee);
    if (source) pipeFrom(source, execution, pipe);
    else if (input !== undefined) writeInput(execution, pipe, input as Input);
  } catch (thrown) {
    // For example, `input` is a locked web stream. The program is running by now, and must be ended.
    execution.interrupt({ thrown });
  }
  return new ProcessHandle(execution, options.stdin === 'pipe' ? pipe : undefined);
}
