// Imports the settings of a .NET app, which keeps one file for each version:
// COMPANY/APP_Url_HASH/VERSION/user.config.
import { readdirSync, statSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import type { WaitOptions } from '@keelkit/concurrency';
import { walkTables, type Change } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { foldCase } from '../names.js';
import { toPath } from '../paths.js';
import { attemptRead, matchCase } from '../read-bytes.js';
import { textOf } from '../schema/convert.js';
import { assertStorable } from '../sections/changes.js';
import { StoredFile } from '../storage/stored-file.js';
import { requireStorage, type Store } from '../store.js';
import { compareVersions, isVersion } from '../version.js';

interface Candidate {
  readonly file: string;
  readonly version: string;
  readonly savedAt: number;
}

function namesIn(folder: string): string[] {
  return attemptRead(folder, () => readdirSync(folder)) ?? [];
}

/**
 * Finds the app's folders. The hash in their names depends on where the app was installed, so
 * `path` can leave it out.
 */
function findAppFolders(path: string): string[] {
  const parent = matchCase(dirname(path));
  const app = foldCase(basename(path));
  return namesIn(parent)
    .filter((name) =>
      [name, name.replace(/_(Url|StrongName|Path)_\w+$/i, '')].map(foldCase).includes(app),
    )
    .map((name) => join(parent, name));
}

function tryFindNewest(path: string, appVersion: string): Candidate | undefined {
  const candidates: Candidate[] = [];
  for (const folder of findAppFolders(path)) {
    for (const version of namesIn(folder)) {
      if (!isVersion(version) || compareVersions(version, appVersion) > 0) continue;
      const file = matchCase(join(folder, version, 'user.config'));
      const savedAt = attemptRead(file, () => statSync(file).mtimeMs);
      if (savedAt !== undefined) candidates.push({ file, version, savedAt });
    }
  }
  return candidates
    .sort((a, b) => compareVersions(a.version, b.version) || a.savedAt - b.savedAt)
    .at(-1);
}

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

export async function importUserConfig(
  store: Store,
  folders: readonly (string | URL)[],
  options: WaitOptions,
): Promise<string[]> {
  const storage = requireStorage(store);
  const { version } = storage;
  if (version === undefined)
    throw new TypeError("importUserConfig needs the app's version; pass it to openSettings");
  const paths = folders.map((folder) => toPath(folder, 'The folder to import from'));
  const { secrets, local, roaming } = store.writable;
  const isImported = (): boolean => roaming.stored.document.metadata.importedFrom !== undefined;
  const found = isImported() ? [] : paths.flatMap((path) => tryFindNewest(path, version) ?? []);
  if (found.length === 0) return [];

  const format = store.dotNetFormat;
  if (!format) throw new TypeError('importUserConfig needs xml in the option formats');
  const { schema } = store.stack;
  const sources = found.map(({ file }) =>
    StoredFile.read({ file, layer: 'defaults', format, schema }),
  );
  const layers = secrets ? [secrets, local, roaming] : [local, roaming];
  return storage.withLayers(layers, options, async () => {
    if (isImported()) return [];
    const metadata = { importedFrom: found.at(-1)!.version };
    await storage.write(
      Array.from(planImport(store, layers, sources), ([layer, changes]) => ({
        layer,
        changes,
        metadata: layer === roaming ? metadata : undefined,
      })),
    );
    return found.map(({ file }) => file);
  });
}
