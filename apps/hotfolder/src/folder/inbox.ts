import { lstat, readdir } from 'node:fs/promises';
import { join } from 'node:path';

interface Sighting {
  readonly signature: string;
  readonly modified: number;
  /** When it was first seen like this, by this machine's clock. */
  readonly since: number;
}

/** The files of the drop folder, on their way to having stopped growing. */
export class Inbox {
  readonly #folder: string;
  /** In the order of `since`, so the first is always the next that can be ready. */
  readonly #files = new Map<string, Sighting>();

  constructor(folder: string) {
    this.#folder = folder;
  }

  get size(): number {
    return this.#files.size;
  }

  /** Adds the files that are new, oldest first. Gives the names that are no valid UTF-8, which Node cannot use. */
  async scan(isWanted: (name: string) => boolean): Promise<string[]> {
    const garbled: string[] = [];
    for (const name of this.#files.keys()) if (!isWanted(name)) this.#files.delete(name);
    const found: [string, Sighting][] = [];
    for (const name of (await readdir(this.#folder)).sort()) {
      const sighting = !this.#files.has(name) && isWanted(name) && (await this.#tryLook(name));
      if (sighting) found.push([name, sighting]);
      else if (sighting === undefined && name.includes('\ufffd')) garbled.push(name);
    }
    const since = performance.now();
    for (const [name, sighting] of found.sort(([, a], [, b]) => a.modified - b.modified)) {
      this.#files.set(name, { ...sighting, since });
    }
    return garbled;
  }

  msUntilNext(settleMs: number): number {
    const [first] = this.#files.values();
    return first ? first.since + settleMs - performance.now() : Infinity;
  }

  /** Takes out a file that has stayed the same for `settleMs`, up to this moment. */
  async tryNext(settleMs: number): Promise<string | undefined> {
    while (this.msUntilNext(settleMs) <= 0) {
      const [[name, before]] = this.#files as unknown as [[string, Sighting]];
      const now = await this.#tryLook(name);
      this.#files.delete(name);
      if (now?.signature === before.signature) return name;
      if (now) this.#files.set(name, now);
    }
    return undefined;
  }

  /** Gives `undefined` for what is gone, and for a folder, a link or a device. */
  async #tryLook(name: string): Promise<Sighting | undefined> {
    const stats = await lstat(join(this.#folder, name)).catch(() => undefined);
    if (!stats?.isFile()) return undefined;
    const { ino, size, mtimeMs, ctimeMs } = stats;
    return {
      signature: `${ino} ${size} ${mtimeMs} ${ctimeMs}`,
      modified: mtimeMs,
      since: performance.now(),
    };
  }
}
