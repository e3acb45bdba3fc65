import type { WaitOptions } from '@keelkit/concurrency';
import type { Entry } from './settings-document.js';
import { saveChanges } from './settings-file.js';

export type LayerName = 'defaults' | 'roaming' | 'local';

/** One file's settings as last read, under the changes that wait to be saved. Keys are folded. */
export class Layer {
  #stored: ReadonlyMap<string, Entry>;
  /** Each change is an object of its own, so a save can tell it from a later one. */
  readonly #changes = new Map<string, { readonly entry: Entry | undefined }>();

  constructor(
    readonly name: LayerName,
    readonly file: string,
    stored: ReadonlyMap<string, Entry>,
  ) {
    this.#stored = stored;
  }

  get(folded: string): Entry | undefined {
    const change = this.#changes.get(folded);
    return change ? change.entry : this.#stored.get(folded);
  }

  /** Removed keys are among them. */
  keys(): string[] {
    return [...this.#stored.keys(), ...this.#changes.keys()];
  }

  change(folded: string, entry: Entry | undefined): void {
    this.#changes.set(folded, { entry });
  }

  async save(options: WaitOptions): Promise<void> {
    const saving = [...this.#changes];
    if (saving.length === 0) return;
    const entries = new Map(saving.map(([folded, { entry }]) => [folded, entry]));
    this.#stored = await saveChanges(this.file, entries, options);
    for (const [folded, change] of saving) {
      if (this.#changes.get(folded) === change) this.#changes.delete(folded);
    }
  }
}
