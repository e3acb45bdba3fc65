import type { Format } from '../formats/format.js';
import { findTable } from '../layers/layer.js';
import { childPath, foldCase, type SectionPath } from '../names.js';
import { fromPlain, toJsonText, withoutPlaces, type Value } from '../native/value.js';
import { tryConvert } from '../schema/codecs/codec.js';
import { tryJson } from '../schema/codecs/json.js';
import type { SectionSchema, SettingValue } from '../schema/types.js';
import type { Section } from '../section.js';
import { changeFromValue, layerOfScope, setKey } from '../sections/changes.js';
import { Settings } from '../settings.js';
import type { Store, WriteOptions } from '../store.js';
import type { MigrationFile } from './migration.js';

type NoSchema = Record<never, never>;

/** The lists and objects that a migration has read, by the text that it received for each. */
export type ReadValues = Map<string, { readonly value: Value; readonly format: Format }>;

/**
 * A file as a migration sees it. Outside XML, the object of a key that the schema no longer has
 * looks like a section, so a migration can also get, set and unset it as a key.
 */
export class MigrationView extends Settings implements MigrationFile {
  readonly #store: Store;
  readonly #path: SectionPath;
  readonly #readValues: ReadValues;

  constructor(store: Store, path: SectionPath, readValues: ReadValues) {
    super(store, path);
    this.#readValues = readValues;
    this.#store = store;
    this.#path = path;
  }

  override get<K extends string>(key: K): SettingValue<NoSchema, K> {
    const text = super.get(key);
    const value = text === undefined ? this.#objectOf(key) : this.#nativeOf(key);
    if (!value || value.kind === 'scalar') return text;
    const json = text ?? toJsonText(value);
    this.#readValues.set(json, { value, format: layerOfScope(this.#store).stored.origin.format });
    return json as SettingValue<NoSchema, K>;
  }

  override set(key: string, text: string, options: WriteOptions = {}): void {
    const change = changeFromValue(this.#path, key, undefined, text);
    const native = this.#tryCollection(key, text, options);
    if (this.#objectOf(key)) this.removeSection(key, options);
    setKey(this.#store, { ...change, native }, options.scope);
  }

  override unset(key: string, options?: WriteOptions): void {
    super.unset(key, options);
    if (this.#objectOf(key)) this.removeSection(key, options);
  }

  override section<Name extends string>(name: Name): Section<SectionSchema<NoSchema, Name>> {
    return new MigrationView(this.#store, childPath(this.#path, name), this.#readValues) as never;
  }

  /** A list or an object stays one if the migration moves it, or replaces it with another. */
  #tryCollection(key: string, text: string, { scope }: WriteOptions): Value | undefined {
    const { format, schema } = layerOfScope(this.#store, scope).stored.origin;
    const codec = schema.fieldAt(this.#path, key)?.setting.codec;
    const fits = (value: Value): boolean =>
      !codec || tryConvert(() => codec.fromNative(value)) !== undefined;
    const read = this.#readValues.get(text);
    // The JSON would not tell that YAML's [0x1F] can be a list of texts.
    if (read?.format === format && fits(read.value)) return withoutPlaces(read.value);
    if (codec || !(read ?? this.#objectOf(key))) return undefined;
    const plain = /^[[{]/.test(text) ? tryJson(text) : undefined;
    return plain === undefined ? undefined : fromPlain(plain);
  }

  #nativeOf(key: string): Value | undefined {
    return this.#store.stack.find(this.#path, foldCase(key), undefined)?.native;
  }

  #objectOf(key: string): Value | undefined {
    return findTable(layerOfScope(this.#store).root, [...this.#path, key])?.native;
  }
}
