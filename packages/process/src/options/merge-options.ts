import type { StartOptions } from './types.js';

/** `added` replaces what `base` has, unless it is `undefined`, but `env` and `secrets` are combined. */
export function mergeOptions(base: StartOptions, added: StartOptions): StartOptions {
  const given = Object.entries(added).filter(([, value]) => value !== undefined);
  return {
    ...base,
    ...Object.fromEntries(given),
    env: { ...base.env, ...added.env },
    secrets: [...(base.secrets ?? []), ...(added.secrets ?? [])],
  };
}
