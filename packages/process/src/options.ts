export interface OutputLine {
  /** Without its line end. */
  readonly text: string;
  readonly stream: 'stdout' | 'stderr';
}

export interface RunOptions {
  readonly cwd?: string | URL | undefined;
  /** Added to this process's environment. `undefined` removes a variable. */
  readonly env?: Readonly<Record<string, string | undefined>> | undefined;
  /** Written to stdin. With or without it, stdin is then closed. */
  readonly input?: string | Uint8Array | undefined;
  /** Ends the program, and rejects with the signal's reason. */
  readonly signal?: AbortSignal | undefined;
  /** Ends the program, and rejects with `PROCESS_TIMEOUT`. Default: no limit. */
  readonly timeoutMs?: number | undefined;
  /** Default `[0]`. */
  readonly validExitCodes?: readonly number[] | 'any' | undefined;
  /** The most output to capture, both streams together. Default 256 MiB. */
  readonly maxOutputBytes?: number | undefined;
  /** Gets each whole line as it arrives. If it throws, the program is ended and the run rejects. */
  readonly onLine?: ((line: OutputLine) => void) | undefined;
}

export interface RunResult {
  /** Exactly what was written, read as UTF-8, final newline included. */
  readonly stdout: string;
  readonly stderr: string;
  readonly exitCode: number;
}

export function checkArguments(command: unknown, args: unknown, options: RunOptions): void {
  if (typeof command !== 'string' || command === '') {
    throw new TypeError('The program must be a name or a path');
  }
  if (!Array.isArray(args) || args.some((arg) => typeof arg !== 'string')) {
    throw new TypeError(`The arguments of ${command} must be an array of strings`);
  }
  const { input } = options;
  if (input !== undefined && typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError('input must be a string or bytes');
  }
  for (const name of ['timeoutMs', 'maxOutputBytes'] as const) {
    const value = options[name];
    if (value === undefined || (typeof value === 'number' && value >= 0)) continue;
    throw new RangeError(`${name} must be a number, zero or more; got ${String(value)}`);
  }
}
