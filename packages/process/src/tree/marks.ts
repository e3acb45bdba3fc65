// The variables by which the members of a process tree are recognised.
import type { Environment } from '../launch/environment.js';

/** Lists the runs that a process belongs to. It is inherited, so it also identifies orphans. */
export const MARK_VARIABLE = 'KEELKIT_PROCESS_TREE';
/** Holds the pid of the process that started a detached program. It has no effect on descendants. */
export const DETACHED_VARIABLE = 'KEELKIT_PROCESS_DETACHED';

let prefix: string | undefined;

/** The start of every mark that this copy of the package gives out. */
export function markPrefix(): string {
  // The uptime keeps the prefix unique even where a test has fixed `Math.random`.
  prefix ??= [process.pid, process.uptime() * 1e9, Math.random() * 2 ** 52]
    .map((part) => Math.round(part).toString(36))
    .join('-');
  return prefix;
}

export const markOf = (treeId: number): string => `${markPrefix()}-${treeId}.`;

/** Keeps a program out of the trees that this process itself belongs to. */
export function markAsDetached(env: Environment): void {
  delete env[MARK_VARIABLE];
  env[DETACHED_VARIABLE] = String(process.pid);
}

export function wasDetachedBy(parent: number, environment: string): boolean {
  const starter = new RegExp(`${DETACHED_VARIABLE}=(\\d+)`).exec(environment)?.[1];
  return Number(starter) === parent;
}
