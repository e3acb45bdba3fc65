import { constants } from 'node:os';
import { Secrets } from '../secrets/secrets.js';
import { optionThatHides, outputModeOf } from './streams.js';
import type { LaunchOptions, StartOptions } from './types.js';
import { START_OPTIONS, warnOfUnknownOptions } from './unknown-options.js';

const NUMERIC_OPTIONS = [
  'timeoutMs',
  'idleTimeoutMs',
  'killAfterMs',
  'maxOutputBytes',
  'keepBytes',
  'maxLineLength',
] as const;

/** Options of Node and of other libraries. Ignoring one would drop a limit or change the command. */
const UNSUPPORTED_OPTIONS = {
  timeout: 'use timeoutMs',
  maxBuffer: 'use maxOutputBytes',
  stdio: 'use stdin, output or tee',
  detached: 'use startDetached',
};

/** These options work only on output that this process reads. */
const READING_OPTIONS = [
  'onLine',
  'tee',
  'idleTimeoutMs',
  'capture',
  'waitForPipes',
  'all',
  'prefix',
] as const;

function isTeeTarget([name, target]: [string, unknown]): boolean {
  if (name !== 'stdout' && name !== 'stderr') return false;
  const { write, on, createWriteStream } = Object(target) as Record<string, unknown>;
  // A FileHandle has `write` and `on` too, but is not a stream.
  return (
    target === undefined ||
    (typeof write === 'function' && typeof on === 'function' && !createWriteStream)
  );
}

export const isData = (value: unknown): value is string | Uint8Array =>
  typeof value === 'string' || ArrayBuffer.isView(value);

const isIterable = (value: unknown): boolean =>
  typeof value === 'object' &&
  value !== null &&
  (Symbol.iterator in value || Symbol.asyncIterator in value);

export function checkNonNegative(name: string, value: unknown): void {
  if (value === undefined || (typeof value === 'number' && value >= 0)) return;
  const got = typeof value === 'number' ? value : typeof value;
  throw new RangeError(`${name} must be a number, zero or more; got ${got}`);
}

export function checkSignalName(name: string): void {
  if (!Object.hasOwn(constants.signals, name)) {
    throw new TypeError(`${name} is not the name of a signal, such as SIGTERM`);
  }
}

export function checkAbortSignal(signal: AbortSignal | undefined): void {
  if (signal && typeof signal.addEventListener !== 'function') {
    throw new TypeError('signal must be an AbortSignal; killSignal names the signal to send');
  }
}

function checkBoolean(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') {
    throw new TypeError(`${name} must be a boolean`);
  }
}

function checkModes({ shell, verbose, dryRun }: LaunchOptions): void {
  if (shell && shell !== true && (typeof shell !== 'string' || shell.includes('\0'))) {
    throw new TypeError('shell must be a boolean, or the name or path of a shell');
  }
  if (verbose && verbose !== true && verbose !== 'full') {
    throw new TypeError("verbose must be a boolean, or 'full'");
  }
  checkBoolean('dryRun', dryRun);
}

/** A whole command line that is passed as the program by mistake can hold a secret. */
export const nameInMessages = (command: string, { secrets }: LaunchOptions): string =>
  new Secrets(secrets).mask(command);

/** Node would refuse a NUL too, but its message shows the value, which may be a secret. */
export function checkLaunch(command: unknown, args: unknown, options: LaunchOptions): void {
  if (typeof command !== 'string' || command === '' || command.includes('\0')) {
    throw new TypeError('The program must be a name or a path');
  }
  const secrets: unknown = options.secrets ?? [];
  if (!Array.isArray(secrets) || secrets.some((each) => each && typeof each !== 'string')) {
    throw new TypeError('secrets must be an array of strings');
  }
  if (!Array.isArray(args)) {
    throw new TypeError(
      `The arguments of ${nameInMessages(command, options)} must be an array of strings`,
    );
  }
  for (const [index, arg] of (args as unknown[]).entries()) {
    if (typeof arg === 'string' && !arg.includes('\0')) continue;
    const problem = typeof arg === 'string' ? 'holds a NUL character' : `is of type ${typeof arg}`;
    throw new TypeError(
      `The arguments of ${nameInMessages(command, options)} must be an array of strings; the one at index ${index} ${problem}`,
    );
  }
  for (const [name, value] of Object.entries(options.env ?? {})) {
    if (typeof value !== 'string' || !value.includes('\0')) continue;
    throw new TypeError(`The variable ${name} holds a NUL character`);
  }
  for (const [name, advice] of Object.entries(UNSUPPORTED_OPTIONS)) {
    if (Reflect.get(options, name)) throw new TypeError(`There is no option ${name}; ${advice}`);
  }
  checkModes(options);
}

