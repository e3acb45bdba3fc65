// Helpers that read and create elements. The names of elements and attributes ignore case.
import { copyNodes, XmlDocument, XmlError, type CopyOptions, type XmlElement } from '@keelkit/xml';
import { foldCase } from '../../names.js';
import { malformedError } from '../file-errors.js';
import { parseXml } from './parse-xml.js';

const LESS_THAN = 0x3c;

export function isNamed(element: XmlElement, name: string): boolean {
  return foldCase(element.localName) === foldCase(name);
}

export function childrenNamed(parent: XmlElement, name: string): XmlElement[] {
  return parent.children.filter((child) => isNamed(child, name));
}

function spellingOf(element: XmlElement, attribute: string): string {
  return (
    element.getAttributeNames().find((each) => foldCase(each) === foldCase(attribute)) ?? attribute
  );
}

export function readAttribute(element: XmlElement, name: string): string | undefined {
  return element.getAttribute(name) ?? element.getAttribute(spellingOf(element, name)) ?? undefined;
}

export function writeAttribute(element: XmlElement, name: string, value: string): void {
  if (readAttribute(element, name) === value) return;
  element.setAttribute(element.hasAttribute(name) ? name : spellingOf(element, name), value);
}

/** Creates an element in the namespace of `parent`, without adding it to the tree. */
export function createElementFor(parent: XmlElement, localName: string): XmlElement {
  const name = parent.prefix ? `${parent.prefix}:${localName}` : localName;
  return parent.ownerDocument.createElementNS(parent.namespaceURI, name);
}

/** Adds an empty element, indented like its siblings. */
export function addChild(parent: XmlElement, localName: string, options?: CopyOptions): XmlElement {
  return copyNodes(createElementFor(parent, localName), parent, options)[0]!.node;
}

/** Whether a file holds nothing but a BOM and white space, in UTF-8 or UTF-16. */
export function isEmptyFile(bytes: Uint8Array): boolean {
  if (bytes[0] === LESS_THAN) return false;
  let encoding = 'utf-8';
  if (bytes[0] === 0xff) encoding = 'utf-16le';
  if (bytes[0] === 0xfe) encoding = 'utf-16be';
  return new TextDecoder(encoding).decode(bytes).trim() === '';
}

export function parseRoot(content: Uint8Array | string, file: string, name: string): XmlElement {
  const root = parseXml(content, file).documentElement;
  if (isNamed(root, name)) return root;
  throw malformedError(file, root.position, `expected <${name}>, found <${root.nodeName}>`);
}

/**
 * Returns the XML library's error if XML cannot hold the text, and otherwise `undefined`. The
 * error's message refers to the text as `subject`.
 */
export function checkStorable(text: string, subject: string): XmlError | undefined {
  try {
    new XmlDocument().createAttribute(subject).value = text;
    return undefined;
  } catch (error) {
    return error as XmlError;
  }
}
