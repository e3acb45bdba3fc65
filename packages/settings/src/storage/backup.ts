// Each save of a user's file leaves a backup, from which it can be restored if it is damaged. A hard
// link would be cheaper, but whatever damaged the file in place would damage the backup with it.
import { closeSync, constants, fstatSync, ftruncateSync, openSync, writeFileSync } from 'node:fs';
import type { Origin } from '../formats/format.js';
import { giveToFolderOwner } from './ownership.js';
import { OWNER_ONLY } from './writing.js';

/**
 * Whether a file is the user's roaming or local one. Only these have a backup: secrets are kept in
 * one file, and a project's file has its history in the repository.
 */
export function isUserFile({ layer }: Origin): boolean {
  return layer === 'roaming' || layer === 'local';
}

export function backupPathOf(file: string): string {
  return `${file}.last-good`;
}

/**
 * The backup is written in place and not flushed, which costs a fraction of a save. That is safe
 * because the backup can only be left incomplete while the file itself is intact. A backup that
 * cannot be written does not fail the save. The caller holds the file's lock.
 */
export function writeBackup(origin: Origin, bytes: Uint8Array): void {
  if (!isUserFile(origin)) return;
  const { O_WRONLY, O_CREAT, O_NOFOLLOW, O_NONBLOCK } = constants;
  const path = backupPathOf(origin.file);
  let fd: number | undefined;
  try {
    fd = openSync(path, O_WRONLY | O_CREAT | O_NOFOLLOW | O_NONBLOCK, OWNER_ONLY);
    // The owner of a file with further names is left alone, as it may not be this package's.
    const { uid, nlink } = fstatSync(fd);
    if (uid === 0 && nlink === 1) giveToFolderOwner(path);
    writeFileSync(fd, bytes);
    ftruncateSync(fd, bytes.length);
  } catch {
    // A later recovery reports that it found no good copy, or restores an older one.
  } finally {
    if (fd !== undefined) closeSync(fd);
  }
}
