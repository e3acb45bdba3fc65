import type { XmlAttribute } from '../dom/attribute.js';
import type { XmlElement } from '../dom/element.js';
import type { TagPlan } from '../namespaces/plan-tag.js';
import { declarationName } from '../namespaces/reserved.js';
import type { Source } from '../parse/source.js';
import { isSpace } from '../syntax/characters.js';
import { prefixOf } from '../syntax/names.js';
import { XmlError } from '../xml-error.js';
import { escapeAttribute, keepsReferences, reference } from './escape.js';
import type { Target } from './target.js';

function writeValue(attribute: XmlAttribute, target: Target, value: string | undefined): string {
  const { _raw: raw, _source: source } = attribute;
  if (raw !== undefined && source && value === undefined && keepsReferences(raw, source, target)) {
    // Its own DOCTYPE may have tidied the value's spaces; another one would not.
    const tidied = source.dtd !== target.dtd && source.dtd?.attributes.size;
    if (!tidied || raw === attribute._value) {
      return target.replaceUnheld(target.adapt(raw, source), reference);
    }
  }
  return escapeAttribute(value ?? attribute._value, attribute._equals.at(-1)!, source, target);
}

export function writeAttribute(attribute: XmlAttribute, target: Target, plan?: TagPlan): string {
  const name = target.literal(plan?.names?.get(attribute) ?? attribute.name, 'name');
  const equals = target.adapt(attribute._equals, attribute._source);
  return (
    name + equals + writeValue(attribute, target, plan?.values?.get(attribute)) + equals.at(-1)
  );
}

/** Only a lenient parse gives a name a prefix and no namespace. It must not spoil a sound file. */
function assertDeclared(name: string, uri: string, plan: TagPlan, target: Target): void {
  const prefix = uri || target.lenient ? '' : prefixOf(name);
  if (!prefix || plan.scope.lookup(prefix) !== undefined) return;
  throw new XmlError(
    'XML_UNDECLARED_PREFIX',
    `Cannot write "${name}": neither its source nor this document declares the prefix "${prefix}"`,
  );
}

/** The start tag, up to the white space before its `>` or `/>`. */
export function writeTagHead(element: XmlElement, plan: TagPlan, target: Target): string {
  assertDeclared(element._name, element._uri, plan, target);
  let text = `<${target.literal(element._name, 'name')}`;
  let quote = '"';
  for (const attribute of element._attributes) {
    if (plan.omitted?.has(attribute)) continue;
    if (attribute._defaulted && attribute._source!.dtd === target.dtd) continue;
    assertDeclared(attribute.name, attribute._uri, plan, target);
    text += target.adapt(attribute._lead, attribute._source);
    text += writeAttribute(attribute, target, plan);
    quote = attribute._equals.at(-1)!;
  }
  return text + writeDeclarations([...plan.added], quote, element, target);
}

function writeDeclarations(
  declarations: [string, string][],
  quote: string,
  { _source: source }: XmlElement,
  target: Target,
): string {
  let text = '';
  // Sorted, so that the text does not depend on which nodes happen to have been read.
  for (const [prefix, uri] of declarations.sort((a, b) => (a[0] < b[0] ? -1 : 1))) {
    const name = target.literal(declarationName(prefix), 'name');
    text += ` ${name}=${quote}${escapeAttribute(uri, quote, source, target)}${quote}`;
  }
  return text;
}

/** Where the last attribute, or else the name, ends in a parsed start tag. */
function headEnd({ text, elements }: Source, index: number): number {
  let end = elements.contentStart(index) - 1;
  if (text[end - 1] === '/') end--;
  while (isSpace(text.charCodeAt(end - 1))) end--;
  return end;
}

/** An unchanged element as it was spelled, with declarations of the `missing` prefixes added. */
export function tryWriteUnchanged(
  element: XmlElement,
  missing: readonly string[],
  target: Target,
): string | undefined {
  const source = element._source!;
  const start = source.elements.start(element._index);
  const end = source.elements.end(element._index);
  if (missing.length === 0) return target.trySlice(source, start, end);
  const middle = headEnd(source, element._index);
  const head = target.trySlice(source, start, middle);
  const rest = target.trySlice(source, middle, end);
  if (head === undefined || rest === undefined) return undefined;
  const declarations = missing.map((prefix): [string, string] => [
    prefix,
    element._scope.lookup(prefix)!,
  ]);
  return (
    head + writeDeclarations(declarations, head.endsWith("'") ? "'" : '"', element, target) + rest
  );
}

/** How the start tag ends, and the end tag ('' if there is none), as close to the parsed as can be. */
export function writeTagEnds(
  element: XmlElement,
  hasContent: boolean,
  target: Target,
): readonly [string, string] {
  const { _source: source, _index: index, _name: name } = element;
  if (!source) return hasContent ? ['>', `</${name}>`] : [target.layout.emptyTagEnd, ''];
  const { text, elements } = source;
  const endTag = text.slice(elements.contentEnd(index), elements.end(index));
  if (hasContent && !endTag) return ['>', `</${name}>`];
  const tagEnd = text.slice(headEnd(source, index), elements.contentStart(index));
  return [target.adapt(tagEnd, source), target.adapt(endTag, source)];
}
