// .NET can encrypt a section of its files, with a key that is not in the file.
import type { XmlElement } from '@keelkit/xml';
import type { SettingsError } from '../../settings-error.js';
import { refusedFileError } from '../file-errors.js';
import { readAttribute } from './elements.js';
import type { EntryList } from './includes.js';

const warnedFiles = new Set<string>();

export function isEncrypted(element: XmlElement): boolean {
  return Boolean(readAttribute(element, 'configProtectionProvider'));
}

export function encryptedError({ list, file }: EntryList): SettingsError {
  const reason = `<${list.localName}> is encrypted, so its settings are ignored; decrypt it with .NET`;
  return refusedFileError(file, list.position, reason);
}

/** Emits one process warning for each file. The rest of such a file can still be used. */
export function warnOfEncrypted(lists: readonly EntryList[]): void {
  const messages = new Map<string, string[]>();
  for (const each of lists.filter(({ file }) => !warnedFiles.has(file))) {
    if (!messages.has(each.file)) messages.set(each.file, []);
    messages.get(each.file)!.push(encryptedError(each).message);
  }
  for (const [file, lines] of messages) {
    warnedFiles.add(file);
    process.emitWarning(lines.join('\n'), { code: 'SETTINGS_ENCRYPTED' });
  }
}
