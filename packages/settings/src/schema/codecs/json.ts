import { fromPlain, toJsonText, toPlain, type Scalar } from '../../native/value.js';
import { ValueError, unexpectedValue, type Codec } from './codec.js';

export function tryJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Tests for a plain object from any realm, as each realm has its own `Object.prototype`. */
export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== 'object' || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

function survivesJson(value: unknown, isInArray: boolean): boolean {
  if (value === undefined) return !isInArray;
  if (typeof value === 'number') return Number.isFinite(value);
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  return value === null || Array.isArray(value) || isPlainObject(value);
}

/**
 * Like `JSON.stringify`, but throws for a value that it would silently turn into something else.
 */
export function toJson(value: unknown): string {
  const expected = 'a value that JSON can hold';
  function check(this: Record<string, unknown>, name: string, converted: unknown): unknown {
    if (survivesJson(this[name], Array.isArray(this))) return converted;
    throw unexpectedValue(expected, this[name]);
  }
  if (value === undefined) throw unexpectedValue(expected, value);
  try {
    return JSON.stringify(value, check);
  } catch (error) {
    if (error instanceof ValueError) throw error;
    throw new ValueError(`expected ${expected}: ${(error as Error).message.split('\n')[0]}`);
  }
}

function finiteValueOf({ value, text }: Scalar): unknown {
  if (typeof value !== 'number' || Number.isFinite(value)) return value;
  throw new ValueError(`expected a value that JSON can hold, found ${text}`);
}

export function jsonCodec(): Codec {
  function parse(text: string): unknown {
    const value = tryJson(text.trim());
    if (value === undefined) throw unexpectedValue('JSON', text);
    return value;
  }
  return {
    parse,
    format: toJson,
    fromNative: (native) => toPlain(native, finiteValueOf),
    toNative: (text) => fromPlain(parse(text)),
    textOf: toJsonText,
    jsonSchema: () => ({}),
  };
}
