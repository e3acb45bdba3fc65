import { foldCase, type SectionPath } from '../names.js';
import { isPlainObject } from '../schema/codecs/json.js';
import { keyError } from '../schema/convert.js';
import type { Store } from '../store.js';
import { MASK, readKey } from './read-key.js';

/** Freezes a copy, as the value of a Standard Schema's default may be the app's own object. */
function frozenCopyOf(value: unknown): unknown {
  if (Array.isArray(value)) return Object.freeze(value.map(frozenCopyOf));
  if (!isPlainObject(value)) return value;
  const members = Object.entries(value).map(([key, each]) => [key, frozenCopyOf(each)]);
  return Object.freeze(Object.fromEntries(members));
}

/** Where a section declares keys, what the schema does not describe is left out. */
export function toObject(store: Store, path: SectionPath, reveal: boolean): object {
  const { stack } = store;
  const { fields, sections, otherSections } = stack.schema.at(path);
  const values = new Map<string, unknown>();
  for (const key of fields ? Array.from(fields.values(), ({ key }) => key) : stack.keys(path)) {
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
