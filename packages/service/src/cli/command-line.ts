import { CommandInterpreter, UserError } from '@keelkit/commands';
import type { Program } from '../options/program.js';
import { messageOf } from '../service-error.js';
import { rewriteArgv } from './rewrite-argv.js';
import { createVerbs, VERB_TABLE } from './verb-table.js';
import { perform } from './verbs.js';

const DETAILS = `With no command, it runs in this console.

Cinchoo's switches work too: /@I install, /@U uninstall, /@S start, /@T stop, /@P pause, /@C continue, \
/@E:n command, /@SN: name, /@DN: display name, /@SD: description, /@IN: instance, /@SP: arguments, /@? help.`;

/** Gives the exit code. */
export async function runCommandLine(program: Program, argv: readonly string[]): Promise<number> {
  let words: string[];
  try {
    words = rewriteArgv(argv);
  } catch (error) {
    process.stderr.write(`${messageOf(error)}\n`);
    return 2;
  }
  const verbs = createVerbs((call) => perform(program, call));
  const description = { ...VERB_TABLE, details: DETAILS };
  const interpreter = new CommandInterpreter(verbs, { description, builtIns: [] });
  // The host has its own use for signals.
  if (words[0]?.toLowerCase() === 'run') return interpreter.run(words);

  // The first signal lets an install roll back. The second has its usual effect.
  const controller = new AbortController();
  const unhook = (): unknown => process.off('SIGINT', interrupt).off('SIGTERM', interrupt);
  function interrupt(signal: string): void {
    unhook();
    controller.abort(
      new UserError(words[0] === 'logs' ? '' : 'Interrupted.', {
        exitCode: signal === 'SIGINT' ? 130 : 143,
      }),
    );
  }
  process.on('SIGINT', interrupt).on('SIGTERM', interrupt);
  return interpreter.run(words, { signal: controller.signal }).finally(unhook);
}
