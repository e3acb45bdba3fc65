// The commands that the user gives as --exec and --check. No shell reads them.
import { existsSync } from 'node:fs';
import { UserError } from '@keelkit/commands';
import { findExecutable, run, splitCommand } from '@keelkit/process';
import type { MergeRules } from './rules.js';

export interface Surroundings {
  readonly signal: AbortSignal;
  /** Takes notices, and the output of other programs. */
  readonly log: (line: string) => void;
}

/** Finds a mistake in a command before any work is done. */
export function checkCommand(flag: '--exec' | '--check', command: string): void {
  const [program, ...args] = splitCommand(command);
  const naming = args.filter((arg) => arg.includes('{file}'));
  if (flag === '--check' && naming.length === 0) {
    throw new UserError(
      '--check needs {file} among its arguments, to stand for the merged result.',
    );
  }
  const stranger = naming.length === 0 && args.find((arg) => /\{\w*\}/.test(arg));
  if (stranger) throw new UserError(`${flag} has ${stranger}, but its only placeholder is {file}.`);
  // Whoever drops a file chooses its name, so it must not become part of a script.
  if (flag === '--exec' && naming.some((arg) => /[\s'"`;|&<>()$]/.test(arg))) {
    throw new UserError(
      '--exec has {file} beside a space, a quote or the like, where a name could be read as code. ' +
        `Pass it as an argument of its own, as in: sh -c 'wc "$1"' sh {file}`,
    );
  }
  if (findExecutable(program)) return;
  const why = existsSync(program)
    ? 'cannot be run as it is; try ./ before it, or chmod +x'
    : 'is no program here';
  throw new UserError(`${flag} names ${program}, which ${why}.`);
}

export async function runOn(
  file: string,
  command: string,
  { timeout }: MergeRules,
  { signal, log }: Surroundings,
): Promise<void> {
  const [program, ...args] = splitCommand(command);
  // The name goes in after the command is split, so it stays one argument whatever it holds.
  const filled = args.map((arg) => arg.replaceAll('{file}', () => file));
  await run(program, filled, {
    env: { PGPASSWORD: undefined },
    timeoutMs: timeout && Math.ceil(timeout * 1000),
    capture: false,
    signal,
    onLine: ({ text }) => log(text),
  });
}
