import { inspect } from 'node:util';

/**
 * Why a `ServiceError` was thrown.
 *
 * - `SERVICE_INVALID_OPTION`: an option has a wrong value.
 * - `SERVICE_NO_DEFINITION`: no definition of a service was found.
 * - `SERVICE_UNSUPPORTED`: the manager cannot do this or is not running, or an update cannot make
 *   this change.
 * - `SERVICE_ACCESS_DENIED`: the action needs root or an administrator.
 * - `SERVICE_UNSAFE_FOLDER`: a state folder belongs to another user.
 * - `SERVICE_STORAGE_FAILED`: a file in the state folder cannot be read or written.
 * - `SERVICE_INSTALL_FAILED`: a step failed, and the install or the update was rolled back.
 * - `SERVICE_ALREADY_INSTALLED`, `SERVICE_NOT_INSTALLED`, `SERVICE_ALREADY_RUNNING`,
 *   `SERVICE_WRONG_STATE`: the action does not fit the service's current state.
 * - `SERVICE_NOT_ACCEPTED`: the service does not accept this control in any state.
 * - `SERVICE_NOT_PENDING`: more time was requested while no hook was running.
 * - `SERVICE_START_FAILED`: the service did not start. `cause` is its own error, if it has one.
 * - `SERVICE_HOOK_FAILED`: a hook threw.
 * - `SERVICE_UNHEALTHY`: the service stopped after failed health checks, or over its memory limit.
 * - `SERVICE_PROGRAM_FAILED`: the program of a `programService` was killed, or exited with a failure.
 * - `SERVICE_TIMEOUT`: a hook took too long, or the caller's `timeoutMs` ran out.
 * - `SERVICE_MANAGER_FAILED`: a call to the service manager failed.
 */
export type ServiceErrorCode =
  | 'SERVICE_INVALID_OPTION'
  | 'SERVICE_NO_DEFINITION'
  | 'SERVICE_UNSUPPORTED'
  | 'SERVICE_ACCESS_DENIED'
  | 'SERVICE_UNSAFE_FOLDER'
  | 'SERVICE_STORAGE_FAILED'
  | 'SERVICE_ALREADY_INSTALLED'
  | 'SERVICE_NOT_INSTALLED'
  | 'SERVICE_INSTALL_FAILED'
  | 'SERVICE_ALREADY_RUNNING'
  | 'SERVICE_WRONG_STATE'
  | 'SERVICE_NOT_ACCEPTED'
  | 'SERVICE_NOT_PENDING'
  | 'SERVICE_START_FAILED'
  | 'SERVICE_HOOK_FAILED'
  | 'SERVICE_UNHEALTHY'
  | 'SERVICE_PROGRAM_FAILED'
  | 'SERVICE_TIMEOUT'
  | 'SERVICE_MANAGER_FAILED';

const BRAND = Symbol.for('@keelkit/service.ServiceError');

/**
 * The error for every failure of this package, except an argument of the wrong type. Match on
 * `code`.
 */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly code: ServiceErrorCode;

  constructor(code: ServiceErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }

  static {
    // An error from another process is restored by the name of its class, which a minifier changes.
    Object.defineProperty(this, 'name', { value: 'ServiceError' });
    // The launcher has its own copy of this class, and its errors reach the service's module.
    Object.defineProperty(this.prototype, BRAND, { value: true });
    Object.defineProperty(this, Symbol.hasInstance, {
      value(this: typeof ServiceError, error: unknown): boolean {
        if (this.prototype !== ServiceError.prototype)
          return Function.prototype[Symbol.hasInstance].call(this, error);
        return BRAND in Object(error);
      },
    });
  }
}

/** How many errors within an error a message names, and how deep they may be nested. */
const MAX_INNER_ERRORS = 4;

function describe(thrown: unknown, depth: number): string {
  if (typeof thrown === 'string' && thrown.trim()) return thrown;
  if (Object(thrown) !== thrown) return `${inspect(thrown)} was thrown`;
  const { message, errors, cause, code, name, stack } = thrown as Record<string, unknown>;
  if (typeof message === 'string' && message.trim()) return message;
  // Node reports a failed connection to a name with several addresses by an error without a message.
  const inner: unknown[] = Array.isArray(errors) ? errors : [cause].filter(Boolean);
  if (inner.length > 0 && depth < MAX_INNER_ERRORS) {
    return inner
      .slice(0, MAX_INNER_ERRORS)
      .map((each) => describe(each, depth + 1))
      .join('; ');
  }
  if (typeof stack !== 'string') return inspect(thrown);
  return `${String(name)}${typeof code === 'string' ? ` ${code}` : ''}, with no message`;
}

/** Describes any thrown value. The result is never empty. */
export function messageOf(error: unknown): string {
  try {
    return describe(error, 0);
  } catch {
    return 'a value that cannot be read was thrown';
  }
}

/** Like `messageOf`, with the innermost cause too. "fetch failed" alone does not say why. */
export function reasonOf(error: unknown): string {
  const message = messageOf(error);
  let root = error;
  for (let depth = 0; depth < MAX_INNER_ERRORS && tryCauseOf(root); depth++)
    root = tryCauseOf(root);
  const rootMessage = messageOf(root);
  // A message can go on with further lines, such as the end of a log.
  return message.includes(rootMessage) ? message : message.replace(/$/m, () => ` (${rootMessage})`);
}

function tryCauseOf(error: unknown): unknown {
  try {
    return (error as Error | undefined)?.cause;
  } catch {
    return undefined;
  }
}

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as { code?: string } | undefined)?.code ?? '');

/**
 * Returns whether an error is the signal's reason, or has it as its cause, as Node's `AbortError`
 * does.
 */
export const isCausedByAbort = (
  error: unknown,
  { aborted, reason }: { aborted: boolean; reason: unknown },
): boolean => aborted && (error === reason || tryCauseOf(error) === reason);

export const invalidOption = (message: string): ServiceError =>
  new ServiceError('SERVICE_INVALID_OPTION', message);

export const unsupported = (message: string): ServiceError =>
  new ServiceError('SERVICE_UNSUPPORTED', message);
