import { captureCallSite } from '../errors/failure.js';
import { secretsOf } from '../execution/source-secrets.js';
import type { OutputForEncoding } from '../options/types.js';
import { Secrets } from '../secrets/secrets.js';
import { now } from '../waiting/timers.js';
import { createCommandsFailedError } from './commands-failed.js';
import { readCommands } from './read-commands.js';
import { Scheduler } from './scheduler.js';
import type { Command, CommandResult, RunAllOptions } from './types.js';

/**
 * Runs commands side by side, prints their lines with a prefix, and resolves to their results in the
 * order given. It settles only when every program has ended and every line has been printed.
 * @throws the error of the first command that fails, after ending the others. With `keepGoing`, a
 * `CommandsFailedError` once all have run. A bad command or an unknown option is a `TypeError`, and
 * nothing is started.
 */
export async function runAll<Encoding extends string = 'utf8'>(
  commands: readonly Command<Encoding>[],
  options: RunAllOptions<Encoding> = {},
): Promise<CommandResult<OutputForEncoding<Encoding>>[]> {
  const site = captureCallSite(runAll);
  const startedAt = now();
  const planned = readCommands(commands, options);
  const results = await new Scheduler(planned, { ...options }, site).run();
  if (results.some(({ status }) => status === 'failed')) {
    const secrets = new Secrets(planned.flatMap((each) => secretsOf(each.options)));
    const durationMs = Math.round(now() - startedAt);
    throw createCommandsFailedError(results, { durationMs, secrets, site });
  }
  return results as CommandResult<OutputForEncoding<Encoding>>[];
}
