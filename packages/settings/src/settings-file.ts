import { mkdir, readFile, stat } from 'node:fs/promises';
import { dirname } from 'node:path';
import { ConcurrencyError, type WaitOptions } from '@keelkit/concurrency';
import { FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
import { SettingsDocument, type Entry } from './settings-document.js';
import { SettingsError } from './settings-error.js';

const MAX_FILE_BYTES = 64 * 1024 * 1024;

async function read(path: string, required: boolean): Promise<SettingsDocument> {
  let bytes: Uint8Array | undefined;
  try {
    if ((await stat(path)).size > MAX_FILE_BYTES) throw new Error('it is over the limit of 64 MiB');
    bytes = await readFile(path);
  } catch (cause) {
    const { code, message } = cause as NodeJS.ErrnoException;
    if (required || (code !== 'ENOENT' && code !== 'ENOTDIR')) {
      throw new SettingsError('SETTINGS_READ_FAILED', `Cannot read ${path}: ${message}`, { cause });
    }
  }
  return new SettingsDocument(bytes, path);
}

export async function readEntries(path: string, required: boolean): Promise<Map<string, Entry>> {
  return (await read(path, required)).entries();
}

/** Reads the file again under its lock, so that what others saved since is kept. */
export async function saveChanges(
  path: string,
  changes: ReadonlyMap<string, Entry | undefined>,
  options: WaitOptions,
): Promise<Map<string, Entry>> {
  async function update(): Promise<Map<string, Entry>> {
    const document = await read(path, false);
    const before = document.toBytes();
    document.apply(changes);
    const after = document.toBytes();
    if (Buffer.compare(before, after) !== 0) await writeFileAtomic(path, after, { mode: 0o600 });
    return document.entries();
  }

  try {
    await mkdir(dirname(path), { recursive: true, mode: 0o700 });
    return await new FileLock(path).run(update, options);
  } catch (cause) {
    if (!(cause instanceof ConcurrencyError || (cause instanceof Error && 'syscall' in cause)))
      throw cause;
    const message = `Cannot save the settings: ${cause.message}`;
    throw new SettingsError('SETTINGS_WRITE_FAILED', message, { cause });
  }
}
