import type { LaunchOptions } from '../options/types.js';
import { dialectOf, refuseCommand, shellProgram } from '../shell/dialects.js';
import { joinShellText } from '../shell/shell-text.js';
import { splitTemplate } from './split-template.js';
import { isTemplate, readCharacters } from './template-text.js';
import { readValues } from './template-values.js';

/** Returns the first two arguments of `run` for a template. */
export function readTemplate(
  template: unknown,
  givenValues: readonly unknown[],
  { shell, dryRun = false }: LaunchOptions,
): [command: string, args: string[]] {
  if (!isTemplate(template)) {
    throw new TypeError(
      'Write the command as a template, as in $`git status`; for a string, use $`${splitCommand(text)}`',
    );
  }
  const texts = template.raw.map(readCharacters);
  const values = readValues(givenValues, dryRun);
  const [command, ...args] = shell
    ? [
        joinShellText(
          dialectOf(shellProgram(shell)),
          texts.map((characters) => characters.map(({ text }) => text).join('')),
          values,
        ).trimStart(),
      ]
    : splitTemplate(texts, values);
  return command ? [command, args] : refuseCommand('it names no program');
}
