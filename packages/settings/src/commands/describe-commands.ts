// The description of the commands, in the form that `group` of `@keelkit/commands` takes.
import { SCOPES } from './scopes.js';

export interface Candidate {
  readonly value: string;
  readonly summary?: string | undefined;
}

export interface DescriptionOptions {
  readonly mayHaveSecrets: boolean;
  readonly completeKey: () => Promise<Candidate[]>;
  readonly completeSection: () => Promise<string[]>;
}

export function describeCommands({
  mayHaveSecrets,
  completeKey,
  completeSection,
}: DescriptionOptions): { summary: string; commands: object } {
  const context = { context: true };
  const key = {
    name: 'key',
    summary: 'The name, after those of its sections and with dots between them',
    complete: completeKey,
  };
  const section = {
    name: 'section',
    optional: true,
    summary: 'Print only this section',
    complete: completeSection,
  };
  const value = {
    name: 'value',
    optional: true,
    summary: 'Default: ask for it, or read standard input',
  };
  // A command with a secret argument is kept out of the REPL's history, and its words out of errors.
  // Marking `value` itself would also cut every ordinary wrong value out of the error about it.
  const extra = { name: 'extra', optional: true, hidden: true, secret: mayHaveSecrets };
  const readFlags = {
    options: {
      scope: { choices: SCOPES, summary: 'Read only this scope' },
      reveal: { type: 'boolean', summary: 'Print secrets, which are otherwise masked' },
    },
  };
  const writeFlags = {
    options: {
      scope: { choices: SCOPES, summary: "The file to change. Default: the key's usual one" },
    },
  };
  const fileFlags = {
    options: {
      scope: { choices: [...SCOPES, 'secrets'], summary: 'Which file. Default: roaming' },
    },
  };
  return {
    summary: 'Show and change the settings',
    commands: {
      get: {
        summary: "Print a setting's value",
        details: 'If the setting has no value, nothing is printed and the exit code is 1.',
        parameters: [key, readFlags, context],
      },
      set: {
        summary: 'Save a setting',
        parameters: [key, value, extra, writeFlags, context],
      },
      unset: { summary: 'Remove a setting', parameters: [key, writeFlags, context] },
      list: {
        summary: 'Print every setting, and where it comes from',
        parameters: [section, readFlags, context],
      },
      explain: {
        summary: 'Say where a setting comes from, and what it overrides',
        parameters: [key, readFlags, context],
      },
      edit: {
        summary: 'Open a settings file in $VISUAL or $EDITOR, and check it afterwards',
        parameters: [fileFlags, context],
      },
      path: { summary: 'Print the path of a settings file', parameters: [fileFlags, context] },
    },
  };
}
