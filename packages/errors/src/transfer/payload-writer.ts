import { classChainOf } from '../class-chain.js';
import { isError } from '../error-like.js';
import type { Mask } from '../secrets.js';
import {
  ALWAYS_INCLUDED,
  legacyCauseKeysOf,
  outputKeysOf,
  readErrorProperty,
} from './error-keys.js';
import {
  escapeKey,
  NOT_ENUMERABLE,
  STANDARD_KEYS,
  TEXT_KEYS,
  TOO_BIG,
  TOO_DEEP,
  UNREADABLE,
  type SerializedObject,
  type SerializedValue,
} from './payload.js';
import { isRedacted } from './redact.js';
import type { SerializeOptions } from './serialize.js';
import { Traversal } from './traversal.js';
import { classify, tryWriteLeaf } from './write-leaf.js';

/** The reference to the outermost error, which is the payload itself. */
const ROOT_REF = 0;

type Source = Record<string, unknown>;

/** An object or an array in the payload. */
type Parent = Record<string | number, SerializedValue>;

/** Where an object was written. It moves to `$refs` if it occurs again, or is nested too deeply. */
interface Location {
  readonly parent: Parent;
  readonly key: string | number;
  /** The number that refers to the object, once it has one. */
  ref: number | undefined;
}

/** Builds one payload. */
export class PayloadWriter {
  readonly #traversal: Traversal;
  readonly #redact: SerializeOptions['redact'];
  readonly #mask: Mask | undefined;
  readonly #includedKeys: readonly string[];
  readonly #locations = new Map<unknown, Location>();
  readonly #refs: SerializedValue[] = [];
  /** Holds the thrown value as `$thrown`. It becomes the payload if that value is not an error. */
  readonly #envelope: SerializedObject = {};
  #numberedKeys = 0;

  constructor(options: SerializeOptions | undefined, mask: Mask | undefined) {
    this.#traversal = new Traversal(options);
    this.#redact = options?.redact;
    this.#mask = mask;
    this.#includedKeys = ALWAYS_INCLUDED.concat(options?.include ?? []);
  }

  writePayload(thrown: unknown): SerializedObject {
    const envelope = this.#envelope;
    this.#write(envelope, '$thrown', thrown);
    const isRootError = this.#locations.get(thrown)?.ref === ROOT_REF;
    const payload = isRootError ? (envelope.$thrown as SerializedObject) : envelope;
    if (this.#refs.length > 0) payload.$refs = this.#refs;
    return payload;
  }

  /** Never throws: a value that cannot be read becomes a placeholder, and the rest is still written. */
  #write(parent: Parent, key: string | number, original: unknown): void {
    try {
      if (typeof original === 'string') {
        parent[key] = this.#fitText(original);
        return;
      }
      const earlier = this.#locations.get(original);
      if (earlier) {
        parent[key] = { $ref: this.#moveToRefs(earlier) };
        return;
      }
      const { kind, value } = classify(original);
      const leaf = tryWriteLeaf(kind, value, this.#traversal, this.#mask);
      if (leaf !== undefined) {
        parent[key] = leaf;
      } else if (this.#traversal.isTooDeep) {
        parent[key] = TOO_DEEP;
      } else {
        const isRootError = parent === this.#envelope && isError(original);
        const location = { parent, key, ref: isRootError ? ROOT_REF : undefined };
        this.#locations.set(original, location);
        this.#writeContainer(location, kind, value);
      }
    } catch {
      parent[key] = UNREADABLE;
    }
  }

  /** Masking comes first, because a cut could leave a part of a secret. */
  #fitText(text: string): string {
    return this.#traversal.fitString(this.#mask?.(text) ?? text);
  }

  /** Keys that are the same once masked are numbered, so that no value is lost. */
  #maskKey(key: string, object: SerializedObject): string {
    const masked = this.#mask?.(key) ?? key;
    if (masked === key) return key;
    return escapeKey(masked) in object ? `${masked} (${++this.#numberedKeys})` : masked;
  }

