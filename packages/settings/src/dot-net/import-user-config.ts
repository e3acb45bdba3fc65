// Imports the settings of a .NET app into the user's files, once.
import type { WaitOptions } from '@keelkit/concurrency';
import { walkTables, type Change } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { foldCase } from '../names.js';
import { toPath } from '../paths.js';
import { textOf } from '../schema/convert.js';
import { assertStorable } from '../sections/changes.js';
import type { StoredFile } from '../storage/stored-file.js';
import { listUserFiles, requireStorage, type Store } from '../store.js';
import { readNewestVersion, type Choice } from './newest-version.js';
import { listEncrypted, reportImport } from './report-import.js';

/**
 * Each key goes into the scope that `set` would use. Otherwise an imported value could hide a later
 * write.
 */
function planImport(
  { writable, stack: { schema } }: Store,
  layers: readonly WritableLayer[],
  sources: readonly StoredFile[],
): Map<WritableLayer, Change[]> {
  const plan = new Map(layers.map((layer): [WritableLayer, Change[]] => [layer, []]));
  const existing = new LayerStack(
    layers.map(({ stored }) => stored),
    schema,
  );
  const imported = new LayerStack(sources.toReversed(), schema);
  for (const [path, { entries }] of sources.flatMap(({ root }) => [...walkTables(root)])) {
    for (const entry of entries.values()) {
      const key = foldCase(entry.key);
      const field = schema.fieldAt(path, key);
      const isSet = existing.find(path, key, field) !== field?.defaultEntry;
      if (isSet || imported.find(path, key, field) !== entry) continue;
      const change: Change = { type: 'set', path, key: entry.key, text: textOf(entry, field) };
      const scope = field?.setting.scope === 'local' ? 'local' : 'roaming';
      const layer = writable[field?.setting.isSecret ? 'secrets' : scope]!;
      assertStorable(layer, change);
      plan.get(layer)!.push(change);
    }
  }
  return plan;
}

/** Whether there is nothing to import only because the files are damaged or encrypted. */
function isAllUnreadable(choices: readonly Choice[], files: readonly StoredFile[]): boolean {
  const tables = files.flatMap(({ root }) => [...walkTables(root)]);
  if (tables.some(([, { entries }]) => [...entries.values()].length > 0)) return false;
  return (
    choices.some(({ skipped }) => skipped.length > 0) || files.flatMap(listEncrypted).length > 0
  );
}

/** Without `recover`, a folder that has no good version is an error, unless its newest is empty. */
function assertUsable({ source, skipped: [newest] }: Choice): void {
  if (!source && newest && !newest.isEmpty) throw newest.error;
}

export async function importUserConfig(
  store: Store,
  folders: readonly (string | URL)[],
  options: WaitOptions,
): Promise<string[]> {
  const storage = requireStorage(store);
  const { version, onRecovery } = storage;
  if (version === undefined)
    throw new TypeError("importUserConfig needs the app's version; pass it to openSettings");
  const paths = folders.map((folder) => toPath(folder, 'The folder to import from'));
  const { roaming } = store.writable;
  const isImported = (): boolean => roaming.stored.document.metadata.importedFrom !== undefined;
  if (isImported()) return [];

  const format = store.dotNetFormat;
  if (!format) throw new TypeError('importUserConfig needs xml in the option formats');
  const { schema } = store.stack;
  const choices = paths.map((path) => readNewestVersion(path, version, { format, schema }));
  if (!onRecovery) choices.forEach(assertUsable);
  const sources = choices.flatMap(({ source }) => source ?? []);
  const files = sources.map(({ stored }) => stored);
  if (files.length === 0 || isAllUnreadable(choices, files)) {
    reportImport(choices, undefined, onRecovery);
    return [];
  }

  const layers = listUserFiles(store.writable);
  const isWritten = await storage.withLayers(layers, options, async () => {
    if (isImported()) return false;
    const metadata = { importedFrom: sources.at(-1)!.version };
    await storage.write(
      Array.from(planImport(store, layers, files), ([layer, changes]) => ({
        layer,
        changes,
        metadata: layer === roaming ? metadata : undefined,
      })),
    );
    return true;
  });
  if (!isWritten) return [];
  reportImport(choices, roaming.path, onRecovery);
  return files.map(({ origin }) => origin.file);
}
