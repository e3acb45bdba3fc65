import type { Entry, SectionTable } from '../../layers/layer.js';
import { foldCase, MAX_SECTION_DEPTH, type SectionPath } from '../../names.js';
import { isNull, toJsonText, type Collection, type Item, type Value } from '../../native/value.js';
import { tryConvert } from '../../schema/codecs/codec.js';
import { entryError } from '../../schema/convert.js';
import type { Field, SchemaTable } from '../../schema/schema-table.js';
import type { SettingsError } from '../../settings-error.js';
import { refusedFileError } from '../file-errors.js';
import type { Origin } from '../format.js';

export const METADATA_KEY = '$meta';
export const CONF_METADATA_KEY = '__internal__';

/** Whether a name at the top of a file belongs to editors, to this package or to conf. */
export function isReserved(name: string): boolean {
  return ['$schema', METADATA_KEY, CONF_METADATA_KEY].includes(foldCase(name));
}

interface Table extends SectionTable {
  readonly entries: Map<string, Entry>;
  readonly sections: Map<string, Table>;
}

function textOf(value: Value, field: Field | undefined): string {
  if (value.kind !== 'scalar') return toJsonText(value);
  return field?.setting.codec.textOf?.(value) ?? value.text;
}

/** `null`, and a YAML key with nothing after it, are no value unless the key's type has `null`. */
function isAbsent(value: Value, field: Field | undefined): boolean {
  return isNull(value) && tryConvert(() => field?.setting.codec.fromNative(value)) !== null;
}

/** Turns a file's values into sections and keys. An object is a section unless it is a declared key. */
export class TableReader {
  readonly root: Table = { name: '', entries: new Map(), sections: new Map() };
  readonly #origin: Origin;
  readonly #repeated: { path: SectionPath; item: Item }[] = [];

  constructor(top: Collection, origin: Origin) {
    this.#origin = origin;
    this.#read(top, this.root, origin.schema, []);
  }

  listRepeatedKeys(): SettingsError[] {
    const { file, layer } = this.#origin;
    return this.#repeated.map(({ path, item }) => {
      const reason = 'the key is there twice, and only this value counts';
      return entryError(
        'SETTINGS_MALFORMED',
        { file, layer, source: item },
        path,
        item.key,
        reason,
      );
    });
  }

  #read({ items }: Collection, table: Table, schema: SchemaTable, path: SectionPath): void {
    const { file, layer } = this.#origin;
    for (const item of items) {
      const { key, value } = item;
      if (key === '' || (path.length === 0 && isReserved(key))) continue;
      const folded = foldCase(key);
      const field = schema.fields?.get(folded);
      if (value.kind !== 'map' || field) {
        if (table.entries.has(folded)) this.#repeated.push({ path, item });
        const text = textOf(value, field);
        if (isAbsent(value, field)) table.entries.delete(folded);
        else table.entries.set(folded, { key, text, layer, file, source: item, native: value });
        continue;
      }
      if (path.length === MAX_SECTION_DEPTH) {
        const reason = `it nests more than ${MAX_SECTION_DEPTH} sections`;
        throw refusedFileError(file, item.position, reason);
      }
      const section = table.sections.get(folded) ?? {
        name: key,
        entries: new Map(),
        sections: new Map(),
        native: value,
        source: item,
      };
      table.sections.set(folded, section);
      this.#read(value, section, schema.section(key), [...path, key]);
    }
  }
}
