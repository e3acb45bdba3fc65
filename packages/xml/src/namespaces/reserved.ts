import { assertText } from '../syntax/characters.js';
import { assertName, prefixOf } from '../syntax/names.js';
import { XmlError } from '../xml-error.js';

export const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
export const XMLNS_NAMESPACE = 'http://www.w3.org/2000/xmlns/';

/** The prefix that an attribute of this name declares ('' for the default), if it declares one. */
export function declaredPrefix(name: string): string | undefined {
  if (!name.startsWith('xmlns')) return undefined;
  return name.length === 5 || name[5] === ':' ? name.slice(6) : undefined;
}

/** The name of the attribute that declares a prefix ('' for the default). */
export function declarationName(prefix: string): string {
  return prefix ? `xmlns:${prefix}` : 'xmlns';
}

/** The namespace that a name has without any declaration, if it has one. */
export function reservedNamespace(name: string, isAttribute: boolean): string | null {
  assertName(name);
  if (isAttribute && declaredPrefix(name) !== undefined) return XMLNS_NAMESPACE;
  return name.startsWith('xml:') ? XML_NAMESPACE : null;
}

/** Why a prefix cannot be bound to a namespace, if it cannot. */
export function declarationProblem(prefix: string, uri: string): string | undefined {
  if (prefix === 'xmlns' || uri === XMLNS_NAMESPACE) {
    return 'the prefix "xmlns" and its namespace are reserved';
  }
  if ((prefix === 'xml') !== (uri === XML_NAMESPACE)) {
    return `the prefix "xml" and the namespace ${XML_NAMESPACE} belong to each other only`;
  }
  return prefix && !uri ? `the prefix "${prefix}" needs a namespace` : undefined;
}

/** Checks a name and namespace ('' for none) that a caller passed in. */
export function assertNamespacedName(name: string, uri: string, isAttribute: boolean): void {
  assertName(name);
  assertText(uri, `the namespace of "${name}"`);
  if (isAttribute && declaredPrefix(name) !== undefined) {
    if (uri === XMLNS_NAMESPACE) return;
    throw new XmlError('XML_NAMESPACE', `"${name}" belongs in the namespace ${XMLNS_NAMESPACE}`);
  }
  const problem = declarationProblem(prefixOf(name), uri);
  if (!problem) return;
  const hint = uri ? '' : '; declare it, or pass the namespace to the method that ends in NS';
  throw new XmlError('XML_NAMESPACE', `Cannot use the name "${name}": ${problem}${hint}`);
}
