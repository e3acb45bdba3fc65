// Only the steps that wait for the disk go through the thread pool. Each of the others takes less
// time than that trip would.
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fsync,
  openSync,
  rmSync,
  statSync,
  writeFile,
  writeFileSync,
  type Stats,
} from 'node:fs';
import { rename } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ConcurrencyError } from '../concurrency-error.js';
import type { Guard } from '../locks/lock.js';
import { Turns } from '../locks/turns.js';
import { followLinks, temporaryBeside, toPath } from './paths.js';
import { retrySharingErrors } from './sharing-errors.js';
import { hasCode, reasonOf } from './system-error.js';

export interface WriteFileAtomicOptions {
  /** The permissions of a new file, less the umask. Default `0o666`. An old file keeps its own. */
  readonly mode?: number | undefined;
  /** The temporary file's name, in the file's own folder. Default: a random one. */
  readonly temporaryName?: string | undefined;
  /**
   * Runs when the temporary file is flushed, just before it is renamed. What it throws calls the write
   * off, and is passed on as it is.
   */
  readonly beforeReplace?: (() => unknown) | undefined;
}

/** Up to here, a write only fills a few pages of the system's cache. */
const SMALL_LENGTH = 64 * 1024;

/** Writes to one file land in the order of their calls, so that the last call wins. */
const turns = new Turns<string>();

/**
 * Replaces a file in one step: a reader, or a crash, finds all of the old content or all of the
 * new. Follows symbolic links, and keeps the mode and, where permitted, the owner.
 * @throws `WRITE_FAILED`, also for a file that this user may not write. The old file is then whole.
 */
export async function writeFileAtomic(
  path: string | URL,
  data: string | Uint8Array,
  { mode = 0o666, temporaryName, beforeReplace }: WriteFileAtomicOptions = {},
): Promise<void> {
  const absolute = toPath(path);
  if (typeof data !== 'string' && !ArrayBuffer.isView(data)) {
    throw new TypeError('writeFileAtomic takes a string or bytes');
  }
  if (temporaryName !== undefined && basename(temporaryName) !== temporaryName) {
    throw new TypeError('temporaryName must be a name, not a path');
  }
  let isCalledOff = false;
  async function approve(): Promise<void> {
    isCalledOff = true;
    await beforeReplace?.();
    isCalledOff = false;
  }
  let turn: Guard | undefined;
  try {
    const file = followLinks(absolute);
    turn = await turns.take(file, undefined, file);
    const temporary = temporaryName ? join(dirname(file), temporaryName) : temporaryBeside(file);
    await replace(file, data, { mode, temporary, approve });
  } catch (cause) {
    if (isCalledOff) throw cause;
    const message = `Cannot write ${String(path)}: ${reasonOf(cause)}`;
    throw new ConcurrencyError('WRITE_FAILED', message, { cause });
  } finally {
    turn?.release();
  }
}

async function replace(
  file: string,
  data: string | Uint8Array,
  { mode, temporary, approve }: { mode: number; temporary: string; approve: () => Promise<void> },
): Promise<void> {
  const old = statSync(file, { throwIfNoEntry: false });
  if (old) {
    // A rename would go through in each of these cases.
    if (!old.isFile()) throw new Error('it is not a regular file');
    accessSync(file, constants.W_OK);
  }
  const fd = openSync(temporary, 'wx', old ? 0o600 : mode);
  try {
    try {
      const length = typeof data === 'string' ? data.length : data.byteLength;
      if (length <= SMALL_LENGTH) writeFileSync(fd, data);
      else await promisify(writeFile)(fd, data);
      if (old) inherit(fd, old);
      await promisify(fsync)(fd);
    } finally {
      closeSync(fd);
    }
    await approve();
    await retrySharingErrors(() => rename(temporary, file));
  } catch (error) {
    try {
      rmSync(temporary);
    } catch {
      // A failure to tidy up must not hide the one that matters.
    }
    throw error;
  }
  // The file is replaced by now, so the write has not failed.
  await flushFolder(dirname(file)).catch(() => undefined);
}

function inherit(fd: number, { uid, gid, mode }: Stats): void {
  // Only root may give a file away, but a member of the group may keep that.
  for (const step of [
    () => fchownSync(fd, -1, gid),
    () => fchownSync(fd, uid, -1),
    () => fchmodSync(fd, mode & 0o7777),
  ]) {
    try {
      step();
    } catch (error) {
      if (!hasCode(error, 'EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP')) throw error;
    }
  }
}

/** Makes the rename itself survive a power cut. */
async function flushFolder(folder: string): Promise<void> {
  const fd = openSync(folder, 'r');
  try {
    await promisify(fsync)(fd);
  } finally {
    closeSync(fd);
  }
}
