const numbers = new WeakMap<WeakKey, number>();
let count = 0;

/** A text that is equal for two values just when a `Map` takes them for one key. */
export function identityOf(value: unknown): string {
  const isWeak =
    typeof value === 'symbol' ? Symbol.keyFor(value) === undefined : Object(value) === value;
  if (!isWeak) return `${typeof value} ${String(value)}`;
  if (!numbers.has(value as WeakKey)) numbers.set(value as WeakKey, ++count);
  // Padded, so that texts sort as their numbers do.
  return `#${String(numbers.get(value as WeakKey)).padStart(16, '0')}`;
}
