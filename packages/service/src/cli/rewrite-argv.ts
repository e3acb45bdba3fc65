// Brings a command line into the form `VERB FLAGS... -- ARGS...`, with Cinchoo's switches translated.
import { invalid } from '../service-error.js';
import { INSTALL_FLAGS, LOG_FLAGS } from './flags.js';
import { labelOf } from './read-flags.js';

const VERBS: Partial<Record<string, string>> = {
  i: 'install',
  u: 'uninstall',
  s: 'start',
  t: 'stop',
  p: 'pause',
  c: 'continue',
  '?': 'help',
};

const VALUES: Partial<Record<string, string>> = {
  e: '--code',
  sn: '--name',
  dn: '--display-name',
  sd: '--description',
  in: '--instance',
  sp: '--args',
};

const SWITCHES = Object.entries({ ...INSTALL_FLAGS, ...LOG_FLAGS })
  .filter(([, flag]) => 'type' in flag && flag.type === 'boolean')
  .map(([key]) => labelOf(key))
  .concat('--json', '--help', '--version', '-h', '-f');

const takesValue = (word: string): boolean =>
  /^--?[a-z][\w-]*$/i.test(word) && !SWITCHES.includes(word) && !/^-n\d|^--no-/.test(word);

function translate(word: string, verbs: string[], flags: string[]): void {
  const [, name = '', value] = /^\/@([^:=]*)(?:[:=]([^]*))?$/.exec(word)!;
  const key = name.toLowerCase();
  const [verb, flag] = [VERBS, VALUES].map((table) =>
    Object.hasOwn(table, key) ? table[key] : undefined,
  );
  if (verb && value === undefined) return void verbs.push(verb);
  if (!flag) throw invalid(`There is no switch ${word}. See /@?.`);
  if (value === undefined) throw invalid(`${word} needs a value, as in ${word}:VALUE.`);
  if (key === 'e') verbs.push('command');
  flags.push(`${flag}=${value}`);
}

export function rewriteArgv(argv: readonly string[]): string[] {
  const end = argv.includes('--') ? argv.indexOf('--') : argv.length;
  const [verbs, flags, plain]: [string[], string[], string[]] = [[], [], []];
  for (let at = 0; at < end; at++) {
    const word = argv[at]!;
    if (word.startsWith('/@')) translate(word, verbs, flags);
    else if (word === '/?') flags.push('--help');
    else if (!/^-[-a-z?]/i.test(word)) plain.push(word);
    else flags.push(word, ...(takesValue(word) && at + 1 < end ? [argv[++at]!] : []));
  }

  const slip =
    verbs.length === 0 &&
    plain.find((word) => /^\/([iustpc]|(un)?install|start|stop)$/i.test(word));
  if (slip)
    throw invalid(
      `There is no switch ${slip}. See /@?, or put -- before an argument of the service.`,
    );
  // Cinchoo's programs take their own arguments as /name:value. Any other first word is a command.
  if (verbs.length === 0 && plain[0] !== undefined && !plain[0].startsWith('/'))
    verbs.push(plain.shift()!);
  if (verbs.length === 0 && flags.some((flag) => /^(--help|--version|-h|-\?)$/.test(flag)))
    return flags;
  if (verbs.toSorted().join() === 'install,start') verbs.splice(0, 2, 'install', '--start');
  else if (verbs.length > 1)
    throw invalid(`Give one command at a time, not ${verbs.join(' and ')}.`);
  const rest = [...plain, ...argv.slice(end + 1)];
  return [
    ...(verbs.length > 0 ? verbs : ['run']),
    ...flags,
    ...(rest.length > 0 ? ['--', ...rest] : []),
  ];
}
