/** A colour or style code (SGR), or the start or end of a hyperlink (OSC 8). */
// eslint-disable-next-line no-control-regex -- these codes start with the escape character
const STYLE_CODE = /\x1b\[([\d;:]*)m|\x1b\]8;[^;\x07\x1b]*;([^\x07\x1b]*)(?:\x07|\x1b\\)/g;
const RESET = '\x1b[0m';
const END_OF_LINK = '\x1b]8;;\x1b\\';
const LAST_CODE = 107;

/** The codes that introduce an extended colour: of the text, the background and the underline. */
const EXTENDED_COLORS = [38, 48, 58];

/** The codes that turn styles off, with the slots that each one clears. */
const OFF_CODES: Readonly<Record<number, readonly number[]>> = {
  22: [1, 2],
  23: [3, 20],
  24: [4, 21],
  25: [5, 6],
  27: [7],
  28: [8],
  29: [9],
  39: [38],
  49: [48],
  54: [51, 52],
  55: [53],
  59: [58],
};

/** Codes that replace each other, such as all text colours, share one slot. */
function slotOf(code: number): number {
  if ((code >= 30 && code <= 37) || (code >= 90 && code <= 97)) return 38;
  if ((code >= 40 && code <= 47) || code >= 100) return 48;
  return code;
}

/** Follows the colours and styles that one stream of a program has turned on. */
export class TextStyle {
  readonly #active = new Map<number, string>();
  #link = '';

  /**
   * Returns a line that stands alone: it starts with the styles that earlier lines left on, and
   * turns off those that are on at its end.
   */
  isolate(line: string): string {
    const codes = this.#active.size > 0 ? `\x1b[${[...this.#active.values()].join(';')}m` : '';
    const opening = codes + this.#link;
    if (line.includes('\x1b')) {
      for (const [sequence, parameters, url] of line.matchAll(STYLE_CODE)) {
        if (parameters === undefined) this.#link = url ? sequence : '';
        else this.#apply(parameters.split(';'));
      }
    }
    return opening + line + (this.#link && END_OF_LINK) + (this.#active.size > 0 ? RESET : '');
  }

  #apply(parameters: readonly string[]): void {
    for (let index = 0; index < parameters.length;) {
      const first = parameters[index]!;
      const code = Number.parseInt(first, 10) || 0;
      // An extended colour is written as `38;5;N` or `38;2;R;G;B`, or as one parameter with colons.
      const hasArguments = EXTENDED_COLORS.includes(code) && !first.includes(':');
      const extendedLength = parameters[index + 1] === '2' ? 5 : 3;
      const end = index + (hasArguments ? extendedLength : 1);
      const cleared = OFF_CODES[code];
      if (code === 0) this.#active.clear();
      else if (cleared) for (const slot of cleared) this.#active.delete(slot);
      else if (code <= LAST_CODE) this.#set(slotOf(code), parameters.slice(index, end).join(';'));
      index = end;
    }
  }

  /** Keeps the slots in the order of their last use, in which they must be turned on again. */
  #set(slot: number, parameters: string): void {
    this.#active.delete(slot);
    this.#active.set(slot, parameters);
  }
}
