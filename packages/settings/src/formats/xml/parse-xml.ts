import { XmlDocument, XmlError } from '@keelkit/xml';
import { SettingsError } from '../../settings-error.js';

/**
 * Forgives a misplaced or wrong XML declaration, and undeclared prefixes. A lenient parse would also
 * read `&nbsp;` as six characters, and accept the zeros that a crash can leave in a file.
 */
function parseForgivingly(content: Uint8Array | string, fileName: string): XmlDocument {
  const document = XmlDocument.parse(content, { fileName, lenient: true });
  const withoutDeclaration = document.outerXml.replace(/^\s*<\?xml\s[^>]*>/, (declaration) =>
    declaration.replace(/[^\r\n]/g, ' '),
  );
  try {
    XmlDocument.parse(withoutDeclaration, { fileName });
  } catch (error) {
    if (!(error instanceof XmlError) || error.code !== 'XML_UNDECLARED_PREFIX') throw error;
  }
  return document;
}

export function parseXml(content: Uint8Array | string, file: string): XmlDocument {
  try {
    return XmlDocument.parse(content, { fileName: file });
  } catch {
    try {
      return parseForgivingly(content, file);
    } catch (cause) {
      if (!(cause instanceof XmlError)) throw cause;
      // The reader of this message has no such option.
      const message = cause.message.replace(/(, or use the|\. The) lenient option.*/, '');
      throw new SettingsError('SETTINGS_MALFORMED', message, { cause, file, line: cause.line });
    }
  }
}
