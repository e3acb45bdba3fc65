import { isDate } from 'node:util/types';
import { scalarOf, type Scalar } from '../../native/value.js';
import { scalarCodec, type Codec } from './codec.js';

const ISO_DATE =
  /^((?:\d{4}|[+-]\d{6})-\d\d-(\d\d))(?:[T ](\d\d:\d\d(?::\d\d(?:\.\d+)?)?) ?(Z|[+-]\d\d:\d\d)?)?$/i;

export function isValidDate(value: unknown): value is Date {
  return isDate(value) && !Number.isNaN(value.getTime());
}

/**
 * Parses ISO 8601. As in JavaScript, a date with no time is UTC, and a time with no offset is
 * local.
 */
export function tryDate(text: string): Date | undefined {
  const [, day, dayOfMonth, time, offset = ''] = ISO_DATE.exec(text) ?? [];
  // Date would turn 30 February into a day in March.
  if (!day || new Date(day).getUTCDate() !== Number(dayOfMonth)) return undefined;
  const date = new Date(time ? `${day}T${time}${offset.toUpperCase()}` : day);
  return isValidDate(date) ? date : undefined;
}

/**
 * .NET writes the month first, whatever the user's language. It writes local midnight as a date
 * with no time. It writes `DateTime.MinValue`, which means "no date", as empty text.
 */
function dotNetDateToIso(text: string): string {
  if (text.trim() === '') return '0001-01-01T00:00:00Z';
  if (/^\d{4}-\d\d-\d\d$/.test(text)) return `${text} 00:00:00`;
  return text.replace(/^(\d\d)\/(\d\d)\/(\d{4})(?= \d\d:\d\d:\d\d( [+-]\d\d:\d\d)?$)/, '$3-$1-$2');
}

export function dateScalarOf(date: Date): Scalar {
  const text = date.toISOString();
  // TOML's dates have years of four digits.
  return { ...scalarOf(text), isDate: /^\d/.test(text) };
}

export function dateCodec(): Codec {
  return scalarCodec({
    expected: 'a date such as 2026-01-31 or 2026-01-31T12:00:00Z',
    jsonSchema: { type: 'string', pattern: '^(\\d{4}|[+-]\\d{6})-\\d\\d-\\d\\d' },
    isValid: isValidDate,
    read: tryDate,
    write: (date) => date.toISOString(),
    toScalar: dateScalarOf,
    fromDotNet: dotNetDateToIso,
  });
}
