// The lock for macOS, the BSDs and Windows: a file opened exclusively, which the system closes when
// the process ends. This code has run under Wine, but never on those systems. The empty lock file
// is left in place, because removing it would race with the next holder's open.
import { closeSync, constants, fchownSync, fstatSync, lstatSync, open, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { hasCode } from '../system-error.js';
import { ifRoot } from './if-root.js';
import { fixedDelay, type LockMethod } from './lock-method.js';

// Node exports neither flag, but passes both on to the system.
export const O_EXLOCK = 0x20;
export const UV_FS_O_EXLOCK = 0x1000_0000;

/** A lock file that root created under sudo would lock the user out for good. */
function giveToFolderOwner(lockPath: string, fd: number): void {
  const { uid, nlink, size, dev, ino } = fstatSync(fd);
  // The folder's owner could have put a link to another of root's files there.
  const named = lstatSync(lockPath);
  if (uid !== 0 || nlink !== 1 || size !== 0 || named.dev !== dev || named.ino !== ino) return;
  const folder = statSync(dirname(lockPath));
  if (folder.uid !== 0) fchownSync(fd, folder.uid, folder.gid);
}

export function createOpenLockMethod(flags: number): LockMethod {
  return async (lockPath) => {
    try {
      const fd = await promisify(open)(lockPath, constants.O_RDWR | constants.O_CREAT | flags);
      ifRoot(() => giveToFolderOwner(lockPath, fd));
      return { release: () => closeSync(fd) };
    } catch (error) {
      if (hasCode(error, 'EAGAIN', 'EBUSY')) return { wait: fixedDelay(20) };
      throw error;
    }
  };
}
