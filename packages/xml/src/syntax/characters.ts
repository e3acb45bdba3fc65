import { XmlError } from '../xml-error.js';

/**
 * Stands for the `&` of a reference whose entity was not read, inside a stored value. XML cannot
 * hold this character, so the reference can be written back apart from a literal ampersand.
 */
export const UNREAD_MARK = '\uFFFF';

export function showUnread(value: string): string {
  return value.includes(UNREAD_MARK) ? value.replaceAll(UNREAD_MARK, '&') : value;
}

// eslint-disable-next-line no-control-regex
const suspect = /[\x00-\x08\x0B\x0C\x0E-\x1F\uD800-\uDFFF\uFFFE\uFFFF]/g;

/** The index of the first character that XML cannot hold, or -1. */
export function findIllegalCharacter(text: string): number {
  suspect.lastIndex = 0;
  while (suspect.test(text)) {
    const index = suspect.lastIndex - 1;
    if (text.codePointAt(index)! <= 0xffff) return index;
    suspect.lastIndex++;
  }
  return -1;
}

export function describeCharacter(code: number): string {
  return `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
}

/** Checks text that a caller passed in. `subject` names it in the error. */
export function assertText(text: unknown, subject: string): asserts text is string {
  if (typeof text !== 'string') {
    throw new TypeError(`The value of ${subject} must be a string, not ${typeof text}`);
  }
  const index = findIllegalCharacter(text);
  if (index < 0) return;
  const character = describeCharacter(text.charCodeAt(index));
  throw new XmlError(
    'XML_INVALID_TEXT',
    `XML cannot hold the character ${character}, found at index ${index} of ${subject}`,
  );
}

export function isSpace(code: number): boolean {
  return code === 32 || code === 10 || code === 9 || code === 13;
}

export function skipSpace(text: string, start: number): number {
  let end = start;
  while (isSpace(text.charCodeAt(end))) end++;
  return end;
}

export function isBlank(text: string): boolean {
  return skipSpace(text, 0) === text.length;
}

export function splitAtSpaces(text: string): string[] {
  return text.match(/[^ \t\r\n]+/g) ?? [];
}

export function convertLineEnds(text: string, lineEnd: string): string {
  return lineEnd === '\n' && !text.includes('\r') ? text : text.replace(/\r\n?|\n/g, lineEnd);
}
