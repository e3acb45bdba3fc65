import {
  closeSync,
  constants,
  existsSync,
  fstatSync,
  openSync,
  readdirSync,
  readFileSync,
  statSync,
} from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { foldCase } from './names.js';
import { SettingsError } from './settings-error.js';

export const MAX_FILE_BYTES = 64 * 1024 * 1024;
export const OVER_THE_LIMIT = 'over the limit of 64 MiB';

function readRegularFile(file: string): Uint8Array {
  // Without O_NONBLOCK, opening a named pipe would wait for a writer.
  const fd = openSync(file, constants.O_RDONLY | constants.O_NONBLOCK);
  try {
    const stats = fstatSync(fd);
    // A link to /dev/null is a common way to switch a file off.
    if (stats.isCharacterDevice()) return new Uint8Array();
    if (!stats.isFile()) throw new Error('it is not a regular file');
    if (stats.size > MAX_FILE_BYTES) throw new Error(`it is ${OVER_THE_LIMIT}`);
    return readFileSync(fd);
  } finally {
    closeSync(fd);
  }
}

/**
 * Calls `read`, and turns its failure into `SETTINGS_READ_FAILED`. If the file is missing and not
 * `required`, it returns `undefined` instead.
 */
export function attemptRead<T>(file: string, read: () => T, required = false): T | undefined {
  try {
    return read();
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (!required && (code === 'ENOENT' || code === 'ENOTDIR')) return undefined;
    throw new SettingsError('SETTINGS_READ_FAILED', `Cannot read ${file}: ${message}`, {
      cause,
      file,
    });
  }
}

export function tryReadBytes(file: string, required = false): Uint8Array | undefined {
  return attemptRead(file, () => readRegularFile(file), required);
}

/** Returns a text that is the same for every path and link that leads to one file. */
export function identityOfFile(file: string): string {
  const stats = attemptRead(file, () => statSync(file, { bigint: true }));
  // Some network drives give every file the number 0.
  return stats?.ino ? `${stats.dev}:${stats.ino}` : file;
}

export function isSameContent(a: Uint8Array | undefined, b: Uint8Array | undefined): boolean {
  return a && b ? Buffer.compare(a, b) === 0 : a === b;
}

/**
 * Corrects a path's letter case to match the files that exist. A path that was written on Windows
 * can differ in case from the file that it refers to.
 */
export function matchCase(path: string): string {
  if (existsSync(path) || dirname(path) === path) return path;
  const folder = matchCase(dirname(path));
  const name = basename(path);
  const names = attemptRead(folder, () => readdirSync(folder)) ?? [];
  const match = names.includes(name)
    ? name
    : names.find((each) => foldCase(each) === foldCase(name));
  return join(folder, match ?? name);
}
