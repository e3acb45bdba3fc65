import { rejectUnknownOptions, warnOfUnknownOptions } from './check-options.js';
import type { Entry, LayerName } from './layers/layer.js';
import { childPath, foldCase, foldName, type SectionPath } from './names.js';
import { textOf, valueOf } from './schema/convert.js';
import type { Fields } from './schema/schema-table.js';
import type {
  SectionName,
  SectionSchema,
  SettingInput,
  SettingKey,
  SettingsValues,
  SettingValue,
} from './schema/types.js';
import {
  assertStorable,
  changeFromText,
  changeFromValue,
  fieldToWrite,
  layerOfScope,
  setKey,
  unsetKey,
} from './sections/changes.js';
import { copySection } from './sections/copy-section.js';
import { MASK, readKey, type RevealOptions } from './sections/read-key.js';
import { toObject } from './sections/to-object.js';
import { updateKey, type UpdateOptions } from './sections/update-key.js';
import { listUserFiles, type Store, type WriteOptions } from './store.js';

/** Where a key's value comes from. */
export interface SettingSource {
  readonly layer: LayerName;
  /** The file that holds the value. It is `undefined` for a layer that is no file. */
  readonly file: string | undefined;
  /** The variable that holds the value. It is present only for the environment. */
  readonly variable?: string;
}

/** A key's value and its source, as `explain` returns them. */
export interface Explanation<T = string> extends SettingSource {
  readonly value: T;
}

/** One item of the result of `list`. */
export interface ListedSetting extends SettingSource {
  readonly key: string;
  /** The value as it is stored. It has not been checked against the schema. */
  readonly text: string;
}

function sourceOf({ layer, file, variable }: Entry): SettingSource {
  return variable ? { layer, file, variable } : { layer, file };
}

function scopeOf(method: string, options: WriteOptions): WriteOptions['scope'] {
  warnOfUnknownOptions(method, options, ['scope']);
  return options.scope;
}

/** One section, or the global keys, merged from all layers. Keys and section names ignore case. */
export class Section<S = Record<never, never>> {
  readonly #store: Store;
  readonly #path: SectionPath;
  readonly #fields: Fields | undefined;

  /** @internal */
  constructor(store: Store, path: SectionPath) {
    this.#store = store;
    this.#path = path;
    this.#fields = store.stack.schema.at(path).fields;
  }

