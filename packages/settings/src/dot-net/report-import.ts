// Tells the user what an import had to leave out.
import type { SettingsError } from '../settings-error.js';
import type { Storage } from '../storage/storage.js';
import type { StoredFile } from '../storage/stored-file.js';
import type { Choice } from './newest-version.js';

function warn(message: string): void {
  process.emitWarning(message, { code: 'SETTINGS_IMPORT_INCOMPLETE' });
}

/** Returns an error for each encrypted element. Other ignored content has another code. */
export function listEncrypted({ document }: StoredFile): SettingsError[] {
  return document.listIgnoredContent().filter(({ code }) => code === 'SETTINGS_READ_FAILED');
}

/** `recordedIn` is the file that records the import as done, if it was. */
export function reportImport(
  choices: readonly Choice[],
  recordedIn: string | undefined,
  onRecovery: Storage['onRecovery'],
): void {
  const nextStep = recordedIn
    ? `To import again, remove importedFrom from ${recordedIn}`
    : 'Nothing was imported, and the next import will try again';
  for (const { source, skipped } of choices) {
    const used = recordedIn && source?.stored.origin.file;
    for (const { file, error } of skipped) {
      const outcome = used ? `${used} was imported in place of ${file}` : `${file} was skipped`;
      const message = `${outcome}. ${nextStep}. ${error.message}`;
      // .NET's files are never changed, so the damaged content stays where it is.
      if (onRecovery) onRecovery({ file, setAside: file, restored: Boolean(used), error, message });
      else warn(message);
    }
    if (source && listEncrypted(source.stored).length > 0) {
      warn(`The encrypted settings of ${source.stored.origin.file} were skipped. ${nextStep}.`);
    }
  }
}
