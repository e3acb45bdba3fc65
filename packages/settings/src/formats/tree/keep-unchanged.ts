import { identityOf, type Collection, type Item, type Value } from '../../native/value.js';

/**
 * Returns a value equal to `next` that is made of as much of `old` as possible, so that adding to
 * a list leaves its other items and their comments as they are.
 */
export function keepUnchanged(old: Value, next: Value): Value {
  if (old.kind === 'scalar' || next.kind === 'scalar' || old.kind !== next.kind) {
    const areScalars = old.kind === 'scalar' && next.kind === 'scalar';
    return areScalars && old.value === next.value ? old : next;
  }
  return withItems(old, old.kind === 'map' ? mergeMaps(old, next) : mergeLists(old, next));
}

export function withItems(old: Collection, items: readonly Item[]): Collection {
  const isSame =
    items.length === old.items.length && items.every((each, i) => each === old.items[i]);
  return isSame ? old : { ...old, items };
}

export function withValue(item: Item, value: Value): Item {
  return value === item.value ? item : { ...item, value };
}

function mergeMaps(old: Collection, next: Collection): Item[] {
  const values = new Map(next.items.map(({ key, value }) => [key, value]));
  const oldKeys = new Set(old.items.map(({ key }) => key));
  const kept = old.items
    .filter(({ key }) => values.has(key))
    .map((item) => withValue(item, keepUnchanged(item.value, values.get(item.key)!)));
  return [...kept, ...next.items.filter(({ key }) => !oldKeys.has(key))];
}

/** Matches the items in one pass. An item that moved is removed in one place and added in another. */
function mergeLists(old: Collection, next: Collection): Item[] {
  const oldIds = old.items.map(({ value }) => identityOf(value));
  const nextIds = next.items.map(({ value }) => identityOf(value));
  const lastInOld = new Map(oldIds.map((id, i) => [id, i]));
  const lastInNext = new Map(nextIds.map((id, i) => [id, i]));
  const items: Item[] = [];
  let i = 0;
  while (items.length < next.items.length) {
    const j = items.length;
    const isNew = (lastInOld.get(nextIds[j]!) ?? -1) < i;
    const isGone = i < oldIds.length && (lastInNext.get(oldIds[i]!) ?? -1) < j;
    if (oldIds[i] === nextIds[j] || (isNew && isGone)) {
      const item = old.items[i++]!;
      items.push(withValue(item, keepUnchanged(item.value, next.items[j]!.value)));
    } else if (isGone) i++;
    else items.push(next.items[j]!);
  }
  return items;
}
