// The lock for Linux. A process takes it by renaming a directory, which contains its listening
// socket, to the lock path. The rename succeeds only if that path is absent or an empty directory.
// A waiter connects to the socket and sleeps until the connection closes. A refused connection
// proves that the holder is dead.
import { once } from 'node:events';
import { existsSync, lstatSync } from 'node:fs';
import { readdir, unlink } from 'node:fs/promises';
import { connect } from 'node:net';
import { clearInterval, setInterval } from 'node:timers';
import { hasCode, ignoreErrors } from '../system-error.js';
import { releaseAndCache, tryTakeCached } from './directory-cache.js';
import { LockDirectory } from './lock-directory.js';
import { fixedDelay, type BusyLock, type HeldLock } from './lock-method.js';
import { openFolder, tryOriginOf } from './socket-name.js';

/**
 * How often a waiter checks that the holder's socket is still at the lock path. A holder that
 * caches its directory keeps listening after the release. If it then blocks or is paused, it cannot
 * close the connections that it has not accepted yet.
 */
const RECHECK_HOLDER_MS = 100;

export async function trySocketLock(
  lockPath: string,
  hasWaited: boolean,
): Promise<HeldLock | BusyLock> {
  for (;;) {
    const exists = lstatSync(lockPath, { throwIfNoEntry: false }) !== undefined;
    const busy = exists ? await tryWatchHolder(lockPath) : undefined;
    if (busy) return busy;
    const held = await tryTakeFreeLock(lockPath, hasWaited);
    if (held) return held;
  }
}

/** Returns `undefined` if another process took the lock first. */
async function tryTakeFreeLock(
  lockPath: string,
  hasWaited: boolean,
): Promise<HeldLock | undefined> {
  const cached = tryTakeCached(lockPath);
  const directory = cached ?? (await LockDirectory.create(lockPath));
  try {
    directory.lock();
  } catch (error) {
    if (hasCode(error, 'ENOTEMPTY', 'EEXIST')) return undefined;
    throw error;
  }
  // Only a contended lock is cached. Otherwise it matters more that a release leaves no files.
  const isContended = hasWaited || cached !== undefined;
  return { release: () => (isContended ? releaseAndCache(directory) : directory.close()) };
}

/** Returns `undefined` if there is no holder, or if it was dead and its socket has been removed. */
async function tryWatchHolder(lockPath: string): Promise<BusyLock | undefined> {
  let folder;
  try {
    folder = openFolder(lockPath);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    if (!hasCode(error, 'ENOTDIR', 'ELOOP')) throw error;
    throw new Error(`${lockPath} is in the way`, { cause: error });
  }
  try {
    const [name] = (await ignoreErrors(readdir(folder.path), 'ENOENT')) ?? [];
    if (name === undefined) return undefined;
    const origin = tryOriginOf(name);
    if (!origin) throw new Error(`${lockPath} is in the way: it holds ${name}`);
    if (origin === 'another machine') {
      // Only that machine's kernel can tell whether the holder is alive.
      const note = `another machine holds it; if that machine is gone, remove ${lockPath}`;
      return { note, wait: fixedDelay(100) };
    }
    return await tryConnect(`${folder.path}/${name}`, () => existsSync(`${lockPath}/${name}`));
  } finally {
    folder.close();
  }
}

async function tryConnect(path: string, isStillHeld: () => boolean): Promise<BusyLock | undefined> {
  const socket = connect(path);
  const closed = new Promise<void>((resolve) => socket.on('close', () => resolve()));
  try {
    await once(socket, 'connect');
  } catch (error) {
    // The holder is alive, but has more waiters than fit in its socket's backlog.
    if (hasCode(error, 'EAGAIN')) return { wait: fixedDelay(20) };
    if (!hasCode(error, 'ECONNREFUSED', 'ECONNRESET', 'ENOENT')) throw error;
    // The name is unique, so this can never remove a later holder's socket.
    if (hasCode(error, 'ECONNREFUSED')) await ignoreErrors(unlink(path), 'ENOENT');
    return undefined;
  }
  const disconnect = (): void => void socket.destroy();
  socket.on('error', disconnect).resume();
  async function wait(signal: AbortSignal): Promise<void> {
    if (signal.aborted) disconnect();
    signal.addEventListener('abort', disconnect);
    const timer = setInterval(() => {
      if (!isStillHeld()) disconnect();
    }, RECHECK_HOLDER_MS);
    await closed;
    clearInterval(timer);
    signal.removeEventListener('abort', disconnect);
  }
  return { wait };
}
