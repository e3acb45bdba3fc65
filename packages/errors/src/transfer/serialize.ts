import { lineageOf } from '../error-class.js';
import { isError } from '../error-like.js';
import {
  escapeKey,
  LINK_KEYS,
  STANDARD_KEYS,
  TEXT_KEYS,
  TOO_BIG,
  TOO_DEEP,
  UNREADABLE,
  type Json,
  type JsonObject,
  type SerializedError,
} from './payload.js';
import { isRedacted, type Redact } from './redact.js';
import { startWalk, type Limits } from './walk.js';
import { kindOf, tryWriteLeaf } from './write-leaf.js';

export interface SerializeOptions extends Limits {
  /** Properties and `Map` entries to drop, at any depth. A name matches in any letter case. */
  readonly redact?: Redact | undefined;
  /** Properties of errors that must cross although they are not enumerable. */
  readonly include?: readonly string[] | undefined;
}

/** These cross even where they are inherited or not enumerable. */
const ALWAYS_READ = ['code', 'errno', ...LINK_KEYS];

type Source = Record<string, unknown>;
type Holder = Record<string | number, Json>;

/** Where an object was written. It moves to `$refs` if it is met again, or lies too deep. */
type Place = [holder: Holder, key: string | number, ref?: number];

/**
 * Any thrown value as plain JSON, which `deserializeError` restores. Never throws: what cannot
 * cross, or is past a limit, becomes a note in brackets, such as `[Socket]` or `[cut: maxSize]`.
 */
export function serializeError(error: unknown, options?: SerializeOptions): SerializedError {
  const walk = startWalk(options);
  const redact = options?.redact;
  const wanted = ALWAYS_READ.concat(options?.include ?? []);
  const places = new Map<unknown, Place>();
  const refs: Json[] = [];
  const top: JsonObject = {};

  function refTo(place: Place): Json {
    const [holder, key, ref] = place;
    if (ref === undefined) holder[key] = { $ref: (place[2] = refs.push(holder[key]!)) };
    return { $ref: place[2]! };
  }

  /** Never throws: what cannot be read spoils its own place only. */
  function put(holder: Holder, key: string | number, original: unknown): void {
    try {
      if (typeof original === 'string') return void (holder[key] = walk.fit(original));
      const known = places.get(original);
      if (known) return void (holder[key] = refTo(known));
      const [kind, value] = kindOf(original);
      const leaf = tryWriteLeaf(kind, value, walk);
      if (leaf !== undefined) holder[key] = leaf;
      else if (walk.isTooDeep()) holder[key] = TOO_DEEP;
      else {
        // The outermost error is the payload itself.
        const place: Place = holder === top && isError(original) ? [top, key, 0] : [holder, key];
        places.set(original, place);
        putContainer(place, kind, value as Source);
      }
    } catch {
      holder[key] = UNREADABLE;
    }
  }

  function putContainer(place: Place, kind: string, source: Source): void {
    const isList = kind !== 'Error' && kind !== 'Object';
    const list: Json[] = [];
    const object: JsonObject = isList ? { $type: kind, value: list } : {};
    place[0][place[1]] = kind === 'Array' ? list : object;
    const isFilled = walk.enter(() => {
      try {
        if (isList) fillList(list, source as unknown as Iterable<unknown>, kind === 'Map');
        else if (kind === 'Error') fillError(object, source);
        else fillObject(object, source, Object.keys(source));
      } catch {
        if (isList) list.push(UNREADABLE);
        else object[UNREADABLE] = true;
      }
    });
    if (!isFilled) refTo(place);
  }

  /** A map is written as one list, in which keys and values take turns. */
  function fillList(list: Json[], source: Iterable<unknown>, isMap: boolean): void {
    for (const item of source) {
      const values = isMap ? (item as unknown[]) : [item];
      const [key, value] = values;
      if (isMap && redact && typeof key === 'string' && isRedacted(redact, key, value)) continue;
      for (const each of values) {
        if (!walk.admit()) return void list.push(TOO_BIG);
        put(list as unknown as Holder, list.length, each);
      }
    }
  }

  function fillObject(
    object: JsonObject,
    source: Source,
    keys: Iterable<string>,
    ofError?: true,
  ): void {
    for (const key of keys) {
      const isText = ofError && TEXT_KEYS.includes(key);
      if (!walk.admit(key) && !isText) return void (object[TOO_BIG] = true);
      let value: unknown;
      try {
        value = source[key];
        if (isText && value === undefined) continue;
        if (isText) value = String(value);
      } catch {
        value = UNREADABLE;
      }
      if (!redact || !isRedacted(redact, key, value)) put(object, escapeKey(key), value);
    }
  }

  function fillError(object: JsonObject, source: Source): void {
    const [names, getters] = lineageOf(source);
    object.$classes = names.map(walk.fit);
    const own = Object.keys(source);
    // These come first, so that bulky data cannot crowd them out.
    const first = wanted.filter((key) => key in source);
    fillObject(object, source, new Set([...TEXT_KEYS, ...first, ...own, ...getters]), true);
    const enumerable = own.filter((key) => STANDARD_KEYS.includes(key));
    if (enumerable.length) object.$enumerable = enumerable;
  }

  put(top, '$thrown', error);
  const root = places.get(error)?.[2] === 0 ? (top.$thrown as JsonObject) : top;
  if (refs.length) root.$refs = refs;
  return root;
}
