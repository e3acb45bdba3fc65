// Reads the columns of a table from its records.
import { isDate, isError, isSet, isUrl, suggest, toJson, toText } from '../core.js';
import { escapeControls } from '../one-line.js';

export interface Column {
  readonly heading: string;
  /** The text for each record. */
  readonly cells: readonly string[];
  readonly isNumeric: boolean;
}

const ABSENT = Symbol('absent');

export function isRecord(item: unknown): item is object {
  if (typeof item !== 'object' || item === null) return false;
  return !(Symbol.iterator in item || isDate(item) || isUrl(item));
}

/** A getter of the record's class counts, but what every object inherits does not. */
const hasField = (record: object, name: string): boolean =>
  name in Object.prototype ? Object.hasOwn(record, name) : name in record;

/** Reads a field by its name, or else by a path such as `owner.name`. */
function readField(record: object, name: string): unknown {
  let value: unknown = record;
  for (const key of hasField(record, name) ? [name] : name.split('.')) {
    if (typeof value !== 'object' || value === null || !hasField(value, key)) return ABSENT;
    value = Reflect.get(value, key);
  }
  return value;
}

const isBlank = (value: unknown): boolean =>
  value === ABSENT || value === undefined || value === null;

const isScalar = (value: unknown): boolean =>
  typeof value !== 'object' || isDate(value) || isUrl(value);

function toCellText(value: unknown): string {
  if (isBlank(value)) return '';
  if (isScalar(value)) return toText(value);
  if (isError(value)) return value.message;
  const items: unknown = isSet(value) ? [...value] : value;
  if (Array.isArray(items) && items.every(isScalar)) return items.map(toText).join(', ');
  return toJson(value, 0);
}

/** Returns the names of all the records' fields, in the order in which they first appear. */
export function fieldNamesOf(records: readonly object[]): string[] {
  const names = new Set<string>();
  for (const record of records) for (const name of Object.keys(record)) names.add(name);
  return [...names];
}

export function readColumn(records: readonly object[], name: string): Column {
  const values = records.map((record) => readField(record, name));
  const types = values.filter((value) => !isBlank(value)).map((value) => typeof value);
  return {
    heading: escapeControls(name),
    cells: values.map((value) => escapeControls(toCellText(value))),
    isNumeric: types.length > 0 && types.every((type) => type === 'number' || type === 'bigint'),
  };
}

export const isAbsent = (records: readonly object[], name: string): boolean =>
  records.every((record) => readField(record, name) === ABSENT);

/**
 * Returns a warning for each name that looks misspelt. An optional field can be absent from all the
 * records, so an absent name counts only if another field has a similar one, or if all names are absent.
 */
export function findMisspelt(records: readonly object[], names: readonly string[]): string[] {
  const absent = names.filter((name) => isAbsent(records, name));
  if (absent.length === 0) return [];
  const unused = fieldNamesOf(records).filter((name) => !names.includes(name));
  return absent.flatMap((name) => {
    const hint = suggest(
      unused.map((each) => ({ name: each })),
      name,
    );
    if (!hint && absent.length < names.length) return [];
    return escapeControls(`Warning: no record has the table's column "${name}".${hint}`);
  });
}
