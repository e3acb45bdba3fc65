import { isError, isObject, tagOf } from '../error-like.js';
import type { Mask } from '../secrets.js';
import { toByteString } from './bytes.js';
import { TOO_BIG, type SerializedValue } from './payload.js';
import type { Traversal } from './traversal.js';

/** The format has its own representation of these objects, so their `toJSON` is not used. */
const SUPPORTED_KINDS = new Set(['Error', 'Array', 'Uint8Array', 'Map', 'Set', 'Date', 'URL']);

/** The text of these values can hold a secret. */
const TEXT_KINDS = new Set(['string', 'symbol', 'RegExp', 'number', 'bigint', 'URL']);

/** Returns the `typeof` of a primitive or a function, and a name such as "Map" for an object. */
function kindOf(value: unknown): string {
  if (!isObject(value)) return typeof value;
  if (isError(value)) return 'Error';
  return Array.isArray(value) ? 'Array' : tagOf(value);
}

/** Returns the value to serialize and its kind. An unsupported object may offer a `toJSON`. */
export function classify(value: unknown): { kind: string; value: unknown } {
  const kind = kindOf(value);
  if (!isObject(value) || SUPPORTED_KINDS.has(kind) || typeof value.toJSON !== 'function') {
    return { kind, value };
  }
  const json = (value as { toJSON(): unknown }).toJSON();
  return { kind: kindOf(json), value: json };
}

/** Writes a value of a kind that JSON lacks. A part of its text would be useless, so none is cut. */
function writeTagged(kind: string, text: string, traversal: Traversal): SerializedValue {
  if (text.length > traversal.maxStringLength) return TOO_BIG;
  return { $type: kind, value: traversal.fitString(text) };
}

/** Writes a value that cannot be transferred as the name of its class, such as `[Socket]`. */
function writePlaceholder(kind: string, value: object, traversal: Traversal): string {
  return traversal.fitString(`[${value.constructor?.name || kind}]`);
}

/** Serializes a value that holds no other values. Returns `undefined` for a container. */
export function tryWriteLeaf(
  kind: string,
  value: unknown,
  traversal: Traversal,
  mask: Mask | undefined,
): SerializedValue | undefined {
  if (mask && TEXT_KINDS.has(kind)) {
    // With a part masked, the text is no longer a value of its kind.
    const text = String(value);
    const masked = mask(text);
    if (masked !== text) return traversal.fitString(masked);
  }
  switch (kind) {
    case 'Error':
    case 'Array':
    case 'Map':
    case 'Set':
      return undefined;
    case 'Object': {
      // An emitter, such as a socket or a request, is a live handle that leads to the whole program.
      const isEmitter = typeof (value as { emit?: unknown }).emit === 'function';
      return isEmitter ? writePlaceholder(kind, value as object, traversal) : undefined;
    }
    case 'string':
    case 'symbol':
    case 'RegExp': // An untrusted pattern could take very long to match, so it is sent as text.
      return traversal.fitString(String(value));
    case 'object': // Only `null` has this kind.
    case 'boolean':
      return value as boolean | null;
    case 'number':
      if (Object.is(value, -0)) return writeTagged(kind, '-0', traversal);
      if (isFinite(value as number)) return value as number;
      return writeTagged(kind, String(value), traversal);
    case 'undefined':
    case 'bigint':
    case 'URL':
      return writeTagged(kind, String(value), traversal);
    case 'Date':
      return writeTagged(kind, String((value as Date).toJSON()), traversal);
    case 'Uint8Array': {
      if ((value as Uint8Array).length > traversal.maxStringLength) return TOO_BIG;
      const bytes = toByteString(value as Uint8Array);
      return writeTagged(kind, btoa(mask?.(bytes) ?? bytes), traversal);
    }
    default:
      return writePlaceholder(kind, value as object, traversal);
  }
}
