import type { XmlElement } from '../dom/element.js';
import { isAttribute } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { nearestElement } from '../dom/walk.js';
import { scopeAt } from '../namespaces/lookup.js';
import { isBlank } from '../syntax/characters.js';
import type { XPathOptions } from '../xpath/options.js';
import { parseQuery } from '../xpath/parse.js';
import { runQuery } from '../xpath/select.js';
import { queryError } from '../xpath/syntax.js';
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
type PartReader = (element: XmlElement) => string | undefined;

/** A prefix in the key means one thing on both sides: what it means at `sample`, or else at `parent`. */
export function createKeyReader(
  key: CopyKey,
  options: XPathOptions,
  parent: XmlNode,
  sample: XmlElement | undefined,
): KeyReader {
  const known = [nearestElement(parent), sample]
    .map(scopeAt)
    .flatMap((scope) => scope.prefixes().map((prefix) => [prefix, scope.lookup(prefix)!] as const));
  const all = { ...options, namespaces: { ...Object.fromEntries(known), ...options.namespaces } };
  const readers: PartReader[] =
    typeof key === 'function'
      ? [(element) => key(element) || undefined]
      : [key].flat().map((xpath) => byQuery(xpath, all, parent._document.createElement('_')));
  return (element) => {
    const parts = readers.map((read) => read(element));
    const present = parts.filter((part) => part !== undefined);
    if (present.length === 0) return undefined;
    return {
      label: present.join(', '),
      identity: JSON.stringify([expandedName(element), ...parts]),
    };
  };
}

/** A key that comes out the same for unrelated elements would make them replace each other. */
function byQuery(xpath: string, options: XPathOptions, blank: XmlElement): PartReader {
  const { expression } = parseQuery(xpath);
  if (expression.kind === 'path' && expression.from === 'root') {
    throw queryError(
      xpath,
      `a key starts at each element, not at the root; try ".${xpath.trim()}"`,
    );
  }
  // What it gives when it finds nothing: ":" for `concat(a, ":", b)`.
  const nothing = runQuery(blank, xpath, options, 'first');
  return (element) => {
    const value = runQuery(element, xpath, options, 'first');
    const text = asString(value);
    const isMissing = isNodeSet(value)
      ? !value[0] || (!isAttribute(value[0]) && isBlank(text))
      : text === '' || (typeof value === 'string' && value === nothing);
    return isMissing ? undefined : text;
  };
}
