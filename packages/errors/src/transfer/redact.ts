import { attempt } from '../error-like.js';

export type Redact = readonly (string | RegExp)[] | ((key: string, value: unknown) => boolean);

export function isRedacted(redact: Redact, key: string, value: unknown): boolean {
  // Unlike `test`, `search` keeps no state in a global expression.
  const matches = (each: string | RegExp): boolean =>
    typeof each === 'string' ? each.toLowerCase() === key.toLowerCase() : key.search(each) >= 0;
  // Where the test fails, the value might be a secret.
  return !attempt(
    () => !(typeof redact === 'function' ? redact(key, value) : [redact].flat().some(matches)),
  );
}
