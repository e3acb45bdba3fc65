// Splits a template into a program and its arguments, where there is no shell.
import { refuseCommand } from '../shell/dialects.js';
import { refuseJoinedArray, type Words } from '../shell/shell-text.js';
import type { Character } from './template-text.js';

/** In a word's outline, this stands for a character that can only be text, or for a value. */
const TEXT = '\0';

const EXPANSION = /`|\$[\w{(?@*#!$-]/;
const USE_SHELL = 'put it in single quotes if it is text, or use $({ shell: true })';

/** What a shell would act on in the unquoted parts of a word, with what to do instead. */
const SHELL_SYNTAX: readonly (readonly [RegExp, string])[] = [
  [/\|\||&&?|;/, `await one command after the other, ${USE_SHELL}`],
  [/\|/, `write $\`a\`.pipe\`b\`, ${USE_SHELL}`],
  [/[<>]/, `use the option input or tee, ${USE_SHELL}`],
  [EXPANSION, `pass a \${value}, ${USE_SHELL}`],
  // A question mark is an ordinary part of a URL.
  [/\*|(?<=^(?!.*:\/\/)[^?]*)\?/, `pass the files as an array, ${USE_SHELL}`],
  [/^[#(]|^~(?=$|\/)|\{(?=[^{}]*(?:,|\.\.)[^{}]*\})/, USE_SHELL],
];

interface Word {
  text: string;
  /** The word's unquoted characters, with marks in place of the others. */
  outline: string;
  /** The same for the characters in double quotes, where a shell still expands variables. */
  doubleQuoted: string;
}

const createWord = (): Word => ({ text: '', outline: '', doubleQuoted: '' });

function checkWord({ outline, doubleQuoted }: Word, index: number): void {
  function refuse(found: string, advice: string): never {
    // The character after a dollar sign may belong to a secret.
    const shown = found.startsWith('$') ? '$' : found;
    refuseCommand(`"${shown}" in word ${index + 1} needs a shell, and $ uses none; ${advice}`);
  }
  if (index === 0 && /^[A-Za-z_]\w*=/.test(outline))
    refuse('=', `use the option env, ${USE_SHELL}`);
  for (const [pattern, advice] of SHELL_SYNTAX) {
    const found = pattern.exec(outline);
    if (found) refuse(found[0], advice);
  }
  const found = EXPANSION.exec(doubleQuoted);
  if (found) refuse(found[0], `pass a \${value}, ${USE_SHELL}`);
}

class WordSplitter {
  readonly #words: string[] = [];
  #word: Word | undefined;
  #quote: string | undefined;
  #followsArray = false;

  addCharacter({ text, isEscape }: Character): void {
    if (isEscape) return this.#append(text, TEXT);
    if (text === this.#quote || (!this.#quote && (text === '"' || text === "'"))) {
      this.#append('', TEXT);
      this.#quote = this.#quote ? undefined : text;
    } else if (this.#quote) {
      this.#append(text, TEXT, this.#quote === '"' ? text : TEXT);
    } else if (/[ \t\r\n]/.test(text)) {
      this.#endWord();
    } else {
      this.#append(text, text);
    }
  }

  addValue(value: Words): void {
    if (typeof value === 'string') return this.#append(value, TEXT);
    if (this.#word || this.#followsArray) refuseJoinedArray();
    for (const word of value) this.#words.push(word);
    this.#followsArray = true;
  }

  finish(): string[] {
    if (this.#quote) refuseCommand(`the quote in word ${this.#words.length + 1} is never closed`);
    this.#endWord();
    return this.#words;
  }

  #append(text: string, outline: string, doubleQuoted = TEXT): void {
    if (this.#followsArray) refuseJoinedArray();
    const word = (this.#word ??= createWord());
    word.text += text;
    word.outline += outline;
    word.doubleQuoted += doubleQuoted;
  }

  #endWord(): void {
    this.#followsArray = false;
    if (!this.#word) return;
    checkWord(this.#word, this.#words.length);
    this.#words.push(this.#word.text);
    this.#word = undefined;
  }
}

/** @throws `PROCESS_BAD_COMMAND` for an open quote, or for syntax that needs a shell. */
export function splitTemplate(texts: readonly Character[][], values: readonly Words[]): string[] {
  const splitter = new WordSplitter();
  for (const [index, characters] of texts.entries()) {
    for (const character of characters) splitter.addCharacter(character);
    if (index < values.length) splitter.addValue(values[index]!);
  }
  return splitter.finish();
}
