import { StringDecoder } from 'node:string_decoder';
import { TextDecoder } from 'node:util';
import { decodeCodePage } from './code-pages.js';

/** Turns chunks of bytes into text. A character may be split between two chunks. */
export interface Decoder {
  write(bytes: Buffer): string;
  end(): string;
}

function canonicalNameOf(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch (cause) {
    throw new RangeError(
      `encoding "${label}" is unknown; use 'buffer' and decode the bytes yourself`,
      { cause },
    );
  }
}

function createTextDecoder(name: string): Decoder {
  const decoder = new TextDecoder(name, { ignoreBOM: true });
  return {
    // Every chunk needs `stream`, even a complete one: without it, Node 20 reads windows-1252 as
    // Latin-1.
    write: (bytes) => decoder.decode(bytes, { stream: true }),
    end: () => decoder.decode(),
  };
}

/** @throws a `RangeError` for an unknown encoding. */
export function decoderFactory(encoding = 'utf8'): () => Decoder {
  const label = encoding === 'buffer' ? 'utf8' : String(encoding).toLowerCase();
  if (Buffer.isEncoding(label)) return () => new StringDecoder(label);
  if (label === 'cp437' || label === 'cp850') {
    return () => ({ write: (bytes) => decodeCodePage(bytes, label), end: () => '' });
  }
  const name = canonicalNameOf(label);
  return () => createTextDecoder(name);
}
