import { MAX_EXCERPT_LINES, quoteLines, shortenLine } from '../log/excerpt.js';

/** The end of a program's output, for the message of a failed start. */
export class LastLines {
  readonly #lines: string[] = [];

  get isEmpty(): boolean {
    return this.#lines.length === 0;
  }

  add(line: string): void {
    this.#lines.push(shortenLine(line));
    if (this.#lines.length > MAX_EXCERPT_LINES) this.#lines.shift();
  }

  describe(): string {
    if (this.isEmpty) return 'It printed nothing.';
    return `Its last output:${quoteLines(this.#lines)}`;
  }
}
