import { fromBase64 } from './bytes.js';
import { TOO_BIG, UNREADABLE } from './payload.js';

/** The time that parsing a BigInt takes grows faster than its length. */
const MAX_DIGITS = 10_000;

/** Parses a value of a kind that JSON lacks. May throw if the text is not valid for that kind. */
export function readLeaf(kind: unknown, text: string): unknown {
  switch (kind) {
    case 'undefined':
      return undefined;
    case 'number':
      return Number(text);
    case 'bigint':
      return text.length > MAX_DIGITS ? TOO_BIG : BigInt(text);
    case 'URL':
      return new URL(text);
    case 'Date':
      return new Date(text);
    case 'Uint8Array':
      return fromBase64(text);
  }
  return UNREADABLE;
}
