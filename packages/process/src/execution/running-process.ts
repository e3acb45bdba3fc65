import type { ProcessInput } from '../input/input-pipe.js';
import type {
  OutputChunk,
  OutputLine,
  RunOutcome,
  RunResult,
  WaitOptions,
} from '../options/types.js';

/**
 * A started program. Each loop over it receives every line, starting with the first, and throws if
 * the run fails. A slow loop blocks the program's output. Leaving a loop early ends the program.
 */
export interface RunningProcess<Output = string> extends AsyncIterable<OutputLine> {
  /** `undefined` if the program could not be started; `result` says why. */
  readonly pid: number | undefined;
  /** Settles as `run` does. A failure that nobody awaits is not an unhandled rejection. */
  readonly result: Promise<RunResult<Output>>;
  /** Resolves when `result` settles, and never rejects, not even after an abort. */
  readonly outcome: Promise<RunOutcome>;
  /** Needs the option `stdin: 'pipe'`. */
  readonly stdin: ProcessInput;
  /** Like a loop over the lines, but yields the bytes as they arrive. Secrets are not masked. */
  chunks(): AsyncIterable<OutputChunk>;
  /**
   * Resolves to the first line, on either stream, that contains a text, matches a pattern or passes
   * a test. A later call continues from where this one stopped.
   * @throws the run's failure, or `PROCESS_LINE_MISSING`, if the program ends without such a line.
   */
  waitForLine(
    pattern: string | RegExp | ((line: OutputLine) => boolean),
    options?: WaitOptions,
  ): Promise<OutputLine>;
  /**
   * Sends a copy of a value to the program. Resolves once the system has taken it, or to `false` if
   * the channel is closed. Like `receive`, `messages` and `disconnect`, it needs the option `ipc`.
   */
  send(message: unknown): Promise<boolean>;
  /**
   * Resolves to the oldest message that has not been received yet.
   * @throws the run's failure, or `PROCESS_MESSAGE_MISSING`, if the channel closes without one.
   */
  receive(options?: WaitOptions): Promise<unknown>;
  /** Receives messages until the channel closes. Leaving the loop leaves the program running. */
  messages(): AsyncIterable<unknown>;
  /** Closes the channel after what has been sent, so that a program that listens on it can exit. */
  disconnect(): void;
  /** Sends a signal, such as `'SIGHUP'`, to the program only. Returns `false` if it has exited. */
  sendSignal(name: `SIG${string}`): boolean;
  /**
   * Ends the program and all that it started, and resolves when they are gone. It never rejects.
   * Loops end without an error, and a `result` that was still pending rejects with `PROCESS_KILLED`.
   */
  kill(): Promise<void>;
  /** The same as `kill`. */
  [Symbol.asyncDispose](): Promise<void>;
}
