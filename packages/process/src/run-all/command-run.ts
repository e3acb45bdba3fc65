import { isError } from '../errors/error-kinds.js';
import type { CallSite } from '../errors/failure.js';
import type { Execution } from '../execution/execution.js';
import { ProcessHandle } from '../execution/process-handle.js';
import { CommandLines } from '../output/command-lines.js';
import { READER_GRACE_MS } from '../output/output.js';
import { start } from '../run.js';
import { Countdown } from '../waiting/countdown.js';
import type { Printer } from './printer.js';
import type { PlannedCommand } from './read-commands.js';
import type { CommandResult } from './types.js';

export type AnyResult = CommandResult<string | Uint8Array>;

export const messageOf = (error: unknown): string =>
  isError(error) ? error.message || error.name : String(error);

const inEncodingOf = ({ options }: PlannedCommand, text: string): string | Uint8Array =>
  options.encoding === 'buffer' ? Buffer.from(text) : text;

/** The result of a command whose turn never came. A program that was to feed it is ended. */
export async function skip(command: PlannedCommand): Promise<AnyResult> {
  await ProcessHandle.executionOf(command.options.input)?.kill();
  const empty = inEncodingOf(command, '');
  const { name } = command;
  return { name, status: 'skipped', exitCode: undefined, stdout: empty, stderr: empty };
}

/** One started command of `runAll`, with the printing of its output. */
export class CommandRun {
  /** Resolves when the program's run is over. Its lines may not all have been printed by then. */
  readonly ended: Promise<AnyResult>;
  readonly #command: PlannedCommand;
  readonly #execution: Execution;
  readonly #printer: Printer | undefined;
  readonly #lines: CommandLines | undefined;
  readonly #linesRead: Promise<void> | undefined;
  #printFailure: { readonly error: unknown } | undefined;
  #killed: Promise<void> | undefined;
  #onAbort!: () => void;
  readonly #aborted = new Promise<void>((resolve) => {
    this.#onAbort = resolve;
  });

  constructor(command: PlannedCommand, printer: Printer | undefined, site: CallSite) {
    const execution = ProcessHandle.executionOf(
      start(command.program, command.args, command.options),
    )!;
    execution.callSite = site;
    this.#command = command;
    this.#execution = execution;
    this.#printer = printer;
    if (execution.output.isReadable && printer) {
      this.#lines = new CommandLines(execution, (lines) => printer.print(lines));
      this.#linesRead = this.#lines.readAll().catch((error: unknown) => this.#fail(error));
    } else if (execution.output.isReadable) {
      // Any reader lifts the limit on output, even one that has left.
      execution.output.log.detach(execution.output.open());
    }
    this.ended = execution.result.then(
      (result) => Object.assign(result, { name: command.name, status: 'succeeded' as const }),
      (error: unknown) => this.#resultOf(error),
    );
  }

  /**
   * Ends the whole tree. A program that has already exited keeps its own result, and only what it has
   * left running is ended.
   */
  kill(): void {
    const execution = this.#execution;
    const hasExited = execution.isFinishing;
    this.#killed ??= hasExited ? this.ended.then(() => execution.kill()) : execution.kill();
  }

  /** Like `kill`, but does not wait for a slow `onLine`, `tee` or `printTo` once the program has exited. */
  abort(): void {
    this.#killed = Promise.all([this.#killed, this.#execution.kill()]).then(() => undefined);
    this.#onAbort();
  }

  /** Resolves to the final result, once all lines have been printed and any `kill` is complete. */
  async finish({ announceFailure }: { announceFailure: boolean }): Promise<AnyResult> {
    const result = await this.ended;
    await this.#unlessAborted(this.#printRest(result, announceFailure));
    await this.#killed;
    const failure = result.status === 'failed' ? undefined : this.#printFailure;
    return failure ? this.#resultOf(failure.error, 'failed') : result;
  }

  /** Prints what is left, because this process is exiting. */
  finishSync(): void {
    this.#lines?.finishSync();
    this.#printer?.finish().catch(() => undefined);
  }

  async #printRest(result: AnyResult, announceFailure: boolean): Promise<void> {
    await this.#linesRead;
    try {
      if (announceFailure && result.status === 'failed') await this.#announce(result.error);
      await this.#printer?.finish();
    } catch (error) {
      this.#fail(error);
    }
  }

  /** Waits for `work`, but only briefly after an abort. Its lines stay queued for the stream. */
  async #unlessAborted(work: Promise<void>): Promise<void> {
    await Promise.race([work, this.#aborted]);
    let countdown: Countdown | undefined;
    const expired = new Promise<void>((resolve) => {
      countdown = new Countdown(READER_GRACE_MS, resolve);
    });
    await Promise.race([work, expired]);
    countdown?.stop();
  }

  async #announce(error: unknown): Promise<void> {
    const [text = ''] = this.#execution.output.secrets.mask(messageOf(error)).split('\n', 1);
    await this.#printer?.print([{ text, stream: 'stderr' }]);
  }

  #fail(error: unknown): void {
    this.#printFailure ??= { error };
    this.#execution.interrupt({ thrown: error });
  }

  #resultOf(
    error: unknown,
    status: 'killed' | 'failed' = this.#execution.wasKilled ? 'killed' : 'failed',
  ): AnyResult {
    const { exitCode, stdout, stderr, all, messages } = this.#execution.describe();
    return {
      name: this.#command.name,
      status,
      exitCode,
      stdout: inEncodingOf(this.#command, stdout),
      stderr: inEncodingOf(this.#command, stderr),
      ...(all !== undefined && { all: inEncodingOf(this.#command, all) }),
      ...(messages && { messages }),
      ...(status === 'failed' && { error }),
    };
  }
}
