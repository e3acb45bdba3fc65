// How a holder's socket is named and reached.
import { createHash } from 'node:crypto';
import { closeSync, constants, openSync, readFileSync } from 'node:fs';
import { hostname } from 'node:os';
import { uniqueName } from './paths.js';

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

/** Says which machine, and which boot of it, the socket belongs to. */
export function newSocketName(): string {
  const { host, boot } = identify();
  return `${host}-${boot}-${uniqueName()}`;
}

/** Gives `undefined` for a name that is no holder's. */
export function tryOriginOf(name: string): 'this machine' | 'another machine' | undefined {
  const [, host, boot] = SOCKET_NAME.exec(name) ?? [];
  if (!host) return undefined;
  return boot === identify().boot || host === identify().host ? 'this machine' : 'another machine';
}

export interface Folder {
  readonly path: string;
  readonly close: () => void;
}

/** A socket's path holds 107 bytes at most; this one is short however deep the folder lies. */
export function openFolder(path: string): Folder {
  const fd = openSync(path, constants.O_RDONLY | constants.O_DIRECTORY | constants.O_NOFOLLOW);
  return { path: `/proc/self/fd/${fd}`, close: () => closeSync(fd) };
}
