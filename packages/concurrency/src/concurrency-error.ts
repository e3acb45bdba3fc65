export type ConcurrencyErrorCode = 'WAIT_TIMEOUT' | 'LOCK_FAILED' | 'WRITE_FAILED';

/** Match on `code`. An error from the operating system is the `cause`. */
export class ConcurrencyError extends Error {
  override readonly name = 'ConcurrencyError';
  readonly code: ConcurrencyErrorCode;

  constructor(code: ConcurrencyErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
