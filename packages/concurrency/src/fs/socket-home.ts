// A contender's private folder, with its listening socket in it. Renamed onto the lock path, it is
// the held lock. Its calls block, as each takes less time than a trip through the thread pool.
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, renameSync, rmdirSync, statSync } from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { dirname } from 'node:path';
import { temporaryBeside } from './paths.js';
import { newSocketName, openFolder, type Folder } from './socket-name.js';

/** By lock path: homes that have moved out, and are kept in case their thread comes right back. */
const parked = new Map<string, SocketHome>();

function closeParked(): void {
  for (const home of parked.values()) home.close();
}

export class SocketHome {
  readonly #lockPath: string;
  readonly #privatePath: string;
  readonly #name = newSocketName();
  readonly #waiters = new Set<Socket>();
  readonly #server = createServer((socket) => this.#admit(socket)).unref();
  #folder: Folder | undefined;
  #expiry: NodeJS.Immediate | undefined;
  #isIn = false;

  private constructor(lockPath: string) {
    this.#lockPath = lockPath;
    this.#privatePath = temporaryBeside(lockPath);
  }

  static async build(lockPath: string): Promise<SocketHome> {
    const { mode } = statSync(dirname(lockPath));
    const home = new this(lockPath);
    mkdirSync(home.#privatePath);
    try {
      // Whoever may replace the locked file may also clear away a dead holder.
      chmodSync(home.#privatePath, mode & 0o1000 ? 0o755 : mode & 0o2777);
      home.#folder = openFolder(home.#privatePath);
      const path = `${home.#folder.path}/${home.#name}`;
      await once(home.#server.listen({ path, exclusive: true, writableAll: true }), 'listening');
    } catch (error) {
      home.close();
      throw error;
    }
    // Running out of descriptors for waiters must not crash the holder.
    home.#server.on('error', () => undefined);
    return home;
  }

  static tryReuse(lockPath: string): SocketHome | undefined {
    const home = parked.get(lockPath);
    if (!home) return undefined;
    home.#unpark();
    // An empty folder on the lock path would keep nobody out.
    if (existsSync(`${home.#privatePath}/${home.#name}`)) return home;
    home.close();
    return undefined;
  }

  /** Throws, and closes this home, unless the lock path is absent or empty. */
  moveIn(): void {
    try {
      renameSync(this.#privatePath, this.#lockPath);
      this.#isIn = true;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /**
   * Frees the lock, and keeps this home for two turns of the event loop. Making and removing a
   * folder and a socket takes several times as long as all the rest of taking the lock.
   */
  park(): void {
    if (parked.has(this.#lockPath) || !this.#tryMoveOut()) return this.close();
    this.#dismissWaiters();
    if (parked.size === 0) process.on('exit', closeParked);
    parked.set(this.#lockPath, this);
    this.#expiry = setImmediate(() => (this.#expiry = setImmediate(() => this.close())));
  }

  /** Frees the lock if this home holds it, and leaves nothing behind. */
  close(): void {
    if (parked.get(this.#lockPath) === this) this.#unpark();
    // Closing unlinks the socket by its path, so the folder's descriptor must outlive it.
    this.#server.close();
    this.#folder?.close();
    try {
      rmdirSync(this.#isIn ? this.#lockPath : this.#privatePath);
    } catch {
      // The next holder is already in it. An empty folder that stays behind blocks nobody.
    }
    this.#dismissWaiters();
  }

  #tryMoveOut(): boolean {
    // If somebody has removed this home by hand, what is there now is another holder's.
    if (!existsSync(`${this.#lockPath}/${this.#name}`)) return false;
    try {
      renameSync(this.#lockPath, this.#privatePath);
    } catch {
      return false;
    }
    this.#isIn = false;
    return true;
  }

  #unpark(): void {
    clearImmediate(this.#expiry);
    parked.delete(this.#lockPath);
    if (parked.size === 0) process.off('exit', closeParked);
  }

  #admit(socket: Socket): void {
    if (!this.#isIn) return void socket.destroy();
    this.#waiters.add(socket);
    socket.unref().resume();
    socket.on('error', () => socket.destroy()).on('close', () => this.#waiters.delete(socket));
  }

  #dismissWaiters(): void {
    for (const socket of this.#waiters) socket.destroy();
  }
}
