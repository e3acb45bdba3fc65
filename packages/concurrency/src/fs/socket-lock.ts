// The lock for Linux. The holder's folder, with its listening socket in it, is renamed onto the
// lock path, which succeeds only if that is absent or empty. A waiter connects and sleeps until the
// connection closes. A refused connection proves that the holder is dead.
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { closeSync, constants, openSync, readFileSync, rmdirSync } from 'node:fs';
import { chmod, mkdir, readdir, rename, stat, unlink } from 'node:fs/promises';
import { connect, createServer, type Socket } from 'node:net';
import { hostname } from 'node:os';
import { dirname } from 'node:path';
import { pause, type Busy, type Held } from './lock-method.js';
import { temporaryBeside, uniqueName } from './paths.js';
import { hasCode, tolerate } from './system-error.js';

const SOCKET_NAME = /^([0-9a-f]{16})-([0-9a-f]{16})-[0-9a-f]{16}$/;

let identity: { readonly host: string; readonly boot: string } | undefined;

function identify(): NonNullable<typeof identity> {
  function digest(path: string, extra = ''): string {
    const hash = createHash('sha256').update(extra);
    try {
      hash.update(readFileSync(path));
    } catch {
      hash.update(hostname());
    }
    return hash.digest('hex').slice(0, 16);
  }
  return (identity ??= {
    host: digest('/etc/machine-id', hostname()),
    boot: digest('/proc/sys/kernel/random/boot_id'),
  });
}

/** A socket's path holds 107 bytes at most; this one is short however deep the folder lies. */
function openFolder(path: string): { readonly path: string; readonly close: () => void } {
  const fd = openSync(path, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  return { path: `/proc/self/fd/${fd}`, close: () => closeSync(fd) };
}

function removeIfEmpty(folder: string): void {
  try {
    rmdirSync(folder);
  } catch {
    // The next holder is already in it. An empty folder that stays behind blocks nobody.
  }
}

export async function trySocketLock(lockPath: string): Promise<Held | Busy> {
  for (;;) {
    const outcome = (await tryWatchHolder(lockPath)) ?? (await tryMoveIn(lockPath));
    if (outcome) return outcome;
  }
}

async function tryMoveIn(lockPath: string): Promise<Held | undefined> {
  const { host, boot } = identify();
  const { mode } = await stat(dirname(lockPath));
  const waiters = new Set<Socket>();
  const server = createServer((socket) => {
    waiters.add(socket);
    socket.unref().resume();
    socket.on('error', () => socket.destroy()).on('close', () => waiters.delete(socket));
  }).unref();
  let home = temporaryBeside(lockPath);
  let folder: ReturnType<typeof openFolder> | undefined;
  function release(): void {
    // Closing unlinks the socket by its path, so the folder's descriptor must outlive it.
    server.close();
    folder?.close();
    removeIfEmpty(home);
    for (const socket of waiters) socket.destroy();
  }

  await mkdir(home);
  try {
    // Whoever may replace the locked file may also clear away a dead holder.
    await chmod(home, mode & 0o1000 ? 0o755 : mode & 0o2777);
    folder = openFolder(home);
    const path = `${folder.path}/${host}-${boot}-${uniqueName()}`;
    await once(server.listen({ path, exclusive: true, writableAll: true }), 'listening');
    // Running out of descriptors for waiters must not crash the holder.
    server.on('error', () => undefined);
    await rename(home, lockPath);
    home = lockPath;
    return { release };
  } catch (error) {
    release();
    if (hasCode(error, 'ENOTEMPTY', 'EEXIST')) return undefined;
    throw error;
  }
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
    const [, host, boot] = SOCKET_NAME.exec(name) ?? [];
    if (!host) throw new Error(`${lockPath} is in the way: it holds ${name}`);
    if (boot !== identify().boot && host !== identify().host) {
      // Only its own kernel can tell whether that holder lives.
      const note = `another machine holds it; if that machine is gone, remove ${lockPath}`;
      return { note, wait: pause(100) };
    }
    return await tryConnect(`${folder.path}/${name}`);
  } finally {
    folder.close();
  }
}

async function tryConnect(path: string): Promise<Busy | undefined> {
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
    await closed;
    signal.removeEventListener('abort', leave);
  }
  return { wait };
}
