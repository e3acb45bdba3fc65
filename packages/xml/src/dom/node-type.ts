// Tests of a node's kind that load no class, so any module can use them without a cycle.
import type { XmlAttribute } from './attribute.js';
import type { XmlText } from './character-data.js';
import type { XmlElement } from './element.js';
import type { XmlNode } from './node.js';

export const ELEMENT = 1;
export const ATTRIBUTE = 2;
export const TEXT = 3;
export const CDATA = 4;
export const INSTRUCTION = 7;
export const COMMENT = 8;
export const DOCUMENT = 9;
export const DOCTYPE = 10;
export const FRAGMENT = 11;

/** The DOM's numbers. */
export type XmlNodeType = 1 | 2 | 3 | 4 | 7 | 8 | 9 | 10 | 11;

export function isElement(node: XmlNode | null | undefined): node is XmlElement {
  return node?.nodeType === ELEMENT;
}

export function isAttribute(node: XmlNode): node is XmlAttribute {
  return node.nodeType === ATTRIBUTE;
}

/** Text or a CDATA section. */
export function isText(node: XmlNode | null | undefined): node is XmlText {
  return node?.nodeType === TEXT || node?.nodeType === CDATA;
}

export function assertNode(node: unknown, role: string): asserts node is XmlNode {
  if (typeof node === 'object' && node !== null && '_document' in node) return;
  const found = node === null ? 'null' : Array.isArray(node) ? 'an array' : typeof node;
  throw new TypeError(`${role} must be a node of @keelkit/xml, not ${found}`);
}

/** Names a node in a message. */
export function describeNode(node: XmlNode): string {
  if (isElement(node)) return `<${node.nodeName}>`;
  if (isAttribute(node)) return `the attribute "${node.nodeName}"`;
  if (node.nodeType === DOCTYPE) return 'a DOCTYPE';
  if (node.nodeType === INSTRUCTION) return `<?${node.nodeName}?>`;
  return `a ${node.nodeName.slice(1)} node`;
}
