import { isError, isObject, tagOf } from '../error-like.js';
import { TOO_BIG, type Json } from './payload.js';
import type { Walk } from './walk.js';

function classify(value: unknown): string {
  if (!isObject(value)) return typeof value;
  return isError(value) ? 'Error' : Array.isArray(value) ? 'Array' : tagOf(value);
}

/** The kind of a value, and the value. One with no form in the payload can offer its `toJSON`. */
export function kindOf(value: unknown): [kind: string, value: unknown] {
  const kind = classify(value);
  const hasForm = !isObject(value) || /^(Error|(Uint8)?Array|Map|Set|Date|URL)$/.test(kind);
  if (hasForm || typeof value.toJSON !== 'function') return [kind, value];
  const json = (value as { toJSON(): unknown }).toJSON();
  return [classify(json), json];
}

/** Gives `undefined` for an object that holds other values. */
export function tryWriteLeaf(kind: string, value: unknown, walk: Walk): Json | undefined {
  const tagged = (text: string): Json =>
    text.length > walk.room() ? TOO_BIG : { $type: kind, value: walk.fit(text) };
  switch (kind) {
    case 'Error':
    case 'Array':
    case 'Map':
    case 'Set':
      return undefined;
    case 'string':
    case 'symbol':
    case 'RegExp': // A stranger's pattern could take ages to match, so it crosses as text.
      return walk.fit(String(value));
    case 'object':
    case 'boolean':
      return value as boolean | null;
    case 'number':
      if (Object.is(value, -0)) return tagged('-0');
      return isFinite(value as number) ? (value as number) : tagged(String(value));
    case 'undefined':
    case 'bigint':
    case 'URL':
      return tagged(String(value));
    case 'Date':
      return tagged(String((value as Date).toJSON()));
    case 'Uint8Array':
      if ((value as Uint8Array).length > walk.room()) return TOO_BIG;
      return tagged(Buffer.from(value as Uint8Array).toString('base64'));
    case 'Object':
      // An emitter, such as a socket or a request, is a live handle with a whole program behind it.
      if (typeof (value as { emit?: unknown }).emit !== 'function') return undefined;
  }
  return walk.fit(`[${(value as object).constructor?.name || kind}]`);
}
