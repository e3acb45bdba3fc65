import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { mkdir, readdir, rename, rmdir, writeFile } from 'node:fs/promises';
import { join, parse } from 'node:path';
import type { Locks } from '../locks.js';
import type { Claim } from './claim.js';

const ERROR_SUFFIX = '.error.txt';

const MAX_NAME_BYTES = 255;

export interface Outcome {
  readonly claim: Claim;
  /** What has been merged, or else why it has failed. */
  readonly note: string;
  /** For a failure, the text of its error file. */
  readonly report?: string;
}

/** To whole characters. */
const cut = (text: string, bytes: number): string =>
  text.slice(0, new TextEncoder().encodeInto(text, new Uint8Array(bytes)).read);

/** A name that is taken, or too long for its suffix, gets the time, as in a.20311231T235959.xml. */
function freeName(folder: string, wanted: string, errorText?: string): string {
  function isFree(name: string): boolean {
    const errorFile = join(folder, name + ERROR_SUFFIX);
    if (lstatSync(join(folder, name), { throwIfNoEntry: false })) return false;
    // A run that was killed can have got as far as this very error.
    return (
      !errorText || !existsSync(errorFile) || errorText.startsWith(readFileSync(errorFile, 'utf8'))
    );
  }
  const bytes = Buffer.byteLength(errorText ? wanted + ERROR_SUFFIX : wanted);
  if (bytes <= MAX_NAME_BYTES && isFree(wanted)) return wanted;
  const { name, ext } = parse(wanted);
  const time = new Date().toISOString().replace(/[-:]|\..*/g, '');
  for (let count = 1; ; count++) {
    const candidate = `${cut(name, 180)}.${time}${count > 1 ? `-${count}` : ''}${cut(ext, 20)}`;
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
      await rename(join(claim.folder, other), join(folder, freeName(folder, other)));
    }
    // The file itself goes last: until it has, the next run would do all this again.
    const name = freeName(folder, claim.name, report);
    if (report) await writeFile(join(folder, name + ERROR_SUFFIX), report);
    if (names.includes(claim.name)) await rename(claim.path, join(folder, name));
    await rmdir(claim.folder);
    told(outcome, name);
  }
}
