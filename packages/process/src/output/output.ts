import type { Fault } from '../errors/failure.js';
import { optionThatHides, outputModeOf, readsOutput } from '../options/streams.js';
import type { RunOutcome, RunResult, StartOptions, OutputStreamName } from '../options/types.js';
import { decoderFactory, type Decoder } from './decoder.js';
import { interleave } from './interleave.js';
import { LineSplitter } from './line-splitter.js';
import { OutputLog, type Cursor } from './output-log.js';
import { Secrets } from '../secrets/secrets.js';

/** How long slow readers can delay the end of a run that has been interrupted. */
export const READER_GRACE_MS = 200;

const MIB = 1024 * 1024;
export const DEFAULT_MAX_OUTPUT_BYTES = 256 * MIB;
const DEFAULT_MAX_LINE_LENGTH = 256 * MIB;
/** A little less than the longest string that V8 can make. */
const MAX_TEXT_LENGTH = 511 * MIB;

const outputLimitFault = (description: string): Fault => ({
  code: 'PROCESS_OUTPUT_LIMIT',
  description,
});

/** The results whose `stdout` is empty whatever the program wrote. */
export const resultsWithoutStdout = new WeakSet<object>();

/** The results of dry runs, whose `stdout` is empty because nothing ran. */
export const resultsOfDryRuns = new WeakSet<object>();

/** A run's output: how much of it is kept, and how it becomes text. */
export class Output {
  readonly log = new OutputLog();
  readonly secrets: Secrets;
  readonly createDecoder: () => Decoder;
  readonly maxLineLength: number;
  readonly #options: StartOptions;
  readonly #keepBytes: number;
  #truncated = false;
  #wasCutShort = false;

