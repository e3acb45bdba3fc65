import { script } from './watch.js';

/** Runs code in another process, with the entry's exports and `path` at hand. */
export const start = (code: string, path: string) =>
  script(
    `import { readFileSync } from 'node:fs';
     import { FileEvent, FileLock, writeFileAtomic } from '@keelkit/concurrency/fs';
     const path = process.argv[1];
     ${code}`,
    [path],
  );
