import { refuseCommand } from '../shell/dialects.js';

/** A character of a template's text. One that was written as an escape, such as `\n`, is only text. */
export interface Character {
  readonly text: string;
  readonly isEscape: boolean;
}

const TOKEN = /\\(?:x([\da-f]{2})|u([\da-f]{4})|u\{([\da-f]+)\}|([^]))|[^]/giu;
const CONTROL_CHARACTERS: Partial<Record<string, string>> = { n: '\n', r: '\r', t: '\t' };
/** These need a backslash only to get past JavaScript. */
const TEMPLATE_SYNTAX = ['\\', '`', '$', '{'];

export const isTemplate = (value: unknown): value is TemplateStringsArray =>
  Array.isArray(value) && 'raw' in value && Array.isArray(value.raw);

/**
 * Reads a template's raw text as JavaScript does, but refuses an escape that JavaScript would drop
 * or misread, as in a regular expression or a Windows path.
 */
export function readCharacters(raw: string): Character[] {
  return [...raw.matchAll(TOKEN)].flatMap(([token, byte, unit, point, escaped]): Character[] => {
    const code = Number.parseInt(byte ?? unit ?? point ?? '', 16);
    if (code <= 0x10ffff && /^\\[xu]/.test(token)) {
      return [{ text: String.fromCodePoint(code), isEscape: true }];
    }
    if (token[0] !== '\\') return [{ text: token, isEscape: false }];
    if (escaped === '\n') return [];
    if (escaped && TEMPLATE_SYNTAX.includes(escaped)) return [{ text: escaped, isEscape: false }];
    const control = CONTROL_CHARACTERS[escaped ?? ''];
    if (control) return [{ text: control, isEscape: true }];
    return refuseCommand(
      `JavaScript would not keep the backslash of "${token.slice(0, 2)}"; write two backslashes, ` +
        'use quotes, or pass the text as a ${value}',
    );
  });
}
