// Tells white space that only lays a document out from white space that is part of its content.
import type { XmlText } from '../dom/character-data.js';
import { DOCUMENT, isElement, isText, TEXT } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { isBlank } from '../syntax/characters.js';

/** White space that was spelled as CDATA or a reference is meant as content. */
export function isBlankText(node: XmlNode | null): node is XmlText {
  if (!isText(node) || node.nodeType !== TEXT) return false;
  return isBlank(node._source?.text.slice(node._start, node._end) ?? node._value);
}

export function breaksLine(node: XmlNode | null): node is XmlText {
  return isBlankText(node) && node._value.includes('\n');
}

/** Whether white space among a node's own children matters. */
export function holdsText(parent: XmlNode): boolean {
  if (isElement(parent) && parent.getAttribute('xml:space') === 'preserve') return true;
  return hasTextChild(parent);
}

function hasTextChild(parent: XmlNode): boolean {
  if (parent._textless) return false;
  for (let child = parent.firstChild; child; child = child._next) {
    if (isText(child) && !isBlankText(child)) return true;
  }
  parent._textless = true;
  return false;
}

/** Whether a node's children are in mixed content or under `xml:space="preserve"`. */
export function isInsideText(parent: XmlNode): boolean {
  let space: string | null = null;
  for (let at: XmlNode | null = parent; at; at = at._parent) {
    if (isElement(at)) space ??= at.getAttribute('xml:space');
    if (space === 'preserve' || hasTextChild(at)) return true;
  }
  return false;
}

export function lastLineOf(text: string): string {
  return text.slice(Math.max(text.lastIndexOf('\n'), text.lastIndexOf('\r')) + 1);
}

/** A node's indentation, if it starts a line. */
export function indentOf(node: XmlNode): string | undefined {
  if (!node._parent || node._parent.nodeType === DOCUMENT) return '';
  return breaksLine(node._previous) ? lastLineOf(node._previous._value) : undefined;
}

/** One level of indentation, as used around a node. */
export function indentUnitAt(node: XmlNode): string | undefined {
  for (let at = node; at._parent; at = at._parent) {
    const inner = indentOf(at);
    const outer = inner && indentOf(at._parent);
    if (inner && outer !== undefined && inner !== outer && inner.startsWith(outer)) {
      return inner.slice(outer.length);
    }
  }
  return undefined;
}
