import { randomUUID } from 'node:crypto';
import { existsSync } from 'node:fs';
import { mkdir, readdir, rm, rmdir } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { UserError } from '@keelkit/commands';
import { fileLocks, type Held, type Locks } from '../locks.js';
import { Claim } from './claim.js';
import { Journal } from './journal.js';

const DESK = /^(file|postgres)-[\da-f-]{36}/;

/**
 * A process's own folder in `DIR/.hotfolder`, with the files that it has taken. It holds the desk's lock
 * for as long as it lives, so whoever gets that lock may take over what is on it.
 */
export class Desk {
  readonly folder: string;
  readonly journal: Journal;
  readonly #locks: Locks;
  readonly #guard: Held;

  private constructor(folder: string, locks: Locks, guard: Held) {
    this.folder = folder;
    this.journal = new Journal(folder);
    this.#locks = locks;
    this.#guard = guard;
  }

  static async open(dropFolder: string, locks: Locks): Promise<Desk> {
    const office = join(dropFolder, '.hotfolder');
    const folder = join(office, `${locks.kind}-${randomUUID()}`);
    let guard: Held | undefined;
    for (let tries = 1; !guard; tries++) {
      await mkdir(office, { recursive: true });
      // A process that is just leaving removes the office, if that is empty.
      guard = await locks
        .on(folder)
        .acquire()
        .catch((error: unknown) => {
          if (tries === 3) throw error;
          return undefined;
        });
    }
    await mkdir(folder, { recursive: true });
    return new Desk(folder, locks, guard);
  }

  /** Aborts if the lock is lost. Others may then take over. */
  get lost(): AbortSignal | undefined {
    return this.#guard.signal;
  }

  /** Takes over the files of processes that have died, oldest first. */
  async adopt(target: string | undefined): Promise<Claim[]> {
    const office = dirname(this.folder);
    const names = new Set((await readdir(office)).flatMap((name) => DESK.exec(name)?.[0] ?? []));
    names.delete(basename(this.folder));
    const claims: Claim[] = [];
    for (const name of names) {
      const other = join(office, name);
      const isOfOurKind = name.startsWith(this.#locks.kind);
      // A file lock can be tried by anybody, a database's only by those who use it.
      const locks = isOfOurKind ? this.#locks : name.startsWith('file') ? fileLocks : undefined;
      const guard = await locks?.on(other).tryAcquire();
      if (!guard && !isOfOurKind) {
        throw new UserError(
          `${dirname(office)} has work of a run ${locks ? 'without' : 'with'} --postgres; all must lock alike.`,
        );
      }
      if (!guard) continue;
      await this.#clear(other, target, claims).finally(() => guard.release());
      await removeLock(other);
    }
    return claims.sort((a, b) => a.id.localeCompare(b.id));
  }

  /** Files that are unfinished stay on it, for the next run. */
  async close(): Promise<void> {
    await rmdir(this.folder).catch(() => undefined);
    await this.#guard.release();
    await removeLock(this.folder);
    await rmdir(dirname(this.folder)).catch(() => undefined);
  }

  async #clear(other: string, target: string | undefined, adopted: Claim[]): Promise<void> {
    if (!existsSync(other)) return;
    const claims: Claim[] = [];
    for (const entry of await readdir(other, { withFileTypes: true })) {
      const claim = entry.isDirectory() && (await Claim.tryOpen(join(other, entry.name)));
      if (claim) claims.push(claim);
    }
    await new Journal(other).recover(claims, target);
    for (const claim of claims) await claim.moveToDesk(this.folder).then(() => adopted.push(claim));
    await rm(other, { recursive: true });
  }
}

/** On macOS and Windows, a file lock leaves an empty file. Nobody needs a finished desk's again. */
const removeLock = (desk: string): Promise<void> => rm(`${desk}.lock`).catch(() => undefined);
