import { XmlDocument, XmlError } from '@keelkit/xml';
import { SettingsError } from '../../settings-error.js';

/** Matches a control character, and any reference but those that a save writes. */
const SUSPECT = /[^\t\n\r -\uffff]|&(?!(?:lt|gt|amp|apos|quot|#x9|#xA|#xD);)/;

/**
 * Hides a misplaced XML declaration and all prefixes from a strict parse. Every other character
 * keeps its line and column.
 */
function hideForgivenFaults(text: string): string {
  return text
    .replace(/^\s+<\?xml\s[^>]*>/, (declaration) => declaration.replace(/[^\r\n]/g, ' '))
    .replaceAll(':', '.');
}

function toSettingsError(cause: unknown, file: string, quotesFile: boolean): unknown {
  if (!(cause instanceof XmlError)) return cause;
  // The reader of this message has no such option.
  const message = cause.message.replace(/(, or use the|\. The) lenient option.*/, '');
  const shown = quotesFile ? message : message.split('\n')[0]!;
  return new SettingsError('SETTINGS_MALFORMED', shown, { cause, file, line: cause.line });
}

/**
 * Forgives a misplaced or wrong XML declaration, and undeclared prefixes. A lenient parse also reads
 * `&nbsp;` as six characters, and accepts the zeros that a crash can leave. So a file that may have
 * those is checked by a strict parse too.
 */
export function parseXml(content: Uint8Array | string, file: string): XmlDocument {
  let document: XmlDocument | undefined;
  try {
    document = XmlDocument.parse(content, { fileName: file, lenient: true });
    const text = document.outerXml;
    if (SUSPECT.test(text)) XmlDocument.parse(hideForgivenFaults(text), { fileName: file });
    return document;
  } catch (cause) {
    // An error of the strict parse quotes the changed text, which the file does not have.
    throw toSettingsError(cause, file, document === undefined);
  }
}
