import type { OutputStreamName } from '../options/types.js';

/** How far a reader may fall behind before the program's pipes are paused. */
const MAX_LAG_BYTES = 128 * 1024;
const BLOCK_BYTES = 64 * 1024;
/** A write of up to this size, such as a prompt, is not split between blocks. */
const UNSPLIT_WRITE_BYTES = 4096;
const MAX_SPARE_BLOCKS = 8;
const NO_BYTES = Buffer.alloc(0);

/** Consecutive bytes of one stream, within one block of memory. */
interface Entry {
  readonly stream: OutputStreamName;
  /** The entry's position in the whole output. */
  readonly start: number;
  block: Buffer;
  /** The entry's position in `block`. */
  readonly from: number;
  length: number;
  next: Entry | undefined;
  dropped: boolean;
}

/** One reader's position in the log. */
export interface Cursor {
  entry: Entry;
  offset: number;
  /** Set when output was dropped before this reader got to it. */
  skipped: boolean;
  wake: (() => void) | undefined;
}

const positionOf = ({ entry, offset }: Cursor): number => entry.start + offset;
const endOf = ({ start, length }: Entry): number => start + length;

function createEntry(stream: OutputStreamName, start: number, block: Buffer, from: number): Entry {
  return { stream, start, block, from, length: 0, next: undefined, dropped: false };
}

/** A callback for `read` that copies the bytes, for a reader that needs them after the call. */
export const copyChunk = (
  bytes: Buffer,
  stream: OutputStreamName,
): { bytes: Buffer; stream: OutputStreamName } => ({
  bytes: Buffer.from(bytes),
  stream,
});

/**
 * The bytes of both streams, in the order in which they arrived. Each reader has its own cursor.
 * Bytes that an attached cursor has not read are never dropped. Instead, `isBehind` tells the writer
 * to pause.
 */
export class OutputLog {
  readonly sizes = { stdout: 0, stderr: 0 };
  keepBytes = Infinity;
  ended = false;
  /** Called when `isBehind` may have turned false. */
  onProgress: (() => void) | undefined;
  readonly #attached = new Set<Cursor>();
  /** Blocks are reused. They live so long that V8 would let dozens of MB pile up before it freed them. */
  readonly #spareBlocks: Buffer[] = [];
  #head = createEntry('stdout', 0, NO_BYTES, 0);
  #tail = this.#head;

  get size(): number {
    return endOf(this.#tail);
  }

  get isComplete(): boolean {
    return this.#head.start === 0;
  }

  get isBehind(): boolean {
    return this.size - this.#slowestPosition() > MAX_LAG_BYTES;
  }

  append(stream: OutputStreamName, bytes: Buffer): void {
    for (let copied = 0; copied < bytes.length;) {
      const tail = this.#entryFor(stream, bytes.length - copied);
      const count = bytes.copy(tail.block, tail.from + tail.length, copied);
      tail.length += count;
      copied += count;
    }
    this.sizes[stream] += bytes.length;
    this.#trim();
    this.#wakeAll();
  }

  end(): void {
    this.ended = true;
    this.#wakeAll();
  }

  /** Returns the bytes of one stream that are still kept. */
  bytesOf(stream: OutputStreamName): Buffer {
    const parts: Buffer[] = [];
    for (let entry: Entry | undefined = this.#head; entry; entry = entry.next) {
      const { block, from, length } = entry;
      if (entry.stream === stream) parts.push(block.subarray(from, from + length));
    }
    return Buffer.concat(parts);
  }

  /** Returns the last `maxBytes` that are kept of both streams. Their memory is reused later. */
  keptChunks(maxBytes = Infinity): { bytes: Buffer; stream: OutputStreamName }[] {
    const chunks = [];
    for (let entry: Entry | undefined = this.#head; entry; entry = entry.next) {
      const { block, from, length, stream, start } = entry;
      const skipped = Math.max(this.size - maxBytes - start, 0);
      if (skipped < length)
        chunks.push({ bytes: block.subarray(from + skipped, from + length), stream });
    }
    return chunks;
  }

  /** Returns a new, attached cursor at the oldest byte that is kept. */
  open(): Cursor {
    const cursor = { entry: this.#head, offset: 0, skipped: !this.isComplete, wake: undefined };
    this.#attached.add(cursor);
    return cursor;
  }

  attach(cursor: Cursor): void {
    this.#attached.add(cursor);
  }

  /** Stops keeping output for the cursor. Its pending `read`, if any, resolves to `undefined`. */
  detach(cursor: Cursor): void {
    this.#attached.delete(cursor);
    cursor.wake?.();
    this.onProgress?.();
  }

  isAttached(cursor: Cursor): boolean {
    return this.#attached.has(cursor);
  }

  /**
   * Passes the next chunk to `take` and resolves to its result, or to `undefined` at the end. `take`
   * must not keep the bytes, whose memory is reused. Calls for the same cursor must not overlap.
   */
  async read<Taken>(
    cursor: Cursor,
    take: (bytes: Buffer, stream: OutputStreamName) => Taken,
  ): Promise<Taken | undefined> {
    while (this.#attached.has(cursor)) {
      const { entry, offset } = cursor;
      if (entry.dropped) {
        cursor.skipped ||= positionOf(cursor) < this.#head.start;
        cursor.entry = this.#head;
        cursor.offset = 0;
      } else if (offset < entry.length) {
        const { block, from, length, stream } = entry;
        cursor.offset = length;
        this.onProgress?.();
        return take(block.subarray(from + offset, from + length), stream);
      } else if (entry.next) {
        cursor.entry = entry.next;
        cursor.offset = 0;
      } else if (this.ended) {
        break;
      } else {
        await new Promise<void>((resolve) => {
          cursor.wake = resolve;
        });
      }
    }
    return undefined;
  }

  /** Returns the entry to append to. Adds one if the last is full or belongs to the other stream. */
  #entryFor(stream: OutputStreamName, wanted: number): Entry {
    const tail = this.#tail;
    let { block } = tail;
    let from = tail.from + tail.length;
    const hasRoom = block.length - from >= Math.min(wanted, UNSPLIT_WRITE_BYTES);
    if (hasRoom && tail.stream === stream) return tail;
    if (!hasRoom) {
      // Most programs write little, so blocks start small.
      const size = Math.min(Math.max(wanted, this.size), BLOCK_BYTES);
      block = this.#spareBlocks.pop() ?? Buffer.allocUnsafe(size);
      from = 0;
    }
    const entry = createEntry(stream, endOf(tail), block, from);
    tail.next = entry;
    this.#tail = entry;
    return entry;
  }

  #wakeAll(): void {
    for (const cursor of this.#attached) {
      cursor.wake?.();
      cursor.wake = undefined;
    }
  }

  #slowestPosition(): number {
    let position = this.size;
    for (const cursor of this.#attached) position = Math.min(position, positionOf(cursor));
    return position;
  }

  #trim(): void {
    const limit = Math.min(this.size - this.keepBytes, this.#slowestPosition());
    for (let head = this.#head; head.next && endOf(head) <= limit; head = this.#head) {
      this.#head = head.next;
      const isFree = head.block !== head.next.block && head.block.length === BLOCK_BYTES;
      if (isFree && this.#spareBlocks.length < MAX_SPARE_BLOCKS) this.#spareBlocks.push(head.block);
      head.dropped = true;
      // Without this, a detached cursor that points here would keep all later output in memory.
      head.next = undefined;
      head.block = NO_BYTES;
    }
  }
}
