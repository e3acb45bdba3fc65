// `set` and `unset`.
import { findEntry, findTable } from '../layers/layer.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { type SectionPath } from '../names.js';
import type { SettingsScope } from '../paths.js';
import { changeFromText, fieldToWrite, layerOfKey, setKey, unsetKey } from '../sections/changes.js';
import { Settings } from '../settings.js';
import { requireStorage, type Store } from '../store.js';
import { printNote, toCommandError, usageError, type Context } from './context.js';
import { formatKey, parseKey } from './dotted-key.js';
import { tryStoredKey } from './known-names.js';
import { tryDescribeSimilarSection } from './name-errors.js';
import { readValue } from './read-input.js';
import { layerOfFile, SCOPES } from './scopes.js';
import { describeSource, findEntries } from './shown-value.js';

export interface WriteFlags {
  readonly scope?: SettingsScope | undefined;
}

/** What the settings refuse before anything is written is a mistake in the command line. */
function checkUsage<T>(action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw toCommandError(error, 2);
  }
}

function writableLayersOf(settings: Settings): WritableLayer[] {
  const { roaming, local, secrets, project } = Settings.storeOf(settings).writable;
  return [roaming, local, secrets, project].filter((layer) => layer !== undefined);
}

/** A change that could not be saved is dropped, so that a later command of a REPL does not see it. */
async function changeAndSave(settings: Settings, change: () => void): Promise<void> {
  const layers = writableLayersOf(settings);
  const earlier = new Set(layers.flatMap(({ pending }) => pending));
  checkUsage(change);
  try {
    await settings.save();
  } catch (error) {
    for (const layer of layers) {
      const added = layer.pending.filter((each) => !earlier.has(each));
      layer.setStored(layer.stored, added);
    }
    throw error;
  }
}

export async function setValue(
  settings: Settings,
  typed: string,
  value: string | undefined,
  { scope }: WriteFlags,
  context: Context,
): Promise<unknown> {
  const store = Settings.storeOf(settings);
  const { stack } = store;
  const address = parseKey(stack, typed);
  const { path, key } = address;
  if (scope) layerOfFile(store, scope);
  const field = checkUsage(() => fieldToWrite(store, path, key));
  const layer = checkUsage(() => layerOfKey(store, path, field, scope));
  if (value === undefined && !field && typed.includes('=') && !tryStoredKey(stack, address))
    throw usageError('A key and its value are two arguments, with no "=" between them.');
  const text = value ?? (await readValue(typed, field?.setting.isSecret ?? false, context));
  const similar = tryDescribeSimilarSection(stack, path);
  await changeAndSave(settings, () => setKey(store, changeFromText(path, key, field, text), scope));

  if (similar) printNote(context, similar);
  const name = formatKey(stack, address);
  const written = layer.stored.origin.layer;
  const [winner] = findEntries(store, address);
  if (winner && winner.layer !== written)
    printNote(context, `${name} is saved, but ${describeSource(winner)} overrides it.`);
  return context.json ? { key: name, layer: written, file: layer.path } : undefined;
}

/** An empty section that lacks a required key would make `toObject` fail, with no key left to unset. */
async function removeIfEmptied(
  store: Store,
  path: SectionPath,
  layers: readonly WritableLayer[],
): Promise<void> {
  const { fields } = store.stack.schema.at(path);
  if (path.length === 0 || ![...(fields?.values() ?? [])].some(({ setting }) => setting.required))
    return;
  const isEmptyIn = ({ root }: WritableLayer): boolean => {
    const table = findTable(root, path);
    return (
      table !== undefined && [...table.entries.values(), ...table.sections.values()].length === 0
    );
  };
  const storage = requireStorage(store);
  for (const layer of layers.filter(isEmptyIn)) {
    await storage.withLayers([layer], {}, () =>
      storage.write(
        isEmptyIn(layer) ? [{ layer, changes: [{ type: 'remove section', path }] }] : [],
      ),
    );
  }
}

export async function unsetValue(
  settings: Settings,
  typed: string,
  { scope }: WriteFlags,
  context: Context,
): Promise<unknown> {
  const store = Settings.storeOf(settings);
  const { stack } = store;
  const address = parseKey(stack, typed);
  const { path, key } = address;
  if (scope) layerOfFile(store, scope);
  const name = formatKey(stack, address);
  const listFiles = (): string[] =>
    writableLayersOf(settings)
      .filter(({ root }) => findEntry(root, path, key))
      .map((layer) => layer.path);
  const before = listFiles();
  if (before.length > 0) await changeAndSave(settings, () => unsetKey(store, path, key, scope));
  const after = listFiles();

  const similar = tryDescribeSimilarSection(stack, path);
  if (similar) printNote(context, similar);
  for (const entry of findEntries(store, address)) {
    if (entry.layer === 'schema' || entry.layer === 'defaults') continue;
    const other = entry.layer === 'secrets' ? 'local' : SCOPES.find((each) => each === entry.layer);
    const advice = other ? `; to remove it there, use --scope ${other}` : '';
    printNote(context, `${name} is still set by ${describeSource(entry)}${advice}.`);
  }
  const removedFrom = before.filter((file) => !after.includes(file));
  const changed = writableLayersOf(settings).filter((layer) => removedFrom.includes(layer.path));
  await removeIfEmptied(store, path, changed);
  return context.json ? { key: name, removedFrom } : undefined;
}
