// How each kind of shell is started, and how a value is quoted for it.
import { ProcessError } from '../errors/process-error.js';
import { CMD_FLAGS, escapePercentSigns, isCmd, quoteForCmd } from '../launch/batch-file.js';
import { platform, windowsTool } from '../platform.js';

export interface Dialect {
  readonly family: 'posix' | 'fish' | 'cmd' | 'powershell' | 'unknown';
  argumentsFor(text: string): string[];
  quote(value: string): string;
  /** Says why the shell cannot pass this value on intact, if it cannot. */
  problemWith?(value: string): string | undefined;
}

export function refuseCommand(reason: string): never {
  throw new ProcessError('PROCESS_BAD_COMMAND', `Cannot read the command: ${reason}`);
}

const withDashC = (text: string): string[] => ['-c', text];

const POSIX: Dialect = {
  family: 'posix',
  argumentsFor: withDashC,
  quote: (value) => `'${value.replaceAll("'", "'\\''")}'`,
};

const FISH: Dialect = {
  family: 'fish',
  argumentsFor: withDashC,
  quote: (value) => `'${value.replace(/['\\]/g, '\\$&')}'`,
};

const CMD: Dialect = {
  family: 'cmd',
  argumentsFor(text) {
    if (/[\r\n]/.test(text)) refuseCommand('cmd.exe reads only one line; join commands with &&');
    return [...CMD_FLAGS, `"${text}"`];
  },
  quote: (value) => escapePercentSigns(quoteForCmd(value)),
  problemWith: (value) =>
    /[\r\n]/.test(value) ? 'has a line break, which cmd.exe cannot pass on' : undefined,
};

/** Without this, PowerShell turns every failure of a program into the exit code 1. */
const KEEP_EXIT_CODE = 'if (!$?) { if ($LASTEXITCODE) { exit $LASTEXITCODE }; exit 1 }';

const POWERSHELL: Dialect = {
  family: 'powershell',
  argumentsFor: (text) => ['-NoProfile', '-Command', `${text}\n${KEEP_EXIT_CODE}`],
  // PowerShell takes the typographic single quotes for quotes too.
  quote: (value) => `'${value.replace(/['\u2018-\u201b]/g, '$&$&')}'`,
  problemWith: (value) =>
    value === '--%' ? 'is --%, which PowerShell acts on even in quotes' : undefined,
};

const WINDOWS_POWERSHELL: Dialect = {
  ...POWERSHELL,
  problemWith: (value) =>
    value === '' || value.includes('"') || (value.endsWith('\\') && /\s/.test(value))
      ? 'is empty, has a double quote, or has a space and a final backslash, which Windows PowerShell does not pass on intact; use pwsh'
      : POWERSHELL.problemWith?.(value),
};

const UNKNOWN: Dialect = {
  family: 'unknown',
  argumentsFor: withDashC,
  quote: (value) => value,
};

export function shellProgram(shell: true | string): string {
  if (shell !== true) return shell;
  return platform === 'windows' ? windowsTool('cmd.exe') : '/bin/sh';
}

export function dialectOf(program: string): Dialect {
  if (isCmd(program)) return CMD;
  const name = program.toLowerCase().replace(/^.*[/\\]|\.exe$/g, '');
  if (/^(a|ba|da|k|mk|z)?sh[\d.-]*$/.test(name)) return POSIX;
  if (name === 'fish') return FISH;
  if (name === 'powershell') return WINDOWS_POWERSHELL;
  return /^pwsh(-preview|-lts)?$/.test(name) ? POWERSHELL : UNKNOWN;
}
