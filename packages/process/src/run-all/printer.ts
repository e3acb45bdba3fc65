import type { OutputLine } from '../options/types.js';
import { colorOf } from '../prefix/colors.js';
import { PrefixWriter, type PrefixWriterOptions } from '../prefix/prefix-writer.js';

/** How much of one command's output is held back for `grouped`. */
const MAX_GROUP_SIZE = 16 * 1024 * 1024;
/** Roughly the memory that a held line takes besides its text. */
const LINE_OVERHEAD = 64;

/** Prints the lines of one command, as they come or in blocks. */
export class Printer {
  readonly #writer: PrefixWriter;
  readonly #isGrouped: boolean;
  #held: OutputLine[] = [];
  #heldSize = 0;

  constructor(writer: PrefixWriter, isGrouped: boolean) {
    this.#writer = writer;
    this.#isGrouped = isGrouped;
  }

  /** Returns a promise if the caller must wait before it prints more. */
  print(lines: readonly OutputLine[]): Promise<void> | undefined {
    for (const line of lines) {
      this.#held.push(line);
      this.#heldSize += line.text.length + LINE_OVERHEAD;
    }
    // Pausing the program instead could deadlock it with another command that waits for it.
    return this.#isGrouped && this.#heldSize <= MAX_GROUP_SIZE ? undefined : this.#release();
  }

  /** Prints what is held, and resolves once everything has been written. */
  async finish(): Promise<void> {
    await this.#release();
    await this.#writer.flush();
  }

  /** All lines are queued in one step, so that no other command's line comes between them. */
  #release(): Promise<void> | undefined {
    const lines = this.#held;
    this.#held = [];
    this.#heldSize = 0;
    return this.#writer.writeAll(lines);
  }
}

/** Returns a printer for each name. Their prefixes are aligned, and differ in colour if possible. */
export function createPrinters(
  names: readonly string[],
  targets: PrefixWriterOptions['targets'],
  isGrouped: boolean,
): Printer[] {
  const width = names.reduce((longest, name) => Math.max(longest, name.length), 0);
  const taken = new Set<number>();
  return names.map((name) => {
    const color = colorOf(name, taken);
    taken.add(color);
    return new Printer(new PrefixWriter(name, { targets, width, color }), isGrouped);
  });
}