  /**
   * Returns a key's value from the highest layer that has one.
   * @throws `SETTINGS_INVALID_VALUE` or `SETTINGS_MISSING_VALUE` if the schema is not satisfied
   */
  get<K extends SettingKey<S>>(key: K): SettingValue<S, K> {
    const folded = foldName(key, 'key');
    return readKey(this.#store, this.#path, folded, this.#fields?.get(folded)) as SettingValue<
      S,
      K
    >;
  }

  /** Returns a key's value as it is stored, without checking it against the schema. */
  getText(key: string): string | undefined {
    const folded = foldName(key, 'key');
    const entry = this.#find(folded);
    return entry && textOf(entry, this.#fields?.get(folded));
  }

  /**
   * Returns a key's value with the layer and file that it comes from, or `undefined` if it has no
   * value.
   * @throws `SETTINGS_INVALID_VALUE`
   */
  explain<K extends string>(
    key: K,
    options?: RevealOptions,
  ):
    | Explanation<
        string extends K
          ? string extends SettingKey<S>
            ? string
            : unknown
          : Exclude<SettingValue<S, K>, undefined>
      >
    | undefined {
    warnOfUnknownOptions('explain', options ?? {}, ['reveal']);
    const folded = foldName(key, 'key');
    const entry = this.#find(folded);
    const value = valueOf(entry, this.#fields?.get(folded), this.#path);
    const shown = this.#isMasked(folded, options) ? MASK : value;
    return entry && { value: shown as never, ...sourceOf(entry) };
  }

  /** Returns every key that has a value. Keys from the schema and the app's defaults come first. */
  keys(): string[] {
    return this.#store.stack.keys(this.#path);
  }

  /**
   * Returns the same keys as `keys`, each with its text and source. Invalid values are included.
   */
  list(options?: RevealOptions): ListedSetting[] {
    warnOfUnknownOptions('list', options ?? {}, ['reveal']);
    return this.keys().map((key) => ({
      key,
      text: this.#isMasked(foldCase(key), options) ? MASK : this.getText(key)!,
      ...sourceOf(this.#find(foldCase(key))!),
    }));
  }

  /**
   * Returns the values of all keys and of all sections within this one, as a frozen object.
   * @throws `SETTINGS_INVALID_VALUE` or `SETTINGS_MISSING_VALUE` if the schema is not satisfied
   */
  // Like the type parameters of the other methods, `T` lets typed settings pass as a plain `Section`.
  toObject<T extends S = S>(options: RevealOptions = {}): SettingsValues<T> {
    rejectUnknownOptions('toObject', options, ['reveal']);
    return toObject(this.#store, this.#path, options.reveal === true) as SettingsValues<T>;
  }

  /**
   * Sets a key. The change is visible at once, and is written to the file by `save`.
   * @throws `SETTINGS_INVALID_VALUE`, `SETTINGS_UNKNOWN_KEY` or `SETTINGS_WRONG_SCOPE`
   */
  set<K extends SettingKey<S>>(
    key: K,
    value: SettingInput<S, K>,
    options: WriteOptions = {},
  ): void {
    const field = fieldToWrite(this.#store, this.#path, key);
    setKey(this.#store, changeFromValue(this.#path, key, field, value), scopeOf('set', options));
  }

  /** Like `set`, but takes text that a user typed. The schema parses it as it would a variable. */
  setText(key: string, text: string, options: WriteOptions = {}): void {
    const field = fieldToWrite(this.#store, this.#path, key);
    setKey(this.#store, changeFromText(this.#path, key, field, text), scopeOf('setText', options));
  }

  /** Removes a key from one scope, so that the value of a lower layer applies again. */
  unset(key: string, options: WriteOptions = {}): void {
    unsetKey(this.#store, this.#path, key, scopeOf('unset', options));
  }

  /**
   * Reads, changes and saves one key under its file's lock, and returns the new value. `compute`
   * receives the value from that file or a lower layer, and returns `undefined` to unset the key.
   * It cannot call `save` or `update` for the same file, as they need the same lock.
   */
  async update<K extends SettingKey<S>>(
    key: K,
    compute: (
      value: SettingValue<S, K>,
    ) => SettingInput<S, K> | undefined | PromiseLike<SettingInput<S, K> | undefined>,
    options: UpdateOptions = {},
  ): Promise<SettingValue<S, K>> {
    warnOfUnknownOptions('update', options, ['scope', 'signal', 'timeoutMs']);
    const untyped = compute as (value: unknown) => unknown;
    return (await updateKey(this.#store, this.#path, key, untyped, options)) as SettingValue<S, K>;
  }

  /** Returns a section within this one. It need not exist: setting a key in it adds it. */
  section<Name extends SectionName<S>>(name: Name): Section<SectionSchema<S, Name>> {
    return new Section(this.#store, childPath(this.#path, name));
  }

  /** Returns whether the schema or any layer has the section. */
  hasSection(name: string): boolean {
    return this.#store.stack.hasSection(childPath(this.#path, name));
  }

  /**
   * Returns the names of the sections directly within this one. Those from the schema and the app's
   * defaults come first.
   */
  sections(): string[] {
    return this.#store.stack.sectionNames(this.#path);
  }

  /** Adds an empty section, unless that scope has one of this name. */
  addSection<Name extends SectionName<S>>(
    name: Name,
    options: WriteOptions = {},
  ): Section<SectionSchema<S, Name>> {
    const change = { type: 'add section', path: childPath(this.#path, name) } as const;
    const layer = layerOfScope(this.#store, scopeOf('addSection', options));
    assertStorable(layer, change);
    layer.addChange(change);
    return this.section(name);
  }

  /**
   * Creates the section `to` with the values and sections that the section `from` has in the files.
   * Unless a scope is named, local values stay local.
   * @throws `SETTINGS_MISSING_SECTION` or `SETTINGS_SECTION_EXISTS`
   */
  copySection(from: string, to: string, options: WriteOptions = {}): void {
    const scope = scopeOf('copySection', options);
    copySection(this.#store, childPath(this.#path, from), childPath(this.#path, to), scope);
  }

  /**
   * Removes a section from all of the user's own files, or from the named scope only. Its values in
   * other layers apply again.
   */
  removeSection(name: string, options: WriteOptions = {}): void {
    const path = childPath(this.#path, name);
    const { writable, stack } = this.#store;
    const scope = scopeOf('removeSection', options);
    const { local, secrets } = writable;
    const named =
      scope === 'local' ? [local, secrets] : scope && [layerOfScope(this.#store, scope)];
    // A migration's view of one file has the other as well, but only for a named scope.
    const own = listUserFiles(writable).filter((each) => stack.layers.includes(each));
    for (const layer of named ?? own) layer?.addChange({ type: 'remove section', path });
  }

  #find(folded: string): Entry | undefined {
    return this.#store.stack.find(this.#path, folded, this.#fields?.get(folded));
  }

  #isMasked(folded: string, options: RevealOptions | undefined): boolean {
    return this.#fields?.get(folded)?.setting.isSecret === true && options?.reveal !== true;
  }
}
