// Compares nodes by what they say, whatever their spelling, prefixes and indentation.
import type { XmlElement } from '../dom/element.js';
import { isAttribute, isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import type { Dtd } from '../dtd/dtd.js';
import { pinValue } from '../namespaces/lookup.js';
import { XMLNS_NAMESPACE } from '../namespaces/reserved.js';
import { prefixesInValue, type Valued } from '../namespaces/value-prefixes.js';
import { breaksLine, holdsText } from './white-space.js';

export interface Content {
  readonly text: string;
  /** The namespace of each prefix that is used inside a value, if it has one. */
  readonly meanings: readonly (string | undefined)[];
}

export function expandedName(node: XmlNode): string {
  return `${node.namespaceURI ? node.localName : node.nodeName} ${node.namespaceURI ?? ''}`;
}

/** `dtd` is the target's: an attribute that it supplies anyway makes no difference. */
export function readContent(top: XmlNode, dtd: Dtd | undefined, verbatim: boolean): Content {
  // NUL separates the parts, as no XML text holds one.
  let text = '';
  const meanings: (string | undefined)[] = [];
  function addValue(node: Valued, element: XmlElement | undefined): void {
    text += node._value;
    for (const prefix of prefixesInValue(node, element)) {
      meanings.push((node._scope ?? pinValue(node))?.lookup(prefix));
    }
  }

  const pending: (readonly [XmlNode, boolean] | 'end')[] = [[top, verbatim]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    if (entry === 'end') {
      text += '\0/';
      continue;
    }
    const [node, inText] = entry;
    if (isText(node) || isAttribute(node)) {
      addValue(node, (isAttribute(node) ? node._owner : node.parentElement) ?? undefined);
    } else if (isElement(node)) {
      text += `\0<${expandedName(node)}`;
      const defaults = dtd?.defaults.get(node._name);
      const attributes = node._attributes
        .filter(
          ({ name, _uri, _value }) => _uri !== XMLNS_NAMESPACE && defaults?.get(name) !== _value,
        )
        .sort((a, b) => (expandedName(a) < expandedName(b) ? -1 : 1));
      for (const attribute of attributes) {
        text += `\0@${expandedName(attribute)}\0`;
        addValue(attribute, node);
      }
      text += '\0>';
      pending.push('end');
      if (!node.hasChildNodes()) continue;
      const exact = inText || holdsText(node) || node.childNodes.every(isText);
      for (let child = node.lastChild; child; child = child._previous) {
        if (exact || !breaksLine(child)) pending.push([child, exact]);
      }
    } else {
      text += `\0?${node.nodeName}\0${node.nodeValue ?? node.outerXml}\0`;
    }
  }
  return { text, meanings };
}

/** Whether importing `source` would give what `target` already is. */
export function isSameContent(source: Content, target: Content): boolean {
  return (
    source.text === target.text &&
    source.meanings.every((uri, i) => uri === undefined || uri === target.meanings[i])
  );
}
