import type { Codec, Decoded } from './codec.js';
import { tryLegacyTable, type LegacyTable } from './legacy-tables.js';

type Spellings = Map<string, readonly number[]>;

/** The platform has decoders only, so the encoder is their inverse. */
function invert(table: LegacyTable): Spellings {
  const spellings: Spellings = new Map();
  function learn(bytes: readonly number[]): void {
    const character = table.isStandard(bytes) ? table.read(bytes) : undefined;
    if (character && !spellings.has(character)) spellings.set(character, bytes);
  }
  for (let lead = 0x80; lead <= 0xff; lead++) {
    learn([lead]);
    if (table.width > 1) for (let trail = 0x40; trail <= 0xfe; trail++) learn([lead, trail]);
  }
  return spellings;
}

/** A codec for one document: it writes each character the way that document spelled it. */
export function createLegacyCodec(name: string): Codec | undefined {
  const found = tryLegacyTable(name);
  if (!found) return undefined;
  const table = found;
  const seen: Spellings = new Map();
  let standard: Spellings | undefined;

  function spell(character: string): readonly number[] | undefined {
    return seen.get(character) ?? (standard ??= invert(table)).get(character);
  }

  function decode(bytes: Uint8Array): Decoded {
    const units = new DataView(new ArrayBuffer(bytes.length * 2));
    const known = new Map<number, string | null>();
    let length = 0;
    const text = (): string =>
      new TextDecoder('utf-16le', { ignoreBOM: true }).decode(units.buffer.slice(0, length * 2));

    for (let start = 0; start < bytes.length;) {
      if (bytes[start]! < 0x80) {
        units.setUint16(length++ * 2, bytes[start++]!, true);
        continue;
      }
      let character: string | null | undefined;
      let end = start;
      for (let key = 0; !character && end < Math.min(start + table.width, bytes.length);) {
        key = key * 256 + bytes[end++]!;
        character = known.get(key);
        if (character !== undefined) continue;
        const sequence = [...bytes.subarray(start, end)];
        character = table.read(sequence) ?? null;
        known.set(key, character);
        if (character && seen.has(character)) {
          const problem = `"${character}" has two spellings in ${name}, and only one could be kept`;
          return { text: text(), problem };
        }
        if (character) seen.set(character, sequence);
      }
      if (!character) return { text: text(), problem: `the bytes here are not valid ${name}` };
      for (let i = 0; i < character.length; i++) {
        units.setUint16(length++ * 2, character.charCodeAt(i), true);
      }
      start = end;
    }
    return { text: text() };
  }

  function encode(text: string): Uint8Array {
    const bytes = new Uint8Array(text.length * table.width);
    let length = 0;
    for (let i = 0; i < text.length; i++) {
      const code = text.codePointAt(i)!;
      if (code < 0x80) bytes[length++] = code;
      else for (const byte of spell(String.fromCodePoint(code))!) bytes[length++] = byte;
      if (code > 0xffff) i++;
    }
    return bytes.slice(0, length);
  }

  return { name, decode, encode, holds: (character) => spell(character) !== undefined };
}
