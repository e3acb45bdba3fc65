import { withoutSeparators } from './labels.js';
import { createLegacyCodec } from './legacy-codec.js';
import { createDecoder, encodeUtf8 } from './text-classes.js';

export interface Decoded {
  /** The decoded text. If there is a `problem`, the text stops where the problem is. */
  readonly text: string;
  readonly problem?: string;
}

/** The encoding of one document. `encode(decode(bytes).text)` returns the same bytes. */
export interface Codec {
  readonly name: string;
  /** Absent if the encoding can represent all of Unicode. */
  readonly canEncode?: (character: string) => boolean;
  decode(bytes: Uint8Array): Decoded;
  encode(text: string): Uint8Array;
  /** Returns how many of a chunk's bytes can be decoded without the chunk that follows it. */
  completeLength(bytes: Uint8Array): number;
}

function unicodeCodec(
  name: string,
  encode: Codec['encode'],
  completeLength: Codec['completeLength'],
): Codec {
  function decode(bytes: Uint8Array): Decoded {
    try {
      return { text: createDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes) };
    } catch {
      // Decode with replacement characters and encode again. The first byte that differs is the
      // start of the first invalid sequence.
      const reencoded = encode(createDecoder(name, { ignoreBOM: true }).decode(bytes));
      let validLength = 0;
      while (validLength < bytes.length && reencoded[validLength] === bytes[validLength]) {
        validLength++;
      }
      const decoder = createDecoder(name, { ignoreBOM: true });
      const text = decoder.decode(bytes.subarray(0, validLength), { stream: true });
      return { text, problem: `the bytes here are not valid ${name.toUpperCase()}` };
    }
  }
  return { name, decode, encode, completeLength };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

/** Leaves out the last character unless it is ASCII, as the rest of its bytes may follow. */
function completeUtf8Length(bytes: Uint8Array): number {
  const tail = bytes.subarray(-4);
  const start = tail.findLastIndex((byte) => byte < 0x80 || byte >= 0xc0);
  return start < 0 || tail[start]! < 0x80 ? bytes.length : bytes.length - tail.length + start;
}

function completeUtf16Length(bytes: Uint8Array, littleEndian: boolean): number {
  const length = bytes.length - (bytes.length % 2);
  const highByte = bytes[length - (littleEndian ? 1 : 2)] ?? 0;
  return highByte >= 0xd8 && highByte <= 0xdb ? length - 2 : length;
}

function utf16Codec(name: string, littleEndian: boolean): Codec {
  return unicodeCodec(
    name,
    (text) => encodeUtf16(text, littleEndian),
    (bytes) => completeUtf16Length(bytes, littleEndian),
  );
}

export const UTF_8 = unicodeCodec('utf-8', encodeUtf8, completeUtf8Length);
export const UTF_16LE = utf16Codec('utf-16le', true);
export const UTF_16BE = utf16Codec('utf-16be', false);

export function isUtf16(codec: Codec): boolean {
  return codec === UTF_16LE || codec === UTF_16BE;
}

/**
 * Returns the name to write in an XML declaration. Many parsers do not know Node's own names, such
 * as `utf8`.
 */
export function standardName(label: string, codec: Codec): string {
  if (/^(utf-(8|16)|us-ascii|iso-8859-\d+|windows-\d+)$/i.test(label)) return label;
  if (isUtf16(codec)) return 'utf-16';
  if (/^(latin1|l1|iso88591)$/.test(withoutSeparators(label))) return 'iso-8859-1';
  return /^ascii$/i.test(label) ? 'us-ascii' : codec.name.replace(/^cp(?=125)/, 'windows-').trim();
}

/** Returns the codec for an encoding's name, in any letter case, if the encoding is supported. */
export function tryCodec(label: string): Codec | undefined {
  const name = withoutSeparators(label);
  if (name === 'utf8') return UTF_8;
  if (/^(utf16(le)?|unicode(little)?|(iso10646)?ucs2)$/.test(name)) return UTF_16LE;
  if (/^(utf16be|unicode(fffe|big))$/.test(name)) return UTF_16BE;
  return createLegacyCodec(label.toLowerCase());
}
