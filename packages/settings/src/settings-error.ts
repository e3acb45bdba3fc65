/** The stable codes of `SettingsError`. docs/settings/reference.md says what each one means. */
export type SettingsErrorCode =
  | 'SETTINGS_MALFORMED'
  | 'SETTINGS_NEWER_FORMAT'
  | 'SETTINGS_INVALID_VALUE'
  | 'SETTINGS_MISSING_VALUE'
  | 'SETTINGS_UNKNOWN_KEY'
  | 'SETTINGS_WRONG_SCOPE'
  | 'SETTINGS_MISSING_SECTION'
  | 'SETTINGS_SECTION_EXISTS'
  | 'SETTINGS_READ_FAILED'
  | 'SETTINGS_WRITE_FAILED'
  | 'SETTINGS_MIGRATION_FAILED';

/** The last argument of the `SettingsError` constructor. Each member becomes a property of the error. */
export interface SettingsErrorOptions {
  readonly cause?: unknown;
  readonly file?: string | undefined;
  readonly line?: number | undefined;
  readonly section?: string | undefined;
  readonly key?: string | undefined;
}

/**
 * A failure to read, validate or save settings. Match on `code`. If the file system, a parser
 * or a migration threw an error, that error is the `cause`.
 */
export class SettingsError extends Error {
  override readonly name = 'SettingsError';
  readonly code: SettingsErrorCode;
  /** The file concerned. Like `line`, `section` and `key`, it is set only where it applies. */
  readonly file: string | undefined;
  readonly line: number | undefined;
  /** The section's name, after the names of those around it, as in `env.prod`. */
  readonly section: string | undefined;
  readonly key: string | undefined;

  constructor(code: SettingsErrorCode, message: string, options: SettingsErrorOptions = {}) {
    super(message, options);
    this.code = code;
    this.file = options.file;
    this.line = options.line;
    this.section = options.section;
    this.key = options.key;
  }
}
