// Children are a linked list, so that adding or removing one does not slow down with their number.
import { XmlError } from '../xml-error.js';
import {
  assertNode,
  ATTRIBUTE,
  describeNode,
  DOCTYPE,
  DOCUMENT,
  ELEMENT,
  FRAGMENT,
  isText,
} from './node-type.js';
import type { XmlNode } from './node.js';

/** Records that a node, and so all that holds it, is no longer as it was parsed. */
export function touch(node: XmlNode | null): void {
  for (let at = node; at && !at._changed; at = at._parent) at._changed = true;
}

/** Joins a detached node to a parent whose children are built. Checks and marks nothing. */
export function link(parent: XmlNode, node: XmlNode, before: XmlNode | null): void {
  const previous = before ? before._previous : parent._last;
  node._parent = parent;
  node._previous = previous;
  node._next = before;
  if (previous) previous._next = node;
  else parent._first = node;
  if (before) before._previous = node;
  else parent._last = node;
  parent._childList = undefined;
  if (isText(node)) parent._textless = false;
  if (before) parent._numbered = false;
  else node._ordinal = previous ? previous._ordinal + 1 : 0;
}

export function detach(node: XmlNode): void {
  const { _parent: parent, _previous: previous, _next: next } = node;
  if (!parent) return;
  if (previous) previous._next = next;
  else parent._first = next;
  if (next) next._previous = previous;
  else parent._last = previous;
  node._parent = node._previous = node._next = null;
  parent._childList = undefined;
  touch(parent);
}

export function removeChildren(parent: XmlNode): void {
  while (parent.firstChild) detach(parent.firstChild);
}

/** A number that grows from each child of a parent to the next. */
export function ordinalOf(node: XmlNode): number {
  const parent = node._parent;
  if (parent && !parent._numbered) {
    let ordinal = 0;
    for (let child = parent._first; child; child = child._next) child._ordinal = ordinal++;
    parent._numbered = true;
  }
  return node._ordinal;
}

export function assertChild(parent: XmlNode, child: XmlNode, role: string): void {
  assertNode(child, role);
  if (child._parent === parent) return;
  throw new XmlError(
    'XML_NOT_FOUND',
    `${role}, ${describeNode(child)}, is not a child of ${describeNode(parent)}`,
  );
}

export function assertOwned(owner: XmlNode, node: XmlNode): void {
  if (node._document === owner._document) return;
  throw new XmlError(
    'XML_WRONG_DOCUMENT',
    `Cannot add ${describeNode(node)}: it belongs to another document. ` +
      'Import it first, with importNode(node, true), or move it with adoptNode(node)',
  );
}

function refuse(parent: XmlNode, node: XmlNode, reason: string): XmlError {
  const message = `Cannot put ${describeNode(node)} in ${describeNode(parent)}: ${reason}`;
  return new XmlError('XML_HIERARCHY', message);
}

/** Checks that a node of this kind can be among the parent's children. */
export function assertFits(parent: XmlNode, node: XmlNode): void {
  const inDocument = parent.nodeType === DOCUMENT;
  if (!inDocument && parent.nodeType !== ELEMENT && parent.nodeType !== FRAGMENT) {
    throw refuse(parent, node, 'it cannot have children');
  }
  if (node.nodeType === ATTRIBUTE) throw refuse(parent, node, 'use setAttributeNode');
  if (node.nodeType === DOCUMENT) throw refuse(parent, node, 'use its documentElement');
  if (node.nodeType === DOCTYPE && !inDocument) {
    throw refuse(parent, node, 'only a document can hold one');
  }
  if (inDocument && isText(node)) throw refuse(parent, node, 'text belongs in an element');
}

/** Checks the children that a document would have: one DOCTYPE, then one element, at most. */
function assertDocumentOrder(document: XmlNode, children: readonly XmlNode[]): void {
  const seen = new Set<number>();
  for (const node of children) {
    if (node.nodeType !== ELEMENT && node.nodeType !== DOCTYPE) continue;
    if (seen.has(node.nodeType)) throw refuse(document, node, 'it can hold only one of that kind');
    if (seen.has(ELEMENT)) throw refuse(document, node, 'the DOCTYPE goes before the root element');
    seen.add(node.nodeType);
  }
}

function assertNoCycle(parent: XmlNode, node: XmlNode): void {
  if (!node._first && node !== parent) return;
  for (let at: XmlNode | null = parent; at; at = at._parent) {
    if (at === node) throw refuse(parent, node, 'it would hold itself');
  }
}

/** Puts a node, or a fragment's children, before `before`, which goes if `replace` is set. */
export function insert(
  parent: XmlNode,
  node: XmlNode,
  before: XmlNode | null,
  replace: boolean,
): void {
  assertNode(node, 'The new child');
  const nodes = node.nodeType === FRAGMENT ? node.childNodes : [node];
  for (const each of nodes) assertFits(parent, each);
  assertOwned(parent, node);
  assertNoCycle(parent, node);
  if (node === before) return;
  parent._buildChildren();
  if (parent.nodeType === DOCUMENT) {
    const kept = parent.childNodes.filter((child) => child !== node);
    const at = before ? kept.indexOf(before) : kept.length;
    const rest = kept.slice(replace ? at + 1 : at);
    assertDocumentOrder(parent, [...kept.slice(0, at), ...nodes, ...rest]);
  }
  for (const each of nodes) {
    detach(each);
    link(parent, each, before);
    touch(parent);
  }
  if (replace) detach(before!);
}
