// The lock for Linux. The holder's folder, with its listening socket in it, is renamed onto the
// lock path, which succeeds only if that is absent or empty. A waiter connects and sleeps until the
// connection closes. A refused connection proves that the holder is dead.
import { once } from 'node:events';
import { existsSync, lstatSync } from 'node:fs';
import { readdir, unlink } from 'node:fs/promises';
import { connect } from 'node:net';
import { pause, type Busy, type Held } from './lock-method.js';
import { SocketHome } from './socket-home.js';
import { openFolder, tryOriginOf } from './socket-name.js';
import { hasCode, tolerate } from './system-error.js';

/** A holder that moves out and at once blocks, or is paused, has yet to close new connections. */
const LOOK_AGAIN_MS = 100;

export async function trySocketLock(lockPath: string, hasWaited: boolean): Promise<Held | Busy> {
  for (;;) {
    const isTaken = lstatSync(lockPath, { throwIfNoEntry: false }) !== undefined;
    const busy = isTaken && (await tryWatchHolder(lockPath));
    const outcome = busy || (await tryMoveIn(lockPath, hasWaited));
    if (outcome) return outcome;
  }
}

async function tryMoveIn(lockPath: string, hasWaited: boolean): Promise<Held | undefined> {
  const reused = SocketHome.tryReuse(lockPath);
  const home = reused ?? (await SocketHome.build(lockPath));
  try {
    home.moveIn();
  } catch (error) {
    if (hasCode(error, 'ENOTEMPTY', 'EEXIST')) return undefined;
    throw error;
  }
  // Without contention, speed matters less than a folder that is clean the moment of the release.
  return { release: () => (hasWaited || reused ? home.park() : home.close()) };
}

/** Gives `undefined` if there is no holder, or a dead one was cleared away. */
async function tryWatchHolder(lockPath: string): Promise<Busy | undefined> {
  let folder;
  try {
    folder = openFolder(lockPath);
  } catch (error) {
    if (hasCode(error, 'ENOENT')) return undefined;
    if (!hasCode(error, 'ENOTDIR', 'ELOOP')) throw error;
    throw new Error(`${lockPath} is in the way`, { cause: error });
  }
  try {
    const [name] = (await tolerate(readdir(folder.path), 'ENOENT')) ?? [];
    if (name === undefined) return undefined;
    const origin = tryOriginOf(name);
    if (!origin) throw new Error(`${lockPath} is in the way: it holds ${name}`);
    if (origin === 'another machine') {
      // Only its own kernel can tell whether that holder lives.
      const note = `another machine holds it; if that machine is gone, remove ${lockPath}`;
      return { note, wait: pause(100) };
    }
    return await tryConnect(`${folder.path}/${name}`, () => existsSync(`${lockPath}/${name}`));
  } finally {
    folder.close();
  }
}

async function tryConnect(path: string, isStillIn: () => boolean): Promise<Busy | undefined> {
  const socket = connect(path);
  const closed = new Promise<void>((resolve) => socket.on('close', () => resolve()));
  try {
    await once(socket, 'connect');
  } catch (error) {
    // The holder lives, and has more waiters than its backlog takes.
    if (hasCode(error, 'EAGAIN')) return { wait: pause(20) };
    if (!hasCode(error, 'ECONNREFUSED', 'ECONNRESET', 'ENOENT')) throw error;
    // The name is unique, so this can never remove a later holder's socket.
    if (hasCode(error, 'ECONNREFUSED')) await tolerate(unlink(path), 'ENOENT');
    return undefined;
  }
  const leave = (): void => void socket.destroy();
  socket.on('error', leave).resume();
  async function wait(signal: AbortSignal): Promise<void> {
    if (signal.aborted) leave();
    signal.addEventListener('abort', leave);
    const timer = setInterval(() => isStillIn() || leave(), LOOK_AGAIN_MS);
    await closed;
    clearInterval(timer);
    signal.removeEventListener('abort', leave);
  }
  return { wait };
}
