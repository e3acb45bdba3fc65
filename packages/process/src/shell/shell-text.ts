// Writes values into a shell's text. A value is refused wherever quoting could not keep it text.
import { refuseCommand, type Dialect } from './dialects.js';
import { PosixContext } from './posix-context.js';

/** One argument, or a list of them. */
export type Words = string | readonly string[];

interface Syntax {
  /** Matches an escaped character, or a quoted text whose end is certain. */
  readonly quoted: RegExp;
  /** Matches what, outside of those, may change the meaning of a later quote. */
  readonly obstacle: RegExp;
  /** Matches the characters at the start of a text that mean the same in quotes. */
  readonly plain: RegExp;
}

const SYNTAX: Readonly<Record<'cmd' | 'fish' | 'powershell', Syntax>> = {
  cmd: { quoted: /\^[^]|"[^"]*"/g, obstacle: /["^]/, plain: /^[\w.:=@+/\\-]*/ },
  fish: {
    quoted: /\\[^]|'(?:\\[^]|[^'\\])*'|"(?:\\[^]|\$(?!\()|[^"\\$])*"/g,
    obstacle: /['"\\#]/,
    plain: /^[\w.:=@+/-]*/,
  },
  powershell: {
    quoted: /`[^]|(?<!@)'[^'\u2018-\u201b]*'|(?<!@)"(?:`[^]|\$(?![({])|[^"`$\u201c-\u201e])*"/g,
    obstacle: /['"`#\u2018-\u201e]|--%|\$\{/,
    plain: /^[\w.:=+/\\-]*/,
  },
};

const ENDS_WORD = /[\s;&|<>(){}]$/;
const STARTS_WORD = /^[\s;&|<>(){}]/;
const reverse = (text: string): string => [...text].reverse().join('');

function refuseAfter(obstacle: string): never {
  if (obstacle === '>&') {
    refuseCommand(
      'a value cannot be quoted safely after >&, as bash expands it twice; write > ${file} 2>&1',
    );
  }
  refuseCommand(
    `a value cannot be quoted safely after ${obstacle} in the shell's text; write it outside ` +
      'quotes, comments and subscripts, or pass it in env',
  );
}

export function refuseJoinedArray(): never {
  throw new TypeError(
    'An array becomes several arguments, so it must stand alone, outside quotes; map or join it first',
  );
}

function quoteAll(dialect: Dialect, words: Words): string {
  const quoted = [words].flat().map((word) => {
    const problem = dialect.problemWith?.(word);
    return problem ? refuseCommand(`a value ${problem}`) : dialect.quote(word);
  });
  return quoted.join(' ');
}

/** Whether the value at `index` has no text or other value right beside it. */
function standsAlone(texts: readonly string[], index: number): boolean {
  const [before, after] = [texts[index]!, texts[index + 1]!];
  const isFirst = index === 0 && before === '';
  const isLast = index === texts.length - 2 && after === '';
  return (isFirst || ENDS_WORD.test(before)) && (isLast || STARTS_WORD.test(after));
}

function joinForPosix(
  dialect: Dialect,
  texts: readonly string[],
  values: readonly Words[],
): string {
  const context = new PosixContext();
  const parts = values.map((value, index) => {
    context.read(texts[index]!);
    if (context.obstacle) refuseAfter(context.obstacle);
    const { openQuote } = context;
    if (typeof value !== 'string' && (openQuote || !standsAlone(texts, index))) refuseJoinedArray();
    // A quote that is open is closed for the value, and opened again after it.
    return texts[index]! + openQuote + quoteAll(dialect, value) + openQuote;
  });
  return parts.join('') + texts.at(-1)!;
}

/** These shells do not join quoted and unquoted parts alike, so a value's whole word is quoted. */
function joinWholeWords(
  dialect: Dialect,
  { quoted, obstacle, plain }: Syntax,
  texts: readonly string[],
  values: readonly Words[],
): string {
  const plainStartOf = (text: string): string => plain.exec(text)![0];
  let joined = '';
  let text = texts[0]!;
  for (let index = 0; index < values.length;) {
    const isFirst = index === 0;
    const start = reverse(plainStartOf(reverse(text)));
    const before = text.slice(0, text.length - start.length);
    const found = obstacle.exec(before.replace(quoted, '_'));
    if (found) refuseAfter(found[0]);

    const parts: Words[] = start ? [start] : [];
    do {
      parts.push(values[index++]!);
      const end = plainStartOf(texts[index]!);
      if (end) parts.push(end);
      text = texts[index]!.slice(end.length);
    } while (text === '' && index < values.length);

    const startsWord = (isFirst && before === '') || ENDS_WORD.test(before.replace(quoted, '_'));
    if (!startsWord || (text !== '' && !STARTS_WORD.test(text))) {
      refuseCommand("in this shell, a value can be joined only to plain text, such as a flag's");
    }
    if (parts.length > 1 && parts.some((part) => typeof part !== 'string')) refuseJoinedArray();
    const words = quoteAll(dialect, parts.length > 1 ? parts.join('') : parts[0]!);
    // PowerShell would print a quoted program's name instead of running the program.
    const isProgram = before.trim() === '' ? isFirst : /([;|\n]|&&)[ \t]*$/.test(before);
    joined += before + (dialect.family === 'powershell' && isProgram && words ? '& ' : '') + words;
  }
  return joined + text;
}

/**
 * Puts each value, quoted, between two of `texts`.
 * @throws `PROCESS_BAD_COMMAND` if a value could not stay text where it stands.
 */
export function joinShellText(
  dialect: Dialect,
  texts: readonly string[],
  values: readonly Words[],
): string {
  const { family } = dialect;
  if (values.length === 0) return texts[0]!;
  if (family === 'posix') return joinForPosix(dialect, texts, values);
  if (family !== 'unknown') return joinWholeWords(dialect, SYNTAX[family], texts, values);
  throw new TypeError(
    'Values can be quoted only for sh, bash, dash, ash, ksh, zsh, fish, cmd.exe and PowerShell; ' +
      'for another shell, pass them in env',
  );
}
