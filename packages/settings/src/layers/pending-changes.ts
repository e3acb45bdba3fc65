import { foldCase, type SectionPath } from '../names.js';
import { findTable, type Change } from './layer.js';

/** Within a section, a later change replaces an earlier one with the same id. */
function idOf(change: Change): string {
  return 'key' in change ? `key ${foldCase(change.key)}` : change.type;
}

/** The unsaved changes of one section and of those within it. */
export class PendingChanges {
  readonly sections = new Map<string, PendingChanges>();
  readonly #changes = new Map<string, Change>();

  /** Returns all changes. A section's removal comes before every other change within it. */
  list(): Change[] {
    return [...this.#changes.values(), ...[...this.sections.values()].flatMap((s) => s.list())];
  }

  /** Returns the changes that affect one key, which must be folded. */
  listFor([name, ...rest]: SectionPath, key: string): Change[] {
    const ids = name === undefined ? ['remove section', `key ${key}`] : ['remove section'];
    const inner = name === undefined ? undefined : this.sections.get(foldCase(name));
    return [
      ...ids.flatMap((id) => this.#changes.get(id) ?? []),
      ...(inner?.listFor(rest, key) ?? []),
    ];
  }

  add(change: Change, depth = 0): void {
    if (depth === change.path.length) {
      this.#changes.set(idOf(change), change);
      return;
    }
    const name = foldCase(change.path[depth]!);
    const isRemoved = change.type === 'remove section' && depth === change.path.length - 1;
    if (isRemoved || !this.sections.has(name)) this.sections.set(name, new PendingChanges());
    this.sections.get(name)!.add(change, depth + 1);
  }

  /** Drops a change, unless a later one has replaced it. */
  drop(change: Change): void {
    const section = findTable<PendingChanges>(this, change.path);
    if (section && section.#changes.get(idOf(change)) === change)
      section.#changes.delete(idOf(change));
  }
}
