import type { ApiFunction } from '../errors/failure.js';
import type { Execution } from '../execution/execution.js';
import { ProcessHandle } from '../execution/process-handle.js';
import type { RunningProcess } from '../execution/running-process.js';
import { startExecution, optionsForRun, killInputOnError } from '../execution/start-execution.js';
import { checkLaunch, checkStart, isData, nameInMessages } from '../options/check-options.js';
import { dropUnusable } from '../options/drop-unusable.js';
import { mergeOptions } from '../options/merge-options.js';
import type {
  OutputLine,
  OutputForEncoding,
  RunOptions,
  RunResult,
  StartOptions,
} from '../options/types.js';
import { deliverLines, isPromise } from '../output/deliver-lines.js';
import { checkTemplates, fillTemplates, type TemplateValues } from './template.js';

/** Identifies the run that a line came from, among the runs of one runner. */
export interface LineOrigin {
  readonly pid: number;
  /** The values that were passed to `run` or `start`. */
  readonly values: TemplateValues;
}

/**
 * A listener for a runner's `'line'` event. As with `onLine`, a promise that it returns is awaited,
 * and an error ends the run that wrote the line.
 */
export type LineListener = (line: OutputLine, origin: LineOrigin) => unknown;

/**
 * A command that can be run many times, even concurrently. `{0}` and `{name}` in its arguments are
 * placeholders for values, and `{{` and `}}` are literal braces. A value always stays inside its own
 * argument, whatever characters it contains.
 */
export class ProcessRunner<Encoding extends string = 'utf8'> {
  readonly #command: string;
  readonly #templates: readonly string[];
  readonly #options: StartOptions;
  /** The runs whose lines are not being read because there is no listener yet, with their values. */
  readonly #runsWithoutListener = new Map<Execution, object>();
  #listeners: readonly LineListener[] = [];

  /** @throws `PROCESS_BAD_COMMAND` for a `{` that does not open a placeholder. */
  constructor(command: string, args: readonly string[] = [], options: StartOptions<Encoding> = {}) {
    options = dropUnusable(options);
    checkStart(command, args, options);
    checkTemplates(nameInMessages(command, options), args);
    const { input = '' } = options;
    if (!isData(input) && !Array.isArray(input)) {
      throw new TypeError('This input can be read only once, so give it to run or start');
    }
    this.#command = command;
    this.#templates = [...args];
    this.#options = { ...options };
  }

  on(event: 'line', listener: LineListener): this {
    if (event !== 'line' || typeof listener !== 'function') {
      throw new TypeError("A runner has one event, 'line', and its listener must be a function");
    }
    this.#listeners = [...this.#listeners, listener];
    for (const [execution, values] of this.#runsWithoutListener) this.#emitLines(execution, values);
    this.#runsWithoutListener.clear();
    return this;
  }

  off(event: 'line', listener: LineListener): this {
    const index = event === 'line' ? this.#listeners.lastIndexOf(listener) : -1;
    if (index >= 0) this.#listeners = this.#listeners.toSpliced(index, 1);
    return this;
  }

  /**
   * Like `run`, with an array or an object of strings, numbers and booleans. These options
   * replace the runner's, but `env` and `secrets` add to them.
   * @throws `PROCESS_BAD_COMMAND`, before anything starts, if a value is missing.
   */
  async run<RunEncoding extends string = Encoding>(
    values: object = [],
    options: RunOptions<RunEncoding> = {},
  ): Promise<RunResult<OutputForEncoding<RunEncoding>>> {
    const merged = optionsForRun(this.#merge(options) as RunOptions);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a stack frame
    return this.#startWith<OutputForEncoding<RunEncoding>>(values, merged, this.run).result;
  }

  /** Like `start`, with the values and options of `run`. */
  start<RunEncoding extends string = Encoding>(
    values: object = [],
    options: StartOptions<RunEncoding> = {},
  ): RunningProcess<OutputForEncoding<RunEncoding>> {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a stack frame
    return this.#startWith(values, this.#merge(options), this.start);
  }

  #merge(given: StartOptions): StartOptions {
    const options = dropUnusable(given);
    checkLaunch(this.#command, [], options);
    return mergeOptions(this.#options, options);
  }

  #startWith<Output>(
    values: object,
    options: StartOptions,
    entry: ApiFunction,
  ): RunningProcess<Output> {
    const args = killInputOnError(options, () =>
      fillTemplates(nameInMessages(this.#command, options), this.#templates, values),
    );
    const child = startExecution<Output>(this.#command, args, options, entry);
    const execution = ProcessHandle.executionOf(child)!;
    if (!execution.output.isReadable || execution.pid === undefined) return child;
    if (this.#listeners.length > 0) {
      this.#emitLines(execution, values);
    } else {
      this.#runsWithoutListener.set(execution, values);
      execution.onOver(() => this.#runsWithoutListener.delete(execution));
    }
    return child;
  }

  #emitLines(execution: Execution, values: object): void {
    const origin = { pid: execution.pid!, values: values as TemplateValues };
    const notify = (line: OutputLine, listeners: readonly LineListener[], from = 0): unknown => {
      for (let index = from; index < listeners.length; index++) {
        const returned = listeners[index]!(line, origin);
        if (isPromise(returned)) return returned.then(() => notify(line, listeners, index + 1));
      }
      return undefined;
    };
    deliverLines(execution, (line) => notify(line, this.#listeners));
  }
}
