const LONG_TEXT = 1024;

function blank(length: number): string {
  return length < 7 ? ' '.repeat(length) : `<!--${' '.repeat(length - 7)}-->`;
}

/** Where the tag at `start` ends, if that is before `limit`; otherwise `limit`. */
function tagEnd(text: string, start: number, limit: number): number {
  let quote = '';
  for (let i = start; i < limit; i++) {
    const character = text[i]!;
    if (quote) quote = character === quote ? '' : quote;
    else if (character === '"' || character === "'") quote = character;
    else if (character === '>') return i + 1;
  }
  return limit;
}

/** The end of the comment, CDATA section or instruction at `start`; -1 if it is none, or open. */
function sectionEnd(text: string, start: number): number {
  const [open, close] =
    text[start + 1] === '?'
      ? ['<?', '?>']
      : text[start + 2] === '-'
        ? ['<!--', '-->']
        : ['<![CDATA[', ']]>'];
  const at = text.startsWith(open, start) ? text.indexOf(close, start + open.length) : -1;
  return at < 0 ? -1 : at + close.length;
}

/**
 * Blanks out what fast-xml-parser misreads or is slow on, leaving every tag at its offset:
 * - instructions, since it drops the elements between two that each hold an apostrophe;
 * - CDATA sections and comments, so that each `<` left is a tag or a blank;
 * - long text, which it gathers one character at a time;
 * - carriage returns, for which it keeps a table of offsets.
 * The result ends early at markup that is certainly malformed, which the strict check reports.
 */
export function maskForTreeBuilder(text: string): string {
  const pieces: string[] = [];
  let copied = 0;
  let length = text.length;
  function hide(start: number, end: number): void {
    pieces.push(text.slice(copied, start), blank(end - start));
    copied = end;
  }

  for (let start = text.indexOf('<'); start >= 0;) {
    const isTag = text[start + 1] !== '!' && text[start + 1] !== '?';
    const end = isTag ? start + 1 : sectionEnd(text, start);
    if (end < 0) {
      length = start;
      break;
    }
    const next = text.indexOf('<', end);
    const textEnd = next < 0 ? length : next;
    if (!isTag) hide(start, textEnd);
    else if (textEnd - start > LONG_TEXT) hide(tagEnd(text, start, textEnd), textEnd);
    start = next;
  }
  pieces.push(text.slice(copied, length));
  return pieces.join('').replaceAll('\r', ' ');
}
