// What the user's tests run in worker threads and in other processes.
import { readFileSync } from 'node:fs';
import { FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';

export async function increment({ file, times }) {
  for (let count = 0; count < times; count++) {
    await new FileLock(file).run(() =>
      writeFileAtomic(file, String(Number(readFileSync(file, 'utf8')) + 1)),
    );
  }
}

export async function hold({ mutex, seen }, { progress }) {
  await mutex.run(async () => {
    progress('held');
    await seen.wait();
  });
  return new Map([['mutex', mutex]]);
}

export const readMissing = () => readFileSync('missing');

export function spin(_, { progress }) {
  progress('spinning');
  for (;;);
}
