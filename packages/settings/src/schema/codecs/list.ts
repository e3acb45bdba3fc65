import { listOf, toPlain } from '../../native/value.js';
import { moveReferences, ValueError, unexpectedValue, type Codec } from './codec.js';
import { toJson, tryJson } from './json.js';

const EXPECTED = 'a list such as a, b or ["a", "b"]';

function splitItems(text: string): unknown[] {
  const trimmed = text.trim();
  const items = trimmed.startsWith('[')
    ? tryJson(trimmed)
    : trimmed.split(',').flatMap((item) => item.trim() || []);
  if (Array.isArray(items)) return items;
  throw unexpectedValue(EXPECTED, text);
}

function mapItems<Item, T>(items: readonly Item[], convert: (item: Item) => T): T[] {
  return Array.from(items, (item, index) => {
    try {
      return convert(item);
    } catch (error) {
      throw error instanceof ValueError
        ? new ValueError(`item ${index + 1}: ${error.message}`)
        : error;
    }
  });
}

/** A list is written as a JSON array. It can also be read from items separated by commas. */
export function listCodec(itemCodec: Codec): Codec {
  function parseItem(item: unknown): unknown {
    if (typeof item === 'string') return itemCodec.parse(item);
    const value = itemCodec.parse(toJson(item));
    // An unquoted item is not accepted as a string, because JSON.parse has already turned 1.10 into
    // 1.1.
    if (typeof value === 'string') throw unexpectedValue('a text in quotes', item);
    return value;
  }
  function formatItem(item: unknown): string {
    const text = itemCodec.format(item);
    const json = tryJson(text);
    const isJsonLiteral = typeof json !== 'string' && JSON.stringify(json) === text;
    return isJsonLiteral && typeof itemCodec.parse(text) !== 'string' ? text : JSON.stringify(text);
  }
  return {
    parse: (text) => mapItems(splitItems(text), parseItem),
    format(value) {
      if (!Array.isArray(value)) throw unexpectedValue('an array', value);
      return `[${mapItems(value, formatItem).join(',')}]`;
    },
    fromNative(native) {
      if (native.kind === 'list')
        return mapItems(native.items, ({ value }) => itemCodec.fromNative(value));
      if (native.kind === 'scalar' && native.value !== null)
        return mapItems(splitItems(native.text), parseItem);
      throw unexpectedValue(EXPECTED, toPlain(native));
    },
    toNative: (text) =>
      listOf(
        mapItems(splitItems(text), (item) =>
          itemCodec.toNative(typeof item === 'string' ? item : toJson(item)),
        ),
      ),
    jsonSchema: () => ({ type: 'array', items: moveReferences(itemCodec.jsonSchema(), '#/items') }),
  };
}
