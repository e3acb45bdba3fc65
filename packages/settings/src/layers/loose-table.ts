import type { Entry, Lookup } from './layer.js';

/**
 * A variable or a flag cannot be spelled in every way that a key can, so only letters and digits
 * are compared.
 */
function normalizeName(folded: string): string {
  return folded.replace(/[^\p{L}\p{N}]/gu, '') || folded;
}

/** Returns the item of this folded name, or else one whose name has the same letters and digits. */
export function findLoosely<T>(items: ReadonlyMap<string, T>, folded: string): T | undefined {
  const name = normalizeName(folded);
  return items.get(folded) ?? [...items].find(([each]) => normalizeName(each) === name)?.[1];
}

class LooseMap<T> implements Lookup<T> {
  readonly #items = new Map<string, T>();

  get(folded: string): T | undefined {
    return this.#items.get(normalizeName(folded));
  }

  set(folded: string, item: T): T {
    this.#items.set(normalizeName(folded), item);
    return item;
  }

  values(): Iterable<T> {
    return this.#items.values();
  }
}

/** A section in which `MAX_SIZE`, `max-size` and `maxSize` are one name. */
export class LooseTable {
  readonly entries = new LooseMap<Entry>();
  readonly sections = new LooseMap<LooseTable>();

  constructor(readonly name = '') {}

  /** Adds an entry, and the sections that lead to it. */
  add([name, ...rest]: readonly string[], entry: Entry): void {
    if (name === undefined) {
      this.entries.set(entry.key.toLowerCase(), entry);
      return;
    }
    const folded = name.toLowerCase();
    (this.sections.get(folded) ?? this.sections.set(folded, new LooseTable(name))).add(rest, entry);
  }
}
