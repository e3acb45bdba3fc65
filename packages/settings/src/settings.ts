import type { WaitOptions } from '@keelkit/concurrency';
import { warnOfUnknownOptions } from './check-options.js';
import { importUserConfig } from './dot-net/import-user-config.js';
import { GLOBAL } from './names.js';
import type { SettingsPaths } from './paths.js';
import { Section } from './section.js';
import type { SettingsError } from './settings-error.js';
import { listUserFiles, requireStorage, type Store } from './store.js';
import { findIgnoredContent, findInvalidValues } from './validate.js';
import type { SettingChange, SettingChangeOf } from './watch/change-types.js';
import { watchSettings, type Watcher, type WatchOptions } from './watch/watch-settings.js';

const WAIT_OPTIONS = ['signal', 'timeoutMs'];

/** An app's settings: the global keys, the sections and their files. */
export class Settings<S = Record<never, never>> extends Section<S> {
  /** The files, whether or not they exist yet. */
  readonly paths: SettingsPaths;
  readonly #store: Store;

  /** @internal */
  constructor(store: Store, path = GLOBAL) {
    super(store, path);
    this.paths = store.paths;
    this.#store = store;
  }

  /** @internal */
  static storeOf(settings: Settings): Store {
    return settings.#store;
  }

  /**
   * Returns the errors that `get` would throw, for all keys of all sections. `strict` adds an error
   * for content of the files that is ignored: misplaced and encrypted elements, repeated keys, and undeclared keys,
   * which a newer version of the app may have written.
   */
  validate(options: { readonly strict?: boolean | undefined } = {}): SettingsError[] {
    warnOfUnknownOptions('validate', options, ['strict']);
    const store = this.#store;
    return [
      ...findInvalidValues(store),
      ...(options.strict ? findIgnoredContent(store.stack) : []),
    ];
  }

  /**
   * Writes the changed keys, and keeps what other processes have saved. After a failure the
   * changes are still pending. The options limit each wait for a file's lock.
   * @throws `SETTINGS_WRITE_FAILED`, `SETTINGS_READ_FAILED` or `SETTINGS_MALFORMED`
   */
  async save(options: WaitOptions = {}): Promise<void> {
    const storage = requireStorage(this.#store);
    options.signal?.throwIfAborted();
    warnOfUnknownOptions('save', options, WAIT_OPTIONS);
    const { writable } = this.#store;
    for (const layer of [...listUserFiles(writable), writable.project]) {
      if (layer?.hasPending) await storage.save(layer, options);
    }
  }

  /** Reads the files again, and keeps the unsaved changes. If it throws, nothing has changed. */
  reload(): void {
    const storage = requireStorage(this.#store);
    const layers = this.#store.stack.files;
    // All files are read before any layer changes, as a read can throw.
    const reloaded = layers.map((layer) => ({ layer, stored: layer.readAgain() }));
    for (const { layer, stored } of reloaded) layer.setStored(stored);
    storage.notifyObservers();
  }

  /** Keeps these settings up to date with their files, and reports each saved change of a value. */
  watch(listener: (changes: SettingChangeOf<S>[]) => void, options: WatchOptions = {}): Watcher {
    warnOfUnknownOptions('watch', options, ['onError', 'persistent', 'signal']);
    return watchSettings(this.#store, listener as (changes: SettingChange[]) => void, options);
  }

  /**
   * Copies a .NET app's settings into the user's files, once, and returns the paths of the files
   * that it read. From each folder it takes the `VERSION/user.config` with the highest version that
   * is not above this app's, and passes over damaged ones. Keys that the user already has are kept.
   */
  importUserConfig(
    folders: string | URL | readonly (string | URL)[],
    options: WaitOptions = {},
  ): Promise<string[]> {
    warnOfUnknownOptions('importUserConfig', options, WAIT_OPTIONS);
    return importUserConfig(this.#store, [folders].flat(), options);
  }
}
