import { basename } from 'node:path';
import type { Secrets } from '../secrets/secrets.js';

const MAX_LENGTH = 24;

/** A short form of a command line. The middle is left out, as similar commands differ at the end. */
export function defaultName(program: string, args: readonly string[], secrets: Secrets): string {
  // Masking comes first, because a secret that has been cut no longer matches.
  const [first = '', ...rest] = secrets.maskWords([program, ...args]);
  const text = secrets.mask([/\s/.test(first) ? first : basename(first), ...rest].join(' '));
  const characters = [...text.replace(/[\s\p{Cc}]+/gu, ' ').trim()];
  if (characters.length <= MAX_LENGTH) return characters.join('');
  const half = MAX_LENGTH / 2;
  return [...characters.slice(0, half - 1), '…', ...characters.slice(-half)].join('');
}

/** Returns a function that numbers a name if it is one of `reserved`, or has been seen before. */
export function createNumbering(reserved: readonly string[]): (name: string) => string {
  const counts = new Map(reserved.map((name) => [name, 1]));
  return (name) => {
    const count = (counts.get(name) ?? 0) + 1;
    counts.set(name, count);
    return count === 1 ? name : `${name} #${count}`;
  };
}
