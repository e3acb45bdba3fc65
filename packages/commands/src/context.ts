import type { CommandInterpreter } from './interpreter.js';

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-empty-object-type --
   These merge with Node's types where those are installed, and so do not require them. */
declare global {
  namespace NodeJS {
    interface ReadableStream {}
    interface WritableStream {}
  }
}
/* eslint-enable */

/** `process.stdout`, or another writable stream of Node's. */
export interface OutputStream {
  write(data: string | Uint8Array, done?: (error?: Error | null) => void): unknown;
  once(event: 'error', listener: (error: Error) => void): unknown;
  off(event: 'error', listener: (error: Error) => void): unknown;
  readonly isTTY?: boolean | undefined;
  readonly columns?: number | undefined;
  readonly rows?: number | undefined;
}

/** `process.stdin`, or another readable stream of Node's. */
export type InputStream = NodeJS.ReadableStream &
  AsyncIterable<string | Uint8Array> & { readonly isTTY?: boolean | undefined };

/** A command gets this through a parameter of this type, or in plain JavaScript one named `$context`. */
export interface CommandContext {
  /** The names of its groups and its own, such as `'config set'`. */
  readonly command: string;
  /** The streams follow the pipes and redirects of a REPL or script line. */
  readonly stdin: InputStream;
  readonly stdout: OutputStream & NodeJS.WritableStream;
  readonly stderr: OutputStream & NodeJS.WritableStream;
  /**
   * Aborts on Ctrl+C or SIGTERM, or when the reader of stdout has gone. Reading this property is the
   * promise to stop then: such a command is waited for, until a second Ctrl+C.
   */
  readonly signal: AbortSignal;
  /** Whether `--json` was given. */
  readonly json: boolean;
  readonly interpreter: CommandInterpreter;
  /** Runs another command with these streams and this signal, and gives its exit code. */
  readonly run: (argv: readonly string[]) => Promise<number>;
}

/**
 * All the words after the command's name, unparsed. A command gets them through a parameter of this
 * type, or in plain JavaScript one named `$args`.
 */
export type RawArguments = readonly string[] & { readonly '~raw'?: true };
