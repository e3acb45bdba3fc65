// Each check validates a value from code, the command line or a file, and returns it in a
// normalized form.
import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isUrl } from '../kinds.js';
import { hasCode, invalidOption } from '../service-error.js';
import { splitWords } from './command-text.js';

export type Check<T> = (value: unknown, label: string) => T;
export type Checked<C> = { [K in keyof C]?: C[K] extends Check<infer T> ? T : never };

/** The longest time that a timer can wait, nearly 25 days. It means "no limit". */
export const FOREVER_MS = 2 ** 31 - 1;

const argumentError = (message: string): TypeError =>
  Object.assign(new TypeError(message), { code: 'SERVICE_INVALID_OPTION' });

/**
 * Returns whether a `TypeError` comes from these checks, not from a bug, so that its message is
 * enough.
 */
export const isArgumentError = (error: unknown): error is TypeError & { code: string } =>
  error instanceof TypeError && hasCode(error, 'SERVICE_INVALID_OPTION');

export function wrongType(label: string, expected: string): never {
  throw argumentError(`${label} must be ${expected}`);
}

/**
 * No system can pass a NUL or a lone surrogate to a program. The error omits the value, which may
 * be secret.
 */
export const text: Check<string> = (value, label) => {
  if (typeof value !== 'string') wrongType(label, 'a string');
  if (/[\0\p{Cs}]/u.test(value))
    throw invalidOption(`${label} holds a NUL or half a surrogate pair.`);
  return value;
};

export const flag: Check<boolean> = (value, label) =>
  typeof value === 'boolean' ? value : wrongType(label, 'true or false');

export const wholeNumber =
  (min: number, max: number): Check<number> =>
  (value, label) => {
    if (typeof value !== 'number') wrongType(label, 'a number');
    if (Number.isInteger(value) && value >= min && value <= max) return value;
    throw invalidOption(`${label} must be a whole number from ${min} to ${max}, not ${value}.`);
  };

export const duration =
  (max = FOREVER_MS): Check<number> =>
  (value, label) => {
    if (typeof value !== 'number') wrongType(label, 'a number');
    if (value >= 0) return Math.min(Math.ceil(value), max);
    throw invalidOption(`${label} must be 0 or more, not ${value}.`);
  };

export const oneOf =
  <const T extends string>(...choices: T[]): Check<T> =>
  (value, label) => {
    const folded = text(value, label).toLowerCase();
    const choice = choices.find((each) => each.toLowerCase() === folded);
    if (choice) return choice;
    throw invalidOption(
      `${label} must be one of ${choices.join(', ')}, not ${JSON.stringify(value)}.`,
    );
  };

export const listOf =
  <T>(check: Check<T>): Check<T[]> =>
  (value, label) =>
    Array.isArray(value)
      ? Array.from(value, (item, index) => check(item, `${label}[${index}]`))
      : wrongType(label, 'an array');

export const words: Check<string[]> = (value, label) =>
  typeof value === 'string' ? splitWords(text(value, label), label) : listOf(text)(value, label);

export const command: Check<string[]> = (value, label) => {
  const list = words(value, label);
  if (!list[0]) throw invalidOption(`${label} names no program.`);
  return list;
};

export const path: Check<string> = (value, label) => {
  const isFileUrl = isUrl(value) || text(value, label).startsWith('file:');
  if (value === '') throw invalidOption(`${label} is empty.`);
  return resolve(isFileUrl ? fileURLToPath(value as string | URL) : (value as string));
};

/** The name must be valid as a folder name, and as part of a unit name, on every platform. */
export const serviceName: Check<string> = (value, label) => {
  const name = text(value, label);
  const isPlain = /^[\p{L}\p{N}_][\p{L}\p{M}\p{N}_. -]*$/u.test(name) && !/[. ]$/.test(name);
  if (isPlain && Buffer.byteLength(name) <= 80) return name;
  if (name.includes('@'))
    throw invalidOption(
      `${label} cannot be ${JSON.stringify(name)}: give what follows "@" as the instance.`,
    );
  throw invalidOption(
    `${label} cannot be ${JSON.stringify(name)}: use up to 80 bytes of letters, digits and "_", ` +
      'with "-", "." or spaces between them.',
  );
};

/**
 * Checks each field of an object. Unknown fields are refused, unless `others` is `'ignored'`. That
 * is for a definition, which also holds its hooks and its own state.
 */
export function checkFields<C extends Record<string, Check<unknown>>>(
  checks: C,
  source: unknown,
  label: string,
  others: 'refused' | 'ignored' = 'refused',
): Checked<C> {
  if (typeof source !== 'object' || !source || Array.isArray(source)) wrongType(label, 'an object');
  const unknown = Object.keys(source).find((key) => !Object.hasOwn(checks, key));
  if (unknown !== undefined && others === 'refused') {
    const known = Object.keys(checks).join(', ');
    throw argumentError(`${label} has no "${unknown}"; it takes ${known}`);
  }
  const checked: Record<string, unknown> = {};
  for (const [key, check] of Object.entries(checks)) {
    const value = (source as Record<string, unknown>)[key];
    if (value !== undefined) checked[key] = check(value, `${label}.${key}`);
  }
  return checked as Checked<C>;
}

/**
 * Drops the undefined values, which would overwrite real ones when the object is spread over
 * another.
 */
export const withoutUndefined = <T>(values: object): T =>
  Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as T;
