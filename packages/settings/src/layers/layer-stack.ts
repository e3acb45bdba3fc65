import { foldCase, type SectionPath } from '../names.js';
import { NO_SCHEMA, type Field, type SchemaTable } from '../schema/schema-table.js';
import { FileLayer } from './file-layer.js';
import { findTable, type Entry, type Layer, type Lookup } from './layer.js';

/**
 * Lists the `known` names, then the other names in `lookups`. Each name appears once, spelled as in
 * the lowest layer that has it.
 */
function listNames<T>(
  known: Iterable<string>,
  lookups: readonly (Lookup<T> | undefined)[],
  nameOf: (item: T) => string,
): string[] {
  const names = [...known];
  for (const lookup of lookups.toReversed()) {
    if (!lookup) continue;
    // Each layer has its own rule for which names are equal, so the layer does the comparing.
    const listed = new Set(names.map((name) => lookup.get(foldCase(name))));
    for (const item of lookup.values()) if (!listed.has(item)) names.push(nameOf(item));
  }
  return names;
}

/** Whether a key may take its value from this entry. */
export function isAccepted(entry: Entry, field: Field | undefined): boolean {
  if (entry.layer === 'project') return field?.setting.allowsProject ?? true;
  if (entry.layer !== 'secrets' && !entry.isSecret) return true;
  // A secret could not be masked under a name that the schema does not have, such as another
  // spelling of its variable.
  return field?.setting.isSecret === true;
}

/** The layers, above the schema's defaults. Its methods take a key as its folded name. */
export class LayerStack {
  constructor(
    /** The layers, highest first. */
    readonly layers: readonly Layer[],
    readonly schema: SchemaTable,
  ) {}

  get files(): FileLayer[] {
    return this.layers.filter((layer) => layer instanceof FileLayer);
  }

  /**
   * Returns the saved state, which a new process would read. Later changes and reloads do not
   * affect it.
   */
  snapshot(): LayerStack {
    const layers = this.layers.map((layer) => (layer instanceof FileLayer ? layer.stored : layer));
    return new LayerStack(layers, this.schema);
  }

  /** Returns the entry of the highest layer that has one, or else the schema's default. */
  find(path: SectionPath, key: string, field: Field | undefined): Entry | undefined {
    for (const { root } of this.layers) {
      const entry = findTable(root, path)?.entries.get(key);
      // A migration has no schema, and reads all that is in its file.
      if (entry && (isAccepted(entry, field) || this.schema === NO_SCHEMA)) return entry;
    }
    return field?.defaultEntry;
  }

  /** Returns the keys that have a value. Those of lower layers come first. */
  keys(path: SectionPath): string[] {
    const { fields } = this.schema.at(path);
    const declared = Array.from(fields?.values() ?? [], ({ key }) => key);
    const lookups = this.layers.map(({ root }) => findTable(root, path)?.entries);
    return listNames(declared, lookups, ({ key }) => key).filter((key) =>
      this.find(path, foldCase(key), fields?.get(foldCase(key))),
    );
  }

  hasSection(path: SectionPath): boolean {
    if (this.layers.some(({ root }) => findTable(root, path))) return true;
    const parent = path.slice(0, -1);
    const isDeclared = this.schema.at(parent).sections.has(foldCase(path.at(-1) ?? ''));
    return path.length === 0 || (isDeclared && this.hasSection(parent));
  }

  /** Returns the names of the sections directly within one. */
  sectionNames(path: SectionPath): string[] {
    const declared = Array.from(this.schema.at(path).sections.values(), ({ name }) => name);
    const lookups = this.layers.map(({ root }) => findTable(root, path)?.sections);
    return listNames(declared, lookups, ({ name }) => name);
  }

  /** Yields a section's path, and those of all sections within it. */
  *walk(path: SectionPath = []): Generator<SectionPath> {
    yield path;
    for (const name of this.sectionNames(path)) yield* this.walk([...path, name]);
  }
}
