// Writes new values as YAML.
import { parseDocument } from 'yaml';
import type { Collection, Item, Scalar, Value } from '../../native/value.js';

/** Texts that have no character with a meaning in YAML, in a block or between brackets. */
const PLAIN = /^[\p{L}\p{N}_$/.](?:[\p{L}\p{M}\p{N}_$/\\.@+=~()-]|[ :](?=[\p{L}\p{N}/\\]))*$/u;
/** Texts that a parser could take for another type. */
const MAYBE_TYPED = /^([\d._]|(y|n|yes|no|on|off|true|false|null|e[+-]?\d+)$)/i;
/** Characters that YAML allows only as escapes, and that `JSON.stringify` leaves as they are. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Whether parsers of both YAML 1.1 and 1.2 read a text without quotes as that text. */
function isPlain(text: string): boolean {
  if (text.length > 1000 || !PLAIN.test(text) || text.startsWith('...')) return false;
  if (!MAYBE_TYPED.test(text)) return true;
  return (['1.1', '1.2'] as const).every(
    (version) => parseDocument(text, { version }).toJS() === text,
  );
}

function quote(text: string): string {
  const escape = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  return JSON.stringify(text).replace(UNPRINTABLE, escape);
}

export function writeScalar({ value, text }: Scalar, quotes?: 'single' | 'double'): string {
  if (typeof value !== 'string') return text || 'null';
  if (!quotes && isPlain(value)) return value;
  const quoted = quote(value);
  const needsNoEscape = quoted.replace(/\\["\\]/g, '_').length === value.length + 2;
  return quotes === 'single' && needsNoEscape ? `'${value.replaceAll("'", "''")}'` : quoted;
}

function writeKey(key: string): string {
  return isPlain(key) ? key : quote(key);
}

export function writeFlowItem({ key, value }: Item, parent: Collection): string {
  return parent.kind === 'map' ? `${writeKey(key)}: ${writeFlow(value)}` : writeFlow(value);
}

/** Writes a value in one line. */
export function writeFlow(value: Value): string {
  if (value.kind === 'scalar') return writeScalar(value);
  const body = value.items.map((item) => writeFlowItem(item, value)).join(', ');
  if (value.kind === 'list') return `[${body}]`;
  return body ? `{ ${body} }` : '{}';
}

/** Where a block's items start, and by how much each level is indented further. */
export interface Indentation {
  readonly indent: string;
  readonly step: string;
}

/** Writes what follows the `:` or `-` of an item in a block. */
export function writeAfterIndicator(
  value: Value,
  parent: Collection,
  { indent, step }: Indentation,
): string {
  if (value.kind === 'scalar' || value.items.length === 0) return ` ${writeFlow(value)}`;
  const inner = { indent: indent + (parent.kind === 'map' ? step : '  '), step };
  const items = value.items.map((item) => writeBlockItem(item, value, inner));
  const separator = `\n${inner.indent}`;
  return (parent.kind === 'map' ? separator : ' ') + items.join(separator);
}

/** Writes an item of a block, without the indentation of its first line. */
export function writeBlockItem(item: Item, parent: Collection, indentation: Indentation): string {
  const rest = writeAfterIndicator(item.value, parent, indentation);
  if (parent.kind === 'list') return `-${rest}`;
  const key = writeKey(item.key);
  // YAML limits a key to 1,024 characters, unless a question mark announces it.
  return key.length > 1000 ? `? ${key}\n${indentation.indent}:${rest}` : `${key}:${rest}`;
}
