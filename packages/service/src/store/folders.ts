// Whoever can write to a service's folders can choose what it runs, and who can reach its socket can
// stop it. So their owners are checked before each use.
import {
  chmodSync,
  lchownSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  rmdirSync,
  statSync,
} from '../fs.js';
import { dirname } from 'node:path';
import { hasCode, messageOf, ServiceError } from '../service-error.js';
import type { Home } from './home.js';

export interface Owner {
  readonly uid: number;
  readonly gid: number;
}

/** `undefined` on Windows, where folders inherit who may use them. */
export const ownUid = (): number | undefined => process.geteuid?.();

export function storageFailure(what: string, cause: unknown): ServiceError {
  if (cause instanceof ServiceError) return cause;
  return new ServiceError('SERVICE_STORAGE_FAILED', `Cannot ${what}: ${messageOf(cause)}`, {
    cause,
  });
}

/** Refuses a folder that is another user's, and closes one of ours that is open too wide. */
function checkFolder(folder: string, uid: number | undefined, isPrivate: boolean): void {
  // Somebody may well move the whole state folder to another disk.
  const found = (isPrivate ? lstatSync : statSync)(folder, { throwIfNoEntry: false });
  if (!found || uid === undefined) return;
  const refuse = (why: string): never => {
    throw new ServiceError('SERVICE_UNSAFE_FOLDER', `Will not use ${folder}: ${why}.`);
  };
  if (!found.isDirectory()) refuse(found.isSymbolicLink() ? 'it is a link' : 'it is not a folder');
  if (found.uid !== uid) refuse(`it belongs to user ${found.uid}, not to user ${uid}`);
  const tooWide = found.mode & (isPrivate ? 0o077 : 0o022);
  if (!tooWide) return;
  if (![0, uid].includes(ownUid()!)) refuse('other users have access to it');
  chmodSync(folder, found.mode & 0o7777 & ~tooWide);
}

export const checkRunFolder = (runFolder: string, uid = ownUid()): void =>
  checkFolder(runFolder, uid, true);

const levelsOf = ({ folder }: Home): string[] => [
  dirname(dirname(folder)),
  dirname(folder),
  folder,
];

export function checkHome(home: Home): void {
  const uid = home.scope === 'system' && ownUid() !== undefined ? 0 : ownUid();
  for (const folder of levelsOf(home)) checkFolder(folder, uid, false);
}

/** Makes the folders down to the one that holds every service's own. */
export function makeStateFolders(home: Home): void {
  makeFolders(home, levelsOf(home).slice(0, -1));
}

function makeFolders(home: Home, folders: string[]): void {
  const mode = home.scope === 'system' ? 0o755 : 0o700;
  try {
    checkHome(home);
    for (const folder of folders) {
      // Whatever the umask, a service's account must get through the system's folders.
      if (mkdirSync(folder, { recursive: true, mode })) chmodSync(folder, mode);
    }
    checkHome(home);
  } catch (cause) {
    const hint = home.scope === 'user' ? ' (XDG_STATE_HOME chooses another place)' : '';
    throw storageFailure(`make ${home.folder}${hint}`, cause);
  }
}

export function makeHome(home: Home, owner?: Owner): void {
  makeFolders(home, levelsOf(home));
  try {
    if (mkdirSync(home.runFolder, { recursive: true, mode: 0o700 }) && owner) {
      lchownSync(home.runFolder, owner.uid, owner.gid);
    }
  } catch (cause) {
    throw storageFailure(`make ${home.runFolder}`, cause);
  }
  checkRunFolder(home.runFolder, owner?.uid);
}

export function removeIfEmpty(...folders: string[]): void {
  for (const folder of folders) {
    try {
      rmdirSync(folder);
    } catch (error) {
      if (!hasCode(error, 'ENOENT')) return;
    }
  }
}

export function listFolder(folder: string): string[] {
  try {
    return readdirSync(folder);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return [];
    throw error;
  }
}
