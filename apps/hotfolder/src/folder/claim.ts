import { createHash, randomUUID } from 'node:crypto';
import { mkdir, readdir, rename, rmdir } from 'node:fs/promises';
import { basename, join } from 'node:path';

const MERGED = '.merged';

const digestOf = (name: string): string =>
  createHash('sha256').update(name).digest('hex').slice(0, 16);

/**
 * A file that one process has taken, by moving it into a folder of its own. The folder's name has a digest
 * of the file's, which tells it from what a command has written beside it.
 */
export class Claim {
  readonly name: string;
  #folder: string;

  private constructor(folder: string, name: string) {
    this.#folder = folder;
    this.name = name;
  }

  /** Of several that try, the system lets one rename succeed. */
  static async tryTake(file: string, desk: string): Promise<Claim | undefined> {
    const name = basename(file);
    const claim = new Claim(join(desk, `${Date.now()}-${randomUUID()}-${digestOf(name)}`), name);
    await mkdir(claim.folder);
    try {
      await rename(file, claim.path);
      return claim;
    } catch (error) {
      await rmdir(claim.folder);
      if ((error as NodeJS.ErrnoException).code === 'ENOENT') return undefined;
      throw error;
    }
  }

  /** Gives `undefined` for one that is empty. */
  static async tryOpen(folder: string): Promise<Claim | undefined> {
    const names = await readdir(folder);
    const name = names.find((each) => basename(folder).includes(digestOf(each)));
    const claim = names.length > 0 ? new Claim(folder, name ?? names[0]!) : undefined;
    // Its command has replaced the file, so only the move to done/ is left.
    if (name === undefined) await claim?.markMerged();
    return claim;
  }

  get folder(): string {
    return this.#folder;
  }

  get id(): string {
    return basename(this.#folder);
  }

  get path(): string {
    return join(this.#folder, this.name);
  }

  get isMerged(): boolean {
    return this.#folder.endsWith(MERGED);
  }

  async markMerged(): Promise<void> {
    if (!this.isMerged) await this.#moveTo(this.#folder + MERGED);
  }

  moveToDesk(desk: string): Promise<void> {
    return this.#moveTo(join(desk, this.id));
  }

  async #moveTo(folder: string): Promise<void> {
    await rename(this.#folder, folder);
    this.#folder = folder;
  }
}
