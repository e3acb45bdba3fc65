// What these commands need of `@keelkit/commands`, on which this package does not depend.
import { SettingsError } from '../settings-error.js';

/** The members of `CommandContext` that are used. */
export interface Context {
  readonly stdin: AsyncIterable<string | Uint8Array> & { readonly isTTY?: boolean | undefined };
  readonly stderr: { write(text: string): unknown };
  readonly json: boolean;
  ask(message: string, options: { readonly secret: boolean }): Promise<string>;
}

/** A file can hold line breaks and a terminal's escape sequences, in a name as well as in a value. */
export function toOneLine(text: string): string {
  return text.replace(
    /\p{Cc}/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** Because of its code, only its message is printed. */
export class CommandError extends Error {
  override readonly name = 'CommandError';
  readonly code = 'USER_ERROR';
  readonly exitCode: number;

  constructor(message: string, exitCode = 1, options?: ErrorOptions) {
    super(toOneLine(message), options);
    this.exitCode = exitCode;
  }
}

export function usageError(message: string): CommandError {
  return new CommandError(message, 2);
}

/** Returns a message without the excerpt of the file that follows an XML syntax error. */
export function summarize({ message }: SettingsError): string {
  return message.replace(/\n.*\n\s*\^+$/, '');
}

/** Converts a `SettingsError`. Any other error is a bug, and keeps its stack. */
export function toCommandError(error: unknown, exitCode = 1): unknown {
  if (!(error instanceof SettingsError)) return error;
  return new CommandError(summarize(error), exitCode, { cause: error });
}

export function printNote({ stderr }: Context, text: string): void {
  stderr.write(`${toOneLine(text)}\n`);
}
