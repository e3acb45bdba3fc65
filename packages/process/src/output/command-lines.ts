import type { Execution } from '../execution/execution.js';
import type { OutputLine, OutputStreamName } from '../options/types.js';
import type { LineSplitter } from './line-splitter.js';
import type { Cursor } from './output-log.js';

const STREAMS = ['stdout', 'stderr'] as const;

/** Takes a batch of lines. If it returns a promise, the program is paused until that settles. */
export type LinesListener = (lines: readonly OutputLine[]) => Promise<void> | undefined;

/**
 * Reads every line of a run. `onLine` would not do: it is cut off shortly after an interruption, and
 * misses what a program writes while this process is exiting, as after Ctrl+C.
 */
export class CommandLines {
  readonly #execution: Execution;
  readonly #listener: LinesListener;
  readonly #cursor: Cursor;
  readonly #splitters: Readonly<Record<OutputStreamName, LineSplitter>>;
  readonly #isLog: boolean;
  readonly #bytesRead = { stdout: 0, stderr: 0 };

  /** A log never fails the run because of a long line. */
  constructor(execution: Execution, listener: LinesListener, { isLog = false } = {}) {
    const { output } = execution;
    this.#execution = execution;
    this.#listener = listener;
    this.#cursor = output.open();
    this.#isLog = isLog;
    const create = (stream: OutputStreamName): LineSplitter =>
      isLog ? output.createLogSplitter(stream) : output.createSplitter(stream);
    this.#splitters = { stdout: create('stdout'), stderr: create('stderr') };
    const copyToTee = execution.onOutputDuringExit;
    execution.onOutputDuringExit = (stream, bytes) => {
      copyToTee?.(stream, bytes);
      // A paused pipe holds back earlier bytes, and these must not be joined to a line across that gap.
      if (output.log.isBehind) return;
      this.#catchUp();
      this.#deliverNow(this.#mask(this.#splitters[stream].write(bytes)));
    };
  }

  /** Resolves once the listener has had the last line. */
  async readAll(): Promise<void> {
    const { output } = this.#execution;
    try {
      while (true) {
        const read = await output.log.read(this.#cursor, (bytes, stream) => ({
          delivered: this.#listener(this.#split(bytes, stream)),
        }));
        if (!read) break;
        await read.delivered;
        this.#checkLineLength();
      }
      await this.#listener(this.#lastLines(output.isUnfinished));
      this.#checkLineLength();
    } finally {
      output.log.detach(this.#cursor);
    }
  }

  /** Delivers all that is left, at once. For when this process exits, and has no event loop left. */
  finishSync(): void {
    this.#catchUp();
    this.#deliverNow(this.#lastLines(true));
  }

  #split(bytes: Buffer, stream: OutputStreamName): OutputLine[] {
    this.#bytesRead[stream] += bytes.length;
    return this.#mask(this.#splitters[stream].write(bytes));
  }

  #catchUp(): void {
    const { log } = this.#execution.output;
    for (const stream of STREAMS) {
      const unread = log.sizes[stream] - this.#bytesRead[stream];
      if (unread > 0) this.#deliverNow(this.#split(log.bytesOf(stream).subarray(-unread), stream));
    }
  }

  #deliverNow(lines: OutputLine[]): void {
    try {
      void this.#listener(lines);
    } catch {
      // A write error cannot be reported any more, and must not stop the ending of the trees.
    }
  }

  #lastLines(cutEnd: boolean): OutputLine[] {
    return STREAMS.flatMap((stream) => {
      const splitter = this.#splitters[stream];
      const lines = this.#mask(splitter.end(), cutEnd);
      if (!this.#isLog || !splitter.overflowed) return lines;
      return [
        ...lines,
        { text: `(the rest of ${stream} is not shown: a line is too long)`, stream },
      ];
    });
  }

  #mask(lines: OutputLine[], cutEnd = false): OutputLine[] {
    const { secrets } = this.#execution.output;
    if (!secrets.hasAny) return lines;
    return lines.map(({ text, stream }) => ({ text: secrets.mask(text, { cutEnd }), stream }));
  }

  #checkLineLength(): void {
    const stream = STREAMS.find((name) => this.#splitters[name].overflowed);
    if (!stream || this.#isLog) return;
    const { maxLineLength } = this.#execution.output;
    throw this.#execution.createError({
      code: 'PROCESS_LINE_LIMIT',
      description: `wrote a line of more than ${maxLineLength} characters to ${stream}; raise maxLineLength`,
    });
  }
}
