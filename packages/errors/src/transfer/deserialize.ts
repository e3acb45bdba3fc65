import {
  isErrorClass,
  lineageFrom,
  lineages,
  MAX_CLASSES,
  type ErrorClass,
} from '../error-class.js';
import { define, isError, isObject, tryRead, tryText } from '../error-like.js';
import { hideFrames } from '../stack.js';
import { chooseClass, createError } from './create-error.js';
import {
  STANDARD_KEYS,
  TEXT_KEYS,
  TOO_BIG,
  TOO_DEEP,
  tryUnescapeKey,
  UNREADABLE,
} from './payload.js';
import { readLeaf } from './read-leaf.js';
import { startWalk, type Limits } from './walk.js';

export interface DeserializeOptions extends Limits {
  /** The classes to restore, besides the built-in ones. Their constructors never run. */
  readonly classes?: readonly ErrorClass[] | undefined;
}

type Data = Record<string, unknown>;

/** The short lists that describe an error. A long one is not ours, and must cost no time. */
function listIn(data: Data, key: string): string[] | undefined {
  if (!Array.isArray(data[key])) return undefined;
  return data[key].slice(-MAX_CLASSES - 1).filter((each) => typeof each === 'string');
}

/**
 * Restores what `serializeError` was given, which need not be an error. It is safe on untrusted
 * data, and no data makes it throw: for what is no serialized error, it gives a `TypeError` with the
 * code `ERRORS_BAD_PAYLOAD` and that data as `payload`.
 */
export function deserializeError(payload: unknown, options?: DeserializeOptions): unknown {
  const classes = options?.classes ?? [];
  if (!classes.every?.(isErrorClass)) {
    throw new TypeError('Expected an array of error classes');
  }
  if (isError(payload)) return payload;
  const walk = startWalk(options);
  // By the payload's own objects, since `postMessage` can deliver those shared or in a cycle.
  const restored = new Map<unknown, unknown>();
  const thrown = tryRead(payload, '$thrown');
  // Another library's payload does not mark its errors.
  const isForeign = thrown === undefined && !tryRead(payload, '$classes');

  /** Never throws: a malformed value spoils its own place only. */
  function get(value: unknown): unknown {
    if (!isObject(value)) return typeof value === 'string' ? walk.fit(value) : value;
    try {
      const { $ref, $type } = isForeign ? ({} as Data) : value;
      if (typeof $ref !== 'number') return getObject(value, $type);
      const data = ($ref ? ((payload as Data).$refs as Data[])[$ref - 1] : payload) as Data;
      return getObject(data, data.$type);
    } catch {
      return UNREADABLE;
    }
  }

  function getObject(data: Data, kind: unknown): unknown {
    if (restored.has(data)) return restored.get(data);
    const items = kind ? data.value : data;
    if (kind && typeof items === 'string') {
      return items.length > walk.room() ? TOO_BIG : readLeaf(kind, walk.fit(items));
    }
    if (walk.isTooDeep()) return TOO_DEEP;
    if (Array.isArray(items)) return getList(data, kind, items);
    const isErrorData = isForeign
      ? typeof data.message === 'string' && (data === payload || 'stack' in data)
      : data.$classes;
    return isErrorData ? getError(data) : fill({}, data, () => true);
  }

  function getList(data: Data, kind: unknown, items: unknown[]): unknown {
    const list: unknown[] = [];
    const result = kind === 'Map' ? new Map() : kind === 'Set' ? new Set() : list;
    restored.set(data, result);
    walk.enter(() => {
      let i = 0;
      for (; i < items.length && walk.admit(); i++) list.push(get(tryRead(items, i)));
      if (i < items.length) list.push(TOO_BIG);
      if (result instanceof Set) for (const item of list) result.add(item);
      if (result instanceof Map)
        for (i = 0; i < list.length; i += 2) result.set(list[i], list[i + 1]);
    });
    return result;
  }

  /** `isEnumerable` gives `undefined` for a key to leave out. */
  function fill(
    target: object,
    data: Data,
    isEnumerable: (key: string) => boolean | undefined,
  ): object {
    const keys = Object.keys(data);
    restored.set(data, target);
    walk.enter(() => {
      for (const escaped of keys) {
        const key = tryUnescapeKey(escaped);
        if (key === undefined) continue;
        if (!walk.admit(key)) return define(target, TOO_BIG, true, true);
        const enumerable = isEnumerable(key);
        if (enumerable === undefined) continue;
        const value = get(tryRead(data, escaped));
        // Callers loop over an aggregate's members, even where a note stands for the list.
        const needsList = key === 'errors' && target instanceof AggregateError;
        define(target, key, needsList && !Array.isArray(value) ? [value] : value, enumerable);
      }
    });
    return target;
  }

  function getError(data: Data): object {
    const texts = TEXT_KEYS.map((key) => get(tryText(data, key)) as string | undefined);
    const [name = 'Error', message, stack] = texts;
    // Without a list, the name stands for the class and for its built-in base.
    const names = listIn(data, '$classes') ?? [name, name];
    const enumerable = listIn(data, '$enumerable') ?? [];
    const type = chooseClass(names, name, classes);
    const [known, getters] = lineageFrom(type.prototype as object);
    const base = known.at(-1)!;
    const error = createError(type.prototype as object, base, name, message);

    (error as { stack: unknown }).stack = stack;
    if (names[0] !== known[0]) lineages.set(error, [[...names.slice(0, -1), base], getters]);
    if (tryRead(error, 'name') !== name) define(error, 'name', name, false);
    TEXT_KEYS.forEach((key, i) => {
      if (texts[i] !== undefined && enumerable.includes(key)) define(error, key, texts[i], true);
    });
    if (error instanceof AggregateError) define(error, 'errors', [], false);

    return fill(error, data, (key) => {
      if (TEXT_KEYS.includes(key) || key === '__proto__') return undefined;
      if (getters.includes(key)) return false;
      // A payload must not replace a method. What the class gives, such as a code, needs no copy.
      const given = tryRead(error, key);
      if (typeof given === 'function' || (given !== undefined && given === data[key])) return;
      return !STANDARD_KEYS.includes(key) || enumerable.includes(key);
    });
  }

  const result = get(thrown === undefined ? payload : thrown);
  if (thrown !== undefined || isError(result)) return result;
  const error = new TypeError('Expected a serialized error with a message');
  Object.assign(error, { code: 'ERRORS_BAD_PAYLOAD', payload: result });
  return hideFrames(error, deserializeError);
}
