import { constants, type Stats } from 'node:fs';
import { access, open, rename, rm, stat, type FileHandle } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ConcurrencyError } from '../concurrency-error.js';
import type { Guard } from '../locks/lock.js';
import { Turns } from '../locks/turns.js';
import { followLinks, temporaryBeside, toPath } from './paths.js';
import { retrySharingErrors } from './sharing-errors.js';
import { reasonOf, tolerate } from './system-error.js';

export interface WriteFileAtomicOptions {
  /** The permissions of a new file, less the umask. Default `0o666`. An old file keeps its own. */
  readonly mode?: number | undefined;
}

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
  { mode = 0o666 }: WriteFileAtomicOptions = {},
): Promise<void> {
  const absolute = toPath(path);
  if (typeof data !== 'string' && !ArrayBuffer.isView(data)) {
    throw new TypeError('writeFileAtomic takes a string or bytes');
  }
  let turn: Guard | undefined;
  try {
    const file = followLinks(absolute);
    turn = await turns.take(file, undefined, file);
    await replace(file, data, mode);
  } catch (cause) {
    const message = `Cannot write ${String(path)}: ${reasonOf(cause)}`;
    throw new ConcurrencyError('WRITE_FAILED', message, { cause });
  } finally {
    turn?.release();
  }
}

async function replace(file: string, data: string | Uint8Array, mode: number): Promise<void> {
  const old = await tolerate(stat(file), 'ENOENT');
  if (old) {
    // A rename would go through in each of these cases.
    if (!old.isFile()) throw new Error('it is not a regular file');
    await access(file, constants.W_OK);
  }
  const temporary = temporaryBeside(file);
  const handle = await open(temporary, 'wx', old ? 0o600 : mode);
  try {
    try {
      await handle.writeFile(data);
      if (old) await inherit(handle, old);
      await handle.sync();
    } finally {
      await handle.close();
    }
    await retrySharingErrors(() => rename(temporary, file));
  } catch (error) {
    // A failure to tidy up must not hide the one that matters.
    await rm(temporary, { force: true }).catch(() => undefined);
    throw error;
  }
  await flushFolder(dirname(file));
}

async function inherit(handle: FileHandle, { uid, gid, mode }: Stats): Promise<void> {
  // Only root may give a file away, but a member of the group may keep that.
  const refusals = ['EPERM', 'EINVAL', 'ENOSYS', 'ENOTSUP'];
  await tolerate(handle.chown(-1, gid), ...refusals);
  await tolerate(handle.chown(uid, -1), ...refusals);
  await tolerate(handle.chmod(mode & 0o7777), ...refusals);
}

/** Makes the rename itself survive a power cut. The file is replaced by now, so this cannot fail. */
async function flushFolder(folder: string): Promise<void> {
  const handle = await open(folder, 'r').catch(() => undefined);
  await handle?.sync().catch(() => undefined);
  await handle?.close().catch(() => undefined);
}
