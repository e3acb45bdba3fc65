// Whoever wrote a cloned repository, or can write to a shared folder above it, is not trusted.
import { existsSync, lstatSync, realpathSync, statSync, type Stats } from 'node:fs';
import { dirname, sep } from 'node:path';
import { isRoot } from '../storage/ownership.js';

/** Under `sudo`, the files of the user who ran it count as this process's own, as they do for git. */
function isOwn(uid: number): boolean {
  const own = process.geteuid?.();
  // Windows has no such owners.
  if (own === undefined || uid === own) return true;
  return own === 0 && process.env.SUDO_UID === String(uid);
}

function isWithin(path: string, folder: string): boolean {
  const realFolder = realpathSync.native(folder);
  return (realpathSync.native(path) + sep).startsWith(
    realFolder.endsWith(sep) ? realFolder : realFolder + sep,
  );
}

const LEADS_OUT = 'it is reached through a link that leads out of the project';

/** A write would follow any link among the file's folders, and root would give the file to their owner. */
function findRiskOfCreating(file: string, projectFolder: string): string | undefined {
  let folder = dirname(file);
  while (folder.length > projectFolder.length && !existsSync(folder)) folder = dirname(folder);
  if (!existsSync(folder)) return undefined;
  if (!isWithin(folder, projectFolder)) return LEADS_OUT;
  return isRoot() && !isOwn(statSync(folder).uid) ? 'another user owns its folder' : undefined;
}

/** Returns the reason why a project's file must be neither read nor written, if there is one. */
export function findRisk(file: string, projectFolder: string): string | undefined {
  let link: Stats | undefined;
  try {
    link = lstatSync(file, { throwIfNoEntry: false });
  } catch (error) {
    // This is usual for a program that `sudo -u` has started in another user's folder.
    return `its folder cannot be searched (${(error as NodeJS.ErrnoException).code})`;
  }
  if (!link) return findRiskOfCreating(file, projectFolder);
  if (!isOwn(link.uid)) return 'another user owns it';
  if (!existsSync(file)) return 'it is a link that leads nowhere';
  if (!isWithin(file, projectFolder)) return LEADS_OUT;
  return isOwn(statSync(file).uid) ? undefined : 'another user owns it';
}
