import { inspect } from 'node:util';
import { scalarOf, toPlain, type Scalar, type Value } from '../../native/value.js';

/** A JSON Schema, of draft 7. */
export type JsonSchema = Record<string, unknown>;

/**
 * Converts values of one type to text, which XML and the environment hold, and to the values of the
 * other formats. The methods throw `ValueError` for bad input.
 */
export interface Codec {
  parse(text: string): unknown;
  format(value: unknown): string;
  fromNative(native: Value): unknown;
  /** Returns the native value that `fromNative` reads as `parse` reads this text. */
  toNative(text: string): Value;
  /** Returns the text of a scalar. Only types for which that is not what was typed have this method. */
  textOf?(scalar: Scalar): string;
  /**
   * Converts text from .NET's notation. Only types whose notation differs there have this method.
   */
  fromDotNet?(text: string): string;
  jsonSchema(): JsonSchema;
}

/** Adjusts a schema's references to its own parts, for its place at `pointer` in a larger schema. */
export function moveReferences(schema: JsonSchema, pointer: string): JsonSchema {
  const move = (name: string, value: unknown): unknown =>
    name === '$ref' && typeof value === 'string' && /^#(\/|$)/.test(value)
      ? pointer + value.slice(1)
      : value;
  return JSON.parse(JSON.stringify(schema, move)) as JsonSchema;
}

/** Says what is wrong with a value. The code that catches it adds the key and its location. */
export class ValueError extends Error {}

/** Returns `undefined` if `convert` throws a `ValueError`. */
export function tryConvert<T>(convert: () => T): T | undefined {
  try {
    return convert();
  } catch (error) {
    if (error instanceof ValueError) return undefined;
    throw error;
  }
}

export function describeValue(value: unknown): string {
  const text =
    typeof value === 'string' ? JSON.stringify(value) : inspect(value, { breakLength: Infinity });
  return text.length > 80 ? `${text.slice(0, 77)}...` : text;
}

export function unexpectedValue(expected: string, found: unknown): ValueError {
  return new ValueError(`expected ${expected}, found ${describeValue(found)}`);
}

interface ScalarType<T> extends Pick<Codec, 'textOf' | 'fromDotNet'> {
  readonly expected: string;
  readonly jsonSchema: JsonSchema;
  readonly isValid: (value: unknown) => value is T;
  /** For invalid text, it returns any value that `isValid` rejects. */
  readonly read: (trimmed: string, text: string) => unknown;
  readonly write?: (value: T) => string;
  readonly toScalar?: (value: T) => Scalar;
  /** Whether errors leave out the value that was found. */
  readonly isSecret?: boolean;
}

export function scalarCodec<T>(type: ScalarType<T>): Codec {
  const { expected, jsonSchema, isValid, read, write = String, toScalar, isSecret, ...rest } = type;
  function refuse(found: unknown): never {
    throw isSecret ? new ValueError(`expected ${expected}`) : unexpectedValue(expected, found);
  }
  function parse(text: string): T {
    const value = read(text.trim(), text);
    return isValid(value) ? value : refuse(text);
  }
  return {
    ...rest,
    parse,
    format: (value) => (isValid(value) ? write(value) : refuse(value)),
    fromNative(native) {
      if (native.kind !== 'scalar' || native.value === null) return refuse(toPlain(native));
      return parse(type.textOf?.(native) ?? native.text);
    },
    toNative: (text) => toScalar?.(parse(text)) ?? scalarOf(parse(text) as Scalar['value']),
    jsonSchema: () => ({ ...jsonSchema }),
  };
}
