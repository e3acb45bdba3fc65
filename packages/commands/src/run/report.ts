import { isError } from '../kinds.js';
import { UserError } from '../user-error.js';
import type { Io } from './io.js';
import { writeLine } from './write.js';

/** Returns the error and its causes, outermost first. */
export function causeChainOf(error: unknown): unknown[] {
  const chain = [error];
  let current = error;
  while (isError(current) && 'cause' in current && !chain.includes(current.cause)) {
    current = current.cause;
    chain.push(current);
  }
  return chain;
}

/** Each realm has its own copies of the built-in classes, so those are matched by name too. */
function isInstance(error: unknown, type: Io['userErrors'][number]): boolean {
  if (error instanceof type) return true;
  const isBuiltIn = Reflect.get(globalThis, type.name) === type;
  if (!isBuiltIn || error instanceof Object || !isError(error)) return false;
  return type.name === 'Error' || type.name === error.name;
}

function describeError(error: unknown, { userErrors }: Io): string {
  // An error without a message prints its name, so that the failure is never silent.
  if (userErrors.some((type) => isInstance(error, type)))
    return (error as Error).message || String(error);
  const { inspect } = process.getBuiltinModule('node:util');
  return inspect(error, { depth: 1 + causeChainOf(error).length });
}

/** Prints an error or a warning after its place in a script. If stderr fails, that cannot be reported. */
export async function printToStderr(text: string, io: Io): Promise<void> {
  await writeLine(io.stderr(), (io.errorPrefix ?? '') + text).catch(() => undefined);
}

/** Prints a failure on stderr, and returns its exit code. */
export async function reportError(error: unknown, io: Io): Promise<number> {
  const { code, exitCode, message } = Object(error) as Partial<UserError>;
  // The code identifies a UserError that comes from another copy of this package.
  const isUserError = error instanceof UserError || code === 'USER_ERROR';
  let text = isUserError ? message : describeError(error, io);
  if (text && io.secrets.size > 0) {
    const { redact } = await import('./redact.js');
    text = redact(text, io.secrets);
  }
  if (text) await printToStderr(text, io);
  // The system keeps eight bits of an exit code, so 256 would look like success.
  const isValid =
    Number.isInteger(exitCode) && exitCode! < 256 && exitCode! >= (isUserError ? 0 : 1);
  return isValid ? exitCode! : 1;
}
