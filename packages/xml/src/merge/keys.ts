import type { XmlElement } from '../dom/element.js';
import { scopeAt } from '../namespaces/lookup.js';
import type { XPathOptions } from '../xpath/options.js';
import { parseQuery } from '../xpath/parse.js';
import { runQuery } from '../xpath/select.js';
import { asString, isNodeSet } from '../xpath/values.js';
import { expandedName } from './content.js';

export type CopyKey =
  string | readonly string[] | ((element: XmlElement) => string | null | undefined);

export interface Key {
  /** For people. */
  readonly label: string;
  /** Equal for elements of one name and key. */
  readonly identity: string;
}

export type KeyReader = (element: XmlElement) => Key | undefined;

/** Prefixes in the key mean what they mean at `sample`, even in a target that spells them otherwise. */
export function createKeyReader(
  key: CopyKey,
  options: XPathOptions,
  sample: XmlElement | undefined,
): KeyReader {
  const readParts =
    typeof key === 'function' ? (e: XmlElement) => [key(e)] : byQuery(key, options, sample);
  return (element) => {
    const parts = readParts(element);
    const present = parts.filter((part) => part !== undefined && part !== null);
    if (present.length === 0) return undefined;
    return {
      label: present.join(', '),
      identity: JSON.stringify([expandedName(element), ...parts]),
    };
  };
}

function byQuery(
  key: string | readonly string[],
  options: XPathOptions,
  sample: XmlElement | undefined,
): (element: XmlElement) => (string | undefined)[] {
  const queries = [key].flat().map(parseQuery);
  const scope = scopeAt(sample);
  const known = scope.prefixes().map((prefix) => [prefix, scope.lookup(prefix)!] as const);
  const all = { ...options, namespaces: { ...Object.fromEntries(known), ...options.namespaces } };
  return (element) =>
    queries.map(({ text }) => {
      const value = runQuery(element, text, all, 'first');
      const isMissing = isNodeSet(value) ? value.length === 0 : value === '';
      return isMissing ? undefined : asString(value);
    });
}
