import { warnOfUnknownOptions } from './check-options.js';
import { checkFormats, formatOf, type Formats } from './formats/choose-format.js';
import type { Format, Origin } from './formats/format.js';
import { readEnvironment } from './layers/environment.js';
import { FileLayer } from './layers/file-layer.js';
import type { LayerName } from './layers/layer.js';
import { LayerStack } from './layers/layer-stack.js';
import { readOverrides } from './layers/overrides.js';
import { WritableLayer } from './layers/writable-layer.js';
import { migrate } from './migration/migrate.js';
import { listSteps } from './migration/migration.js';
import { OPTION_NAMES, type OpenSettingsOptions } from './open-options.js';
import { findPaths, toPath } from './paths.js';
import { listCandidates } from './project/find-project.js';
import { ProjectLayer } from './project/project-layer.js';
import { indexSchema } from './schema/schema-table.js';
import type { Schema } from './schema/types.js';
import type { Recovery } from './storage/recovery.js';
import { Storage } from './storage/storage.js';
import { StoredFile } from './storage/stored-file.js';
import type { Store } from './store.js';
import { assertVersion } from './version.js';

type Options = OpenSettingsOptions<Schema>;

function emitRecoveryWarning({ message }: Recovery): void {
  process.emitWarning(message, { code: 'SETTINGS_RECOVERED' });
}

function toRecoveryListener(recover: Options['recover']): Storage['onRecovery'] {
  if (typeof recover === 'function') return recover;
  return recover ? emitRecoveryWarning : undefined;
}

interface PreparedOpen {
  readonly storage: Storage;
  /** The roaming file, the local one and, if the schema has a secret, the file of the secrets. */
  readonly origins: readonly Origin[];
  readonly createStore: (files: readonly StoredFile[]) => Store;
}

/** Checks the options, and reads every layer except the user's own files. */
function prepare(options: Options, xml: Format | undefined): PreparedOpen {
  warnOfUnknownOptions('openSettings', options, OPTION_NAMES);
  const { app, version, defaults, env = false, recover = false, overrides } = options;
  const formats: Formats = checkFormats(options.formats ?? [xml]);
  const schema = indexSchema(options.schema);
  const paths = findPaths(options, formats, schema.hasSecrets);
  if (version !== undefined) assertVersion(version, 'version');
  if (typeof env !== 'boolean' && (typeof env !== 'string' || env === '')) {
    throw new TypeError("env must be true, or a prefix such as 'MYAPP'");
  }
  function originOf(layer: LayerName, file: string): Origin {
    // Without the option `formats`, the app's own files are XML whatever their names.
    const isXml = !options.formats && (layer === 'defaults' || layer === 'machine');
    const format = isXml ? formats[0] : formatOf(file, formats);
    return { file, layer, schema, format, mustExist: layer === 'defaults' };
  }
  const readLayer = (layer: LayerName, file: string | undefined): FileLayer | undefined =>
    file === undefined ? undefined : new FileLayer(StoredFile.read(originOf(layer, file)));

  const places = options.project && listCandidates(options.project, formats, schema);
  const project = places && new ProjectLayer(places);
  const above = [
    overrides === undefined ? undefined : readOverrides(overrides, schema),
    env === false ? undefined : readEnvironment(env === true ? app : env, schema),
    project,
  ];
  const below = [
    readLayer('machine', paths.machine),
    readLayer('defaults', defaults === undefined ? undefined : toPath(defaults, 'defaults')),
  ];
  // The project's file can change with each reload.
  if (project)
    Object.defineProperty(paths, 'project', { enumerable: true, get: () => project.path });
  const storage = new Storage(version, toRecoveryListener(recover));

  function createStore(files: readonly StoredFile[]): Store {
    const [roaming, local, secrets] = files.map((file) => new WritableLayer(file));
    const layers = [...above, secrets, local, roaming, ...below].filter(
      (each) => each !== undefined,
    );
    return {
      paths,
      stack: new LayerStack(layers, schema),
      writable: { roaming: roaming!, local: local!, secrets, project },
      defaultScope: 'roaming',
      dotNetFormat: xml ?? formats.find(({ name }) => name === 'xml'),
      storage,
    };
  }
  const origins = (['roaming', 'local', 'secrets'] as const).flatMap((layer) =>
    paths[layer] === undefined ? [] : originOf(layer, paths[layer]),
  );
  return { storage, origins, createStore };
}

/** `xml` is the default format. It is `undefined` for the entry that does not load XML. */
export async function openStore(options: Options, xml: Format | undefined): Promise<Store> {
  const { storage, origins, createStore } = prepare(options, xml);
  const steps = options.migrations ? listSteps(options.migrations, options.version) : [];
  options.signal?.throwIfAborted();
  const files: StoredFile[] = [];
  for (const origin of origins) files.push(await storage.open(origin, options));
  const store = createStore(files);
  await migrate(store, steps, options);
  return store;
}

export function openStoreSync(options: Options, xml: Format | undefined): Store {
  if (options.migrations || options.recover) {
    throw new TypeError('Migrations and recovery wait for a lock, so they need openSettings');
  }
  const { origins, createStore } = prepare(options, xml);
  return createStore(origins.map((origin) => StoredFile.read(origin)));
}