  /** Moves an object to `$refs`, unless it already has a reference, and returns the reference. */
  #moveToRefs(location: Location): number {
    if (location.ref === undefined) {
      const { parent, key } = location;
      this.#refs.push(parent[key]!);
      location.ref = this.#refs.length;
      parent[key] = { $ref: location.ref };
    }
    return location.ref;
  }

  #writeContainer(location: Location, kind: string, source: unknown): void {
    const { parent, key } = location;
    let fill: () => void;
    if (kind === 'Error' || kind === 'Object') {
      const object: SerializedObject = {};
      parent[key] = object;
      fill = () => this.#fillObject(object, kind, source as Source);
    } else {
      const list: SerializedValue[] = [];
      parent[key] = kind === 'Array' ? list : { $type: kind, value: list };
      fill = () => this.#fillList(list, kind, source as Iterable<unknown>);
    }
    // A deferred container is deeply nested. Moving it to `$refs` keeps the JSON shallow.
    if (this.#traversal.enter(fill) === 'deferred') this.#moveToRefs(location);
  }

  /** A map is written as one list, in which keys and values alternate. */
  #fillList(list: SerializedValue[], kind: string, source: Iterable<unknown>): void {
    try {
      for (const item of source) {
        if (kind === 'Map' && this.#isRedactedEntry(item as unknown[])) continue;
        const values = kind === 'Map' ? (item as unknown[]) : [item];
        for (const value of values) {
          if (!this.#traversal.countValue()) {
            list.push(TOO_BIG);
            return;
          }
          this.#write(list as unknown as Parent, list.length, value);
        }
      }
    } catch {
      list.push(UNREADABLE);
    }
  }

  #isRedactedEntry([key, value]: unknown[]): boolean {
    return typeof key === 'string' && isRedacted(this.#redact, key, value);
  }

  #fillObject(object: SerializedObject, kind: 'Error' | 'Object', source: Source): void {
    try {
      if (kind === 'Error') this.#fillError(object, source);
      else this.#writeProperties(object, source, Object.keys(source), 'Object');
    } catch {
      object[UNREADABLE] = true;
    }
  }

  #fillError(object: SerializedObject, source: Source): void {
    const { customNames, builtInName, getters } = classChainOf(source);
    object.$classes = [...customNames, builtInName].map((name) => this.#fitText(name));
    const ownKeys = Object.keys(source);
    const includedKeys = this.#includedKeys.filter((key) => key in source);
    const causeKeys = legacyCauseKeysOf(source);
    const outputKeys = outputKeysOf(source);
    // The included keys come before the others, so that bulky data cannot crowd them out.
    const keys = [
      ...TEXT_KEYS,
      ...includedKeys,
      ...causeKeys,
      ...ownKeys,
      ...getters,
      ...outputKeys,
    ];
    this.#writeProperties(object, source, new Set(keys), 'Error');
    const enumerableKeys = ownKeys.filter((key) => STANDARD_KEYS.includes(key));
    for (const key of [...causeKeys, ...outputKeys]) {
      const isHidden = !ownKeys.includes(key) && !includedKeys.includes(key);
      if (isHidden && key in object) enumerableKeys.push(NOT_ENUMERABLE + key);
    }
    if (enumerableKeys.length > 0) object.$enumerable = enumerableKeys;
  }

  /** An error's name, message and stack are converted to strings, and are written even past `maxSize`. */
  #writeProperties(
    object: SerializedObject,
    source: Source,
    keys: Iterable<string>,
    kind: 'Error' | 'Object',
  ): void {
    for (const key of keys) {
      const isText = kind === 'Error' && TEXT_KEYS.includes(key);
      const fits = this.#traversal.countValue(key);
      if (!fits && !isText) {
        object[TOO_BIG] = true;
        return;
      }
      let value: unknown;
      try {
        value = kind === 'Error' ? readErrorProperty(source, key) : source[key];
        if (isText && value === undefined) continue;
        if (isText) value = String(value);
      } catch {
        value = UNREADABLE;
      }
      // A rule for `name` is meant for people's names. An error's name says what kind of error it is.
      const isErrorName = isText && key === 'name';
      if (!isErrorName && isRedacted(this.#redact, key, value)) continue;
      const isFixedKey = isText || (kind === 'Error' && ALWAYS_INCLUDED.includes(key));
      this.#write(object, escapeKey(isFixedKey ? key : this.#maskKey(key, object)), value);
    }
  }
}
