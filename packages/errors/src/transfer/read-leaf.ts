import { TOO_BIG, UNREADABLE } from './payload.js';

/** Reading digits takes more than linear time. */
const MAX_DIGITS = 10_000;

/** A value that JSON lacks, from its text. May throw if that is not a value of the kind. */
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
      return Buffer.from(text, 'base64');
  }
  return UNREADABLE;
}
