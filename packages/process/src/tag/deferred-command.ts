import { captureCallSite, type ApiFunction, type CallSite } from '../errors/failure.js';
import { ProcessHandle } from '../execution/process-handle.js';
import { optionsForRun, startExecution } from '../execution/start-execution.js';
import { secretsOf } from '../execution/source-secrets.js';
import { checkStart, refuseSplitWithSecrets } from '../options/check-options.js';
import type { RunOptions, RunResult, StartOptions } from '../options/types.js';
import { currentSubstitute, isInstalled } from '../simulation/substitutes.js';
import { afterCurrentTask } from '../waiting/timers.js';
import { readTemplate } from './read-template.js';
import { addToString } from './result-text.js';
import { claimInput } from './tag-options.js';
import { isTemplate } from './template-text.js';

type Output = string | Uint8Array;

const commands = new WeakMap<object, DeferredCommand>();

/**
 * A command of `$`. It starts after the current synchronous code, so that `pipe` can still connect
 * its streams, and so that no part of a pipe starts if another part cannot be read.
 */
export class DeferredCommand {
  readonly promise: Promise<RunResult<Output>>;
  readonly #options: StartOptions;
  readonly #site: CallSite;
  readonly #substitute = currentSubstitute();
  #words: [command: string, args: string[]] | undefined;
  #resolve!: (result: Promise<RunResult<Output>>) => void;
  #reject!: (error: unknown) => void;
  #source: DeferredCommand | undefined;
  /** All the commands that pipes connect with this one, itself included. */
  #pipeline: readonly DeferredCommand[] = [this];
  #isPiped = false;
  /** Whether the next command of the pipe has taken over this one's options. */
  #sharesOptions = false;
  #child: ProcessHandle<Output> | undefined;
  /** Why the command was never started. */
  #misuse: { readonly error: unknown } | undefined;

  constructor(template: unknown, values: unknown[], options: StartOptions, entry: ApiFunction) {
    this.#options = options;
    this.#site = captureCallSite(entry);
    const promise = new Promise<RunResult<Output>>((resolve, reject) => {
      this.#resolve = resolve;
      this.#reject = reject;
    });
    const pipe = (target: unknown, ...targetValues: unknown[]): Promise<unknown> =>
      this.#pipe(target, targetValues, pipe);
    this.promise = Object.assign(promise, { pipe });
    commands.set(promise, this);
    try {
      this.#words = readTemplate(template, values, options);
      checkStart(...this.#words, optionsForRun(options as RunOptions));
    } catch (error) {
      this.#cancel(error);
    }
    afterCurrentTask(() => this.#start());
  }

  #pipe(given: unknown, values: unknown[], entry: ApiFunction): Promise<unknown> {
    const options = { ...this.#options, input: undefined, stdin: undefined };
    const target = isTemplate(given)
      ? new DeferredCommand(given, values, options, entry)
      : commands.get(given as object);
    this.#isPiped = true;
    this.#sharesOptions ||= isTemplate(given);
    // The last command of the pipe reports this one's failure.
    this.promise.catch(() => undefined);
    const problem = target ? target.#problemAsTarget(this) : NOT_A_COMMAND;
    if (!target || problem) {
      const error = new TypeError(problem);
      this.#cancel(error);
      if (target && !target.#child) target.#cancel(error);
      target?.promise.catch(() => undefined);
      throw error;
    }
    target.#source = this;
    const pipeline = [...this.#pipeline, ...target.#pipeline];
    for (const each of pipeline) each.#pipeline = pipeline;
    if (target.#misuse) this.#cancel(target.#misuse.error);
    return target.promise;
  }

  #problemAsTarget(source: DeferredCommand): string | undefined {
    if (this.#child) return 'The command to pipe into has already started; create it within pipe()';
    const { input, stdin } = this.#options;
    if (this.#source || input !== undefined || stdin) {
      return 'The command to pipe into already has an input';
    }
    for (let each: DeferredCommand | undefined = source; each; each = each.#source) {
      if (each === this) return 'A command cannot be piped into itself';
    }
    return undefined;
  }

  /** Keeps this command, and those that feed it, from starting. Any that have started are ended. */
  #cancel(error: unknown): void {
    if (this.#child) return void this.#child.kill();
    if (this.#misuse) return;
    this.#misuse = { error };
    this.#reject(error);
    void ProcessHandle.executionOf(this.#options.input)?.kill();
    if (this.#source) this.#source.#cancel(error);
  }

  #start(): void {
    if (this.#child || this.#misuse) return;
    try {
      const options = { ...this.#startSource(), secrets: this.#secretsOfPipeline() };
      this.#checkFakes();
      claimInput(this.#options);
      // A command that feeds another is not captured, as its output may be of any size.
      const final = this.#isPiped
        ? pipedOptions(options, this.#sharesOptions)
        : optionsForRun(options as RunOptions);
      this.#child = startExecution(...this.#words!, final, captureCallSite);
      ProcessHandle.executionOf(this.#child)!.callSite = this.#site;
      this.#resolve(this.#child.result.then(addToString));
    } catch (error) {
      this.#cancel(error);
    }
  }

  /** Returns this command's options, with the command that feeds it as the input. */
  #startSource(): StartOptions {
    const source = this.#source;
    if (!source) return this.#options;
    source.#start();
    if (source.#misuse) throw source.#misuse.error;
    return { ...this.#options, input: source.#child };
  }

  /** The first command may print before the others have started, so it must know their secrets. */
  #secretsOfPipeline(): (string | undefined)[] {
    const secrets = [...new Set(this.#pipeline.flatMap((each) => secretsOf(each.#options)))];
    const isSplit = this.#pipeline.some((each) => each.#options.splitLongLines);
    return isSplit && secrets.some(Boolean) ? refuseSplitWithSecrets() : secrets;
  }

  #checkFakes(): void {
    if (!this.#substitute || isInstalled(this.#substitute)) return;
    throw new TypeError('The fake programs were restored before this command started; await it');
  }
}

const NOT_A_COMMAND =
  'pipe takes a template, or a command from $; to write to a stream, use the option tee';

/** Sends stdout into the pipe. A `tee` or `onLine` that the whole pipe shares gets only the last stdout. */
function pipedOptions(options: StartOptions, areShared: boolean): StartOptions {
  if (!areShared) return { ...options, stdout: 'pipe' };
  const { tee, prefix, onLine } = options;
  const targets = tee === true ? !prefix && process : tee;
  return {
    ...options,
    stdout: 'pipe',
    tee: targets && { stderr: targets.stderr },
    onLine: onLine && ((line) => line.stream === 'stderr' && onLine(line)),
  };
}
