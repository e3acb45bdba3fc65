// Implements `verbose`, and the line that a dry run prints.
import { basename } from 'node:path';
import { describeCommand } from '../errors/failure.js';
import { workingFolderOf } from '../launch/environment.js';
import type { StartOptions } from '../options/types.js';
import type { Output } from '../output/output.js';
import { PrefixWriter } from '../prefix/prefix-writer.js';
import { WriteQueue } from '../prefix/write-queue.js';
import type { Secrets } from '../secrets/secrets.js';

/** Prints a command to stderr. A failure to do so does not stop the run. */
export function printCommand(
  commandLine: readonly string[],
  options: StartOptions,
  secrets: Secrets,
): void {
  const notes = options.dryRun ? ['dry run'] : [];
  if (options.cwd) notes.push(`in ${secrets.mask(workingFolderOf(options))}`);
  const label = options.prefix ? `[${secrets.mask(options.prefix)}] ` : '';
  const comment = notes.length > 0 ? `  # ${notes.join(', ')}` : '';
  const line = `${label}$ ${describeCommand(commandLine, secrets)}${comment}\n`;
  WriteQueue.for(process.stdout).add(process.stderr, line, () => undefined);
}

/** Returns the writer for `verbose: 'full'`, which sends the lines of both streams to stderr. */
export function createOutputLogger(program: string, secrets: Secrets): PrefixWriter {
  const targets = { stdout: process.stderr, stderr: process.stderr };
  return new PrefixWriter(basename(secrets.mask(program)), { targets });
}

/** Does the same for a synchronous run, once it is over. */
export function logFinishedOutput(program: string, output: Output): void {
  const logger = createOutputLogger(program, output.secrets);
  const excerpts = output.excerpts();
  for (const stream of ['stdout', 'stderr'] as const) {
    const lines = excerpts[stream].split(/\r?\n/);
    if (lines.at(-1) === '') lines.pop();
    for (const text of lines) logger.write({ text, stream })?.catch(() => undefined);
  }
}
