import { findTable } from '../layers/layer.js';
import { childPath, type SectionPath } from '../names.js';
import { fromPlain, toJsonText, type Value } from '../native/value.js';
import { tryJson } from '../schema/codecs/json.js';
import type { SectionSchema, SettingValue } from '../schema/types.js';
import type { Section } from '../section.js';
import { changeFromValue, layerOfScope, setKey } from '../sections/changes.js';
import { Settings } from '../settings.js';
import type { Store, WriteOptions } from '../store.js';
import type { MigrationFile } from './migration.js';

type NoSchema = Record<never, never>;

/**
 * A file as a migration sees it. Outside XML, the object of a key that the schema no longer has
 * looks like a section, so a migration can also get, set and unset it as a key.
 */
export class MigrationView extends Settings implements MigrationFile {
  readonly #store: Store;
  readonly #path: SectionPath;

  constructor(store: Store, path: SectionPath) {
    super(store, path);
    this.#store = store;
    this.#path = path;
  }

  override get<K extends string>(key: K): SettingValue<NoSchema, K> {
    const text = super.get(key);
    const object = text === undefined ? this.#objectOf(key) : undefined;
    return (object ? toJsonText(object) : text) as SettingValue<NoSchema, K>;
  }

  override set(key: string, text: string, options: WriteOptions = {}): void {
    const change = changeFromValue(this.#path, key, undefined, text);
    if (this.#objectOf(key)) this.removeSection(key, options);
    // A list or an object stays one, also under a name that a later migration changes again.
    const plain = /^[[{]/.test(text) ? tryJson(text) : undefined;
    const { schema } = layerOfScope(this.#store).stored.origin;
    const keepsType = JSON.stringify(plain) === text && !schema.fieldAt(this.#path, key);
    setKey(
      this.#store,
      keepsType ? { ...change, native: fromPlain(plain) } : change,
      options.scope,
    );
  }

  override unset(key: string, options?: WriteOptions): void {
    super.unset(key, options);
    if (this.#objectOf(key)) this.removeSection(key, options);
  }

  override section<Name extends string>(name: Name): Section<SectionSchema<NoSchema, Name>> {
    return new MigrationView(this.#store, childPath(this.#path, name)) as never;
  }

  #objectOf(key: string): Value | undefined {
    return findTable(layerOfScope(this.#store).root, [...this.#path, key])?.native;
  }
}
