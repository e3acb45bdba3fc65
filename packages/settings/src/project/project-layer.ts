import { existsSync, statSync } from 'node:fs';
import type { Origin } from '../formats/format.js';
import { WritableLayer } from '../layers/writable-layer.js';
import { StoredFile } from '../storage/stored-file.js';
import { findRefusedKeys } from '../validate.js';
import type { ProjectCandidates } from './find-project.js';

/** Finds a project's file, and emits one process warning for each file or key that it passes over. */
class ProjectSearch {
  readonly #warned = new Set<string>();

  constructor(readonly places: ProjectCandidates) {}

  run(previous?: StoredFile): StoredFile {
    for (const origin of this.places.candidates) {
      const stored = this.#tryRead(origin, previous);
      if (!stored) continue;
      const refused = stored === previous ? [] : findRefusedKeys(stored);
      for (const { message, code } of refused) this.#warn(message, code);
      return stored;
    }
    const { fallback } = this.places;
    return isFolder(fallback.file)
      ? StoredFile.parse(fallback, undefined)
      : StoredFile.read(fallback, previous);
  }

  #tryRead(origin: Origin, previous: StoredFile | undefined): StoredFile | undefined {
    if (origin.mustExist) return StoredFile.read(origin, previous);
    if (!existsSync(origin.file) || isFolder(origin.file)) return undefined;
    const risk = origin.findRisk!();
    if (risk !== undefined) {
      this.#warn(`${origin.file} is not read, as ${risk}`, 'SETTINGS_UNTRUSTED_FILE');
      return undefined;
    }
    const stored = StoredFile.read(origin, previous);
    return origin.rootPath && stored.document.isBlank ? undefined : stored;
  }

  #warn(message: string, code: string): void {
    if (!this.#warned.has(message)) process.emitWarning(message, { code });
    this.#warned.add(message);
  }
}

function isFolder(path: string): boolean {
  return existsSync(path) && statSync(path).isDirectory();
}

/** The nearest of a project's files. Each new read searches again, as files can come and go. */
export class ProjectLayer extends WritableLayer {
  readonly #search: ProjectSearch;

  constructor(places: ProjectCandidates) {
    const search = new ProjectSearch(places);
    super(search.run());
    this.#search = search;
  }

  override get dependencies(): string[] {
    return this.#search.places.candidates.map(({ file }) => file);
  }

  override readAgain(): StoredFile {
    return this.#search.run(this.stored);
  }

  override locate(): Origin {
    this.setStored(this.readAgain());
    return this.stored.origin;
  }
}
