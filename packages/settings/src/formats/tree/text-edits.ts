interface Edit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const isBlank = (character: string | undefined): boolean => character === ' ' || character === '\t';

/** Collects edits at the offsets of one text, and applies them all in one pass. */
export class TextEdits {
  /** The text's own line end. New text is given with `\n`. */
  readonly #lineEnd: string;
  readonly #edits: Edit[] = [];

  constructor(readonly text: string) {
    this.#lineEnd = /\r?\n/.exec(text)?.[0] ?? '\n';
  }

  replace(start: number, end: number, text: string): void {
    this.#edits.push({ start, end, text: text.replaceAll('\n', this.#lineEnd) });
  }

  /** Insertions at one offset keep their order, and come before a replacement that starts there. */
  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  /** Removes a range, and its lines if nothing else is on them. A comment after it stays. */
  remove(start: number, end: number): void {
    const after = this.skipBlanks(end);
    const indent = this.indentAt(start);
    const isWholeLines = indent !== undefined && this.endsLine(after);
    if (isWholeLines) this.replace(start - indent.length, this.nextLine(after), '');
    // A comment needs a blank before it.
    else if (this.text[after] === '#' && /\S/.test(this.text[start - 1] ?? ''))
      this.replace(start, end, '');
    else this.replace(this.endsLine(after) ? this.skipBlanksBack(start) : start, after, '');
  }

  skipBlanks(offset: number): number {
    while (isBlank(this.text[offset])) offset++;
    return offset;
  }

  skipBlanksBack(offset: number): number {
    while (isBlank(this.text[offset - 1])) offset--;
    return offset;
  }

  /** Returns the offset after what a sticky pattern matches at `offset`. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  /** Returns the blanks before an offset, or `undefined` if anything else is before it in its line. */
  indentAt(offset: number): string | undefined {
    const start = this.skipBlanksBack(offset);
    return start === 0 || this.text[start - 1] === '\n'
      ? this.text.slice(start, offset)
      : undefined;
  }

  endsLine(offset: number): boolean {
    return offset === this.text.length || this.text[offset] === '\n' || this.text[offset] === '\r';
  }

  /** Returns the start of the line after the one that holds an offset. */
  nextLine(offset: number): number {
    return this.text.indexOf('\n', offset) + 1 || this.text.length;
  }

  apply(): string {
    const edits = this.#edits.toSorted((a, b) => a.start - b.start || a.end - b.end);
    const parts: string[] = [];
    let cursor = 0;
    for (const { start, end, text } of edits) {
      // Two removals can share the blanks between them.
      parts.push(this.text.slice(cursor, Math.max(cursor, start)), text);
      cursor = Math.max(cursor, end);
    }
    return parts.join('') + this.text.slice(cursor);
  }
}

/** Edits a text that is made of lines as if its last line had a line end, and then takes that away. */
export function editLines(text: string, edit: (edits: TextEdits) => void): string {
  const isUnfinished = text !== '' && !text.endsWith('\n');
  const edits = new TextEdits(isUnfinished ? text + (/\r?\n/.exec(text)?.[0] ?? '\n') : text);
  edit(edits);
  return isUnfinished ? edits.apply().replace(/\r?\n$/, '') : edits.apply();
}
