// An update saves what it is about to replace in update.json, and removes that file when it is over.
// So the file shows that an update was killed, while the record stays a complete install throughout.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { writeFileAtomic } from '@keelkit/concurrency/fs';
import type { OwnProgram } from '../own-programs.js';
import { readJsonObject } from './read-json.js';
import type { ServiceRecord } from './record.js';

/** Everything that an update replaces. */
export interface Snapshot {
  readonly record: ServiceRecord;
  /** In base64. It is missing if the manager did not have the service. */
  readonly registration?: string | undefined;
  readonly programs: Partial<Record<OwnProgram, string>>;
}

export interface UpdateJournal {
  readonly snapshot: Snapshot;
  readonly state: 'stopped' | 'running' | 'paused';
  /** The ids of the running services that have to stop with this one, in the order of stopping. */
  readonly dependents: readonly string[];
  /** Whether a rollback has restored the snapshot, so that only the start is left to do. */
  readonly isRestored?: boolean;
}

const journalFileIn = (folder: string): string => join(folder, 'update.json');

export const hasJournal = (folder: string): boolean => existsSync(journalFileIn(folder));

/** A damaged journal counts as none, because it must not block every later update. */
export function tryReadJournal(folder: string): UpdateJournal | undefined {
  try {
    const journal = readJsonObject(journalFileIn(folder)) as unknown as UpdateJournal;
    const { record, programs } = journal.snapshot;
    return record.format === 1 && programs && Array.isArray(journal.dependents)
      ? journal
      : undefined;
  } catch {
    return undefined;
  }
}

/** The file is private, because it holds the service's environment. */
export const writeJournal = (folder: string, journal: UpdateJournal): Promise<void> =>
  writeFileAtomic(journalFileIn(folder), JSON.stringify(journal), { mode: 0o600 });

export const removeJournal = (folder: string): void =>
  rmSync(journalFileIn(folder), { force: true });

/** Keeps the next update from starting a service that has been stopped on purpose since. */
export async function cancelPendingStart(folder: string): Promise<void> {
  const journal = tryReadJournal(folder);
  if (journal?.isRestored) removeJournal(folder);
  else if (journal) await writeJournal(folder, { ...journal, state: 'stopped', dependents: [] });
}
