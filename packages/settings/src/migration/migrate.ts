import type { WaitOptions } from '@keelkit/concurrency';
import { findTable, type Change } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import { WritableLayer } from '../layers/writable-layer.js';
import { foldCase } from '../names.js';
import { NO_SCHEMA } from '../schema/schema-table.js';
import { SettingsError } from '../settings-error.js';
import { callWithHeldLocks } from '../storage/held-locks.js';
import type { LayerWrite } from '../storage/storage.js';
import { StoredFile } from '../storage/stored-file.js';
import { withLocks } from '../storage/writing.js';
import { requireStorage, type Store } from '../store.js';
import { compareVersions, NO_VERSION } from '../version.js';
import { MigrationView } from './migration-view.js';
import type { MigrationStep } from './migration.js';

type UserScope = 'roaming' | 'local';
type Files = Readonly<Record<UserScope, WritableLayer>>;

/**
 * The order of writing. The roaming file is last, so that a key that was moved out of it is still
 * there after a crash between the two writes.
 */
const SCOPES = ['local', 'roaming'] as const;

/**
 * Whether a file still needs a migration. Each file records its own migrated version, as another
 * machine may have migrated the roaming one.
 */
function isDue(files: Files, scope: UserScope, { version }: MigrationStep): boolean {
  const otherScope = scope === 'local' ? 'roaming' : 'local';
  // A file that is missing or empty counts as having the other file's version.
  const { stored } = files[scope].stored.document.isBlank ? files[otherScope] : files[scope];
  return compareVersions(version, stored.document.metadata.migratedTo ?? NO_VERSION) > 0;
}

function byScope(make: (scope: UserScope) => WritableLayer): Files {
  return { roaming: make('roaming'), local: make('local') };
}

/** Runs one migration on the drafts, which are in-memory copies of the user's files. */
async function runStep(store: Store, drafts: Files, step: MigrationStep): Promise<void> {
  const { version, run } = step;
  // A file that already had this migration is shown to the migration as an empty one.
  const user = byScope((scope) =>
    isDue(drafts, scope, step)
      ? drafts[scope]
      : new WritableLayer(StoredFile.parse(drafts[scope].stored.origin, undefined)),
  );
  const view = (scope: UserScope): MigrationView =>
    new MigrationView(
      {
        ...store,
        stack: new LayerStack([user[scope]], NO_SCHEMA),
        writable: user,
        defaultScope: scope,
        storage: undefined,
      },
      [],
    );
  try {
    const files = SCOPES.map((scope) => store.paths[scope]);
    await callWithHeldLocks(files, () => run(view('roaming'), view('local')));
  } catch (cause) {
    const reason = (cause as Partial<Error> | undefined)?.message ?? String(cause);
    const message = `Cannot migrate ${store.paths.roaming} to ${version}, so nothing was changed: ${reason}`;
    throw new SettingsError('SETTINGS_MIGRATION_FAILED', message, { cause });
  }
  // If the migration set keys in a file that was shown as empty, the real file gets those it lacks.
  for (const scope of SCOPES.filter((each) => user[each] !== drafts[each])) {
    for (const change of user[scope].pending) {
      const entries = findTable(drafts[scope].root, change.path)?.entries;
      if (change.type === 'set' && !entries?.get(foldCase(change.key)))
        drafts[scope].addChange(change);
    }
  }
}

/** A migration has no schema, so the secrets that it set are moved to their own file here. */
async function divertSecrets(store: Store, writes: readonly LayerWrite[]): Promise<LayerWrite[]> {
  const { secrets } = store.writable;
  if (!secrets) return [...writes];
  const isSecret = (change: Change): boolean =>
    change.type === 'set' &&
    store.stack.schema.fieldAt(change.path, change.key)?.setting.isSecret === true;
  await requireStorage(store).refresh(secrets);
  const withoutSecrets = writes.map((write) => ({
    ...write,
    changes: write.changes.map((change): Change =>
      change.type === 'set' && isSecret(change) ? { ...change, type: 'unset' } : change,
    ),
  }));
  // The local file's value overrides the roaming one's, so it is applied last.
  const draft = new WritableLayer(secrets.stored);
  for (const change of writes.toReversed().flatMap(({ changes }) => changes.filter(isSecret)))
    draft.addChange(change);
  return [{ layer: secrets, changes: draft.pending }, ...withoutSecrets];
}

async function migrateLocked(store: Store, steps: readonly MigrationStep[]): Promise<void> {
  const storage = requireStorage(store);
  const user = store.writable;
  for (const scope of SCOPES) await storage.refresh(user[scope]);
  const drafts = byScope((scope) => new WritableLayer(user[scope].stored));
  for (const step of steps) {
    if (SCOPES.some((scope) => isDue(drafts, scope, step))) await runStep(store, drafts, step);
  }
  const last = steps.at(-1)!;
  const writes = SCOPES.map((scope): LayerWrite => {
    const { stored, pending: changes } = drafts[scope];
    const recordsVersion =
      isDue(drafts, scope, last) &&
      (scope === 'roaming' || !stored.document.isBlank || changes.length > 0);
    return {
      layer: user[scope],
      changes,
      metadata: recordsVersion ? { migratedTo: last.version } : undefined,
    };
  });
  await storage.write(await divertSecrets(store, writes));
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
  if (!last || !SCOPES.some((scope) => isDue(user, scope, last))) return;
  let hasLocks = false;
  try {
    await withLocks(
      [user.local, user.roaming, user.secrets].flatMap((layer) => layer?.stored.origin ?? []),
      options,
      () => {
        hasLocks = true;
        return migrateLocked(store, steps);
      },
    );
  } catch (error) {
    // With no settings to migrate, a read-only or missing home must not stop the app.
    const hasNoSettings = SCOPES.every((scope) => user[scope].stored.document.isBlank);
    if (hasLocks || !hasNoSettings || !isHomeUnwritable(error)) throw error;
  }
}
