import { existsSync } from 'node:fs';
import { mkdir, readdir, rename, rmdir, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Locks } from '../locks.js';
import type { Claim } from './claim.js';

const ERROR_SUFFIX = '.error.txt';

/** Of the 255 that a name can have, this leaves room for a time and for the suffix. */
const MAX_NAME_BYTES = 200;

export interface Outcome {
  readonly claim: Claim;
  /** What has been merged, or else why it has failed. */
  readonly note: string;
  /** For a failure, the text of its error file. */
  readonly report?: string;
}

/** A name that is taken gets the time, as in a.20311231T235959.xml. */
function freeName(folder: string, wanted: string, suffix: string): string {
  const isFree = (name: string): boolean =>
    [name, name + suffix].every((each) => !existsSync(join(folder, each)));
  if (Buffer.byteLength(wanted + suffix) <= 255 && isFree(wanted)) return wanted;
  let short = wanted;
  while (Buffer.byteLength(short) > MAX_NAME_BYTES)
    short = [...short].toSpliced(short.length >> 2, 1).join('');
  const { name, ext } = parse(short);
  const time = new Date().toISOString().replace(/[-:]|\..*/g, '');
  for (let count = 1; ; count++) {
    const candidate = `${name}.${time}${count > 1 ? `-${count}` : ''}${ext}`;
    if (isFree(candidate)) return candidate;
  }
}

/** Moves finished files to done/ and failed/, with whatever their command has written beside them. */
export async function putAway(
  outcomes: readonly Outcome[],
  dropFolder: string,
  locks: Locks,
  told: (outcome: Outcome, name: string) => void,
): Promise<void> {
  // A rename would overwrite, so names are chosen by one process at a time.
  await using _guard = await locks.on(join(dropFolder, '.hotfolder', 'outbox')).acquire();
  for (const kind of ['done', 'failed']) await mkdir(join(dropFolder, kind), { recursive: true });
  for (const outcome of outcomes) {
    const { claim, report } = outcome;
    const folder = join(dropFolder, report ? 'failed' : 'done');
    const names = await readdir(claim.folder);
    for (const other of names.filter((name) => name !== claim.name)) {
      await rename(join(claim.folder, other), join(folder, freeName(folder, other, '')));
    }
    // The file itself goes last: until it has, the next run would do all this again.
    const name = freeName(folder, claim.name, report ? ERROR_SUFFIX : '');
    if (report) await writeFile(join(folder, name + ERROR_SUFFIX), `${report}\n`, { flag: 'wx' });
    if (names.includes(claim.name)) await rename(claim.path, join(folder, name));
    await rmdir(claim.folder);
    told(outcome, name);
  }
}
