import { createLegacyCodec } from './legacy-codec.js';

export interface Decoded {
  /** The text, up to `problem` if there is one. */
  readonly text: string;
  readonly problem?: string;
}

/** One document's encoding. `encode(decode(bytes).text)` gives the same bytes. */
export interface Codec {
  readonly name: string;
  /** Absent if the encoding holds all of Unicode. */
  readonly holds?: (character: string) => boolean;
  decode(bytes: Uint8Array): Decoded;
  encode(text: string): Uint8Array;
}

function unicodeCodec(name: string, encode: (text: string) => Uint8Array): Codec {
  function decode(bytes: Uint8Array): Decoded {
    try {
      return { text: new TextDecoder(name, { fatal: true, ignoreBOM: true }).decode(bytes) };
    } catch {
      // The first bad sequence is where a forgiving round trip first differs.
      const again = encode(new TextDecoder(name, { ignoreBOM: true }).decode(bytes));
      let good = 0;
      while (good < bytes.length && again[good] === bytes[good]) good++;
      const decoder = new TextDecoder(name, { ignoreBOM: true });
      const text = decoder.decode(bytes.subarray(0, good), { stream: true });
      return { text, problem: `the bytes here are not valid ${name.toUpperCase()}` };
    }
  }
  return { name, decode, encode };
}

function encodeUtf16(text: string, littleEndian: boolean): Uint8Array {
  const view = new DataView(new ArrayBuffer(text.length * 2));
  for (let i = 0; i < text.length; i++) view.setUint16(i * 2, text.charCodeAt(i), littleEndian);
  return new Uint8Array(view.buffer);
}

export const UTF_8 = unicodeCodec('utf-8', (text) => new TextEncoder().encode(text));
export const UTF_16LE = unicodeCodec('utf-16le', (text) => encodeUtf16(text, true));
export const UTF_16BE = unicodeCodec('utf-16be', (text) => encodeUtf16(text, false));

export function isUtf16(codec: Codec): boolean {
  return codec === UTF_16LE || codec === UTF_16BE;
}

/** The name to declare: Node's own spellings, such as `utf8`, are unknown to many parsers. */
export function standardName(label: string, codec: Codec): string {
  if (/^(utf-(8|16)|us-ascii|iso-8859-\d+|windows-\d+)$/i.test(label)) return label;
  if (isUtf16(codec)) return 'utf-16';
  if (/^(latin1|l1|iso_?8859-?1)$/i.test(label)) return 'iso-8859-1';
  return /^ascii$/i.test(label) ? 'us-ascii' : codec.name.replace(/^cp(?=125)/, 'windows-').trim();
}

/** The codec for an encoding's name, in any letter case, if it is supported. */
export function tryCodec(label: string): Codec | undefined {
  const name = label.toLowerCase();
  if (/^utf-?8$/.test(name)) return UTF_8;
  if (/^(utf-?16(-?le)?|unicode|(iso-10646-)?ucs-2)$/.test(name)) return UTF_16LE;
  if (/^(utf-?16-?be|unicodefffe)$/.test(name)) return UTF_16BE;
  return createLegacyCodec(name);
}
