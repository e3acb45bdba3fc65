export type SettingsErrorCode =
  | 'SETTINGS_MALFORMED'
  | 'SETTINGS_INVALID_VALUE'
  | 'SETTINGS_READ_FAILED'
  | 'SETTINGS_WRITE_FAILED';

/** Match on `code`. The error from the file system or the XML parser is the `cause`. */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
  readonly code: SettingsErrorCode;

  constructor(code: SettingsErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
