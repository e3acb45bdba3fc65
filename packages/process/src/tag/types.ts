import type { RunningProcess } from '../execution/running-process.js';
import type { OutputForEncoding, RunResult, StartOptions } from '../options/types.js';

/** One argument in a template. A result stands for its stdout, trimmed. */
export type CommandWord = string | number | bigint | RunResult<string | Uint8Array>;

/** A value in a template: one argument, or an array of them. */
export type CommandValue = CommandWord | readonly CommandWord[];

/** The result of a command, which has `all` if that option is set. As a string, it is its trimmed stdout. */
export type TagResult<Encoding extends string, All extends boolean> = RunResult<
  OutputForEncoding<Encoding>
> & { toString(): string } & (All extends true
    ? { readonly all: OutputForEncoding<Encoding> }
    : unknown);

/** The type of `$`. */
export interface CommandTag<Encoding extends string = 'utf8', All extends boolean = false> {
  /**
   * Runs a command, as `run` does.
   * @throws `PROCESS_BAD_COMMAND` for text that needs a shell, and a `TypeError` for a bad value.
   */
  (
    template: TemplateStringsArray,
    ...values: readonly CommandValue[]
  ): PendingCommand<Encoding, All>;
  /**
   * Returns a `$` with further options. They replace this one's, but `env` and `secrets` add to them.
   * `null` removes an option, and `undefined` keeps it.
   */
  <NewEncoding extends string = Encoding, NewAll extends boolean = All>(
    options: {
      readonly [Name in Exclude<keyof StartOptions, 'encoding' | 'all'>]?:
        StartOptions[Name] | null;
    } & { readonly encoding?: NewEncoding | undefined; readonly all?: NewAll | undefined },
  ): CommandTag<NewEncoding, NewAll>;
  /** Starts a command, as `start` does. */
  start(
    template: TemplateStringsArray,
    ...values: readonly CommandValue[]
  ): RunningProcess<OutputForEncoding<Encoding>>;
  /** Runs a command, as `runSync` does. */
  sync(
    template: TemplateStringsArray,
    ...values: readonly CommandValue[]
  ): TagResult<Encoding, false>;
}

/** The promise of a command's result. The command starts once the current synchronous code is done. */
export interface PendingCommand<
  Encoding extends string = 'utf8',
  All extends boolean = false,
> extends Promise<TagResult<Encoding, All>> {
  /**
   * Pipes stdout into another command, which has this one's options, except for its input. The
   * result is the last command's, and it rejects if any of them fails.
   */
  pipe(
    template: TemplateStringsArray,
    ...values: readonly CommandValue[]
  ): PendingCommand<Encoding, All>;
  /** Pipes stdout into a command that has not started yet, as in `` a.pipe($({ cwd })`b`) ``. */
  pipe<Target extends PendingCommand<string, boolean>>(target: Target): Target;
}
