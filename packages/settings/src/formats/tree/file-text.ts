import { getBOMEncoding, legacyHookDecode } from '@exodus/bytes/encoding-lite.js';
import { isSameContent } from '../../read-bytes.js';
import type { Position } from '../file-errors.js';
import { SyntaxFault } from './syntax.js';

/** A file's text, and what is needed to write it back as it was. */
export class FileText {
  readonly text: string;
  readonly #bytes: Uint8Array;
  /** The parsers do not all take a carriage return alone as a line end. */
  readonly #hasOnlyReturns: boolean;

  constructor(bytes: Uint8Array) {
    const text = legacyHookDecode(bytes);
    this.#bytes = bytes;
    this.#hasOnlyReturns = !text.includes('\n') && text.includes('\r');
    this.text = this.#hasOnlyReturns ? text.replaceAll('\r', '\n') : text;
  }

  /** Refuses bytes that a save would lose, and the zeros that a crash can leave in a file. */
  check(): void {
    const zero = this.text.indexOf('\0');
    if (zero >= 0) throw new SyntaxFault('it has the character U+0000; remove it', zero);
    const replaced = this.text.indexOf('\uFFFD');
    if (replaced < 0 || isSameContent(this.encode(this.text), this.#bytes)) return;
    const encoding = (getBOMEncoding(this.#bytes) ?? 'utf-8').toUpperCase();
    throw new SyntaxFault(`it is not valid ${encoding}; save it as UTF-8`, replaced);
  }

  /** Returns a text's bytes in this file's encoding, with its byte order mark. */
  encode(text: string): Uint8Array {
    const encoding = getBOMEncoding(this.#bytes);
    const content = this.#hasOnlyReturns ? text.replaceAll('\n', '\r') : text;
    if (!encoding) return Buffer.from(content);
    const bytes = Buffer.from(`\uFEFF${content}`, encoding === 'utf-8' ? 'utf8' : 'utf16le');
    return encoding === 'utf-16be' ? bytes.swap16() : bytes;
  }

  positionOf(offset: number): Position {
    const lines = this.text.slice(0, offset).split('\n');
    return { line: lines.length, column: lines.at(-1)!.length + 1 };
  }
}
