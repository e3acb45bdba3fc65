import { foldCase, type SectionPath } from '../names.js';
import type { Value } from '../native/value.js';

/**
 * The layers that a value can come from, lowest first. A later layer overrides the earlier ones.
 */
export type LayerName =
  | 'schema'
  | 'defaults'
  | 'machine'
  | 'roaming'
  | 'local'
  | 'secrets'
  | 'project'
  | 'environment'
  | 'overrides';

/** One key's text in one layer. */
export interface Entry {
  readonly key: string;
  readonly text: string;
  readonly layer: LayerName;
  readonly file: string | undefined;
  /** The part of a file that holds the entry. It is absent until the entry has been saved. */
  readonly source?: { readonly position?: { readonly line: number } | undefined } | undefined;
  /** The value in a format that has types of its own. It is read in place of the text. */
  readonly native?: Value | undefined;
  /** Whether the entry is in a `<setting>` element, so that its text may be in .NET's notation. */
  readonly isDotNet?: boolean;
  readonly variable?: string;
  /** Whether a variable or an override is for a key that is a secret. */
  readonly isSecret?: boolean | undefined;
  /**
   * A cache of the parsed value. Only primitives are cached, as a caller could change an object.
   */
  value?: unknown;
}

/** A collection whose items are looked up by folded name. */
export interface Lookup<T> {
  get(folded: string): T | undefined;
  values(): Iterable<T>;
}

/** The keys and sections within one section of a layer, or at its top. */
export interface SectionTable {
  readonly name: string;
  readonly entries: Lookup<Entry>;
  readonly sections: Lookup<SectionTable>;
  /** The section as one value, in a format where a section and an object look the same. */
  readonly native?: Value | undefined;
  readonly source?: Entry['source'];
}

export interface Layer {
  readonly root: SectionTable;
}

export function findTable<T extends { readonly sections: Lookup<T> }>(
  root: T,
  path: SectionPath,
): T | undefined {
  let table: T | undefined = root;
  for (const name of path) table = table?.sections.get(foldCase(name));
  return table;
}

/** Returns a key's entry in one layer. The names need not be folded. */
export function findEntry(root: SectionTable, path: SectionPath, key: string): Entry | undefined {
  return findTable(root, path)?.entries.get(foldCase(key));
}

/** Yields a table and all those within it, each with its path. */
export function* walkTables(
  table: SectionTable,
  path: SectionPath = [],
): Generator<[SectionPath, SectionTable]> {
  yield [path, table];
  for (const child of table.sections.values()) yield* walkTables(child, [...path, child.name]);
}

export interface SetChange {
  readonly type: 'set';
  readonly path: SectionPath;
  readonly key: string;
  readonly text: string;
  /** The value to write in a format that has types. By default it is made from the text. */
  readonly native?: Value | undefined;
}

/** A change that has not been saved yet. Names are spelled as the caller passed them. */
export type Change =
  | SetChange
  | { readonly type: 'unset'; readonly path: SectionPath; readonly key: string }
  | { readonly type: 'add section' | 'remove section'; readonly path: SectionPath };
