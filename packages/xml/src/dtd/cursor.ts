import { skipSpace } from '../syntax/characters.js';
import { expected, Fault } from '../syntax/fault.js';
import { isQualifiedName, nameEnd } from '../syntax/names.js';

/** Reads the tokens of a DOCTYPE, or of a parameter entity's text. */
export class Cursor {
  constructor(
    readonly text: string,
    public offset: number,
    readonly isEntity: boolean,
  ) {}

  expected(what: string): Fault {
    return expected(`${what} in the DOCTYPE`, this.text, this.offset);
  }

  /** Moves past `word` if it is next. */
  eat(word: string): boolean {
    if (!this.text.startsWith(word, this.offset)) return false;
    this.offset += word.length;
    return true;
  }

  /** Moves past a sticky pattern if it is next. */
  match(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.offset;
    const found = pattern.exec(this.text)?.[0];
    this.offset += found?.length ?? 0;
    return found;
  }

  need(word: string): void {
    if (!this.eat(word)) throw this.expected(`"${word}"`);
  }

  /** Moves past any white space, and tells whether there was some. */
  space(): boolean {
    const start = this.offset;
    this.offset = skipSpace(this.text, start);
    return this.offset > start;
  }

  needSpace(): void {
    if (!this.space()) throw this.expected('a space');
  }

  /** The name of an element or attribute. */
  name(): string {
    const name = this.text.slice(this.offset, nameEnd(this.text, this.offset));
    if (!isQualifiedName(name)) throw this.expected('a valid name');
    this.offset += name.length;
    return name;
  }

  /** The name of an entity or notation. */
  plainName(): string {
    const start = this.offset;
    const name = this.name();
    if (name.includes(':')) throw new Fault(`the name "${name}" cannot hold a colon`, start);
    return name;
  }

  atQuote(): boolean {
    return this.text[this.offset] === '"' || this.text[this.offset] === "'";
  }

  quoted(): string {
    if (!this.atQuote()) throw this.expected('a quoted value');
    const start = this.offset;
    const close = this.text.indexOf(this.text[start]!, start + 1);
    if (close < 0) throw new Fault('this value has no closing quote', start);
    this.offset = close + 1;
    return this.text.slice(start + 1, close);
  }
}
