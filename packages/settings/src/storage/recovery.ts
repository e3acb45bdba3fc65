// Restores a damaged file from its backup. Callers that write hold the file's lock.
import { existsSync, statSync } from 'node:fs';
import { malformedError } from '../formats/file-errors.js';
import type { Origin } from '../formats/format.js';
import { tryReadBytes } from '../read-bytes.js';
import { SettingsError } from '../settings-error.js';
import { backupPathOf, isUserFile } from './backup.js';
import { StoredFile } from './stored-file.js';
import { replaceFile } from './writing.js';

/** Describes the recovery of a damaged file. The function in the option `recover` receives it. */
export interface Recovery {
  /** The path of the file that was damaged. */
  readonly file: string;
  /** The path of a new file that holds the damaged content. An import moves nothing, so there it is `file`. */
  readonly setAside: string;
  /** It is `false` if there was no good copy to restore, in which case the file is now empty. */
  readonly restored: boolean;
  /** The error that reading the damaged file caused. */
  readonly error: SettingsError;
  /** A message for the user with all of these facts. */
  readonly message: string;
}

/** Whether `error` reports damage in the file itself. Included files and projects are never recovered. */
export function isRecoverable({ file, layer }: Origin, error: unknown): error is SettingsError {
  const isDamage = error instanceof SettingsError && error.code === 'SETTINGS_MALFORMED';
  return isDamage && error.file === file && layer !== 'project';
}

function tryReadBackup(origin: Origin): Uint8Array | undefined {
  if (!isUserFile(origin)) return undefined;
  try {
    const { document } = StoredFile.parse(origin, tryReadBytes(backupPathOf(origin.file)));
    return document.isBlank ? undefined : document.bytes;
  } catch (error) {
    if (isRecoverable(origin, error)) return undefined;
    throw error;
  }
}

/**
 * Returns the backup of a file that is empty although its last save was not, as a crash can leave
 * it. A file that is missing, or a link to /dev/null, was put away on purpose.
 */
function tryBackupOfEmptied({ origin, document }: StoredFile): Uint8Array | undefined {
  if (!document.isBlank || !document.bytes) return undefined;
  if (!statSync(origin.file, { throwIfNoEntry: false })?.isFile()) return undefined;
  try {
    return tryReadBackup(origin);
  } catch (error) {
    // A backup that cannot be read does not stop the app from using its empty file.
    if (error instanceof SettingsError) return undefined;
    throw error;
  }
}

/** @throws `SETTINGS_MALFORMED` */
export function assertNotEmptied(stored: StoredFile): void {
  if (!tryBackupOfEmptied(stored)) return;
  throw malformedError(stored.origin.file, undefined, 'it is empty, but its last save was not');
}

/** Reads a file, and counts one that was emptied as damaged. */
export function readUndamaged(origin: Origin, previous?: StoredFile): StoredFile {
  const stored = StoredFile.read(origin, previous);
  assertNotEmptied(stored);
  return stored;
}

function findUnusedName(prefix: string): string {
  const stem = `${prefix}-${new Date().toISOString().replace(/[-:]|\.\d+/g, '')}`;
  let name = stem;
  for (let count = 2; existsSync(name); count++) name = `${stem}-${count}`;
  return name;
}

/** Keeps the backup of an emptied file under a new name, before a save replaces the backup. */
export async function keepBackupOfEmptied(stored: StoredFile): Promise<void> {
  const { file, layer } = stored.origin;
  const backup = tryBackupOfEmptied(stored);
  if (backup) await replaceFile({ file: findUnusedName(backupPathOf(file)), layer }, backup);
}

/**
 * Restores a damaged file. The damaged content is copied aside, not moved, so that the file keeps
 * its mode and its links.
 */
export async function recoverFile(origin: Origin, error: SettingsError): Promise<Recovery> {
  const { file, layer } = origin;
  const backup = tryReadBackup(origin);
  const setAside = findUnusedName(`${file}.damaged`);
  await replaceFile({ file: setAside, layer }, tryReadBytes(file) ?? '');
  await replaceFile(origin, backup ?? '');
  const outcome = backup
    ? 'the copy from its last save was restored'
    : 'it is now empty, as there was no good copy';
  const message = `${file} was damaged, and ${outcome}. What it held, with any edits since, is in ${setAside}. ${error.message}`;
  return { file, setAside, restored: backup !== undefined, error, message };
}
