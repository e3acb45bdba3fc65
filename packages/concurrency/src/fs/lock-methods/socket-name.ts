// How a holder's socket is named, and how it is reached through a short path.
import { closeSync, constants, openSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { createSha256, uniqueName } from '../crypto.js';
import { hasCode } from '../system-error.js';

const SOCKET_NAME = /^([0-9a-f]{16})-([0-9a-f]{16})-[0-9a-f]{16}$/;

/** Digests that identify this machine and its current boot. */
interface MachineIdentity {
  readonly host: string;
  readonly boot: string;
}

let identity: MachineIdentity | undefined;

/** Hashes a prefix and a file's content. The host name replaces a file that cannot be read. */
function digest(path: string, prefix = ''): string {
  const hash = createSha256().update(prefix);
  try {
    hash.update(readFileSync(path));
  } catch (error) {
    // The identity is kept, so a passing shortage must not decide it.
    if (hasCode(error, 'EMFILE', 'ENFILE', 'ENOMEM')) throw error;
    hash.update(hostname());
  }
  return hash.digest('hex').slice(0, 16);
}

function identifyMachine(): MachineIdentity {
  identity ??= {
    host: digest('/etc/machine-id', hostname()),
    boot: digest('/proc/sys/kernel/random/boot_id'),
  };
  return identity;
}

/**
 * Returns a unique name that also records the machine, and the boot, that the socket belongs to.
 */
export function newSocketName(): string {
  const { host, boot } = identifyMachine();
  return `${host}-${boot}-${uniqueName()}`;
}

/** Returns where a holder runs, or `undefined` if the name is not that of a holder's socket. */
export function tryOriginOf(name: string): 'this machine' | 'another machine' | undefined {
  const [, host, boot] = SOCKET_NAME.exec(name) ?? [];
  if (!host) return undefined;
  return boot === identifyMachine().boot || host === identifyMachine().host
    ? 'this machine'
    : 'another machine';
}

export interface OpenFolder {
  readonly path: string;
  readonly close: () => void;
}

/**
 * Opens a folder, and returns a path to it that is short however deeply the folder is nested. A
 * socket's path is limited to 107 bytes.
 */
export function openFolder(path: string): OpenFolder {
  const fd = openSync(path, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  return { path: `/proc/self/fd/${fd}`, close: () => closeSync(fd) };
}
