import type { Fault } from '../errors/failure.js';
import type { OutputLine, OutputStreamName } from '../options/types.js';
import type { LineSplitter } from './line-splitter.js';
import type { Cursor } from './output-log.js';
import type { Output } from './output.js';

/** Reads the output as batches of items, such as lines or chunks. */
export interface BatchReader<Item> {
  readonly cursor: Cursor;
  /** Why the reading stopped early, if it did. */
  readonly fault?: Fault | undefined;
  /** Resolves to a batch, which can be empty, or to `undefined` at the end. Calls must not overlap. */
  read(): Promise<readonly Item[] | undefined>;
}

export class LineReader implements BatchReader<OutputLine> {
  readonly cursor: Cursor;
  fault: Fault | undefined;
  readonly #output: Output;
  #splitters: Partial<Record<OutputStreamName, LineSplitter>> = {};
  /** The streams whose next line has lost its start, because output was dropped. */
  #cutStreams = new Set<OutputStreamName>();

  constructor(output: Output) {
    this.#output = output;
    this.cursor = output.open();
  }

  async read(): Promise<readonly OutputLine[] | undefined> {
    const { log } = this.#output;
    if (this.fault) return undefined;
    const lines = await log.read(this.cursor, (bytes, stream) => this.#split(bytes, stream));
    if (lines) return lines;
    if (!log.ended || !log.isAttached(this.cursor)) return undefined;
    for (const stream of ['stdout', 'stderr'] as const) {
      const splitter = this.#splitters[stream];
      delete this.#splitters[stream];
      if (!splitter) continue;
      return this.#checkAndMask(splitter.end(), splitter, stream, this.#output.isUnfinished);
    }
    return undefined;
  }

  #split(bytes: Buffer, stream: OutputStreamName): OutputLine[] {
    if (this.cursor.skipped) {
      // What came before the gap must not be joined to what follows it.
      this.#splitters = {};
      this.#cutStreams = new Set(['stdout', 'stderr']);
      this.cursor.skipped = false;
    }
    const splitter = (this.#splitters[stream] ??= this.#output.createSplitter(stream));
    return this.#checkAndMask(splitter.write(bytes), splitter, stream);
  }

  #checkAndMask(
    lines: OutputLine[],
    splitter: LineSplitter,
    stream: OutputStreamName,
    cutEnd = false,
  ): OutputLine[] {
    const { secrets, maxLineLength } = this.#output;
    if (splitter.overflowed) {
      const description = `wrote a line of more than ${maxLineLength} characters to ${stream}`;
      const advice = 'raise maxLineLength, or read chunks';
      this.fault = { code: 'PROCESS_LINE_LIMIT', description: `${description}; ${advice}` };
    }
    if (!secrets.hasAny) return lines;
    return lines.map(({ text }) => {
      const cutStart = this.#cutStreams.delete(stream);
      return { text: secrets.mask(text, { cutStart, cutEnd }), stream };
    });
  }
}
