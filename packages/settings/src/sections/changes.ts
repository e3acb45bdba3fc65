// Checks a change, and finds the file that it goes to.
import { findEntry, type Change, type SetChange } from '../layers/layer.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { describeKey, foldName, joinPath, type SectionPath } from '../names.js';
import { assertScope, type SettingsScope } from '../paths.js';
import { ValueError } from '../schema/codecs/codec.js';
import { describeUnknownKey, keyError } from '../schema/convert.js';
import type { Field } from '../schema/schema-table.js';
import { SettingsError } from '../settings-error.js';
import { listUserFiles, type Store } from '../store.js';

export function layerOfScope(store: Store, scope = store.defaultScope): WritableLayer {
  assertScope(scope);
  const layer = store.writable[scope];
  if (layer) return layer;
  throw new TypeError("The scope 'project' needs the option project of openSettings");
}

function goesToSecrets(field: Field | undefined, scope: SettingsScope | undefined): boolean {
  return field?.setting.isSecret === true && (scope === undefined || scope === 'local');
}

/** Returns the file that a key is written to. @throws `SETTINGS_WRONG_SCOPE` */
export function layerOfKey(
  store: Store,
  path: SectionPath,
  field: Field | undefined,
  scope: SettingsScope | undefined,
): WritableLayer {
  const layer = layerOfScope(store, scope ?? field?.setting.scope);
  if (!field) return layer;
  const { isSecret, allowsProject } = field.setting;
  if (goesToSecrets(field, scope)) return store.writable.secrets!;
  if (!isSecret && (allowsProject || scope !== 'project')) return layer;
  const reason = isSecret
    ? `it is a secret, which stays on this machine and cannot have the scope "${scope}"`
    : "a project's file cannot set it";
  throw keyError('SETTINGS_WRONG_SCOPE', 'set', path, field.key, reason);
}

/** Returns the user's other files that hold a secret, as they do if it was once an ordinary key. */
export function layersWithCopyOf(
  store: Store,
  path: SectionPath,
  field: Field | undefined,
): WritableLayer[] {
  if (!field?.setting.isSecret) return [];
  const { local, roaming } = store.writable;
  return [local, roaming].filter(({ root }) => findEntry(root, path, field.key));
}

/** Returns a key's field, if the section declares keys. @throws `SETTINGS_UNKNOWN_KEY` */
export function fieldToWrite({ stack }: Store, path: SectionPath, key: string): Field | undefined {
  const { fields } = stack.schema.at(path);
  const folded = foldName(key, 'key');
  if (!fields || fields.has(folded)) return fields?.get(folded);
  throw keyError('SETTINGS_UNKNOWN_KEY', 'set', path, key, describeUnknownKey(fields));
}

function checkValue<T>(path: SectionPath, key: string, convert: () => T): T {
  try {
    return convert();
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw keyError('SETTINGS_INVALID_VALUE', 'set', path, key, error.message);
  }
}

/** @throws `SETTINGS_INVALID_VALUE` */
export function changeFromValue(
  path: SectionPath,
  key: string,
  field: Field | undefined,
  value: unknown,
): SetChange {
  if (field) {
    const text = checkValue(path, key, () => field.setting.codec.format(value));
    return { type: 'set', path, key: field.key, text };
  }
  if (typeof value === 'string') return { type: 'set', path, key, text: value };
  throw new TypeError(
    `The value of ${describeKey(path, key)} must be a string, not ${typeof value}`,
  );
}

/** @throws `SETTINGS_INVALID_VALUE` */
export function changeFromText(
  path: SectionPath,
  key: string,
  field: Field | undefined,
  text: string,
): SetChange {
  const change = changeFromValue(path, field?.key ?? key, undefined, text);
  checkValue(path, key, () => field?.setting.codec.parse(text));
  return change;
}

/** Checks that a file's format and content allow a change. @throws `SETTINGS_INVALID_VALUE` */
export function assertStorable({ root, stored: { origin } }: WritableLayer, change: Change): void {
  const reason = origin.format.findObstacle(change, root, origin);
  if (reason === undefined) return;
  const { path } = change;
  if ('key' in change) throw keyError('SETTINGS_INVALID_VALUE', 'set', path, change.key, reason);
  const section = joinPath(path);
  const message = `Cannot add the section ${JSON.stringify(section)}: ${reason}`;
  throw new SettingsError('SETTINGS_INVALID_VALUE', message, { section });
}

export function setKey(store: Store, change: SetChange, scope: SettingsScope | undefined): void {
  const { path, key } = change;
  const field = store.stack.schema.fieldAt(path, key);
  const layer = layerOfKey(store, path, field, scope);
  assertStorable(layer, change);
  layer.addChange(change);
  for (const each of layersWithCopyOf(store, path, field))
    each.addChange({ type: 'unset', path, key });
}

export function unsetKey(
  store: Store,
  path: SectionPath,
  key: string,
  scope: SettingsScope | undefined,
): void {
  const field = store.stack.schema.at(path).fields?.get(foldName(key, 'key'));
  // A key can be removed from a file that it must not be written to. An older version of the app
  // may have saved a secret in another file since that was read.
  const layers = goesToSecrets(field, scope)
    ? listUserFiles(store.writable)
    : [layerOfScope(store, scope ?? field?.setting.scope)];
  for (const layer of layers) layer.addChange({ type: 'unset', path, key });
}
