import type { RunningProcess } from '../execution/running-process.js';

/** One of the two streams that a program writes to. */
export type OutputStreamName = 'stdout' | 'stderr';

export interface OutputLine {
  /** The line, without its line ending. */
  readonly text: string;
  readonly stream: OutputStreamName;
}

export interface OutputChunk {
  readonly bytes: Uint8Array;
  readonly stream: OutputStreamName;
}

/** A stream that `tee` can copy output to. These are the methods that it needs of a `Writable`. */
export interface TeeTarget {
  write(bytes: Uint8Array, done: (error?: Error | null) => void): boolean;
  on(event: 'error' | 'close', listener: (error: Error) => void): unknown;
  off(event: 'error' | 'close', listener: (error: Error) => void): unknown;
}

export interface FindOptions {
  /** The folder to run in. Relative program paths and relative PATH entries are resolved from it. */
  readonly cwd?: string | URL | undefined;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** `false` makes `env` the whole environment. Default `true`. */
  readonly extendEnv?: boolean | undefined;
  /** Puts `node_modules/.bin` of `cwd`, and of each folder above it, first on the PATH. */
  readonly preferLocal?: boolean | undefined;
}

/** The options that `run`, `start` and `startDetached` have in common. */
export interface LaunchOptions extends FindOptions {
  /** Texts that become `***` in errors, lines and `tee`. Missing and empty ones are skipped. */
  readonly secrets?: readonly (string | undefined)[] | undefined;
  /** Lets the program show its window on Windows. Default `false`. */
  readonly showWindow?: boolean | undefined;
}

export interface RunOptions<Encoding extends string = string> extends LaunchOptions {
  /**
   * Written to stdin, which is then closed. Strings are written as UTF-8. A program from `start`
   * supplies its stdout, and its failure fails this run too. If a stream or an iterable fails, the
   * run ends with that error.
   */
  readonly input?:
    | string
    | Uint8Array
    | Iterable<string | Uint8Array>
    | AsyncIterable<string | Uint8Array>
    | RunningProcess<string | Uint8Array>
    | undefined;
  /** `'inherit'` shares this process's stdin. Default: stdin is closed after any `input`. */
  readonly stdin?: 'inherit' | undefined;
  /** `'inherit'` shares this process's stdout and stderr, so that nothing is read or captured. */
  readonly output?: 'inherit' | undefined;
  /**
   * Lends the terminal to the program, as an editor or a REPL needs. It shares all three streams, this
   * process ignores Ctrl+C and Ctrl+\ meanwhile, and the terminal's modes are restored afterwards.
   */
  readonly interactive?: boolean | undefined;
  /**
   * The output's encoding: one of Node's, a `TextDecoder` label, `'cp437'` or `'cp850'`.
   * `'buffer'` returns the result as bytes, and reads lines as UTF-8. Default `'utf8'`.
   */
  readonly encoding?: Encoding | undefined;
  /**
   * Called with each whole line as it arrives. If it returns a promise, the next line waits for it.
   * If it throws or rejects, the program is ended and the run rejects with that error.
   */
  readonly onLine?: ((line: OutputLine) => unknown) | undefined;
  /** Also copies the output to this process's streams (`true`), or to others, which stay open. */
  readonly tee?:
    boolean | { readonly [Name in OutputStreamName]?: TeeTarget | undefined } | undefined;
  /**
   * Whether the result holds all the output. Default: `run` captures, and `start` does until its
   * output is read in another way. With `false`, the result's `stdout` and `stderr` are empty.
   */
  readonly capture?: boolean | undefined;
  /** The most output to capture, both streams together. Default 256 MiB. */
  readonly maxOutputBytes?: number | undefined;
  /** How much of the latest output to keep when not capturing. Default 4 MiB. */
  readonly keepBytes?: number | undefined;
  /** The longest line, in UTF-16 units, where lines are read. Default 268,435,456. */
  readonly maxLineLength?: number | undefined;
  /** Delivers a line that is longer than `maxLineLength` in pieces, instead of failing the run. */
  readonly splitLongLines?: boolean | undefined;
  /** Also waits for programs that outlive this one and still hold its stdout or stderr. */
  readonly waitForPipes?: boolean | undefined;
  /** Default `[0]`. */
  readonly validExitCodes?: readonly number[] | 'any' | undefined;
  /** Ends the program, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Ends the program, and rejects with `PROCESS_TIMEOUT`. Default: no limit. */
  readonly timeoutMs?: number | undefined;
  /**
   * Ends a program that writes nothing for this long, and rejects with `PROCESS_IDLE_TIMEOUT`.
   * Time in which a slow reader blocks the program does not count.
   */
  readonly idleTimeoutMs?: number | undefined;
  /** The signal that asks the program, and all that it started, to end. Default `'SIGTERM'`. */
  readonly killSignal?: `SIG${string}` | undefined;
  /** How long the processes have, after `killSignal`, before they get SIGKILL. Default 2000. */
  readonly killAfterMs?: number | undefined;
  /**
   * Ends the tree even if this process gets SIGKILL or crashes, or its worker thread is terminated.
   * `true` uses `killSignal` and `killAfterMs`; `'SIGKILL'` gives it no time to clean up. On Windows,
   * this option adds nothing. Default `false`.
   */
  readonly killOnCrash?: boolean | 'SIGKILL' | undefined;
}

export interface StartOptions<Encoding extends string = string> extends Omit<
  RunOptions<Encoding>,
  'stdin'
> {
  /** `'pipe'` keeps stdin open for `child.stdin.write`; `'inherit'` shares this process's. */
  readonly stdin?: 'pipe' | 'inherit' | undefined;
}

export interface WaitOptions {
  /** Ends the wait, not the program, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Ends the wait, not the program, and rejects with `PROCESS_TIMEOUT`. Default: no limit. */
  readonly timeoutMs?: number | undefined;
}

/** The type of `stdout` and `stderr` in a result: bytes for the encoding `'buffer'`, or else text. */
export type OutputForEncoding<Encoding extends string> = Encoding extends 'buffer'
  ? Uint8Array
  : string;

export interface RunResult<Output = string> {
  /** Exactly what was written, final newline included. */
  readonly stdout: Output;
  readonly stderr: Output;
  readonly exitCode: number;
}
