import type { XmlNode } from '../dom/node.js';

export type XPathValue = XmlNode[] | string | number | boolean;

export interface XPathOptions {
  /** The query's prefixes. One that is not here means what it means at the context node. */
  readonly namespaces?: Readonly<Record<string, string>> | undefined;
  /** The values of `$name`. Pass outside text this way, rather than pasting it into the query. */
  readonly variables?:
    Readonly<Record<string, string | number | boolean | XmlNode | readonly XmlNode[]>> | undefined;
  /** An unprefixed name matches in any namespace. Default `false`: in none, as XPath 1.0 says. */
  readonly anyNamespace?: boolean | undefined;
}