  constructor(options: StartOptions, secrets: Secrets) {
    this.secrets = secrets;
    secrets.splitsLines = Boolean(options.splitLongLines);
    this.createDecoder = decoderFactory(options.encoding);
    this.maxLineLength = Math.min(
      options.maxLineLength ?? DEFAULT_MAX_LINE_LENGTH,
      MAX_TEXT_LENGTH,
    );
    this.#options = options;
    this.#keepBytes = Math.min(options.keepBytes ?? 4 * MIB, MAX_TEXT_LENGTH - MIB);
    if (options.capture === false) this.log.keepBytes = this.#keepBytes;
    if (!this.isUtf8) secrets.addDecodedForms((bytes) => this.#decode(bytes));
  }

  get isReadable(): boolean {
    return readsOutput(this.#options);
  }

  /** @throws a `TypeError` unless stdout can be piped into another program. */
  checkPipeable(): void {
    if (outputModeOf(this.#options, 'stdout') === 'pipe') return;
    throw new TypeError(
      `The output cannot be read with ${optionThatHides(this.#options, 'stdout')}`,
    );
  }

  /** Whether the output may stop anywhere, even in the middle of a secret. */
  get isUnfinished(): boolean {
    return this.#wasCutShort || !this.log.ended;
  }

  end(wasCutShort: boolean): void {
    this.#wasCutShort = wasCutShort;
    this.log.end();
  }

  get isUtf8(): boolean {
    return /^(utf-?8|buffer)$/i.test(this.#options.encoding ?? 'utf8');
  }

  /** Adds a chunk. Returns a fault once, when the capture is full, and ignores later output. */
  add(stream: OutputStreamName, bytes: Buffer): Fault | undefined {
    const { log } = this;
    if (this.#truncated) return undefined;
    const isCapturing = log.keepBytes === Infinity;
    if (!isCapturing) {
      log.append(stream, bytes);
      return undefined;
    }

    const { maxOutputBytes = DEFAULT_MAX_OUTPUT_BYTES, encoding, all } = this.#options;
    const room = maxOutputBytes - log.size;
    const textSize = all ? log.size : log.sizes[stream];
    const textRoom = encoding === 'buffer' ? Infinity : MAX_TEXT_LENGTH - textSize;
    if (bytes.length <= Math.min(room, textRoom)) {
      log.append(stream, bytes);
      return undefined;
    }
    log.append(stream, bytes.subarray(0, Math.min(room, textRoom)));
    this.#truncated = true;
    const advice = 'or stream it with capture: false';
    return room <= textRoom
      ? outputLimitFault(`wrote more than ${maxOutputBytes} bytes; raise maxOutputBytes, ${advice}`)
      : outputLimitFault(
          `wrote more to ${stream} than a string holds; use encoding 'buffer', ${advice}`,
        );
  }

  /** Returns a cursor for a new reader. The first reader stops the capture, unless `capture` is set. */
  open(): Cursor {
    if (!this.isReadable) this.checkPipeable();
    if (!this.#options.capture) this.log.keepBytes = this.#keepBytes;
    return this.log.open();
  }

  createSplitter(stream: OutputStreamName): LineSplitter {
    return new LineSplitter(
      stream,
      this.createDecoder(),
      this.maxLineLength,
      this.#options.splitLongLines,
    );
  }

  /** Returns a splitter for `verbose`, to which a low `maxLineLength` does not apply. */
  createLogSplitter(stream: OutputStreamName): LineSplitter {
    if (this.#options.splitLongLines) return this.createSplitter(stream);
    return new LineSplitter(stream, this.createDecoder(), DEFAULT_MAX_LINE_LENGTH);
  }

  /** The fault for a reader that needs all of the output, after some of it has been dropped. */
  get droppedFault(): Fault {
    return outputLimitFault(
      `wrote ${this.log.size} bytes, of which only the last ${this.#keepBytes} were kept, as its ` +
        'output was being streamed; pass capture: true to keep all, or raise keepBytes',
    );
  }

  toResult(exitCode: number, createError: (fault: Fault) => Error): RunResult<string | Uint8Array> {
    const options = this.#options;
    const result: Record<string, unknown> = {
      stdout: this.#tryGetAll('stdout'),
      stderr: this.#tryGetAll('stderr'),
      exitCode,
    };
    if (options.dryRun) resultsOfDryRuns.add(result);
    if (options.all) result.all = this.#tryGetBoth();
    if (options.capture === false || outputModeOf(options, 'stdout') !== 'pipe') {
      resultsWithoutStdout.add(result);
    }
    for (const name of Object.keys(result)) {
      if (result[name] !== undefined) continue;
      // Partial output must not be mistaken for all of it, so reading the property throws. It is not
      // enumerable, so that the result can still be logged.
      const get = (): never => {
        throw createError(this.droppedFault);
      };
      Object.defineProperty(result, name, { get, enumerable: false });
    }
    return result as unknown as RunResult<string | Uint8Array>;
  }

  /** Returns the text that is still kept, with secrets masked, as for an error. */
  excerpts(): Pick<RunOutcome, 'stdout' | 'stderr' | 'all'> {
    const streams = { stdout: this.#excerpt('stdout'), stderr: this.#excerpt('stderr') };
    return this.#options.all ? { ...streams, all: this.#interleave(this.secrets) } : streams;
  }

  #excerpt(stream: OutputStreamName): string {
    const { log } = this;
    const kept = log.bytesOf(stream).subarray(-MAX_TEXT_LENGTH);
    const dropped = log.sizes[stream] - kept.length;
    // Starting at an odd offset would garble all of a UTF-16 text.
    const text = this.#decode(kept.subarray(dropped % 2));
    return this.secrets.mask(text, { cutStart: dropped > 0, cutEnd: this.isUnfinished });
  }

  #tryGetAll(stream: OutputStreamName): string | Uint8Array | undefined {
    const { capture, encoding } = this.#options;
    if (capture === false) return encoding === 'buffer' ? Buffer.alloc(0) : '';
    const bytes = this.log.bytesOf(stream);
    if (bytes.length < this.log.sizes[stream]) return undefined;
    return encoding === 'buffer' ? bytes : this.#decode(bytes);
  }

  #tryGetBoth(): string | Uint8Array | undefined {
    const { capture, encoding } = this.#options;
    if (capture === false) return this.#tryGetAll('stdout');
    if (!this.log.isComplete) return undefined;
    if (encoding !== 'buffer') return this.#interleave(new Secrets());
    return Buffer.concat(this.log.keptChunks().map(({ bytes }) => bytes));
  }

  #interleave(secrets: Secrets): string {
    const settings = { secrets, maxBytes: MAX_TEXT_LENGTH, wasCut: this.isUnfinished };
    return interleave(this.log, this.createDecoder, settings);
  }

  #decode(bytes: Buffer): string {
    if (bytes.length === 0) return '';
    const decoder = this.createDecoder();
    return decoder.write(bytes) + decoder.end();
  }
}
