export type ProcessErrorCode =
  | 'PROCESS_START_FAILED'
  | 'PROCESS_EXIT_CODE'
  | 'PROCESS_KILLED'
  | 'PROCESS_TIMEOUT'
  | 'PROCESS_OUTPUT_LIMIT'
  | 'PROCESS_BAD_COMMAND';

export interface Outcome {
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number | undefined;
  readonly signal: string | undefined;
}

/** Match on `code`. The message's first line says what happened; the output's end may follow. */
export class ProcessError extends Error {
  override readonly name = 'ProcessError';
  readonly code: ProcessErrorCode;
  readonly exitCode: number | undefined;
  /** The signal that ended the program, such as `'SIGKILL'`. */
  readonly signal: string | undefined;
  /** All that was written until the end. */
  declare readonly stdout: string;
  declare readonly stderr: string;

  /** @internal */
  constructor(code: ProcessErrorCode, message: string, outcome?: Outcome, options?: ErrorOptions) {
    const tail = (outcome?.stderr || outcome?.stdout)?.slice(-1000).trim();
    super(tail ? `${message}\n${tail}` : message, options);
    this.code = code;
    this.exitCode = outcome?.exitCode;
    this.signal = outcome?.signal;
    // Not enumerable, or logging the error would print all of the output.
    Object.defineProperty(this, 'stdout', { value: outcome?.stdout ?? '' });
    Object.defineProperty(this, 'stderr', { value: outcome?.stderr ?? '' });
  }
}

/** For messages only; no shell ever reads it. */
export function quoteCommand(words: readonly string[]): string {
  return words
    .map((word) => (/^[\w@%+=:,./\\-]+$/.test(word) ? word : JSON.stringify(word)))
    .join(' ');
}
