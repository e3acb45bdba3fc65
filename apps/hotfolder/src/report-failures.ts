import { getSystemErrorMap } from 'node:util';
import { UserError, type Filter } from '@keelkit/commands';
import { findCause, formatError, rethrowInner, unwrap } from '@keelkit/errors';

/** Every package gives its errors a code, as Node does for a file that it cannot open. */
function isExpected(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'code' in error && !(error instanceof TypeError);
}

/** What each layer was doing, then the reason. */
function toOneLine(error: unknown, original: NodeJS.ErrnoException): string {
  const parts: string[] = [];
  for (let layer = error as Error; layer !== original; layer = layer.cause as Error) {
    parts.push(layer.message);
  }
  const reason = getSystemErrorMap().get(original.errno ?? 0)?.[1] ?? original.message;
  return [...parts, reason.split('\n')[0]!.replace('the lenient option', '--lenient')].join(': ');
}

/** Turns a failure into one line, or into its whole chain. A bug is shown as the error that it is. */
export function reportFailures(app: { readonly verbose: boolean }): Filter {
  return async (_call, next) => {
    try {
      return await next();
    } catch (error) {
      const original = unwrap(error);
      const exitCode = findCause(error, UserError)?.exitCode ?? 1;
      if (app.verbose) throw new UserError(formatError(error), { exitCode, cause: error });
      if (!isExpected(original)) rethrowInner(error);
      throw new UserError(toOneLine(error, original), { exitCode, cause: error });
    }
  };
}
