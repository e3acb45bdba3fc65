// Turns an entry into what `get`, `list` and `explain` print.
import { findEntry, type Entry, type LayerName } from '../layers/layer.js';
import { isAccepted, type LayerStack } from '../layers/layer-stack.js';
import type { SettingsScope } from '../paths.js';
import { tryConvert } from '../schema/codecs/codec.js';
import { toText } from '../schema/codecs/standard-schema.js';
import { textOf, valueOf } from '../schema/convert.js';
import { MASK } from '../sections/read-key.js';
import { SettingsError } from '../settings-error.js';
import type { Store } from '../store.js';
import type { KeyAddress } from './known-names.js';
import { layersOfScope } from './scopes.js';

export interface ShownValue {
  /** The value as the program gets it. A wrong one is given as its text. */
  readonly value: unknown;
  /** The value in a form that `set` takes. */
  readonly text: string;
  readonly error?: SettingsError;
}

export interface Source {
  readonly layer: LayerName;
  readonly file: string | undefined;
  readonly line: number | undefined;
  readonly variable: string | undefined;
}

/** Returns a key's entries in one scope or in all layers. The first is the one that counts. */
export function findEntries(
  store: Store,
  { path, key }: KeyAddress,
  scope?: SettingsScope,
): Entry[] {
  const field = store.stack.schema.fieldAt(path, key);
  const entries = (scope ? layersOfScope(store, scope) : store.stack.layers)
    .flatMap(({ root }) => findEntry(root, path, key) ?? [])
    .filter((entry) => isAccepted(entry, field));
  return field?.defaultEntry && !scope ? [...entries, field.defaultEntry] : entries;
}

export function showValue(
  { schema }: LayerStack,
  { path, key }: KeyAddress,
  entry: Entry,
  reveal = false,
): ShownValue {
  const field = schema.fieldAt(path, key);
  const isMasked = field?.setting.isSecret && !reveal;
  const stored = isMasked ? MASK : textOf(entry, field);
  try {
    const value = valueOf(entry, field, path);
    if (isMasked) return { value: MASK, text: MASK };
    return { value, text: tryConvert(() => toText(value)) ?? stored };
  } catch (error) {
    if (!(error instanceof SettingsError)) throw error;
    return { value: stored, text: stored, error };
  }
}

export function sourceOf({ layer, file, source, variable }: Entry): Source {
  return { layer, file, line: source?.position?.line, variable };
}

export function describeSource({ layer, file, variable }: Entry): string {
  if (variable) return `the variable ${variable}`;
  if (file) return `the ${layer} file ${file}`;
  return layer === 'schema' ? 'the default' : 'a flag or another override';
}
