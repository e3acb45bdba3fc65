import { types } from 'node:util';
import { UserError, type Filter } from '@keelkit/commands';
import { findCause, formatError, rethrowInner, unwrap } from '@keelkit/errors';
import { toOneLine } from './one-line.js';

/**
 * An error with a code is an expected failure, from Node or a Keelkit package. Any other is a bug.
 */
function isExpected(error: unknown): error is NodeJS.ErrnoException {
  const isError = types.isNativeError(error) || error instanceof DOMException;
  return isError && 'code' in error && error.name !== 'TypeError';
}

/**
 * Reports a failure in one line, or with --verbose as its whole chain of causes. A bug is rethrown
 * as the original error.
 */
export function reportFailures(app: { readonly verbose: boolean }): Filter {
  return async (_call, next) => {
    try {
      return await next();
    } catch (error) {
      const exitCode = findCause(error, UserError)?.exitCode ?? 1;
      // A UserError with no message only carries an exit code.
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
