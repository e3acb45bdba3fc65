import type { OutputLine, OutputStreamName, TeeTarget } from '../options/types.js';
import { colorOf, isTerminal, wantsColor } from './colors.js';
import { TextStyle } from './text-style.js';
import { WriteQueue } from './write-queue.js';

/** How much text a writer may have waiting before its caller is asked to pause. */
const MAX_PENDING_LENGTH = 64 * 1024;

export interface PrefixWriterOptions {
  /** Where the lines of each stream go. Default: this process's stdout and stderr. */
  readonly targets?: { readonly [Name in OutputStreamName]?: TeeTarget | undefined } | undefined;
  /** The length of the longest name, so that the lines of several writers are aligned. */
  readonly width?: number | undefined;
  /** An SGR colour code. Default: the name's own colour. */
  readonly color?: number | undefined;
}

interface Destination {
  readonly target: TeeTarget;
  readonly prefix: string;
  readonly isTerminal: boolean;
  readonly style: TextStyle;
}

function format(text: string, { prefix, isTerminal, style }: Destination): string {
  // On a terminal, what follows a carriage return would overwrite the prefix.
  const parts = isTerminal ? text.split('\r') : [text];
  return `${parts.map((part) => prefix + style.isolate(part)).join('\r')}\n`;
}

/**
 * Writes the lines of one run as `[name] text`, each to the stream that it came from. Use `write` as
 * a line listener, and await `flush` after the last line:
 *
 *     const writer = new PrefixWriter('api');
 *     await run(program, args, { onLine: writer.write });
 *     await writer.flush();
 *
 * - Lines of different writers never mix, even if stdout and stderr are one slow pipe.
 * - The prefix has a colour that depends only on the name, if the target is a terminal or
 *   `FORCE_COLOR` asks for it. `NO_COLOR` turns it off.
 * - A colour that the program leaves on ends with the line, and starts again on its next line.
 * - Lines for a closed pipe (EPIPE) are dropped. Any other write error is thrown by a later `write`
 *   or `flush`.
 */
export class PrefixWriter {
  readonly #destinations: Readonly<Record<OutputStreamName, Destination>>;
  readonly #queue: WriteQueue;
  #pendingLength = 0;
  #error: Error | undefined;
  #waiters: (() => void)[] = [];

  constructor(name: string, options: PrefixWriterOptions = {}) {
    const { targets, width = 0, color = colorOf(name) } = options;
    const padding = ' '.repeat(Math.max(width - name.length, 0) + 1);
    function destinationOf(stream: OutputStreamName): Destination {
      const target = targets?.[stream] ?? process[stream];
      const label = wantsColor(target) ? `\x1b[${color}m[${name}]\x1b[39m` : `[${name}]`;
      const style = new TextStyle();
      return { target, prefix: label + padding, isTerminal: isTerminal(target), style };
    }
    this.#destinations = { stdout: destinationOf('stdout'), stderr: destinationOf('stderr') };
    this.#queue = WriteQueue.for(this.#destinations.stdout.target);
  }

  /** Writes one line. Returns a promise if the target is behind, and the caller should wait for it. */
  readonly write = (line: OutputLine): Promise<void> | undefined => this.writeAll([line]);

  /** Like `write`, for lines that no other writer's line may come between. */
  writeAll(lines: readonly OutputLine[]): Promise<void> | undefined {
    if (this.#error) throw this.#error;
    // Consecutive lines of one stream are joined, which saves a system call for each.
    let text = '';
    for (const [index, line] of lines.entries()) {
      const destination = this.#destinations[line.stream];
      text += format(line.text, destination);
      if (lines[index + 1]?.stream === line.stream && text.length < MAX_PENDING_LENGTH) continue;
      this.#pendingLength += text.length;
      this.#queue.add(destination.target, text, this.#onWritten);
      text = '';
    }
    return this.#pendingLength > MAX_PENDING_LENGTH ? this.flush() : undefined;
  }

  /** Resolves once the targets have taken every line so far. They stay open. */
  async flush(): Promise<void> {
    if (this.#pendingLength > 0) await new Promise<void>((resolve) => this.#waiters.push(resolve));
    if (this.#error) throw this.#error;
  }

  readonly #onWritten = (length: number, error: Error | undefined): void => {
    this.#error ??= error;
    this.#pendingLength -= length;
    if (this.#pendingLength > 0) return;
    for (const resolve of this.#waiters.splice(0)) resolve();
  };
}
