const LONGEST_LINE = 8191;

/**
 * /d skips AutoRun commands, /e:on enables the slice syntax, /v:off disables !NAME!, and /s strips
 * only the outer quotes.
 */
export const CMD_FLAGS = ['/d', '/e:on', '/v:off', '/s', '/c'] as const;

export const isCmd = (program: string): boolean => /(^|[/\\])cmd(\.exe)?$/i.test(program);

/**
 * Quotes do not stop cmd.exe from expanding %NAME%. Putting an empty slice of %cd% after each percent
 * sign leaves no name to expand.
 */
export const escapePercentSigns = (text: string): string => text.replaceAll('%', '%%cd:~,%');

/**
 * cmd.exe parses the line once, and again where the batch file passes `%*` on. Escaping with carets
 * would survive only the first parse. Quoted text is safe in both, and a doubled quote does not end it.
 */
export function quoteForCmd(word: string): string {
  if (/^[\w#$*+./:?@\\-]+$/.test(word) && !word.endsWith('\\')) return word;
  // The program that the batch file starts halves any run of backslashes before a quote.
  const doubled = word.replace(/\\+/g, (run, at: number) =>
    (word[at + run.length] ?? '"') === '"' ? run + run : run,
  );
  return `"${doubled.replaceAll('"', '""')}"`;
}

/**
 * Returns the arguments that make cmd.exe run a `.cmd` or `.bat` file. Pass them to it verbatim.
 * @throws an `Error` that says why, if the file's arguments cannot be passed intact.
 */
export function batchArguments(file: string, args: readonly string[]): string[] {
  const broken = args.findIndex((arg) => /[\r\n]/.test(arg));
  if (broken >= 0) {
    throw new Error(
      `the argument at index ${broken} has a line break, which ${file} cannot receive`,
    );
  }
  const line = escapePercentSigns([`"${file}"`, ...args.map(quoteForCmd)].join(' '));
  if (line.length > LONGEST_LINE) {
    throw new Error(`its quoted arguments are longer than the ${LONGEST_LINE} that cmd.exe reads`);
  }
  return [...CMD_FLAGS, `"${line}"`];
}
