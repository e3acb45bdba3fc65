import { toInput } from '../encoding/decode-input.js';
import { kindOf } from '../kinds.js';
import type { StreamInput } from './options.js';

/** Longer chunks are read in parts of this length, so that memory does not depend on the producer. */
export const CHUNK_LENGTH = 64 * 1024;

type Chunks = AsyncIterable<unknown> | Iterable<unknown>;
type WebStream = Extract<StreamInput, { getReader: unknown }>;

/** Not every browser's streams are iterable. */
async function* readWebStream(stream: WebStream): AsyncGenerator<unknown> {
  const reader = stream.getReader();
  try {
    for (let next = await reader.read(); !next.done; next = await reader.read()) yield next.value;
  } finally {
    // If the stream has failed, this rejects with the error that `read` has already thrown.
    await reader.cancel();
  }
}

function toChunks(input: StreamInput, usedBy: string): Chunks {
  if (typeof input === 'string' || ArrayBuffer.isView(input)) return [input];
  if (typeof input === 'object' && input !== null) {
    // A Node stream can fail before the caller starts to read, as for a missing file. Without a
    // listener that would end the process. The first read throws the error.
    (input as { on?(event: 'error', listener: () => void): void }).on?.('error', () => {});
    if (Symbol.asyncIterator in input || Symbol.iterator in input) return input;
    if ('getReader' in input) return readWebStream(input);
  }
  throw new TypeError(`${usedBy} takes a stream or an iterable of chunks, not ${kindOf(input)}`);
}

async function* sliceChunks(chunks: Chunks, usedBy: string): AsyncGenerator<Uint8Array | string> {
  let isText: boolean | undefined;
  for await (const chunk of chunks) {
    if (typeof chunk !== 'string' && !ArrayBuffer.isView(chunk)) {
      throw new TypeError(`${usedBy} reads chunks of bytes or text, not ${kindOf(chunk)}`);
    }
    const data = toInput(chunk);
    if (data.length === 0) continue;
    isText ??= typeof data === 'string';
    if (isText !== (typeof data === 'string')) {
      throw new TypeError(`${usedBy} cannot read a mix of bytes and text`);
    }
    for (let start = 0; start < data.length; start += CHUNK_LENGTH) {
      const end = start + CHUNK_LENGTH;
      yield typeof data === 'string' ? data.slice(start, end) : data.subarray(start, end);
    }
  }
}

/** Checks the input at once, and returns its chunks. None is empty or over `CHUNK_LENGTH`. */
export function readChunks(input: StreamInput, usedBy: string): AsyncIterable<Uint8Array | string> {
  return sliceChunks(toChunks(input, usedBy), usedBy);
}
