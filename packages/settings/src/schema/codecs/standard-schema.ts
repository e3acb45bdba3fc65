import { isDeepStrictEqual } from 'node:util';
import { isDate, isPromise } from 'node:util/types';
import { fromPlain, scalarOf, toPlain, type Scalar, type Value } from '../../native/value.js';
import { dateScalarOf, isValidDate, tryDate } from './date.js';
import { jsonCodec, toJson, tryJson } from './json.js';
import { ValueError, describeValue, type Codec, type JsonSchema } from './codec.js';
import { tryBoolean, tryNumber } from './primitives.js';
import type { StandardSchemaResult, StandardSchema } from '../types.js';

export function isStandardSchema(value: unknown): value is StandardSchema {
  return (
    typeof (value as Partial<StandardSchema> | undefined)?.['~standard']?.validate === 'function'
  );
}

export function validate(schema: StandardSchema, value: unknown): StandardSchemaResult {
  const result = schema['~standard'].validate(value);
  if (!isPromise(result)) return result;
  result.catch(() => undefined);
  throw new TypeError('A setting cannot have a schema that validates asynchronously');
}

type Issue = NonNullable<StandardSchemaResult['issues']>[number];

function stepsOf(path: NonNullable<Issue['path']>): string[] {
  return Array.from(path, (step) => String(typeof step === 'object' ? step.key : step));
}

/**
 * Returns the schema's output, or throws its issues. `found` is the value to show in the message.
 */
export function outputOf(result: StandardSchemaResult, found: unknown): unknown {
  if (!result.issues) return result.value;
  const issues = result.issues.slice(0, 3).map(({ message, path = [] }) => {
    const steps = stepsOf(path);
    return steps.length > 0 ? `${steps.join('.')}: ${message}` : message;
  });
  throw new ValueError(`${issues.join('; ')}; found ${describeValue(found)}`);
}

/** Returns the values that a text could mean, in the order in which they are tried. */
function candidatesFor(text: string): unknown[] {
  const trimmed = text.trim();
  const number = tryNumber(trimmed);
  const bigint = /^[+-]?\d{1,1000}$/.test(trimmed) ? BigInt(trimmed) : undefined;
  const isExact =
    bigint === undefined || Number.isSafeInteger(number) || String(number) === trimmed;
  const json = number === undefined ? tryJson(trimmed) : undefined;
  return [
    isExact ? number : undefined,
    typeof json === 'string' ? undefined : json,
    text,
    tryBoolean(trimmed),
    bigint,
    tryDate(trimmed),
    trimmed === text ? undefined : trimmed,
  ].filter((candidate) => candidate !== undefined);
}

/** Whether a schema returned a primitive unchanged, or an object of the same broad type. */
function isUncoerced(input: unknown, output: unknown): boolean {
  if (typeof input !== 'object' || input === null) return Object.is(input, output);
  return typeof output === 'object' && isDate(input) === isDate(output);
}

/**
 * A Standard Schema does not reveal its type, so it is tried on each value that the text could
 * mean. A value that it returns uncoerced is preferred, since a schema that coerces or has a
 * fallback also accepts the wrong values.
 */
function choose(
  schema: StandardSchema,
  candidates: readonly unknown[],
  typed: unknown,
): { input: unknown; output: unknown } {
  const results = new Map<unknown, StandardSchemaResult>();
  for (const input of candidates) {
    const result = validate(schema, input);
    if (!result.issues && isUncoerced(input, result.value)) return { input, output: result.value };
    results.set(input, result);
  }
  const input = [typed, ...candidates].find((each) => !results.get(each)!.issues);
  return {
    input,
    output: outputOf(results.get(input === undefined ? candidates[0] : input)!, typed),
  };
}

function parse(schema: StandardSchema, text: string): unknown {
  return choose(schema, candidatesFor(text), text).output;
}

/** Returns an integer with all its digits, also from a spelling such as `0x1F` or `1_000`. */
function tryInteger({ value, text }: Scalar): bigint | undefined {
  const digits = text.replaceAll('_', '');
  const isInteger = /^([+-]?\d+|0x[\da-f]+|0o[0-7]+|0b[01]+)$/i.test(digits);
  // The comparison leaves out what the format reads in another way, such as YAML 1.1's 010.
  return isInteger && Number.isFinite(value) && Number(digits) === value
    ? BigInt(digits)
    : undefined;
}

