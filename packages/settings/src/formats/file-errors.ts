import { SettingsError } from '../settings-error.js';

export interface Position {
  readonly line: number;
  readonly column?: number;
}

function describePlace(file: string, position: Position | undefined): string {
  if (!position) return file;
  const { line, column } = position;
  return column === undefined ? `${file}, line ${line}` : `${file}, line ${line}, column ${column}`;
}

export function malformedError(
  file: string,
  position: Position | undefined,
  reason: string,
): SettingsError {
  const message = `Cannot read ${describePlace(file, position)}: ${reason}`;
  return new SettingsError('SETTINGS_MALFORMED', message, { file, line: position?.line });
}

/** Refuses a file that is not damaged, and so must not be recovered. */
export function refusedFileError(
  file: string,
  position: Position | undefined,
  reason: string,
): SettingsError {
  const message = `Cannot read ${describePlace(file, position)}: ${reason}`;
  return new SettingsError('SETTINGS_READ_FAILED', message, { file, line: position?.line });
}

export function refusedWriteError(file: string, reason: string): SettingsError {
  const message = `Cannot save the settings in ${file}: ${reason}`;
  return new SettingsError('SETTINGS_WRITE_FAILED', message, { file });
}
