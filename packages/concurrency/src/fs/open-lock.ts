// The lock for macOS, the BSDs and Windows: an exclusive open, which ends with its process.
// It has never run on those systems. The empty lock file stays, as removing it would race.
import { closeSync, constants, open } from 'node:fs';
import { promisify } from 'node:util';
import { pause, type LockMethod } from './lock-method.js';
import { hasCode } from './system-error.js';

// Node exports neither flag, but hands both on to the system.
export const O_EXLOCK = 0x20;
export const UV_FS_O_EXLOCK = 0x1000_0000;

export function openLock(flags: number): LockMethod {
  return async (lockPath) => {
    try {
      const fd = await promisify(open)(lockPath, constants.O_RDWR | constants.O_CREAT | flags);
      return { release: () => closeSync(fd) };
    } catch (error) {
      if (hasCode(error, 'EAGAIN', 'EBUSY')) return { wait: pause(20) };
      throw error;
    }
  };
}
