import { once } from 'node:events';
import {
  chmodSync,
  chownSync,
  existsSync,
  mkdirSync,
  renameSync,
  rmdirSync,
  statSync,
} from 'node:fs';
import { createServer, type Socket } from 'node:net';
import { dirname } from 'node:path';
import { temporaryPathBeside } from '../paths.js';
import { ifRoot } from './if-root.js';
import { newSocketName, openFolder, type OpenFolder } from './socket-name.js';

const STICKY_BIT = 0o1000;

/**
 * A directory that contains one listening socket. It is created under a temporary name, and holds
 * the lock while it is renamed to the lock path. Its file system calls are synchronous, because
 * each takes less time than a round trip to the thread pool.
 */
export class LockDirectory {
  readonly lockPath: string;
  readonly #temporaryPath: string;
  readonly #socketName = newSocketName();
  readonly #waiters = new Set<Socket>();
  readonly #server = createServer((socket) => this.#addWaiter(socket)).unref();
  #folder: OpenFolder | undefined;
  #holdsLock = false;

  private constructor(lockPath: string) {
    this.lockPath = lockPath;
    this.#temporaryPath = temporaryPathBeside(lockPath);
  }

  static async create(lockPath: string): Promise<LockDirectory> {
    const { mode, uid, gid } = statSync(dirname(lockPath));
    const directory = new this(lockPath);
    mkdirSync(directory.#temporaryPath);
    try {
      // The directory takes its parent's permissions, so that any user who may replace the locked
      // file may also remove a dead holder's socket. Under a sticky parent, only the owner may.
      chmodSync(directory.#temporaryPath, mode & STICKY_BIT ? 0o755 : mode & 0o2777);
      directory.#folder = openFolder(directory.#temporaryPath);
      const path = `${directory.#folder.path}/${directory.#socketName}`;
      directory.#server.listen({ path, exclusive: true, writableAll: true });
      await once(directory.#server, 'listening');
      // Under sudo, those permissions would otherwise be root's, and not the parent's owner's. This
      // comes last and uses the descriptor, so that the owner cannot redirect any step with a link.
      const { path: folder } = directory.#folder;
      ifRoot(() => chownSync(folder, uid, gid));
    } catch (error) {
      directory.close();
      throw error;
    }
    // Running out of file descriptors for waiters must not crash the holder.
    directory.#server.on('error', () => undefined);
    return directory;
  }

  /** Whether the socket is still where this object put it. Someone may have deleted it by hand. */
  isIntact(): boolean {
    return existsSync(`${this.#currentPath}/${this.#socketName}`);
  }

  /** Takes the lock. Unless the lock path is absent or empty, this closes the directory and throws. */
  lock(): void {
    try {
      renameSync(this.#temporaryPath, this.lockPath);
      this.#holdsLock = true;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /**
   * Releases the lock by renaming the directory back, so that it can be used again. Returns `false`
   * if that is not possible, in which case the caller must close it.
   */
  tryUnlock(): boolean {
    // If this directory was deleted, the one at the lock path now belongs to another holder.
    if (!this.isIntact()) return false;
    try {
      renameSync(this.lockPath, this.#temporaryPath);
    } catch {
      return false;
    }
    this.#holdsLock = false;
    this.#wakeWaiters();
    return true;
  }

  /** Removes the socket and the directory. This releases the lock if the directory holds it. */
  close(): void {
    // Closing the server unlinks its socket by a path that goes through the folder's descriptor,
    // so the descriptor must be closed second.
    this.#server.close();
    this.#folder?.close();
    try {
      rmdirSync(this.#currentPath);
    } catch {
      // The next holder may already have replaced it. An empty leftover does not block anyone.
    }
    this.#wakeWaiters();
  }

  get #currentPath(): string {
    return this.#holdsLock ? this.lockPath : this.#temporaryPath;
  }

  #addWaiter(socket: Socket): void {
    if (!this.#holdsLock) {
      socket.destroy();
      return;
    }
    this.#waiters.add(socket);
    socket.unref().resume();
    socket.on('error', () => socket.destroy()).on('close', () => this.#waiters.delete(socket));
  }

  /** A waiter sleeps until its connection closes. */
  #wakeWaiters(): void {
    for (const socket of this.#waiters) socket.destroy();
  }
}
