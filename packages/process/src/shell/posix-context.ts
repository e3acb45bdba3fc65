/** Expansions that end where they seem to, because they hold no quotes and nothing nested. */
const SIMPLE_EXPANSION =
  /\$\$|\$\{[^{}'"`\\$]*\}|\$[#+=~^]?\w+\[[\w@*,-]*\]|\$\(\([^()'"`\\]*\)\)|`[^'"`\\]*`/y;
/** Syntax with quoting rules of its own, whose end is not looked for. */
const HARD_EXPANSION = /\$\{|\$\(\(|\$[#+=~^]?\w*\[|`/y;
const HARD_UNQUOTED = /<<|\$'|\(\(/y;
const COMMENT = /(?<=^|[\s;&|()<>])#[^\n]*/y;
/** A pattern of `case` ends with a parenthesis that closes nothing. */
const CASE = /(?<!\w)case\s/y;
// In the next three, a backslash and a line break can stand anywhere, as the shell removes them.
/** bash expands the word after this operator twice, if the word is not a number. */
const DUPLICATION = />(?:\\\n)*&(?:[ \t]|\\\n)*/y;
/** The bracket after a variable's name. A subscript is expanded again, as arithmetic. */
const SUBSCRIPT = /\[(?<=(?:^|[\s;&|(){])[A-Za-z_](?:\w|\\\n)*\[)/y;
const ARRAY = /\((?<==(?:\\\n)*\()/y;
const END_OF_WORD = /[ \t\n;&|)]|[<>](?!\()/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/** Follows the quotes of a POSIX shell's text, to tell how a value must be written at its end. */
export class PosixContext {
  /** The syntax after which no value can be written safely, once some has been read. */
  #obstacle: string | undefined;
  /** The quotes, parentheses, arrays (`=(`), subscripts and words after `>&` that are open, innermost last. */
  readonly #open: string[] = [];

  /** The syntax that keeps a value from being written safely at the end of the text so far. */
  get obstacle(): string | undefined {
    return this.#obstacle ?? this.#open.find((each) => each === '>&' || each === '[');
  }

  /** The quote that the text so far has left open, or an empty string. */
  get openQuote(): string {
    const last = this.#open.at(-1);
    return last === '"' || last === "'" ? last : '';
  }

  /** Reads the text up to the next value. */
  read(text: string): void {
    for (let index = 0; index < text.length && !this.#obstacle;) index += this.#step(text, index);
  }

  /** Returns how many characters it has read. */
  #step(text: string, index: number): number {
    const character = text[index]!;
    const quote = this.openQuote;
    if (character === quote) {
      this.#open.pop();
      return 1;
    }
    if (quote === "'") return 1;
    if (index === text.length - 1 && (character === '\\' || character === '$')) {
      this.#obstacle = character;
    }
    if (character === '\\') return 2;
    const expansion = matchAt(SIMPLE_EXPANSION, text, index);
    if (expansion) return expansion.length;
    this.#obstacle ??= matchAt(HARD_EXPANSION, text, index);
    if (text.startsWith('$(', index)) {
      this.#open.push('(');
      return 2;
    }
    return quote ? 1 : this.#stepUnquoted(text, index);
  }

  #stepUnquoted(text: string, index: number): number {
    if (this.#open.at(-1) === '>&' && matchAt(END_OF_WORD, text, index)) this.#open.pop();
    const innermost = this.#open.at(-1);
    const duplication = matchAt(DUPLICATION, text, index);
    if (duplication) {
      this.#open.push('>&');
      return duplication.length;
    }
    if (text.startsWith('<<<', index)) return 3;
    this.#obstacle ??= matchAt(HARD_UNQUOTED, text, index);
    if (this.#open.length > 0) this.#obstacle ??= matchAt(CASE, text, index)?.trim();
    const comment = matchAt(COMMENT, text, index);
    if (comment) {
      // Straight after a value or a parenthesis, the sign may also be a part of a word.
      const isCertain = /(?<!\\)\s$/.test(text.slice(Math.max(index - 2, 0), index));
      const isClosed = index + comment.length < text.length;
      if (!isClosed || (!isCertain && /['"`()\\]/.test(comment))) this.#obstacle = '#';
      // In a subscript, the sign starts no comment.
      if (this.#open.includes('[')) this.#obstacle = '[';
      return comment.length;
    }
    const character = text[index]!;
    if (character === '[') {
      const isNested = innermost === '[' || innermost === '=(';
      if (isNested || matchAt(SUBSCRIPT, text, index)) this.#open.push('[');
    } else if (character === (innermost === '[' ? ']' : ')')) this.#open.pop();
    else if (matchAt(ARRAY, text, index)) this.#open.push('=(');
    else if ('"\'('.includes(character)) this.#open.push(character);
    return 1;
  }
}
