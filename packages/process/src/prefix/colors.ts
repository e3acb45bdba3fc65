/** Cyan, magenta, green, yellow and blue, then their bright forms. Red would look like an error. */
const PALETTE = [36, 35, 32, 33, 34, 96, 95, 92, 93, 94];

export const isTerminal = (target: object): boolean => Reflect.get(target, 'isTTY') === true;

/** `NO_COLOR` decides first, then `FORCE_COLOR`, and then whether `target` is a terminal. */
export function wantsColor(target: object): boolean {
  const { FORCE_COLOR, NO_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return TERM !== 'dumb' && isTerminal(target);
}

/**
 * Returns the SGR code of a name's colour, which is the same in every process. If that colour is
 * `taken`, it returns the next free one, as long as there is one.
 */
export function colorOf(name: string, taken: ReadonlySet<number> = new Set()): number {
  let index = 0;
  for (const character of name) index = (index * 31 + character.codePointAt(0)!) % 65_521;
  index %= PALETTE.length;
  const candidates = [...PALETTE.slice(index), ...PALETTE.slice(0, index)];
  return candidates.find((color) => !taken.has(color)) ?? candidates[0]!;
}
