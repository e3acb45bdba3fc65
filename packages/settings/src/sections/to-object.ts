import { findTable } from '../layers/layer.js';
import { foldCase, type SectionPath } from '../names.js';
import { isPlainObject } from '../schema/codecs/json.js';
import { entryError, keyError } from '../schema/convert.js';
import type { SchemaTable } from '../schema/schema-table.js';
import type { SettingsError } from '../settings-error.js';
import type { Store } from '../store.js';
import { MASK, readKey } from './read-key.js';

/** Freezes a copy, as the value of a Standard Schema's default may be the app's own object. */
function frozenCopyOf(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopyOf));
  if (!isPlainObject(value)) return value;
  const members = Object.entries(value).map(([key, each]) => [key, frozenCopyOf(each)]);
  return Object.freeze(Object.fromEntries(members));
}

/** Whether only a section can have this name. At the top, `'*'` leaves room for keys too. */
function isSectionName(
  { fields, sections, otherSections }: SchemaTable,
  path: SectionPath,
  name: string,
): boolean {
  const folded = foldCase(name);
  if (fields?.has(folded)) return false;
  return sections.has(folded) || (!fields && otherSections !== undefined && path.length > 0);
}

/** Returns an error for each value that a JSON, YAML or TOML file has in the place of a section. */
export function findValuesForSections({ stack }: Store, path: SectionPath): SettingsError[] {
  const schema = stack.schema.at(path);
  return stack.files
    .flatMap(({ root }) => [...(findTable(root, path)?.entries.values() ?? [])])
    .filter(({ key, native }) => native && isSectionName(schema, path, key))
    .map((entry) => {
      const reason = 'it is a section, and cannot have a value of its own';
      return entryError('SETTINGS_INVALID_VALUE', entry, path, entry.key, reason);
    });
}

/** Where a section declares keys, what the schema does not describe is left out. */
export function toObject(store: Store, path: SectionPath, reveal: boolean): object {
  const { stack } = store;
  const schema = stack.schema.at(path);
  const { fields, sections, otherSections } = schema;
  const [misplaced] = findValuesForSections(store, path);
  if (misplaced) throw misplaced;
  const values = new Map<string, unknown>();
  for (const key of fields ? Array.from(fields.values(), ({ key }) => key) : stack.keys(path)) {
    if (isSectionName(schema, path, key)) continue;
    const field = fields?.get(foldCase(key));
    const value = readKey(store, path, foldCase(key), field);
    if (value === undefined) continue;
    values.set(key, field?.setting.isSecret && !reveal ? MASK : frozenCopyOf(value));
  }
  for (const name of stack.sectionNames(path)) {
    if (fields && !otherSections && !sections.has(foldCase(name))) continue;
    if (values.has(name)) {
      const reason = 'it is both a key and a section, which one object cannot hold';
      throw keyError('SETTINGS_INVALID_VALUE', 'read', path, name, reason);
    }
    values.set(name, toObject(store, [...path, name], reveal));
  }
  return Object.freeze(Object.fromEntries(values));
}