/** Returns the scalars at the places that a schema's issues name. */
function findRefusedScalars(native: Value, issues: readonly Issue[]): Set<Scalar> {
  const paths = new Set(issues.map(({ path = [] }) => JSON.stringify(stepsOf(path))));
  const found = new Set<Scalar>();
  function visit(value: Value, path: readonly string[]): void {
    if (value.kind !== 'scalar') {
      value.items.forEach((item, i) =>
        visit(item.value, [...path, value.kind === 'map' ? item.key : String(i)]),
      );
    } else if (value.value !== null && paths.has(JSON.stringify(path))) found.add(value);
  }
  visit(native, []);
  return found;
}

/**
 * Validates a native value. The numbers and booleans in it that the schema refuses are tried again
 * as they were typed, since a user who wrote `1.10` in YAML may have meant a text.
 */
function validateNative(schema: StandardSchema, native: Value): unknown {
  const plain = toPlain(native);
  const result = validate(schema, plain);
  if (!result.issues) return result.value;
  const refused = findRefusedScalars(native, result.issues);
  const asTyped = toPlain(native, (scalar) => (refused.has(scalar) ? scalar.text : scalar.value));
  const retried = validate(schema, asTyped);
  return outputOf(retried.issues ? result : retried, plain);
}

/** Zod and ArkType describe themselves, as https://standardschema.dev/json-schema specifies. */
function jsonSchemaOf(schema: StandardSchema): JsonSchema {
  const { jsonSchema } = schema['~standard'] as {
    jsonSchema?: { input(options: { target: string }): JsonSchema };
  };
  try {
    const described = { ...jsonSchema?.input({ target: 'draft-07' }) };
    delete described.$schema;
    return described;
  } catch {
    // Some types, such as dates, have no JSON Schema. An editor then accepts any value.
    return {};
  }
}

/** A value that is stored as JSON, and that a Standard Schema checks. */
export function checkedJsonCodec(schema: StandardSchema): Codec {
  const codec = jsonCodec();
  const check = (value: unknown): unknown => outputOf(validate(schema, value), value);
  return {
    ...codec,
    parse: (text) => check(codec.parse(text)),
    format(value) {
      const text = codec.format(value);
      check(value);
      return text;
    },
    fromNative: (native) => validateNative(schema, native),
    jsonSchema: () => jsonSchemaOf(schema),
  };
}

export function toText(value: unknown): string {
  if (typeof value === 'string' || typeof value === 'bigint') return String(value);
  return isValidDate(value) ? value.toISOString() : toJson(value);
}

/** Under a test runner, two equal dates can have different classes. */
function isSameValue(a: unknown, b: unknown): boolean {
  return isDate(a) && isDate(b) ? a.getTime() === b.getTime() : isDeepStrictEqual(a, b);
}

export function standardSchemaCodec(schema: StandardSchema): Codec {
  return {
    parse: (text) => parse(schema, text),
    format(value) {
      const output = outputOf(validate(schema, value), value);
      const text = toText(value);
      const readBack = parse(schema, text);
      // Objects are not compared: JSON drops an undefined property, and that loses nothing.
      const isJson = typeof value === 'object' && !isDate(value);
      if (isJson || isSameValue(readBack, output)) return text;
      throw new ValueError(
        `${describeValue(value)} would be read back as ${describeValue(readBack)}; give its schema to setting.json`,
      );
    },
    fromNative(native) {
      if (native.kind !== 'scalar' || native.value === null) return validateNative(schema, native);
      const { value, text } = native;
      const integer = tryInteger(native);
      const isExact = integer === undefined || Number.isSafeInteger(value);
      const candidates = [isExact ? value : undefined, ...candidatesFor(text), integer];
      const defined = candidates.filter((each) => each !== undefined);
      return choose(schema, defined, text).output;
    },
    toNative(text) {
      const { input } = choose(schema, candidatesFor(text), text);
      if (isDate(input)) return dateScalarOf(input);
      if (typeof input !== 'bigint') return fromPlain(input);
      return scalarOf(Number.isSafeInteger(Number(input)) ? Number(input) : String(input));
    },
    jsonSchema: () => jsonSchemaOf(schema),
  };
}
