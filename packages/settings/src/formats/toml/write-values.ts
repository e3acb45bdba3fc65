// Writes new values as TOML.
import type { Collection, Item, Scalar, Value } from '../../native/value.js';

function quote(text: string): string {
  return JSON.stringify(text).replaceAll('\x7f', '\\u007f');
}

export function writeKeys(keys: readonly string[]): string {
  return keys.map((key) => (/^[\w-]+$/.test(key) ? key : quote(key))).join('.');
}

export function writeScalar({ value, text, isDate }: Scalar, prefersLiteral = false): string {
  if (typeof value === 'string' && !isDate) {
    return prefersLiteral && !/['\p{Cc}]/u.test(value) ? `'${value}'` : quote(value);
  }
  // TOML's integers end at 64 bits, so a larger number has to be a float.
  const isTooLarge = /^-?\d+$/.test(text) && BigInt.asIntN(64, BigInt(text)) !== BigInt(text);
  return isTooLarge ? `${text}.0` : text;
}

export function writeInlineItem({ key, value }: Item, parent: Collection): string {
  return parent.kind === 'map' ? `${writeKeys([key])} = ${writeInline(value)}` : writeInline(value);
}

/** Writes a value in one line. */
export function writeInline(value: Value): string {
  if (value.kind === 'scalar') return writeScalar(value);
  const body = value.items.map((item) => writeInlineItem(item, value)).join(', ');
  if (value.kind === 'list') return `[${body}]`;
  return body ? `{ ${body} }` : '{}';
}

export function writeLines(prefix: readonly string[], items: readonly Item[], indent = ''): string {
  return items
    .map(({ key, value }) => `${indent}${writeKeys([...prefix, key])} = ${writeInline(value)}\n`)
    .join('');
}

/** Writes a table and those within it. Each header has an empty line before it. */
export function writeTable(
  path: readonly string[],
  { items }: Collection,
  isListItem = false,
): string {
  const values = items.filter(({ value }) => value.kind !== 'map');
  const tables = items.flatMap(({ key, value }) =>
    value.kind === 'map' ? writeTable([...path, key], value) : [],
  );
  if (values.length === 0 && tables.length > 0 && !isListItem) return tables.join('');
  const header = isListItem ? `[[${writeKeys(path)}]]` : `[${writeKeys(path)}]`;
  return `\n${header}\n${writeLines([], values)}${tables.join('')}`;
}
