import { isDeepStrictEqual } from 'node:util';
import type { Change, SetChange } from '../../layers/layer.js';
import { describeKey, foldCase, type SectionPath } from '../../names.js';
import {
  EMPTY_MAP,
  fromPlain,
  isNull,
  scalarOf,
  toJsonText,
  type Collection,
  type Item,
  type Value,
} from '../../native/value.js';
import { tryConvert } from '../../schema/codecs/codec.js';
import { tryJson } from '../../schema/codecs/json.js';
import type { Field } from '../../schema/schema-table.js';
import { refusedWriteError } from '../file-errors.js';
import type { Origin } from '../format.js';
import { keepUnchanged, withItems, withValue } from './keep-unchanged.js';

/** An item of a map that is being edited. */
interface Slot {
  item: Item;
  isRemoved?: boolean;
  draft?: MapDraft | undefined;
}

/** A map that is being edited. Its names ignore case, so one name can have several items. */
class MapDraft {
  readonly #map: Collection;
  readonly #slots: Slot[] = [];
  readonly #byName = new Map<string, Slot[]>();

  constructor(map: Collection) {
    this.#map = map;
    for (const item of map.items) this.add(item);
  }

  find(name: string): Slot[] {
    return this.#byName.get(foldCase(name))?.filter(({ isRemoved }) => !isRemoved) ?? [];
  }

  add(item: Item): Slot {
    const slot = { item };
    this.#slots.push(slot);
    const named = this.#byName.get(foldCase(item.key));
    if (named) named.push(slot);
    else this.#byName.set(foldCase(item.key), [slot]);
    return slot;
  }

  finish(): Collection {
    const items = this.#slots
      .filter(({ isRemoved }) => !isRemoved)
      .map(({ item, draft }) => (draft ? withValue(item, draft.finish()) : item));
    return withItems(this.#map, items);
  }
}

const isMap = ({ item }: Slot): boolean => item.value.kind === 'map';
const draftOf = (slot: Slot): MapDraft =>
  (slot.draft ??= new MapDraft(slot.item.value as Collection));

/** Returns the value to write. With no schema it is a string, unless it replaces a value of its type. */
export function nativeOf(change: SetChange, field: Field | undefined, old?: Value): Value {
  const { text, native } = change;
  if (native) return native;
  if (field) return tryConvert(() => field.setting.codec.toNative(text)) ?? scalarOf(text);
  const typeOf = (value: Value): string =>
    value.kind === 'scalar' ? typeof value.value : value.kind;
  const plain = old && typeOf(old) !== 'string' && !isNull(old) ? tryJson(text) : undefined;
  const parsed = plain === undefined ? undefined : fromPlain(plain);
  const keepsType = parsed && typeOf(parsed) === typeOf(old!) && toJsonText(parsed) === text;
  return keepsType ? parsed : scalarOf(text);
}

/** Keeps what is equal in the old value, unless its spelling matters, as that of `3.10` can. */
function replaceValue(old: Value, next: Value, field: Field | undefined): Value {
  const read = (value: Value): unknown => {
    if (field) return tryConvert(() => field.setting.codec.fromNative(value));
    return value.kind === 'scalar' ? value.text : toJsonText(value);
  };
  const merged = keepUnchanged(old, next);
  return merged === next || isDeepStrictEqual(read(merged), read(next)) ? merged : next;
}

export const KEY_IS_SECTION = 'the file has a section of that name';

export function describeSectionIsKey(path: SectionPath): string {
  return `${describeKey(path.slice(0, -1), path.at(-1)!)} has a value in the file, so it cannot be a section`;
}

/** Applies changes to a file's values, and keeps every value that they do not change. */
export class ValueEditor {
  readonly #origin: Origin;
  readonly #file: MapDraft;
  readonly #top: MapDraft;

  constructor(root: Collection, origin: Origin) {
    this.#origin = origin;
    this.#file = new MapDraft(root);
    this.#top = (origin.rootPath ?? []).reduce((map, key) => {
      const slot =
        map.find(key).findLast(({ item }) => item.key === key) ??
        map.add({ key, value: EMPTY_MAP });
      if (isNull(slot.item.value)) slot.item = withValue(slot.item, EMPTY_MAP);
      return draftOf(slot);
    }, this.#file);
  }

  apply(changes: readonly Change[]): void {
    // A name is freed first, as a key can take the place of a section and the other way round.
    for (const change of changes) {
      const { type, path } = change;
      if (type === 'unset') this.#remove(path, change.key, 'key');
      if (type === 'remove section') this.#remove(path.slice(0, -1), path.at(-1)!, 'section');
    }
    for (const change of changes) {
      if (change.type === 'set') this.#set(change);
      if (change.type === 'add section') this.#openSection(change.path, true);
    }
  }

  finish(): Collection {
    return this.#file.finish();
  }

  #isSection(slot: Slot, parent: SectionPath): boolean {
    return isMap(slot) && !this.#origin.schema.fieldAt(parent, slot.item.key);
  }

  #remove(path: SectionPath, name: string, kind: 'key' | 'section'): void {
    for (const slot of this.#openSection(path, false).flatMap((map) => map.find(name))) {
      if (this.#isSection(slot, path) !== (kind === 'section')) continue;
      if (kind === 'key' && slot.item.overridden) slot.item = slot.item.overridden;
      else slot.isRemoved = true;
    }
  }

  #set(change: SetChange): void {
    const { path, key } = change;
    const maps = this.#openSection(path, true);
    const slot = maps.flatMap((map) => map.find(key)).at(-1);
    if (slot && this.#isSection(slot, path)) {
      const reason = `${describeKey(path, key)} cannot be set, as ${KEY_IS_SECTION}`;
      throw refusedWriteError(this.#origin.file, reason);
    }
    const field = this.#origin.schema.fieldAt(path, key);
    const value = nativeOf(change, field, slot?.item.value);
    if (slot) slot.item = withValue(slot.item, replaceValue(slot.item.value, value, field));
    else maps.at(-1)!.add({ key, value });
  }

  /** Returns the maps that make up a section. Two with one name are one section. */
  #openSection(path: SectionPath, creates: boolean): MapDraft[] {
    const name = path.at(-1);
    if (name === undefined) return [this.#top];
    const parent = path.slice(0, -1);
    const maps = this.#openSection(parent, creates);
    const slots = maps.flatMap((map) => map.find(name));
    const sections = slots.filter((slot) => this.#isSection(slot, parent));
    if (sections.length > 0 || !creates) return sections.map(draftOf);
    const slot = slots.at(-1) ?? maps.at(-1)!.add({ key: name, value: scalarOf(null) });
    if (!isNull(slot.item.value))
      throw refusedWriteError(this.#origin.file, describeSectionIsKey(path));
    slot.item = withValue(slot.item, EMPTY_MAP);
    return [draftOf(slot)];
  }
}
