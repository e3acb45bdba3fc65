const FIELDS = 5;

/** Where each element of a text lies, in document order, without an object for each. */
export class ElementTable {
  count = 0;
  #cells = new Int32Array(FIELDS * 4);

  /** Adds an element and gives its index. */
  add(start: number, end: number): number {
    if (this.count * FIELDS === this.#cells.length) {
      const grown = new Int32Array(this.#cells.length * 2);
      grown.set(this.#cells);
      this.#cells = grown;
    }
    this.#cells[this.count * FIELDS] = start;
    this.#cells[this.count * FIELDS + 1] = end;
    return this.count++;
  }

  start(index: number): number {
    return this.#cells[index * FIELDS]!;
  }

  end(index: number): number {
    return this.#cells[index * FIELDS + 1]!;
  }

  /** The index of the first element after this one and all that it holds. */
  after(index: number): number {
    return this.#cells[index * FIELDS + 2]!;
  }

  setAfter(index: number, after: number): void {
    this.#cells[index * FIELDS + 2] = after;
  }

  contentStart(index: number): number {
    return this.#cells[index * FIELDS + 3]!;
  }

  /** Where the end tag starts; equal to `end` for a self-closing tag. */
  contentEnd(index: number): number {
    return this.#cells[index * FIELDS + 4]!;
  }

  setContent(index: number, start: number, end: number): void {
    this.#cells[index * FIELDS + 3] = start;
    this.#cells[index * FIELDS + 4] = end;
  }
}
