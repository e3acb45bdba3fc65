import { getSystemErrorMap } from 'node:util';
import { UserError, type Filter } from '@keelkit/commands';
import { findCause, formatError, rethrowInner, unwrap } from '@keelkit/errors';

/** Every package gives its errors a code, as Node does for a file that it cannot open. */
function isExpected(error: unknown): error is NodeJS.ErrnoException {
  return error instanceof Error && 'code' in error && !(error instanceof TypeError);
}

/** What each layer was doing, then the reason. */
export function toOneLine(error: unknown): string {
  const original = unwrap(error) as NodeJS.ErrnoException;
  const parts: string[] = [];
  for (let layer = error as Error; layer !== original; layer = layer.cause as Error) {
    parts.push(layer.message);
  }
  // Node's own message repeats the path, which a layer above has named better.
  const known = parts.length > 0 && getSystemErrorMap().get(original.errno ?? 0)?.[1];
  const reason = (known || original.message).split('\n')[0]!;
  return [
    ...parts,
    reason.replace('the lenient option', '--lenient').replace(/,? or with the encoding option/, ''),
  ].join(': ');
}

/** Turns a failure into one line, or into its whole chain. A bug is shown as the error that it is. */
export function reportFailures(app: { readonly verbose: boolean }): Filter {
  return async (_call, next) => {
    try {
      return await next();
    } catch (error) {
      const exitCode = findCause(error, UserError)?.exitCode ?? 1;
      // One with no message only carries an exit code.
      if (error instanceof UserError && !error.message) throw error;
      if (app.verbose) throw new UserError(formatError(error), { exitCode, cause: error });
      if (!isExpected(unwrap(error))) rethrowInner(error);
      throw new UserError(error instanceof UserError ? error.message : toOneLine(error), {
        exitCode,
        cause: error,
      });
    }
  };
}
