import type { Entry } from '../layers/layer.js';
import {
  describeKey,
  foldCase,
  foldName,
  joinPath,
  MAX_SECTION_DEPTH,
  type SectionPath,
} from '../names.js';
import { tryToSetting, type Setting } from './setting.js';
import type { Schema } from './types.js';

/** A key that the schema declares. */
export interface Field {
  readonly key: string;
  readonly setting: Setting<unknown, unknown>;
  /** The key's default, as an entry of the `schema` layer. */
  readonly defaultEntry: Entry | undefined;
}

/** A section's declared keys, by folded name. */
export type Fields = ReadonlyMap<string, Field>;

const ANY_SECTION = '*';

function isObject(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

function toField(key: string, setting: Setting<unknown, unknown>): Field {
  const text = setting.default?.text;
  const defaultEntry: Entry | undefined =
    text === undefined ? undefined : { key, text, layer: 'schema', file: undefined };
  return { key, setting, defaultEntry };
}

/** The schema of one section, or of the global keys, checked and indexed by folded name. */
export class SchemaTable {
  readonly name: string;
  /** It is `undefined` if the section declares no key. Any key is then allowed, as a string. */
  readonly fields: Fields | undefined;
  readonly sections = new Map<string, SchemaTable>();
  /** The schema of the sections that have none of their own. */
  readonly otherSections: SchemaTable | undefined;

  constructor(members: Record<string, unknown>, path: SectionPath) {
    this.name = path.at(-1) ?? '';
    const fields = new Map<string, Field>();
    for (const [key, schema] of Object.entries(members)) {
      const folded = foldName(key, 'key');
      const setting = tryToSetting(schema);
      if (setting) {
        if (fields.has(folded))
          throw new TypeError(`The schema has ${describeKey(path, key)} twice`);
        fields.set(folded, toField(key, setting));
      } else if (!isObject(schema)) {
        throw new TypeError(
          `The schema of ${describeKey(path, key)} must be a Standard Schema, or come from a call such as setting.string()`,
        );
      } else if (path.length === MAX_SECTION_DEPTH) {
        throw new RangeError(`The schema nests more than ${MAX_SECTION_DEPTH} sections`);
      } else if (this.sections.has(folded)) {
        throw new TypeError(`The schema has section "${joinPath([...path, key])}" twice`);
      } else {
        const section = new SchemaTable(schema, [...path, key]);
        if (key === ANY_SECTION) this.otherSections = section;
        else this.sections.set(folded, section);
      }
    }
    this.fields = fields.size > 0 ? fields : undefined;
  }

  get hasSecrets(): boolean {
    return (
      [...(this.fields?.values() ?? [])].some(({ setting }) => setting.isSecret) ||
      [...this.sections.values(), this.otherSections].some((each) => each?.hasSecrets)
    );
  }

  section(name: string): SchemaTable {
    return this.sections.get(foldCase(name)) ?? this.otherSections ?? NO_SCHEMA;
  }

  at(path: SectionPath): SchemaTable {
    return path.reduce<SchemaTable>((table, name) => table.section(name), this);
  }

  fieldAt(path: SectionPath, key: string): Field | undefined {
    return this.at(path).fields?.get(foldCase(key));
  }
}

export const NO_SCHEMA = new SchemaTable({}, []);

export function indexSchema(schema: Schema = {}): SchemaTable {
  if (isObject(schema) && !tryToSetting(schema)) return new SchemaTable(schema, []);
  throw new TypeError('schema must be an object with one schema for each key, such as a zod shape');
}
