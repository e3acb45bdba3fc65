import { foldCase } from '../../names.js';
import type { Scalar } from '../../native/value.js';
import { scalarCodec, type Codec } from './codec.js';

const INTEGER = /^[+-]?\d+$/;
const DECIMAL = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;

export function tryNumber(text: string): number | undefined {
  return DECIMAL.test(text) ? Number(text) : undefined;
}

export function tryBoolean(text: string): boolean | undefined {
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  return /^(false|no|off|0)$/i.test(text) ? false : undefined;
}

export function stringCodec(isSecret = false): Codec {
  return scalarCodec({
    expected: 'a string',
    jsonSchema: { type: 'string' },
    isValid: (value) => typeof value === 'string',
    read: (_, text) => text,
    isSecret,
  });
}

export function booleanCodec(): Codec {
  return scalarCodec({
    expected: 'true or false',
    jsonSchema: { type: 'boolean' },
    isValid: (value) => typeof value === 'boolean',
    read: tryBoolean,
  });
}

/** Converts the numbers that only YAML and TOML have, such as `0x1F` and `1_000`, to decimals. */
function decimalTextOf({ value, text }: Scalar): string {
  if (typeof value !== 'number' || !Number.isFinite(value)) return text;
  // YAML 1.1 reads 010 as an octal number.
  return tryNumber(text) === value ? text : String(value);
}

export function numberCodec(isInteger: boolean, min = -Infinity, max = Infinity): Codec {
  if (!(min <= max))
    throw new RangeError(`min, ${min}, must be a number no greater than max, ${max}`);
  let expected = isInteger ? 'an integer' : 'a number';
  if (min > -Infinity) expected += ` from ${min}`;
  if (max < Infinity) expected += ` up to ${max}`;
  const isNumber = isInteger ? Number.isSafeInteger : Number.isFinite;
  return scalarCodec({
    expected,
    jsonSchema: {
      type: isInteger ? 'integer' : 'number',
      ...(min > -Infinity && { minimum: min }),
      ...(max < Infinity && { maximum: max }),
    },
    isValid: (value): value is number =>
      isNumber(value) && Number(value) >= min && Number(value) <= max,
    // Many people read 1.000 as a thousand, so it is not accepted as the integer 1.
    read: (text) => (isInteger && !INTEGER.test(text) ? undefined : tryNumber(text)),
    // Some programs write every number as a float, such as 8080.0.
    textOf: (scalar) =>
      isInteger && typeof scalar.value === 'number'
        ? decimalTextOf(scalar).replace(/\.0$/, '')
        : decimalTextOf(scalar),
  });
}

export function enumCodec(values: readonly string[]): Codec {
  if (
    !Array.isArray(values) ||
    values.length === 0 ||
    values.some((each) => typeof each !== 'string')
  ) {
    throw new TypeError('setting.enum takes an array of strings');
  }
  return scalarCodec({
    expected: `one of ${values.map((value) => JSON.stringify(value)).join(', ')}`,
    jsonSchema: { enum: [...new Set(values)] },
    isValid: (value): value is string => values.includes(value),
    read: (trimmed, text): unknown =>
      [text, trimmed].find((each) => values.includes(each)) ??
      values.find((value: string) => foldCase(value) === foldCase(trimmed)),
  });
}