function checkStreams(options: StartOptions): void {
  const { input, stdin, output, onLine, onEnd, tee, prefix } = options;
  if (input !== undefined && !isData(input) && !isIterable(input)) {
    throw new TypeError('input must be a string or bytes, a stream, an iterable, or from start()');
  }
  if (stdin !== undefined && stdin !== 'pipe' && stdin !== 'inherit') {
    throw new TypeError("stdin must be 'pipe' or 'inherit'; give data as input");
  }
  if (stdin && input !== undefined) throw new TypeError('Give input or stdin, not both');
  if (onLine && typeof onLine !== 'function') throw new TypeError('onLine must be a function');
  if (tee && tee !== true && !Object.entries(tee).every(isTeeTarget)) {
    throw new TypeError('tee must be true, or { stdout, stderr } with writable streams');
  }
  if (typeof (options.capture ?? true) !== 'boolean') {
    throw new TypeError('capture must be a boolean');
  }
  checkBoolean('all', options.all);
  checkBoolean('ipc', options.ipc);
  if (onEnd && typeof onEnd !== 'function') throw new TypeError('onEnd must be a function');
  if (prefix !== undefined && (typeof prefix !== 'string' || !/^[^\r\n]+$/.test(prefix))) {
    throw new TypeError('prefix must be a string of one line, and not empty');
  }
  if (output !== undefined || options.stdout !== undefined || options.stderr !== undefined) {
    checkUnreadStreams(options);
  }
}

function checkUnreadStreams(options: StartOptions): void {
  const { output, tee } = options;
  if (output !== undefined && output !== 'inherit') {
    throw new TypeError("output must be 'inherit'; tee names a stream");
  }
  const streams = ['stdout', 'stderr'] as const;
  for (const stream of streams) {
    if ([undefined, 'pipe', 'inherit', 'ignore'].includes(options[stream])) continue;
    throw new TypeError(`${stream} must be 'pipe', 'inherit' or 'ignore'; tee names a stream`);
  }
  const unread = streams.filter((stream) => outputModeOf(options, stream) !== 'pipe');
  for (const stream of unread) {
    const name = READING_OPTIONS.find((each) => {
      if (unread.length === streams.length) return options[each];
      if (each === 'tee') return typeof tee === 'object' && tee?.[stream];
      // A program that writes only to an inherited stream would seem idle.
      return (
        each === 'idleTimeoutMs' && options[each] && outputModeOf(options, stream) === 'inherit'
      );
    });
    if (!name) continue;
    const option = optionThatHides(options, stream);
    throw new TypeError(`${name} needs the output, which cannot be read with ${option}`);
  }
}

function checkInteractive(options: StartOptions): void {
  const { interactive = false } = options;
  if (typeof interactive !== 'boolean') throw new TypeError('interactive must be a boolean');
  if (!interactive) return;
  const refuse = (option: string, what: string): never => {
    throw new TypeError(`${option} cannot be used with interactive: true, as the program ${what}`);
  };
  if (options.input !== undefined) refuse('input', 'reads from the terminal');
  if (options.stdin === 'pipe') refuse("stdin: 'pipe'", 'reads from the terminal');
  for (const name of READING_OPTIONS) {
    if (options[name] || options[name] === 0) refuse(name, 'writes to the terminal');
  }
  for (const stream of ['stdout', 'stderr'] as const) {
    if (outputModeOf(options, stream) !== 'inherit') refuse(stream, 'writes to the terminal');
  }
}

export function refuseSplitWithSecrets(): never {
  throw new TypeError(
    'Give splitLongLines or secrets, not both, in one program or pipe: a split would reveal a secret',
  );
}

function checkLimits(options: StartOptions): void {
  for (const name of NUMERIC_OPTIONS) checkNonNegative(name, options[name]);
  if (options.splitLongLines && options.secrets?.some(Boolean)) refuseSplitWithSecrets();
  if (options.splitLongLines && (options.maxLineLength ?? 2) < 2) {
    throw new RangeError('splitLongLines needs a maxLineLength of 2 or more');
  }
  checkAbortSignal(options.signal);
  if (options.killSignal !== undefined) checkSignalName(options.killSignal);
  if (![true, false, 'SIGKILL'].includes(options.killOnCrash ?? false)) {
    throw new TypeError("killOnCrash must be a boolean, or 'SIGKILL'");
  }
  const codes = options.validExitCodes ?? 'any';
  if (codes !== 'any' && !(Array.isArray(codes) && codes.every(Number.isInteger))) {
    throw new TypeError("validExitCodes must be an array of integers, or 'any'");
  }
}

export function checkStart(command: unknown, args: unknown, options: StartOptions): void {
  checkLaunch(command, args, options);
  checkInteractive(options);
  checkStreams(options);
  checkLimits(options);
  warnOfUnknownOptions(options, START_OPTIONS);
}
