import { createHash, randomBytes } from 'node:crypto';
import { realpathSync } from 'node:fs';
import { readlink, realpath } from 'node:fs/promises';
import { basename, dirname, isAbsolute, join, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { tolerate } from './system-error.js';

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

/** Where a write to a path would land: through every symbolic link, even a dangling one. */
export async function followLinks(path: string): Promise<string> {
  const real = await tolerate(realpath(path), 'ENOENT');
  if (real) return real;
  const folder = await realpath(dirname(path));
  const link = await tolerate(readlink(path), 'ENOENT', 'EINVAL');
  return link ? followLinks(from(folder, link)) : join(folder, basename(path));
}

/** The quick way to the same answer, for a file that exists. */
export function tryRealPath(path: string): string | undefined {
  try {
    return realpathSync.native(path);
  } catch {
    return undefined;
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
