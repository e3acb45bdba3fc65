import { isBytes, isDate, isError, isMap, isSet, isUrl } from '../kinds.js';
import { choicesOf } from '../model/choices.js';
import type { Input } from '../model/input.js';

/** A replacer for `JSON.stringify`, for the values that it would lose or refuse. */
function toJsonValue(this: Record<string, unknown>, key: string, value: unknown): unknown {
  // For a Buffer, `value` is already the result of its toJSON method.
  const original = this[key];
  if (typeof original === 'string' || typeof original === 'number') return value;
  if (isBytes(original)) return Buffer.from(original).toString('base64');
  if (isMap(value)) return Object.fromEntries(value);
  if (isSet(value)) return [...value];
  if (isError(value)) return { ...value, name: value.name, message: value.message };
  return typeof value === 'bigint' ? String(value) : value;
}

export const toJson = (value: unknown, indent: number): string =>
  JSON.stringify(value, toJsonValue, indent) ?? 'null';

export function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') return process.getBuiltinModule('node:util').inspect(value);
  if (isDate(value)) return value.toJSON() ?? 'Invalid Date';
  return isUrl(value) ? value.href : toJson(value, 2);
}

function toWord(value: unknown, input: Input): string {
  // The parser refuses a number this large unless it has an exponent, because it could lose digits.
  if (typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER)
    return value.toExponential();
  return choicesOf(input)?.find((choice) => choice.value === value)?.word ?? toText(value);
}

/** Returns the words that a user would type to give the input this value. */
export function toWords(value: unknown, input: Input): string[] {
  if (value === undefined || value === null) return [];
  if (input.record && typeof value === 'object') {
    const entries = Object.entries(value).filter(([, item]) => item !== undefined);
    return entries.map(([key, item]) => `${key}=${toWord(item, input)}`);
  }
  const items = input.list && Array.isArray(value) ? (value as unknown[]) : [value];
  return items.map((item) => toWord(item, input));
}
