import { accessSync, constants, statSync } from 'node:fs';
import { extname, resolve } from 'node:path';
import type { FindOptions } from '../options/types.js';
import { FIND_OPTIONS, warnOfUnknownOptions } from '../options/unknown-options.js';
import { platform } from '../platform.js';
import {
  createEnvironment,
  workingFolderOf,
  searchFolders,
  readVariable,
  type Environment,
} from './environment.js';

export const isPath = (name: string): boolean =>
  platform === 'windows' ? /[/\\:]/.test(name) : name.includes('/');

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path, { throwIfNoEntry: false });
    return stats && (stats.isDirectory() ? 'folder' : 'file');
  } catch (error) {
    // The aliases of Windows Store apps can be started, but not examined.
    const isAlias = platform === 'windows' && (error as NodeJS.ErrnoException).code === 'EACCES';
    return isAlias ? 'file' : undefined;
  }
}

export function mayExecute(path: string): boolean {
  try {
    if (platform !== 'windows') accessSync(path, constants.X_OK);
    return true;
  } catch {
    return false;
  }
}

function fileNames(name: string, env: Environment): string[] {
  if (platform !== 'windows') return [name];
  const listed = readVariable(env, 'PATHEXT') || '.COM;.EXE;.BAT;.CMD';
  const extensions = listed.toLowerCase().split(';').filter(Boolean);
  const completed = extensions.map((extension) => name + extension);
  // A file without an extension never matches: npm puts a Unix shell script beside each `.cmd` file.
  const own = extname(name).toLowerCase();
  const isComplete = extensions.includes(own) || /^\.(com|exe|bat|cmd)$/.test(own);
  return isComplete ? [name, ...completed] : completed;
}

/** Every path that `name` could mean, in the order in which they are tried. */
export function candidates(name: string, folder: string, env: Environment): string[] {
  const names = fileNames(name, env);
  const folders = isPath(name) ? [''] : searchFolders(env);
  return folders.flatMap((each) => names.map((file) => resolve(folder, each, file)));
}

export const locate = (name: string, folder: string, env: Environment): string | undefined =>
  candidates(name, folder, env).find((path) => kindOf(path) === 'file' && mayExecute(path));

/**
 * Returns the full path of the program that `run` would start with these options, or `undefined`.
 * It searches the PATH, with PATHEXT on Windows, and never the current folder unless the PATH lists it.
 */
export function findExecutable(name: string, options: FindOptions = {}): string | undefined {
  if (typeof name !== 'string') throw new TypeError('The program must be a name or a path');
  warnOfUnknownOptions(options, FIND_OPTIONS);
  return locate(name, workingFolderOf(options), createEnvironment(options));
}
