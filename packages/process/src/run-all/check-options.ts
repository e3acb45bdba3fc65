import { checkAbortSignal } from '../options/check-options.js';
import {
  refuseUnknownOptions,
  START_OPTIONS,
  type OptionNames,
} from '../options/unknown-options.js';
import { isPromise } from '../output/deliver-lines.js';
import type { CommandObject, RunAllOptions } from './types.js';

const RUN_ALL_OPTIONS: OptionNames<RunAllOptions> = {
  ...START_OPTIONS,
  killOthersOnExit: true,
  concurrency: true,
  keepGoing: true,
  grouped: true,
  printTo: true,
};

const COMMAND_OPTIONS: OptionNames<CommandObject> = {
  ...START_OPTIONS,
  killOthersOnExit: true,
  command: true,
  args: true,
  name: true,
};

export const isRecord = (value: unknown): value is object =>
  typeof value === 'object' && value !== null && !Array.isArray(value);

function checkBoolean(name: string, value: unknown): void {
  if (value !== undefined && typeof value !== 'boolean') {
    throw new TypeError(`${name} must be a boolean`);
  }
}

function isPrintTarget([stream, target]: [string, unknown]): boolean {
  if (stream !== 'stdout' && stream !== 'stderr') return false;
  const { write, on, createWriteStream } = Object(target) as Record<string, unknown>;
  // A FileHandle has `write` and `on` too, but is not a stream.
  const isStream = typeof write === 'function' && typeof on === 'function' && !createWriteStream;
  return target === undefined || isStream;
}

/** Checks what is particular to `runAll`. The options of `run` are checked with each command. */
export function checkRunAllOptions(options: RunAllOptions): void {
  if (!isRecord(options)) throw new TypeError('The options of runAll must be an object');
  refuseUnknownOptions(options, RUN_ALL_OPTIONS);
  if (Reflect.get(options, 'prefix') !== undefined) {
    throw new TypeError('Commands cannot share a prefix; give each one a name');
  }
  const { concurrency = Infinity, printTo = false } = options;
  if (typeof concurrency !== 'number') throw new TypeError('concurrency must be a number');
  if (concurrency < 1 || !(Number.isInteger(concurrency) || concurrency === Infinity)) {
    throw new RangeError(`concurrency must be a whole number, 1 or more; got ${concurrency}`);
  }
  for (const name of ['keepGoing', 'grouped', 'killOthersOnExit'] as const) {
    checkBoolean(name, options[name]);
  }
  if (printTo !== false && !(isRecord(printTo) && Object.entries(printTo).every(isPrintTarget))) {
    throw new TypeError('printTo must be false, or { stdout, stderr } with writable streams');
  }
  checkAbortSignal(options.signal);
}

/** Checks what a command has besides the options of `run`. */
export function checkCommandObject(object: CommandObject): void {
  if (isPromise(object)) {
    throw new TypeError('A command from $ or run starts by itself; give a string or an array');
  }
  refuseUnknownOptions(object, COMMAND_OPTIONS);
  checkBoolean('killOthersOnExit', object.killOthersOnExit);
  const { name, prefix, command, args } = object;
  if (name !== undefined && prefix !== undefined)
    throw new TypeError('Give name or prefix, not both');
  const label = name === undefined ? prefix : name;
  if (label !== undefined && (typeof label !== 'string' || !/^\P{Cc}+$/u.test(label))) {
    throw new TypeError('name must be a string of one line, and not empty');
  }
  if (typeof command !== 'string' && !Array.isArray(command)) {
    throw new TypeError('command must be a string or an array of strings');
  }
  if (args !== undefined && !Array.isArray(args)) {
    throw new TypeError('args must be an array of strings');
  }
}
