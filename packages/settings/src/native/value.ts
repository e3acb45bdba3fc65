// The values of JSON, YAML and TOML, in one form. A value that was parsed also has its place in the
// text, and an edit keeps every value that it does not change.

export interface Scalar {
  readonly kind: 'scalar';
  readonly value: string | number | boolean | null;
  /** A string itself, or any other value as it was typed, such as `1.10`. */
  readonly text: string;
  /** Whether a string is a date, which TOML writes without quotes. */
  readonly isDate?: boolean;
  readonly start?: number | undefined;
}

export interface Collection {
  readonly kind: 'list' | 'map';
  readonly items: readonly Item[];
  /** The offset in the text. An edited copy keeps it, and a new value has none. */
  readonly start?: number | undefined;
}

export type Value = Scalar | Collection;

export interface Item {
  /** It is empty in a list. */
  readonly key: string;
  readonly value: Value;
  /** The offset in the text. An edited copy keeps it, and a new item has none. */
  readonly start?: number | undefined;
  readonly position?: { readonly line: number } | undefined;
  /** In YAML, the item from a `<<` key that applies again if this one is removed. */
  readonly overridden?: Item | undefined;
}

export const EMPTY_MAP: Collection = { kind: 'map', items: [] };

export function scalarOf(value: Scalar['value']): Scalar {
  return { kind: 'scalar', value, text: String(value) };
}

export function listOf(values: readonly Value[]): Collection {
  return { kind: 'list', items: values.map((value) => ({ key: '', value })) };
}

export function isNull(value: Value): boolean {
  return value.kind === 'scalar' && value.value === null;
}

/** Converts what `JSON.parse` returns. */
export function fromPlain(plain: unknown): Value {
  if (Array.isArray(plain)) return listOf(plain.map(fromPlain));
  if (typeof plain !== 'object' || plain === null) return scalarOf(plain as Scalar['value']);
  const items = Object.entries(plain).map(([key, each]) => ({ key, value: fromPlain(each) }));
  return { kind: 'map', items };
}

/** Returns plain arrays and objects. Of two items with one key, the last counts. */
export function toPlain(
  value: Value,
  convert: (scalar: Scalar) => unknown = (scalar) => scalar.value,
): unknown {
  if (value.kind === 'scalar') return convert(value);
  if (value.kind === 'list') return value.items.map((item) => toPlain(item.value, convert));
  return Object.fromEntries(value.items.map((item) => [item.key, toPlain(item.value, convert)]));
}

const JSON_NUMBER = /^-?(0|[1-9]\d*)(\.\d+)?(e[+-]?\d+)?$/i;

/** Returns JSON in which numbers keep their digits. */
export function toJsonText(value: Value): string {
  if (value.kind === 'scalar') {
    if (typeof value.value !== 'number') return JSON.stringify(value.value);
    if (JSON_NUMBER.test(value.text)) return value.text;
    return JSON.stringify(Number.isFinite(value.value) ? value.value : value.text);
  }
  if (value.kind === 'list') return `[${value.items.map((item) => toJsonText(item.value)).join()}]`;
  const members = value.items.map(
    (item) => `${JSON.stringify(item.key)}:${toJsonText(item.value)}`,
  );
  return `{${members.join()}}`;
}

/** Returns a text that is the same for equal values, whatever their spelling and order of keys. */
export function identityOf(value: Value): string {
  if (value.kind === 'scalar') {
    return typeof value.value === 'string' ? JSON.stringify(value.value) : String(value.value);
  }
  if (value.kind === 'list') return `[${value.items.map((item) => identityOf(item.value)).join()}]`;
  const byKey = new Map(value.items.map((item) => [item.key, item.value]));
  const members = Array.from(byKey, ([key, each]) => JSON.stringify(key) + identityOf(each));
  return `{${members.sort().join()}}`;
}

/** Returns a copy that can be written to another place. */
export function withoutPlaces(value: Value): Value {
  if (value.kind === 'scalar') {
    return { ...scalarOf(value.value), text: value.text, isDate: value.isDate ?? false };
  }
  const items = value.items.map((item) => ({ key: item.key, value: withoutPlaces(item.value) }));
  return { kind: value.kind, items };
}
