import type { Format } from './formats/format.js';
import type { LayerStack } from './layers/layer-stack.js';
import type { WritableLayer } from './layers/writable-layer.js';
import type { SettingsPaths, SettingsScope } from './paths.js';
import type { Storage } from './storage/storage.js';

/** The files that the app can save. */
export interface WritableLayers {
  readonly roaming: WritableLayer;
  readonly local: WritableLayer;
  /** It is present if the schema has a secret. */
  readonly secrets?: WritableLayer | undefined;
  /** It is present if the option `project` was given. */
  readonly project?: WritableLayer | undefined;
}

/** The state that one `Settings` object shares with its sections. */
export interface Store {
  readonly paths: SettingsPaths;
  readonly stack: LayerStack;
  readonly writable: WritableLayers;
  /** The scope of a write for which neither its options nor the schema name one. */
  readonly defaultScope: SettingsScope;
  /** XML, if it was loaded. */
  readonly dotNetFormat: Format | undefined;
  /** It is absent within a migration, which already holds the locks and must not save. */
  readonly storage: Storage | undefined;
}

/** The options of the methods that change a key or a section. */
export interface WriteOptions {
  /**
   * Which file to change. `'roaming'` follows the user to other machines, `'local'` is for this
   * machine only, and `'project'` is the project's file. Default: the key's scope in the schema, or
   * `'roaming'`.
   */
  readonly scope?: SettingsScope | undefined;
}

/**
 * Lists the user's own files in the order of writing. The roaming file is last, so that a key that
 * was moved out of it is still there after a crash between two writes.
 */
export function listUserFiles({ secrets, local, roaming }: WritableLayers): WritableLayer[] {
  return secrets ? [secrets, local, roaming] : [local, roaming];
}

export function requireStorage({ storage }: Store): Storage {
  if (storage) return storage;
  throw new TypeError(
    'A migration can only get and set values; its changes are saved when it returns',
  );
}
