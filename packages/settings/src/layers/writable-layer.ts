import type { Origin } from '../formats/format.js';
import { foldCase, type SectionPath } from '../names.js';
import type { StoredFile } from '../storage/stored-file.js';
import { FileLayer } from './file-layer.js';
import { findTable, type Change, type Entry, type SectionTable } from './layer.js';
import { PendingChanges } from './pending-changes.js';

interface EditedTable extends SectionTable {
  readonly entries: Map<string, Entry>;
  readonly sections: Map<string, EditedTable>;
  native?: SectionTable['native'];
}

function copyTable({ name, entries, sections, native, source }: SectionTable): EditedTable {
  return {
    name,
    entries: new Map(Array.from(entries.values(), (entry) => [foldCase(entry.key), entry])),
    sections: new Map(Array.from(sections.values(), (s) => [foldCase(s.name), copyTable(s)])),
    native,
    source,
  };
}

/** A file that the app can save, as last read, with the unsaved changes applied on top. */
export class WritableLayer extends FileLayer {
  #pending = new PendingChanges();
  /** A copy of the stored sections with the unsaved changes applied. It exists while any are pending. */
  #edited: EditedTable | undefined;

  get pending(): Change[] {
    return this.#pending.list();
  }

  get hasPending(): boolean {
    return this.#edited !== undefined;
  }

  /** Returns the unsaved changes that affect one key, which must be folded. */
  pendingFor(path: SectionPath, key: string): Change[] {
    return this.#pending.listFor(path, key);
  }

  addChange(change: Change): void {
    const { type, path } = change;
    const parent = type === 'add section' ? path.slice(0, -1) : path;
    if ((type === 'set' || type === 'add section') && !findTable(this.root, parent)) {
      this.addChange({ type: 'add section', path: parent });
    }
    this.#pending.add(change);
    this.#applyInMemory(change);
  }

  /** Returns the file that a write goes to now. */
  locate(): Origin {
    return this.stored.origin;
  }

  /** Switches to newer content of the file, and drops the pending changes listed in `saved`. */
  override setStored(stored: StoredFile, saved: readonly Change[] = []): void {
    if (stored === this.stored && saved.length === 0) return;
    for (const change of saved) this.#pending.drop(change);
    super.setStored(stored);
    this.#edited = undefined;
    const { pending } = this;
    if (pending.length === 0) this.#pending = new PendingChanges();
    for (const change of pending) this.#applyInMemory(change);
  }

  #applyInMemory(change: Change): void {
    this.root = this.#edited ??= copyTable(this.stored.root);
    const { type, path } = change;
    let table = this.#edited;
    for (const name of type === 'remove section' ? path.slice(0, -1) : path) {
      if (!table.sections.has(foldCase(name))) {
        if (type === 'unset' || type === 'remove section') return;
        table.sections.set(foldCase(name), { name, entries: new Map(), sections: new Map() });
      }
      table = table.sections.get(foldCase(name))!;
      table.native = undefined;
    }
    if (type === 'remove section') table.sections.delete(foldCase(path.at(-1)!));
    if (type === 'unset') table.entries.delete(foldCase(change.key));
    if (type !== 'set') return;

    const folded = foldCase(change.key);
    const key = table.entries.get(folded)?.key ?? change.key;
    const { text, native } = change;
    const { layer, file } = this.stored.origin;
    table.entries.set(folded, { key, text, native, layer, file });
  }
}
