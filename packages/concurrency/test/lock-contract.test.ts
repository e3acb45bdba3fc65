import { cpSync, mkdtempSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { KeyedMutex, Monitor, Mutex, ReadWriteLock, Semaphore } from '@keelkit/concurrency';
import { FileLock } from '@keelkit/concurrency/fs';
import { SharedMutex, SharedSemaphore } from '@keelkit/concurrency/threads';
import { afterAll } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { describeLock } from './support/lock-contract.js';

const twice = (lock) => [lock, lock];
const withClone = (lock) => [lock, lock.constructor.from(structuredClone(lock))];

describeLock('Mutex', () => twice(new Mutex()));
describeLock('Semaphore', () => twice(new Semaphore(1)));
describeLock('Monitor', () => twice(new Monitor()));
describeLock('the write side of a ReadWriteLock', () => twice(new ReadWriteLock().write));
describeLock('KeyedMutex', () => twice(new KeyedMutex()).map((keyed) => keyed.for('key')));
describeLock('SharedMutex', () => withClone(new SharedMutex()));
describeLock('SharedSemaphore', () => withClone(new SharedSemaphore(1)));
describeLock('FileLock', () => {
  const [file, link] = twice(tempFolder()).map((folder, i) => `${folder}/./name-${i}`);
  symlinkSync(file, link);
  return [new FileLock(file), new FileLock(link)];
});

// A second copy of the package has queues of its own, so the two meet only on disk.
const copy = mkdtempSync(join(tmpdir(), 'keelkit-'));
afterAll(() => rmSync(copy, { recursive: true }));
for (const name of ['dist', 'package.json']) {
  cpSync(new URL(`../${name}`, import.meta.url), join(copy, name), { recursive: true });
}
const other = await import(pathToFileURL(join(copy, 'dist/fs.js')).href);
describeLock(
  'FileLock from two copies of the package',
  () => {
    const file = join(tempFolder(), 'file');
    return [new FileLock(file), new other.FileLock(file)];
  },
  { apart: true },
);
