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
  | 'SERVICE_TIMEOUT'
  | 'SERVICE_MANAGER_FAILED';

/** Every failure of this package but an argument of the wrong type. Match on `code`. */
export class ServiceError extends Error {
  override readonly name = 'ServiceError';
  readonly code: ServiceErrorCode;

  constructor(code: ServiceErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}

export function messageOf(error: unknown): string {
  const text = (error as Error | undefined)?.message ?? error;
  return typeof text === 'string' ? text : process.getBuiltinModule('node:util').inspect(error);
}

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as { code?: string } | undefined)?.code ?? '');

/** Whether an error only passes on a signal's reason, as it is or as Node's own `AbortError` does. */
export const echoesAbort = (
  error: unknown,
  { aborted, reason }: { aborted: boolean; reason: unknown },
): boolean => aborted && (error === reason || (error as Error | undefined)?.cause === reason);

export const invalid = (message: string): ServiceError =>
  new ServiceError('SERVICE_INVALID_OPTION', message);

export const unsupported = (message: string): ServiceError =>
  new ServiceError('SERVICE_UNSUPPORTED', message);

/** An error on its way to another process. */
export interface Failure {
  readonly name: string;
  readonly message: string;
  readonly stack?: string | undefined;
  readonly code?: string | undefined;
  readonly cause?: Failure | undefined;
}

const MAX_TEXT = 8192;

/** Other properties stay behind: they can hold secrets, and a failure is also written to a file. */
export function toFailure(error: unknown, depth = 4): Failure {
  const { name, stack, code, cause } = Object(error) as Record<string, unknown>;
  const text = (value: unknown): string | undefined =>
    typeof value === 'string' ? value.slice(0, MAX_TEXT) : undefined;
  return {
    name: text(name) ?? 'Error',
    message: text(messageOf(error)) ?? '',
    stack: text(stack),
    code: text(code),
    cause: cause === undefined || depth === 0 ? undefined : toFailure(cause, depth - 1),
  };
}

export function fromFailure({ name, message, stack, code, cause }: Failure): Error {
  const options = cause && { cause: fromFailure(cause) };
  if (name === 'ServiceError') return new ServiceError(code as ServiceErrorCode, message, options);
  return Object.assign(new Error(message, options), { name, stack }, code && { code });
}
