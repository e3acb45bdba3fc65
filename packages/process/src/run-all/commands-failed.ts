import type { CallSite } from '../errors/failure.js';
import { ProcessError } from '../errors/process-error.js';
import type { Secrets } from '../secrets/secrets.js';
import { messageOf, type AnyResult } from './command-run.js';

/** Creates the error that reports every failure among `results`. */
export function createCommandsFailedError(
  results: readonly AnyResult[],
  details: { durationMs: number; secrets: Secrets; site: CallSite },
): ProcessError {
  const { durationMs, secrets, site } = details;
  const failed = results.filter(({ status }) => status === 'failed');
  const names = failed.map(({ name }) => name).join(', ');
  const total = `${results.length} ${results.length === 1 ? 'command' : 'commands'}`;
  const reports = failed.map(
    ({ name, error }) => `[${name}] ${secrets.mask(messageOf(error)).replaceAll('\n', '\n  ')}`,
  );
  const message = [`${failed.length} of ${total} failed: ${names}`, ...reports].join('\n');

  const { exitCode } = failed[0]!;
  const error = new ProcessError('PROCESS_COMMANDS_FAILED', message, { exitCode, durationMs });
  const frames = typeof site.stack === 'string' ? site.stack.replace(/^.*/, '') : '';
  error.stack = `${error.name}: ${message}${secrets.mask(frames)}`;
  // These are not enumerable, or logging the error would print all the output, with its secrets.
  return Object.defineProperties(error, {
    errors: { value: failed.map((result) => result.error) },
    results: { value: results },
  });
}
