// A file's metadata, which XML stores in the attributes of <configuration>, and the others in "$meta".
import { SettingsError } from '../settings-error.js';
import { compareVersions, isVersion, NO_VERSION } from '../version.js';
import { malformedError, type Position } from './file-errors.js';

/** The newest format that this release reads. A file that names none has format 1. */
const NEWEST_FORMAT = 1;

/** The names of these members are also the names in the file. */
export interface FileMetadata {
  /** The highest version of the app that has saved the file. */
  readonly appVersion?: string | undefined;
  /** Migrations up to this version are not run on the file. */
  readonly migratedTo?: string | undefined;
  /** The version of the .NET app whose settings were imported. */
  readonly importedFrom?: string | undefined;
}

function checkFormat(format: string, file: string, position: Position | undefined): void {
  if (!/^[1-9]\d*$/.test(format)) {
    throw malformedError(file, position, `formatVersion must be a number from 1, not "${format}"`);
  }
  if (Number(format) <= NEWEST_FORMAT) return;
  const message = `Cannot read ${file}: it has format ${format}, and this version of the app reads up to format ${NEWEST_FORMAT}`;
  throw new SettingsError('SETTINGS_NEWER_FORMAT', message, { file, line: position?.line });
}

export function readMetadata(
  textOf: (name: string) => string | undefined,
  file: string,
  source: { readonly position?: Position | undefined } | undefined,
): FileMetadata {
  function read(name: keyof FileMetadata): string | undefined {
    const version = textOf(name)?.trim();
    if (version === undefined || isVersion(version)) return version;
    const reason = `${name} must be a version such as "1.2.0", not ${JSON.stringify(version)}`;
    throw malformedError(file, source?.position, reason);
  }
  checkFormat(textOf('formatVersion')?.trim() ?? '1', file, source?.position);
  const appVersion = read('appVersion');
  return {
    appVersion,
    migratedTo: read('migratedTo') ?? appVersion,
    importedFrom: read('importedFrom'),
  };
}

/**
 * Returns the metadata to write when this version of the app saves a file. A save runs no
 * migration, so `migratedTo` is set to the app's version only in a new file.
 */
export function metadataAfterSave(
  old: FileMetadata,
  isNew: boolean,
  version: string,
): FileMetadata {
  const isOlder = compareVersions(version, old.appVersion ?? NO_VERSION) < 0;
  return {
    appVersion: isOlder ? (old.appVersion ?? version) : version,
    migratedTo: old.migratedTo ?? (isNew ? version : NO_VERSION),
  };
}
