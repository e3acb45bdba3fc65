// Tells, after a kill, whether a batch has reached the target. The new content waits in a temporary file
// before the journal is written, and the rename that replaces the target also takes that file away. So a
// journal without its temporary file means a finished merge, whatever has changed the target since.
import { createHash } from 'node:crypto';
import { existsSync } from 'node:fs';
import { readFile, realpath, rm } from 'node:fs/promises';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { UserError } from '@keelkit/commands';
import { writeFileAtomic } from '@keelkit/concurrency/fs';
import type { Claim } from './claim.js';

interface Entry {
  /** From the desk, as other machines can mount both elsewhere. */
  readonly target: string;
  readonly digestBefore: string;
  readonly claims: string[];
}

const digestOf = (bytes: Uint8Array): string => createHash('sha256').update(bytes).digest('hex');

export class Journal {
  readonly temporaryName: string;
  readonly #desk: string;
  readonly #file: string;

  constructor(desk: string) {
    this.#desk = desk;
    this.#file = join(desk, 'journal.json');
    this.temporaryName = `.hotfolder-${basename(desk)}.tmp`;
  }

  async write(claims: readonly Claim[], target: string, before: Uint8Array): Promise<void> {
    const entry: Entry = {
      target: relative(this.#desk, await realpath(target)),
      digestBefore: digestOf(before),
      claims: claims.map(({ id }) => id),
    };
    await writeFileAtomic(this.#file, JSON.stringify(entry));
  }

  /** Moves what the journal says into the claims' own names, and removes it. */
  async close(merged: readonly Claim[]): Promise<void> {
    for (const claim of merged) await claim.markMerged();
    await rm(this.#file, { force: true });
  }

  /** For a desk whose process has died. `ownTarget` is where to look if the journal names none that exists. */
  async recover(claims: readonly Claim[], ownTarget: string | undefined): Promise<void> {
    const entry = existsSync(this.#file)
      ? (JSON.parse(await readFile(this.#file, 'utf8')) as Entry)
      : undefined;
    const named = entry && resolve(this.#desk, entry.target);
    const target = named && existsSync(named) ? named : ownTarget && (await realpath(ownTarget));
    if (!target && entry)
      throw new UserError(`A merge into ${named} is unfinished; give that file as --target.`);
    if (!target) return;

    const temporary = join(dirname(target), this.temporaryName);
    // The digest is for a temporary file that somebody has tidied away.
    const isMerged =
      entry && !existsSync(temporary) && digestOf(await readFile(target)) !== entry.digestBefore;
    const ids = new Set(isMerged ? entry.claims : []);
    await this.close(claims.filter(({ id }) => ids.has(id)));
    await rm(temporary, { force: true });
  }
}
