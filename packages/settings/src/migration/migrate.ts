import type { WaitOptions } from '@keelkit/concurrency';
import { findEntry } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import { WritableLayer } from '../layers/writable-layer.js';
import { NO_SCHEMA, type SchemaTable } from '../schema/schema-table.js';
import { SettingsError } from '../settings-error.js';
import { callWithHeldLocks } from '../storage/held-locks.js';
import type { LayerWrite } from '../storage/storage.js';
import { StoredFile } from '../storage/stored-file.js';
import { withLocks } from '../storage/writing.js';
import { listUserFiles, requireStorage, type Store, type WritableLayers } from '../store.js';
import { compareVersions, NO_VERSION } from '../version.js';
import { MigrationView, type ReadValues } from './migration-view.js';
import type { Migration, MigrationStep } from './migration.js';

function mapFiles(
  { secrets, local, roaming }: WritableLayers,
  convert: (file: WritableLayer) => WritableLayer,
): WritableLayers {
  return { roaming: convert(roaming), local: convert(local), secrets: secrets && convert(secrets) };
}

const isBlank = ({ stored }: WritableLayer): boolean => stored.document.isBlank;

/**
 * Whether a file still needs a migration. Each file records its own migrated version, as another
 * machine may have migrated the roaming one.
 */
function isDue(files: WritableLayers, file: WritableLayer, { version }: MigrationStep): boolean {
  // A file that is missing or empty counts as having another file's version.
  const { stored } = [file, files.local, files.roaming].find((each) => !isBlank(each)) ?? file;
  return compareVersions(version, stored.document.metadata.migratedTo ?? NO_VERSION) > 0;
}

function isAnyDue(files: WritableLayers, step: MigrationStep): boolean {
  return listUserFiles(files).some((file) => isDue(files, file, step));
}

function createViews(
  store: Store,
  { roaming, local, secrets }: WritableLayers,
  readValues: ReadValues,
): Parameters<Migration> {
  function view(writable: WritableLayers, defaultScope: 'roaming' | 'local'): MigrationView {
    const stack = new LayerStack([writable[defaultScope]], NO_SCHEMA);
    const own = { ...store, stack, writable, defaultScope, storage: undefined };
    return new MigrationView(own, [], readValues);
  }
  const views = [view({ roaming, local }, 'roaming'), view({ roaming, local }, 'local')] as const;
  // Whatever scope a write to the secrets names, it stays in their file.
  return secrets ? [...views, view({ roaming: secrets, local: secrets }, 'local')] : [...views];
}

/** Runs one migration on the drafts, which are in-memory copies of the user's files. */
async function runStep(store: Store, drafts: WritableLayers, step: MigrationStep): Promise<void> {
  const { version, run } = step;
  // A file that already had this migration is shown to the migration as an empty one.
  const shown = mapFiles(drafts, (draft) =>
    isDue(drafts, draft, step)
      ? draft
      : new WritableLayer(StoredFile.parse(draft.stored.origin, undefined)),
  );
  try {
    const paths = listUserFiles(drafts).map(({ path }) => path);
    await callWithHeldLocks(paths, () => run(...createViews(store, shown, new Map())));
  } catch (cause) {
    const reason = (cause as Partial<Error> | undefined)?.message ?? String(cause);
    const message = `Cannot migrate ${store.paths.roaming} to ${version}, so nothing was changed: ${reason}`;
    throw new SettingsError('SETTINGS_MIGRATION_FAILED', message, { cause });
  }
  // If the migration set keys in a file that was shown as empty, the real file gets those it lacks.
  for (const [i, draft] of listUserFiles(drafts).entries()) {
    const file = listUserFiles(shown)[i]!;
    for (const change of file === draft ? [] : file.pending) {
      if (change.type === 'set' && !findEntry(draft.root, change.path, change.key))
        draft.addChange(change);
    }
  }
}

/** A migration has no schema, so the secrets that it set in other files are moved to their own here. */
function divertSecrets({ roaming, local, secrets }: WritableLayers, schema: SchemaTable): void {
  if (!secrets) return;
  // The local file's value overrides the roaming one's, so it is applied last.
  for (const draft of [roaming, local]) {
    for (const change of draft.pending) {
      if (change.type !== 'set' || !schema.fieldAt(change.path, change.key)?.setting.isSecret)
        continue;
      secrets.addChange(change);
      draft.addChange({ type: 'unset', path: change.path, key: change.key });
    }
  }
}

async function migrateLocked(store: Store, steps: readonly MigrationStep[]): Promise<void> {
  const storage = requireStorage(store);
  const layers = listUserFiles(store.writable);
  for (const layer of layers) await storage.refresh(layer);
  const drafts = mapFiles(store.writable, ({ stored }) => new WritableLayer(stored));
  for (const step of steps) if (isAnyDue(drafts, step)) await runStep(store, drafts, step);
  divertSecrets(drafts, store.stack.schema);
  const last = steps.at(-1)!;
  const writes = listUserFiles(drafts).map((draft, i): LayerWrite => {
    const changes = draft.pending;
    const recordsVersion =
      isDue(drafts, draft, last) &&
      (draft === drafts.roaming || !isBlank(draft) || changes.length > 0);
    return {
      layer: layers[i]!,
      changes,
      metadata: recordsVersion ? { migratedTo: last.version } : undefined,
    };
  });
  await storage.write(writes);
}

function isHomeUnwritable(error: unknown): boolean {
  const { code } = ((error as Error | undefined)?.cause ?? {}) as { code?: string };
  return (
    error instanceof SettingsError &&
    error.code === 'SETTINGS_WRITE_FAILED' &&
    code !== 'WAIT_TIMEOUT'
  );
}

/** Takes no lock and writes nothing unless a migration is due. */
export async function migrate(
  store: Store,
  steps: readonly MigrationStep[],
  options: WaitOptions,
): Promise<void> {
  const user = store.writable;
  const last = steps.at(-1);
  if (!last || !isAnyDue(user, last)) return;
  let hasLocks = false;
  try {
    await withLocks(
      listUserFiles(user).map(({ stored }) => stored.origin),
      options,
      () => {
        hasLocks = true;
        return migrateLocked(store, steps);
      },
    );
  } catch (error) {
    // With no settings to migrate, a read-only or missing home must not stop the app.
    const hasNoSettings = listUserFiles(user).every(isBlank);
    if (hasLocks || !hasNoSettings || !isHomeUnwritable(error)) throw error;
  }
}
