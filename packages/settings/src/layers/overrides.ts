import { childPath, foldCase, type SectionPath } from '../names.js';
import { describeValue, tryConvert } from '../schema/codecs/codec.js';
import { isPlainObject } from '../schema/codecs/json.js';
import { toText } from '../schema/codecs/standard-schema.js';
import { fromPlain, type Value } from '../native/value.js';
import type { Field, SchemaTable } from '../schema/schema-table.js';
import type { Layer } from './layer.js';
import { findLoosely, LooseTable } from './loose-table.js';

/**
 * Converts a value of the key's type, or a text for it. A wrong value is kept, so that it fails the
 * `get` of its key as one from any other layer does. Returns `undefined` for a `null` that the key
 * does not take, which some parsers give for a flag that was not typed.
 */
function convert(
  value: unknown,
  field: Field | undefined,
): { text: string; native?: Value } | undefined {
  const exact = field && tryConvert(() => field.setting.codec.format(value));
  if (exact !== undefined) return { text: exact };
  if (value === null) return undefined;
  // A flag can be a URL.
  if (typeof value === 'object' && 'href' in value) return { text: String(value.href) };
  const text = tryConvert(() => toText(value));
  if (text === undefined) return { text: describeValue(value) };
  const isCollection = Array.isArray(value) || isPlainObject(value);
  return isCollection ? { text, native: fromPlain(JSON.parse(text)) } : { text };
}

/**
 * Reads the option `overrides`. Where the schema declares keys, it leaves out all others, as not
 * every flag of a command is a setting.
 */
export function readOverrides(overrides: object, rootSchema: SchemaTable): Layer {
  if (typeof overrides !== 'object' || overrides === null || Array.isArray(overrides)) {
    throw new TypeError("overrides must be an object, such as a command's flags");
  }
  const root = new LooseTable();
  function read(values: object, schema: SchemaTable, path: SectionPath): void {
    for (const [key, value] of Object.entries(values) as [string, unknown][]) {
      if (value === undefined || key === '') continue;
      const field = schema.fields && findLoosely(schema.fields, foldCase(key));
      if (!field && isPlainObject(value)) {
        const declared = findLoosely(schema.sections, foldCase(key)) ?? schema.otherSections;
        if (declared || !schema.fields)
          read(value, declared ?? schema.section(key), childPath(path, key));
      } else if (field || !schema.fields) {
        const converted = convert(value, field);
        const isSecret = field?.setting.isSecret;
        if (converted)
          root.add(path, { key, layer: 'overrides', file: undefined, isSecret, ...converted });
      }
    }
  }
  read(overrides, rootSchema, []);
  return { root };
}
