import type { StartOptions } from '../options/types.js';
import { CommandLines } from '../output/command-lines.js';
import { PrefixWriter } from '../prefix/prefix-writer.js';
import { shellProgram } from '../shell/dialects.js';
import { createOutputLogger } from '../verbose/verbose.js';
import type { Execution } from './execution.js';

/** Prints a run's lines for `prefix`, or else for `verbose: 'full'`. */
export function printLines(
  execution: Execution,
  command: string,
  { prefix, shell }: StartOptions,
): void {
  const { log, secrets, isReadable } = execution.output;
  if (!isReadable) return;
  const { keepBytes } = log;
  const writer = prefix
    ? new PrefixWriter(secrets.mask(prefix))
    : createOutputLogger(shell ? shellProgram(shell) : command, secrets);
  const lines = new CommandLines(execution, (batch) => writer.writeAll(batch), { isLog: !prefix });
  execution.onEndedAtExit(() => lines.finishSync());
  execution.waitFor(lines.readAll().then(() => writer.flush()));
  // A reader stops the capture of `start`, but turning on `verbose` must not change a result.
  if (!prefix) log.keepBytes = keepBytes;
}
