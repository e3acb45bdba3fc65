import { hideFrames, isError } from './error-like.js';
import type { ErrorMatcher } from './matcher.js';
import { unwrap } from './unwrap.js';

const MARKER = '    --- rethrown ---';

/** A cached error can be rethrown without end, so only its latest sites are kept. */
const MAX_SITES = 5;

interface Trail {
  readonly original: string;
  readonly sites: readonly string[];
  readonly written: string;
}

const trails = new WeakMap<Error, Trail>();

function addSite(error: unknown, helper: (error: unknown) => never): void {
  if (!isError(error)) return;
  const here = new Error();
  hideFrames(here, helper);
  const site = String(here.stack).replace(/^Error:? ?\n?/, '');
  const stack = typeof error.stack === 'string' ? error.stack : `${error.name}: ${error.message}`;
  const known = trails.get(error);
  const { original, sites } = known?.written === stack ? known : { original: stack, sites: [] };
  const latest = [...sites.filter((each) => each !== site), site].slice(-MAX_SITES);
  const written = [original, ...latest].join(`\n${MARKER}\n`);
  // Unlike an assignment, this leaves a frozen error as it is, without throwing.
  if (Reflect.set(error, 'stack', written)) trails.set(error, { original, sites: latest, written });
}

/** Throws the very same value. An error's stack stays whole, and this call's site follows it. */
export function rethrow(error: unknown): never {
  addSite(error, rethrow);
  throw error;
}

/** Like `rethrow`, for the error that `unwrap` finds. */
export function rethrowInner(error: unknown, stopAt?: ErrorMatcher): never {
  const inner = unwrap(error, stopAt);
  addSite(inner, rethrowInner);
  throw inner;
}
