import { Secrets } from '../secrets/secrets.js';
import { isError } from './error-kinds.js';
import { ProcessError, type ErrorDetails, type ProcessErrorCode } from './process-error.js';

const TAIL_LENGTH = 2000;
const TAIL_LINES = 20;
const COMMAND_LENGTH = 1000;

/** What went wrong. `createFailure` turns it into a `ProcessError`. */
export interface Fault {
  readonly code: ProcessErrorCode;
  /** The words that follow the command in the message, such as "exited with code 3". */
  readonly description: string;
  readonly cause?: unknown;
}

export interface CallSite {
  readonly stack?: string;
}

/** A function of the public API. */
export type ApiFunction = (...args: never[]) => unknown;

/** Records the stack of the caller of `entry`. A failure comes later, when that stack is gone. */
export function captureCallSite(entry: ApiFunction): CallSite {
  const site = {};
  Error.captureStackTrace(site, entry);
  return site;
}

/** Quotes a word for a message. No shell ever reads the result. */
const quote = (word: string): string =>
  /^[\w@%+=:,./\\-]+$/.test(word) ? word : JSON.stringify(word);

/** Returns a command for reading, with secrets masked. */
export function describeCommand(commandLine: readonly string[], secrets: Secrets): string {
  // Masking comes first: quoting or cutting would change a secret so that it no longer matches.
  const quoted = secrets.maskWords(commandLine).map(quote);
  // The quotes that were added could complete a secret.
  return secrets.mask(quoted.join(' '));
}

/** The start of a line that looks like a V8 stack frame, which may be coloured or cut short. */
// eslint-disable-next-line no-control-regex -- colour codes start with the escape character
const FRAME_START = /^(…?(?:[ \t]|\x1b\[[\d;]*m)*)at (?=(.*))/gm;

/** The message is part of the stack, where parsers would take a program's frames for this process's. */
const disguiseFrames = (text: string): string =>
  text.replace(FRAME_START, (start, indent: string, rest: string) =>
    /[ \t]/.test(indent) || /:\d/.test(rest) ? `${indent}| at: ` : start,
  );

function tailOf(text: string): string {
  const end = text.slice(-TAIL_LENGTH);
  // Binary data would only garble a log.
  if (end.includes('\0')) return '';
  const lines = end
    .replace(/^[\r\n\udc00-\udfff]+/, '')
    .trimEnd()
    .split('\n');
  if (lines.length > TAIL_LINES) return ['…', ...lines.slice(-TAIL_LINES)].join('\n');
  return (end.length < text.length ? '…' : '') + lines.join('\n');
}

/** Many tools explain a failure on stdout, and print only a summary or warnings on stderr. */
function describeOutput(stdout: string, stderr: string): string {
  const stdoutTail = tailOf(stdout);
  const stderrTail = tailOf(stderr);
  if (stdoutTail && stderrTail) return `[stdout]\n${stdoutTail}\n[stderr]\n${stderrTail}`;
  return stdoutTail || stderrTail;
}

/** Makes a masked copy, because Node's errors repeat the command in several of their properties. */
export function maskError(error: unknown, secrets: Secrets): unknown {
  if (!secrets.hasAny || !isError(error)) return error;
  const ErrorClass = error.name === 'TypeError' ? TypeError : Error;
  const stack = secrets.mask(error.stack ?? '');
  return Object.assign(new ErrorClass(secrets.mask(error.message)), { code: error.code, stack });
}

/** The `stdout` and `stderr` of `details` must already be masked. */
export function createFailure(
  { code, description, cause: original }: Fault,
  commandLine: readonly string[],
  secrets: Secrets,
  site: CallSite,
  details: ErrorDetails = {},
): ProcessError {
  const { stdout = '', stderr = '' } = details;
  const command = describeCommand(commandLine, secrets);
  const name = secrets.maskWords(commandLine)[0]!;
  const program = describeCommand([name], secrets);
  // Node's error repeats the program, in which a secret that goes on in the arguments may begin.
  const startsSecret = name !== secrets.mask(commandLine[0]!);
  const short = command.length > COMMAND_LENGTH ? `${command.slice(0, COMMAND_LENGTH)}…` : command;
  const subject = code === 'PROCESS_START_FAILED' ? `Cannot start ${program}:` : short;
  const cause = maskError(
    original,
    startsSecret ? new Secrets([...secrets.given, commandLine[0]]) : secrets,
  );
  const tail = describeOutput(stdout, stderr);
  const message = disguiseFrames(`${subject} ${secrets.mask(description)}${tail && `\n${tail}`}`);

  const error = new ProcessError(code, message, { ...details, command, stdout, stderr, cause });
  const frames = typeof site.stack === 'string' ? site.stack.replace(/^.*/, '') : '';
  error.stack = `${error.name}: ${message}${secrets.mask(frames)}`;
  return error;
}
