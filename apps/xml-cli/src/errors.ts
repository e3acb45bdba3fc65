import { types } from 'node:util';
import { UserError, type Filter } from '@keelkit/commands';
import { XmlError } from '@keelkit/xml';

export const usageError = (message: string): UserError => new UserError(message, { exitCode: 2 });

/** Starts an error's message with the file's name, and with the line and column of a parse error. */
export function errorInFile(name: string, error: unknown, hasSecret = false): unknown {
  if (error instanceof UserError) return new UserError(`${name}: ${error.message}`, error);
  if (error instanceof RangeError) return usageError(`${name}: ${error.message}`);
  if (!(error instanceof XmlError)) return error;
  const message = error.message
    .replace(/the (lenient|encoding) option/gi, '--$1')
    .replace('the namespaces option', '--ns')
    .replace('; you can supply it in the functions option', '');
  if (error.code === 'XML_XPATH') return usageError(`${name}: ${message}`);
  const prefix = `Cannot parse XML, line ${error.line}, column ${error.column}: `;
  const place = error.message.startsWith(prefix) ? `${name}:${error.line}:${error.column}` : name;
  const reason = hasSecret ? `${error.code} (the details could show the secret)` : message;
  return new UserError(`${place}: ${reason.replace(prefix, '')}`);
}

/** An error with a code, from Node or a Keelkit package, is no bug, so its stack is not printed. */
export const hideStacks: Filter = (_call, next) =>
  next().catch((error: unknown) => {
    throw types.isNativeError(error) && 'code' in error
      ? new UserError(error.message, error)
      : error;
  });
