import { isObject } from './error-like.js';
import { attempt } from './safe-access.js';

const warned = new Set<string>();

/** Counts the letters to add, remove or replace in order to turn one name into the other. */
function editDistance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, index) => index);
  for (const letter of from) {
    const above = row;
    row = [above[0]! + 1];
    for (let index = 0; index < to.length; index++) {
      const replaced = above[index]! + (letter === to[index] ? 0 : 1);
      row.push(Math.min(replaced, above[index + 1]! + 1, row[index]! + 1));
    }
  }
  return row.at(-1)!;
}

function nearestName(misspelt: string, names: readonly string[]): string {
  const distanceTo = (name: string): number =>
    editDistance(misspelt.toLowerCase(), name.toLowerCase()) /
    Math.max(misspelt.length, name.length);
  return names.reduce((best, name) => (distanceTo(name) < distanceTo(best) ? name : best));
}

/** Emits one process warning for each option that is not in `names`. Never throws. */
export function warnOfUnknownOptions(
  options: unknown,
  names: readonly string[],
  usedBy: string,
): void {
  if (!isObject(options)) return;
  attempt(() => {
    for (const name of Object.keys(options)) {
      if (names.includes(name) || warned.has(`${usedBy} ${name}`)) continue;
      warned.add(`${usedBy} ${name}`);
      const message = `The option "${name}" of ${usedBy} is unknown, and is ignored. The nearest one is "${nearestName(name, names)}".`;
      // A browser has no `process`.
      (globalThis.process as typeof process | undefined)?.emitWarning?.(message, {
        code: 'KEELKIT_UNKNOWN_OPTION',
      });
    }
  });
}
