import { findSpellings, urlSpellingsOf } from './spellings.js';

const MASK = '***';
/** A character that was cut in the middle is decoded as up to this many replacement characters. */
const BROKEN_CHARACTER_LENGTH = 3;

/** Where a text may have lost a part, so that only a piece of a secret is left. */
export interface Cuts {
  readonly cutStart?: boolean;
  readonly cutEnd?: boolean;
}

/** The end of a stream's text that cannot be shown yet, because a secret might begin in it. */
export interface HeldText {
  readonly text: string;
  /** How many of its first characters are covered by a mask that has already been shown. */
  readonly covered: number;
}

export const NOTHING_HELD: HeldText = { text: '', covered: 0 };

/** Replaces a run's secrets with `***` in text. Secrets that overlap share one mask. */
export class Secrets {
  /** Whether long lines of this program are delivered in pieces, in which no secret can be found. */
  splitsLines = false;
  readonly #own: readonly string[];
  readonly #command: string;
  #decode: ((bytes: Buffer) => string) | undefined;
  /** The secrets of the whole pipe in all their forms, sorted with the longest first. */
  #texts: readonly string[] = [];
  #pattern: RegExp | undefined;
  #asBytes: Secrets | undefined;
  /** This object and those of all the other programs in the same pipe. */
  #group: Secrets[] = [this];

  /** A secret is also masked in the form that quoting has given it in `commandLine`. */
  constructor(secrets: readonly (string | undefined)[] = [], commandLine: readonly string[] = []) {
    // Each line of a secret is masked separately: output is delivered by line, and line endings vary.
    const lines = secrets.flatMap((secret) => (secret ? secret.split(/[\r\n]+/) : []));
    this.#own = lines.map((line) => line.trim()).filter(Boolean);
    this.#command = commandLine.join(' ');
    this.#updateGroup();
  }

  /** The secrets that were given to any program of the pipe. */
  get given(): string[] {
    return [...new Set(this.#group.flatMap((each) => each.#own))];
  }

  get pipeSplitsLines(): boolean {
    return this.#group.some((each) => each.splitsLines);
  }

  /**
   * The same secrets, for UTF-8 output that is read as Latin-1. Masking it in that form leaves all
   * other bytes unchanged, even if they are not valid UTF-8.
   */
  get asBytes(): Secrets {
    if (this.#asBytes) return this.#asBytes;
    const copy = new Secrets();
    copy.#setTexts(this.#texts.map((text) => Buffer.from(text).toString('latin1')));
    this.#asBytes = copy;
    return copy;
  }

  /** Merges two sets of secrets. In a pipe, one program's secret can appear in another's output. */
  share(other: Secrets): void {
    const group = [...new Set([...this.#group, ...other.#group])];
    for (const each of group) each.#group = group;
    this.#updateGroup();
  }

  /**
   * Also masks each secret as it reads when `decode` is applied to its UTF-8. A program that repeats
   * an argument writes those bytes, whatever the encoding of its other output.
   */
  addDecodedForms(decode: (bytes: Buffer) => string): void {
    this.#decode = decode;
    this.#updateGroup();
  }

  get hasAny(): boolean {
    return this.#pattern !== undefined;
  }

  /** How many characters after a cut could be the rest of a secret. */
  get coveredAfterCut(): number {
    return this.#pattern ? this.#texts[0]!.length + BROKEN_CHARACTER_LENGTH : 0;
  }

  mask(text: string, { cutStart = false, cutEnd = false }: Cuts = {}): string {
    if (!this.#pattern) return text;
    const covered = cutStart ? this.coveredAfterCut : 0;
    return this.maskRest({ text, covered }, cutEnd);
  }

  /** Masks a command's words. Those that one secret spans, with spaces between them, become one. */
  maskWords(words: readonly string[]): string[] {
    if (!this.#pattern) return [...words];
    const text = words.join(' ');
    // No word of a command can hold a NUL.
    return this.#maskUpTo({ text, covered: 0 }, text.length, words.join('\0')).shown.split('\0');
  }

  /** Masks as much of a stream's text as can be shown before more of it has arrived. */
  maskPart({ text, covered }: HeldText): { shown: string; held: HeldText } {
    return this.#maskUpTo({ text, covered }, this.#startOfUnfinishedSecret(text));
  }

  /** Masks the last text of a stream. */
  maskRest({ text, covered }: HeldText, wasCut: boolean): string {
    const wholeCharacters = wasCut && text.endsWith('\ufffd') ? text.slice(0, -1) : text;
    const start = wasCut ? this.#startOfUnfinishedSecret(wholeCharacters) : text.length;
    const end = start < wholeCharacters.length ? start : text.length;
    const { shown, held } = this.#maskUpTo({ text, covered }, end);
    return held.text && held.covered === 0 ? shown + MASK : shown;
  }

  #updateGroup(): void {
    const given = [...new Set(this.given.flatMap((text) => [text, ...urlSpellingsOf(text)]))];
    const spelled = [
      ...given,
      ...this.#group.flatMap((each) => findSpellings(given, each.#command)),
    ];
    const nonAscii = spelled.filter((text) => Buffer.byteLength(text) > text.length);
    const decoded = this.#group.flatMap((each) =>
      nonAscii.map((text) => each.#decode?.(Buffer.from(text)) ?? ''),
    );
    const texts = [...new Set([...spelled, ...decoded])].filter(Boolean);
    for (const each of this.#group) each.#setTexts(texts);
  }

  #setTexts(texts: string[]): void {
    this.#texts = texts.sort((a, b) => b.length - a.length);
    const escaped = texts.map((text) => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&'));
    this.#pattern = texts.length > 0 ? new RegExp(escaped.join('|'), 'g') : undefined;
    this.#asBytes = undefined;
  }

  /**
   * Masks every secret that starts before `end`, and holds the text from there on. What is not masked
   * is taken from `display`, which has the length of the text.
   */
  #maskUpTo(
    { text, covered }: HeldText,
    end: number,
    display = text,
  ): { shown: string; held: HeldText } {
    const pattern = this.#pattern;
    let shown = '';
    let position = covered;
    if (pattern) {
      pattern.lastIndex = 0;
      for (let match = pattern.exec(text); match && match.index < end; match = pattern.exec(text)) {
        if (match.index >= position) shown += display.slice(position, match.index) + MASK;
        position = Math.max(position, match.index + match[0].length);
        // Another secret, or the same one, can begin inside this one.
        pattern.lastIndex = match.index + 1;
      }
    }
    return {
      shown: shown + display.slice(position, end),
      held: { text: text.slice(end), covered: Math.max(0, position - end) },
    };
  }

  /** Returns where `text` ends with the beginning of a secret, or its length if it does not. */
  #startOfUnfinishedSecret(text: string): number {
    const longest = this.#texts[0]?.length ?? 0;
    for (let at = Math.max(0, text.length - longest + 1); at < text.length; at++) {
      const rest = text.slice(at);
      if (this.#texts.some((each) => each.length > rest.length && each.startsWith(rest))) return at;
    }
    return text.length;
  }
}
