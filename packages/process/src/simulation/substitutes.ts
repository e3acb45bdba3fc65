// Where `@keelkit/process/testing` takes the place of the system.
import type { SpawnSyncReturns } from 'node:child_process';
import type { StartOptions } from '../options/types.js';
import type { SimulatedChild } from './simulated-child.js';

export interface LaunchRequest {
  readonly command: string;
  readonly args: readonly string[];
  readonly options: StartOptions & { readonly logFile?: string | URL | undefined };
}

export type SyncExit = Pick<
  SpawnSyncReturns<Buffer | null>,
  'status' | 'signal' | 'stdout' | 'stderr'
> & {
  readonly error?: NodeJS.ErrnoException | undefined;
};

/** Each method returns `undefined` if the real program is to run, and throws if none can start. */
export interface Substitute {
  launch(request: LaunchRequest, onError: (error: unknown) => void): SimulatedChild | undefined;
  launchSync(request: LaunchRequest): SyncExit | undefined;
}

/** The list is global, so that a second copy of this package starts no real program either. */
const KEY = Symbol.for('@keelkit/process substitutes');
const globals = globalThis as { [KEY]?: Substitute[] };

export const currentSubstitute = (): Substitute | undefined => globals[KEY]?.at(-1);

export const isInstalled = (substitute: Substitute): boolean =>
  globals[KEY]?.includes(substitute) ?? false;

/** Returns a function that removes it again. */
export function installSubstitute(substitute: Substitute): () => void {
  (globals[KEY] ??= []).push(substitute);
  return () => {
    const others = globals[KEY]?.filter((each) => each !== substitute) ?? [];
    if (others.length > 0) globals[KEY] = others;
    else delete globals[KEY];
  };
}
