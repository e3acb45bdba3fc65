// The names of keys and sections that the schema or the layers have.
import leven from 'leven';
import { findEntry } from '../layers/layer.js';
import type { LayerStack } from '../layers/layer-stack.js';
import { foldCase, GLOBAL, type SectionPath } from '../names.js';

/** One key of one section. */
export interface KeyAddress {
  readonly path: SectionPath;
  readonly key: string;
}

/** One way to read the typed words: the first as a section, and the rest as what is within it. */
export interface Reading {
  readonly path: SectionPath;
  readonly rest: readonly string[];
}

/** Returns a section's declared keys, and then the others that have a value. */
export function listKeys(stack: LayerStack, path: SectionPath): string[] {
  const { fields } = stack.schema.at(path);
  const others = stack.keys(path).filter((key) => !fields?.has(foldCase(key)));
  return [...Array.from(fields?.values() ?? [], ({ key }) => key), ...others];
}

/** Returns the keys of a section and of all those within it. */
export function listAddresses(stack: LayerStack, section = GLOBAL): KeyAddress[] {
  return [...stack.walk(section)].flatMap((path) =>
    listKeys(stack, path).map((key) => ({ path, key })),
  );
}

/** Returns a key's name as a layer spells it, even if that layer may not set the key. */
export function tryStoredKey(
  { layers }: LayerStack,
  { path, key }: KeyAddress,
): string | undefined {
  for (const { root } of layers.toReversed()) {
    const entry = findEntry(root, path, key);
    if (entry) return entry.key;
  }
  return undefined;
}

/** Two swapped letters count as one mistake. */
function countMistakes(typed: string, name: string): number {
  const distance = leven(typed, name);
  const sortLetters = (text: string): string => [...text].sort().join('');
  return distance === 2 && sortLetters(typed) === sortLetters(name) ? 1 : distance;
}

/** Returns the name that `typed` is probably a misspelling of. */
export function tryNearest(typed: string, names: readonly string[]): string | undefined {
  let nearest: string | undefined;
  let limit = typed.length < 5 ? 1 : 2;
  for (const name of names) {
    if (Math.abs(name.length - typed.length) > limit) continue;
    const mistakes = countMistakes(foldCase(typed), foldCase(name));
    if (mistakes > limit) continue;
    nearest = name;
    limit = mistakes - 1;
  }
  return nearest;
}
