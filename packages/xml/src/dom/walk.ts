import { isAttribute, isElement } from './node-type.js';
import type { XmlElement } from './element.js';
import type { XmlNode } from './node.js';

/** The node after this one's whole subtree, in document order, without leaving `root`. */
export function nextAfter(node: XmlNode, root: XmlNode | null): XmlNode | null {
  for (let at: XmlNode | null = node; at && at !== root; at = at._parent) {
    if (at._next) return at._next;
  }
  return null;
}

/** The next node in document order, without leaving `root`. */
export function nextInOrder(node: XmlNode, root: XmlNode | null): XmlNode | null {
  return node.firstChild ?? nextAfter(node, root);
}

/** The parent, or an attribute's element. */
export function containerOf(node: XmlNode): XmlNode | null {
  return isAttribute(node) ? node._owner : node._parent;
}

/** The element whose namespaces apply at a node. */
export function nearestElement(node: XmlNode): XmlElement | undefined {
  if (isElement(node)) return node;
  const near = node === node._document ? node._document.documentElement : containerOf(node);
  return isElement(near) ? near : undefined;
}

export function findElementsBelow(root: XmlNode, test: (e: XmlElement) => boolean): XmlElement[] {
  const found: XmlElement[] = [];
  for (let node = root.firstChild; node; node = nextInOrder(node, root)) {
    if (isElement(node) && test(node)) found.push(node);
  }
  return found;
}
