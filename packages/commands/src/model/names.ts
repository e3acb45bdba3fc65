/** Makes `doSomething`, `dosomething` and `do-something` one name. */
export function fold(name: string): string {
  return name.replace(/[-_]/g, '').toLowerCase();
}

export function toKebab(name: string): string {
  return name.replace(/(?<=[\p{Ll}\d])(?=\p{Lu})/gu, '-').toLowerCase();
}

export function findNamed<T extends { readonly name: string }>(
  all: readonly T[],
  typed: string,
): T | undefined {
  return all.find(({ name }) => fold(name) === fold(typed));
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (let i = 0; i < a.length; i++) {
    const next = [i + 1];
    for (let j = 0; j < b.length; j++) {
      next.push(Math.min(next[j]! + 1, row[j + 1]! + 1, row[j]! + (a[i] === b[j] ? 0 : 1)));
    }
    row = next;
  }
  return row.at(-1)!;
}

/** A sentence that offers the nearest name, or '' if none is near. */
export function suggest(
  all: readonly { readonly name: string }[],
  typed: string,
  lead = '',
): string {
  const [nearest] = all
    .map(({ name }) => ({ name, distance: editDistance(fold(typed), fold(name)) }))
    .filter(({ name, distance }) => distance <= Math.min(2, name.length - 1))
    .sort((a, b) => a.distance - b.distance);
  return nearest ? ` Did you mean "${lead}${nearest.name}"?` : '';
}
