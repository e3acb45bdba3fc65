// node file-process.js LIBRARY FILE: one contender for a file's lock. Its parent says what to do.
import { readFileSync, writeFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { FileLock } from '@keelkit/concurrency/fs';
import lockfile from 'proper-lockfile';

const [library, file] = process.argv.slice(2);

const pauseMs = Number(/\d+/.exec(library));

/** proper-lockfile does not wait by default. Here it tries again after a fixed pause. */
async function acquire() {
  if (library === 'keelkit') return (await new FileLock(file).acquire()).release;
  for (;;) {
    try {
      return await lockfile.lock(file);
    } catch (error) {
      if (error.code !== 'ELOCKED') throw error;
    }
    await sleep(pauseMs);
  }
}

const jobs = {
  async increment() {
    for (let i = 0; i < 200; i++) {
      const release = await acquire();
      // In place, as truncating makes ext4 flush, which would hide the cost of the lock.
      writeFileSync(file, String(Number(readFileSync(file)) + 1), { flag: 'r+' });
      await release();
    }
  },
  hold: acquire,
};

process.on('message', (job) => jobs[job]().then(() => process.send('done')));
process.send('ready');
