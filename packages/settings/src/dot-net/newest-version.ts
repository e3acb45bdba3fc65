// Chooses among the files of a .NET program, which keeps one for each version: VERSION/user.config.
import { statSync } from 'node:fs';
import { join } from 'node:path';
import { malformedError } from '../formats/file-errors.js';
import type { Origin } from '../formats/format.js';
import { foldCase } from '../names.js';
import { attemptRead, matchCase } from '../read-bytes.js';
import { SettingsError } from '../settings-error.js';
import { StoredFile } from '../storage/stored-file.js';
import { compareVersions, isVersion } from '../version.js';
import { findAppFolders, isOfAnotherProgram, namesIn, type AppFolder } from './app-folders.js';

/** These failures say nothing about the file, and the next attempt may succeed. */
const TEMPORARY_FAILURES = new Set(['EBUSY', 'EMFILE', 'ENFILE', 'ENOMEM']);

interface Candidate {
  readonly folder: AppFolder;
  readonly version: string;
  readonly savedAt: number;
}

/** A file or a folder that is damaged or cannot be read. */
export interface Skipped {
  readonly file: string;
  readonly error: SettingsError;
  readonly isEmpty: boolean;
}

export interface Choice {
  /** The newest version that can be read. */
  readonly source: { readonly stored: StoredFile; readonly version: string } | undefined;
  /** What would have been chosen before it, best first. */
  readonly skipped: readonly Skipped[];
}

type Reading = Pick<Origin, 'format' | 'schema'>;

function toSkipped(file: string, error: unknown, hasSecrets: boolean): Skipped {
  if (!(error instanceof SettingsError)) throw error;
  const { code = '' } = (error.cause ?? {}) as NodeJS.ErrnoException;
  if (TEMPORARY_FAILURES.has(code)) throw error;
  if (!hasSecrets || error.code !== 'SETTINGS_MALFORMED') return { file, error, isEmpty: false };
  // The rest of the message, and its cause, quote the file.
  const place = { file: error.file, line: error.line };
  const withoutQuote = new SettingsError(error.code, error.message.split('\n')[0]!, place);
  return { file, error: withoutQuote, isEmpty: false };
}

function pathOf(folder: AppFolder, version: string): string {
  return join(folder.path, version, 'user.config');
}

/** Returns `undefined` if the file is missing. */
function tryTimeOfSave(path: string): number | undefined {
  try {
    return attemptRead(path, () => statSync(matchCase(path)).mtimeMs);
  } catch {
    // The file is still a candidate. Reading it fails too, and that failure is reported.
    return 0;
  }
}

function listCandidates(folder: AppFolder, appVersion: string): Candidate[] {
  return namesIn(folder.path).flatMap((version) => {
    if (!isVersion(version) || compareVersions(version, appVersion) > 0) return [];
    const savedAt = tryTimeOfSave(pathOf(folder, version));
    return savedAt === undefined ? [] : { folder, version, savedAt };
  });
}

function isForeign({ longName }: AppFolder, { root, origin }: StoredFile): boolean {
  if (longName === undefined) return false;
  const classNames = Array.from(root.sections.values(), ({ name }) => name);
  const isDeclared = classNames.some((name) => origin.schema.sections.has(foldCase(name)));
  return !isDeclared && isOfAnotherProgram(longName, classNames);
}

/** Reads the highest version that is not above `appVersion`, and is not damaged. */
export function readNewestVersion(path: string, appVersion: string, reading: Reading): Choice {
  const { hasSecrets } = reading.schema;
  const skipped: Skipped[] = [];
  const all = findAppFolders(path).flatMap((folder) => {
    try {
      return listCandidates(folder, appVersion);
    } catch (error) {
      skipped.push(toSkipped(folder.path, error, hasSecrets));
      return [];
    }
  });
  const installed = all.filter(({ folder }) => !folder.isFromDebugger);
  const candidates = (installed.length > 0 ? installed : all)
    .sort((a, b) => compareVersions(a.version, b.version) || a.savedAt - b.savedAt)
    .reverse();

  for (const { folder, version } of candidates) {
    let file = pathOf(folder, version);
    try {
      file = matchCase(file);
      const stored = StoredFile.read({ ...reading, file, layer: 'defaults' });
      if (stored.document.isBlank) {
        // .NET never writes an empty file, not even after Reset().
        const error = malformedError(file, undefined, 'it is empty');
        skipped.push({ file, error, isEmpty: true });
      } else if (!isForeign(folder, stored)) {
        return { source: { stored, version }, skipped };
      }
    } catch (error) {
      skipped.push(toSkipped(file, error, hasSecrets));
    }
  }
  return { source: undefined, skipped };
}
