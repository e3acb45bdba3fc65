import { isDate, kindOf } from '../kinds.js';
import { itemError, valueOf, type Item } from './item.js';

/** Whether a value is an object whose properties are its content, unlike a `Date` or a `Map`. */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && kindOf(value) === 'Object';
}

/** Returns the text for a value, or `undefined` if it has none that could be read back. */
export function tryToText(value: unknown): string | undefined {
  if (typeof value === 'string') return value;
  if (typeof value === 'boolean' || typeof value === 'bigint') return String(value);
  if (typeof value === 'number') return Number.isFinite(value) ? String(value) : undefined;
  if (isDate(value) && !Number.isNaN(value.getTime())) return value.toISOString();
  return undefined;
}

/** Returns a string that is the same for two values only if they count as equal. */
export function describeValue(value: unknown): string {
  const text = tryToText(value);
  if (text !== undefined) return `${typeof value} ${text}`;
  if (isDate(value)) return 'an invalid date';
  return typeof value === 'number' ? String(value) : `a value of type ${kindOf(value)}`;
}

export function textOf(item: Item): string {
  const value = valueOf(item);
  const text = tryToText(value);
  if (text === undefined) throw itemError(item, `${describeValue(value)} cannot be written as XML`);
  return text;
}
