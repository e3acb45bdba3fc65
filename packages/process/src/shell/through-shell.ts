import type { LaunchOptions } from '../options/types.js';
import { dialectOf, shellProgram } from './dialects.js';
import { joinShellText } from './shell-text.js';

export interface Invocation<Options> {
  readonly commandLine: readonly [string, ...string[]];
  readonly options: Options;
}

/** Applies the option `shell`, if it is set: the program is then the shell, and `command` its text. */
export function throughShell<Options extends LaunchOptions>(
  command: string,
  args: readonly string[],
  options: Options,
): Invocation<Options> {
  if (!options.shell) return { commandLine: [command, ...args], options };
  const program = shellProgram(options.shell);
  const dialect = dialectOf(program);
  // After a final line break, the arguments would be a command of their own.
  const text =
    args.length > 0 ? joinShellText(dialect, [`${command.trimEnd()} `, ''], [args]) : command;

  // Quoting changes a secret. The added word makes every shell quote it as in the middle of a value.
  const given = options.secrets ?? [];
  const quoted = dialect.family === 'unknown' ? [] : given.filter(Boolean);
  const secrets = [...given, ...quoted.map((each) => dialect.quote(`${each} x`).slice(1, -3))];
  return {
    commandLine: [program, ...dialect.argumentsFor(text)],
    options: { ...options, secrets },
  };
}
