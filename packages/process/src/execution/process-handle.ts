import { captureCallSite } from '../errors/failure.js';
import type { ProcessInput } from '../input/input-pipe.js';
import type { Channel } from '../ipc/channel.js';
import { MessageWaits } from '../ipc/message-waits.js';
import { checkSignalName } from '../options/check-options.js';
import type {
  OutputChunk,
  OutputLine,
  RunOutcome,
  RunResult,
  WaitOptions,
} from '../options/types.js';
import { LineReader } from '../output/line-reader.js';
import { LineWaits, type LinePattern } from '../output/line-waits.js';
import { chunkReader, OutputIterator } from '../output/output-iterator.js';
import type { Execution } from './execution.js';
import type { RunningProcess } from './running-process.js';

/** What `start` returns: the public view of an `Execution`. */
export class ProcessHandle<Output> implements RunningProcess<Output> {
  readonly pid: number | undefined;
  readonly result: Promise<RunResult<Output>>;
  readonly #execution: Execution;
  readonly #stdin: ProcessInput | undefined;
  #waits: LineWaits | undefined;
  #messageWaits: MessageWaits | undefined;
  #outcome: Promise<RunOutcome> | undefined;

  constructor(execution: Execution, stdin: ProcessInput | undefined) {
    this.pid = execution.pid;
    this.result = execution.result as Promise<RunResult<Output>>;
    this.#execution = execution;
    this.#stdin = stdin;
  }

  static executionOf(value: unknown): Execution | undefined {
    if (typeof value !== 'object' || value === null) return undefined;
    return #execution in value ? value.#execution : undefined;
  }

  get outcome(): Promise<RunOutcome> {
    const describe = (): RunOutcome => this.#execution.describe();
    return (this.#outcome ??= this.result.then(describe, describe));
  }

  get stdin(): ProcessInput {
    const refuse = (): never => {
      throw new TypeError("stdin is not open for writing; start the program with stdin: 'pipe'");
    };
    return this.#stdin ?? { write: refuse, end: () => undefined };
  }

  [Symbol.asyncIterator](): AsyncIterator<OutputLine> {
    return new OutputIterator(this.#execution, new LineReader(this.#execution.output));
  }

  chunks(): AsyncIterable<OutputChunk> {
    const execution = this.#execution;
    return {
      [Symbol.asyncIterator]: () => new OutputIterator(execution, chunkReader(execution.output)),
    };
  }

  async waitForLine(pattern: LinePattern, options: WaitOptions = {}): Promise<OutputLine> {
    this.#waits ??= new LineWaits(this.#execution);
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a stack frame
    return this.#waits.add(pattern, options, captureCallSite(this.waitForLine));
  }

  send(message: unknown): Promise<boolean> {
    return this.#channel.send(message);
  }

  async receive(options: WaitOptions = {}): Promise<unknown> {
    // eslint-disable-next-line @typescript-eslint/unbound-method -- it only marks a stack frame
    return this.#inbox.receive(options, captureCallSite(this.receive));
  }

  messages(): AsyncIterable<unknown> {
    return this.#inbox.messages();
  }

  disconnect(): void {
    this.#channel.disconnect();
  }

  sendSignal(name: string): boolean {
    checkSignalName(name);
    return this.#execution.sendSignal(name);
  }

  kill(): Promise<void> {
    return this.#execution.kill();
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.kill();
  }

  get #channel(): Channel {
    const { channel } = this.#execution;
    if (channel) return channel;
    throw new TypeError('There is no IPC channel; start the program with ipc: true');
  }

  get #inbox(): MessageWaits {
    return (this.#messageWaits ??= new MessageWaits(this.#execution, this.#channel));
  }
}
