// Finds the prefixes that a value or a text depends on. No parser sees these as names.
import type { XmlAttribute } from '../dom/attribute.js';
import type { XmlText } from '../dom/character-data.js';
import type { XmlElement } from '../dom/element.js';
import { isAttribute } from '../dom/node-type.js';
import { splitAtSpaces } from '../syntax/characters.js';
import { LOCAL_NAME } from '../syntax/names.js';
import { XMLNS_NAMESPACE } from './reserved.js';

export type Valued = XmlAttribute | XmlText;

/** `names`: a bare word is a name in the default namespace. `prefixes`: it is a prefix. */
type Syntax = 'names' | 'prefixes';

/** Each row: a namespace, and the attributes of that namespace or on its elements. */
const VOCABULARIES: readonly (readonly [RegExp, RegExp, Syntax])[] = [
  [/\/XMLSchema-instance$/, /^type$/, 'names'],
  [/\/XMLSchema$/, /^(type|ref|base|itemType|memberTypes|substitutionGroup|refer)$/, 'names'],
  [/\/wsdl(\/|$)/, /^(type|element|message|binding|interface|extends|ref)$/, 'names'],
  [/\/XSL\/Transform$/, /^cdata-section-elements$/, 'names'],
  [/\/XSL\/Transform$/, /-prefix(es)?$/, 'prefixes'],
  [/\/markup-compatibility\/2006$/, /^(Ignorable|MustUnderstand|Requires)$/, 'prefixes'],
  [/\/xml-exc-c14n#$/, /^PrefixList$/, 'prefixes'],
];

function syntaxOf(node: Valued, element: XmlElement | undefined): Syntax | undefined {
  if (!isAttribute(node)) {
    const isFaultCode = element?._uri.endsWith('/soap-envelope') && element.localName === 'Value';
    return isFaultCode ? 'names' : undefined;
  }
  const uri = node._uri || element?._uri;
  if (!uri?.startsWith('http://')) return undefined;
  const name = node.localName;
  if (uri.endsWith('/XSL/Transform') && name === 'name' && element?.localName === 'element') {
    return element.hasAttribute('namespace') ? undefined : 'names';
  }
  return VOCABULARIES.find((row) => row[0].test(uri) && row[1].test(name))?.[2];
}

/** XAML names types of the default namespace in `{Binding …}` and in a few attributes. */
function isXamlTypeUse(node: Valued): boolean {
  if (!isAttribute(node)) return false;
  if (!/^\{(?!\})/.test(node._value) && !/^(Target|Data)Type$/.test(node.localName)) return false;
  return /xaml|avaloniaui|maui|xamarin/.test(node._scope?.lookup('') ?? '');
}

// Takes in every name, so that no tail of one is mistaken for a prefix.
const nameAndTail = new RegExp(`(${LOCAL_NAME})((?::(?:${LOCAL_NAME}|\\*))*)`, 'gu');

const NONE: readonly string[] = [];

/** Every word that is used like a prefix; '' if the default namespace matters. */
export function prefixesInValue(node: Valued, element: XmlElement | undefined): readonly string[] {
  if (isAttribute(node) && node._uri === XMLNS_NAMESPACE) return NONE;
  const value = node._value;
  const syntax = syntaxOf(node, element);
  if (syntax === 'prefixes') return splitAtSpaces(value).map((w) => (w === '#default' ? '' : w));
  const usesDefault = syntax
    ? splitAtSpaces(value).some((word) => !word.includes(':'))
    : isXamlTypeUse(node);
  if (!usesDefault && !value.includes(':')) return NONE;
  const prefixes = new Set(usesDefault ? [''] : []);
  for (const [, name, tail] of value.matchAll(nameAndTail)) if (tail) prefixes.add(name!);
  return [...prefixes];
}

/** The value with some prefixes replaced, or `undefined` if its syntax does not allow that. */
export function tryRenamePrefixes(
  node: Valued,
  element: XmlElement,
  renames: ReadonlyMap<string, string>,
): string | undefined {
  const syntax = syntaxOf(node, element);
  if (syntax === 'prefixes') {
    return node._value.replace(/\S+/g, (w) => renames.get(w === '#default' ? '' : w) ?? w);
  }
  if (!syntax && renames.has('')) return undefined;
  return node._value.replace(nameAndTail, (whole, name: string, tail: string) => {
    if (tail) return (renames.get(name) ?? name) + tail;
    return renames.has('') ? `${renames.get('')}:${name}` : whole;
  });
}
