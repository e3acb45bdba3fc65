import type { StoredFile } from '../storage/stored-file.js';
import type { Layer, SectionTable } from './layer.js';

/** A file's settings as last read. */
export class FileLayer implements Layer {
  stored: StoredFile;
  root: SectionTable;

  constructor(stored: StoredFile) {
    this.stored = stored;
    this.root = stored.root;
  }

  get path(): string {
    return this.stored.origin.file;
  }

  /** The files whose change can change this layer. */
  get dependencies(): string[] {
    return [this.path, ...this.stored.document.includes.keys()];
  }

  /** Returns the present content, which is `stored` itself if nothing has changed. */
  readAgain(): StoredFile {
    return this.stored.readAgain();
  }

  setStored(stored: StoredFile): void {
    this.stored = stored;
    this.root = stored.root;
  }
}
