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

/** Its text shows that it has no child element, so a search for elements need not build its nodes. */
function isUnbuiltLeaf({ _unbuilt, _source, _index }: XmlElement): boolean {
  return _unbuilt && _source!.elements.after(_index) === _index + 1 && !_source!.dtd?.entities.size;
}

/** The next element in document order, without leaving `root`. */
export function nextElementInOrder(node: XmlNode, root: XmlNode): XmlElement | null {
  let at = isElement(node) && isUnbuiltLeaf(node) ? nextAfter(node, root) : nextInOrder(node, root);
  while (at && !isElement(at)) at = nextAfter(at, root);
  return at;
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
  for (let node = nextElementInOrder(root, root); node; node = nextElementInOrder(node, root)) {
    if (test(node)) found.push(node);
  }
  return found;
}
