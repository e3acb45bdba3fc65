// Copies and moves nodes between documents. Namespaces are settled later, by the writer.
import { pinValue } from '../namespaces/lookup.js';
import { XMLNS_NAMESPACE } from '../namespaces/reserved.js';
import type { XmlDocument } from './document.js';
import { FRAGMENT, isAttribute, isElement, isText } from './node-type.js';
import type { XmlNode } from './node.js';
import { link, touch } from './tree.js';
import { nextAfter } from './walk.js';

/** A value set through the API takes its prefixes from its place; fix them before it leaves. */
function pin(from: XmlNode, to: XmlNode): void {
  if (isElement(from) && isElement(to)) {
    to._builtAttributes?.forEach((attribute, i) => pin(from._attributes[i]!, attribute));
  } else if ((isText(from) || isAttribute(from)) && (isText(to) || isAttribute(to))) {
    to._scope ??= pinValue(from);
  }
}

/** An unchanged element is copied at no cost: the copy builds its own nodes from the same text. */
export function copyNode<T extends XmlNode>(node: T, document: XmlDocument, deep: boolean): T {
  const top = node._copy(document, deep);
  pin(node, top);
  const pending: [XmlNode, XmlNode][] = deep ? [[node, top]] : [];
  for (let pair = pending.pop(); pair; pair = pending.pop()) {
    const [from, to] = pair;
    if (isElement(to) && to._unbuilt) continue;
    for (let child = from._first; child; child = child._next) {
      const copy = child._copy(top._document, true);
      pin(child, copy);
      link(to, copy, null);
      if (child._first) pending.push([child, copy]);
    }
  }
  return top as T;
}

export function moveNode(node: XmlNode, document: XmlDocument): void {
  const built: XmlNode[] = [];
  for (let at: XmlNode | null = node; at; at = at._first ?? nextAfter(at, node)) built.push(at);
  for (const each of built) pin(each, each);
  node.remove();
  if (node._document === document) return;
  for (const each of built) {
    each._document = document;
    if (!isElement(each)) continue;
    for (const attribute of each._builtAttributes ?? []) attribute._document = document;
  }
  markArrived(node);
}

/** Lets the writer leave out a newcomer's declarations where its new place already makes them. */
export function markArrived(node: XmlNode): void {
  if (node.nodeType === FRAGMENT) node.childNodes.forEach(markArrived);
  if (!isElement(node)) return;
  if (!node._builtAttributes && !node._source?.declarations.has(node._index)) return;
  for (const attribute of node._attributes) {
    if (attribute._uri !== XMLNS_NAMESPACE) continue;
    attribute._optional = true;
    touch(node);
  }
}
