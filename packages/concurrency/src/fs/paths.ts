import { createHash, randomBytes } from 'node:crypto';
import { lstatSync, readlinkSync, realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { hasCode } from './system-error.js';

const LONGEST_NAME_BYTES = 255;

/** Absolute, but not normalised: ".." after a symbolic link is for the system to resolve. */
function from(folder: string, path: string): string {
  return isAbsolute(path) ? path : folder + sep + path;
}

export function toPath(path: string | URL): string {
  if (path instanceof URL) return fileURLToPath(path);
  if (typeof path !== 'string' || path === '') throw new TypeError('Expected a path or a file URL');
  return from(process.cwd(), path);
}

/**
 * Where a write to a path would land: through every symbolic link, even a dangling one. It blocks,
 * so that callers can queue by the answer in the order of their calls.
 */
export function followLinks(path: string): string {
  try {
    return realpathSync.native(path);
  } catch (error) {
    if (!hasCode(error, 'ENOENT')) throw error;
  }
  const folder = realpathSync.native(dirname(path));
  const isLink = lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink();
  return isLink ? followLinks(from(folder, readlinkSync(path))) : join(folder, basename(path));
}

/** The same for every name of a file. Where there is no such place, using it reports why. */
export function identityOfPath(path: string): string {
  try {
    return followLinks(path);
  } catch {
    return path;
  }
}

export function lockPathOf(file: string): string {
  const name = `${basename(file)}.lock`;
  if (Buffer.byteLength(name) <= LONGEST_NAME_BYTES) return `${file}.lock`;
  return join(dirname(file), `${createHash('sha256').update(name).digest('hex')}.lock`);
}

export function uniqueName(): string {
  return randomBytes(8).toString('hex');
}

/** An unused name in the same folder, and so on the same file system. */
export function temporaryBeside(path: string): string {
  return join(dirname(path), `.keelkit-${uniqueName()}.tmp`);
}
