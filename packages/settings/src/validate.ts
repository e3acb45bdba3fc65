import type { Origin } from './formats/format.js';
import { walkTables, type Entry, type SectionTable } from './layers/layer.js';
import type { LayerStack } from './layers/layer-stack.js';
import { foldCase, type SectionPath } from './names.js';
import { describeUnknownKey, entryError } from './schema/convert.js';
import type { SchemaTable } from './schema/schema-table.js';
import { readKey } from './sections/read-key.js';
import { findValuesForSections } from './sections/to-object.js';
import { SettingsError } from './settings-error.js';
import type { StoredFile } from './storage/stored-file.js';
import type { Store } from './store.js';

/** Returns the errors that `get` and `toObject` would throw, for every section. */
export function findInvalidValues(store: Store): SettingsError[] {
  const errors: SettingsError[] = [];
  for (const path of store.stack.walk()) {
    for (const error of findValuesForSections(store, path)) errors.push(error);
    for (const [folded, field] of store.stack.schema.at(path).fields ?? []) {
      try {
        readKey(store, path, folded, field);
      } catch (error) {
        if (!(error instanceof SettingsError)) throw error;
        errors.push(error);
      }
    }
  }
  return errors;
}

function tryScopeError(
  entry: Entry,
  schema: SchemaTable,
  path: SectionPath,
): SettingsError | undefined {
  const setting = schema.fields?.get(foldCase(entry.key))?.setting;
  let reason: string | undefined;
  if (entry.layer === 'project' && setting?.allowsProject === false) {
    reason = "a project's file cannot set it, so it is ignored";
  } else if (setting?.isSecret && (entry.layer === 'roaming' || entry.layer === 'local')) {
    reason = 'it is a secret; set it again to move it to the file for secrets';
  }
  return reason ? entryError('SETTINGS_WRONG_SCOPE', entry, path, entry.key, reason) : undefined;
}

/** Returns an error for each key that the schema does not allow in this file. */
export function findRefusedKeys({ root, origin }: StoredFile): SettingsError[] {
  return [...walkTables(root)].flatMap(([path, { entries }]) => {
    const schema = origin.schema.at(path);
    return [...entries.values()].flatMap((entry) => tryScopeError(entry, schema, path) ?? []);
  });
}

function tryUnknownKeyError(
  entry: Entry,
  schema: SchemaTable,
  path: SectionPath,
): SettingsError | undefined {
  const folded = foldCase(entry.key);
  if (schema.fields?.has(folded)) return undefined;
  // Outside XML, a value with a section's name is reported as a wrong value.
  if (entry.native && schema.sections.has(folded)) return undefined;
  const reason = schema.fields && describeUnknownKey(schema.fields);
  return reason ? entryError('SETTINGS_UNKNOWN_KEY', entry, path, entry.key, reason) : undefined;
}

/**
 * Finds an object whose name the schema does not have, which is often a misspelt key or section.
 * In XML, a section is always marked as one.
 */
function findUnknownSections(
  table: SectionTable,
  schema: SchemaTable,
  path: SectionPath,
  { file, layer }: Origin,
): SettingsError[] {
  if (!schema.fields && schema.sections.size === 0) return [];
  return [...table.sections.values()]
    .filter(
      ({ name, native }) => native && !schema.otherSections && !schema.sections.has(foldCase(name)),
    )
    .map(({ name, source }) => {
      const names = [...(schema.fields?.values() ?? [])].map(({ key }) => key);
      const known = [...names, ...Array.from(schema.sections.values(), (each) => each.name)];
      const reason = `there is no such key or section; there are ${known.join(', ')}`;
      return entryError('SETTINGS_UNKNOWN_KEY', { file, layer, source }, path, name, reason);
    });
}

/** Returns an error for each undeclared key, and for whatever else in the files is not read. */
export function findIgnoredContent({ files, schema }: LayerStack): SettingsError[] {
  const undeclared = files.flatMap(({ root, stored }) =>
    [...walkTables(root)].flatMap(([path, table]) => {
      const section = schema.at(path);
      return [
        ...[...table.entries.values()].flatMap(
          (entry) => tryUnknownKeyError(entry, section, path) ?? [],
        ),
        ...findUnknownSections(table, section, path, stored.origin),
      ];
    }),
  );
  return [
    ...undeclared,
    ...files.flatMap(({ stored }) => [
      ...findRefusedKeys(stored),
      ...stored.document.listIgnoredContent(),
    ]),
  ];
}
