import { XMLParser } from '#parser';
import type { XmlDocument } from '../dom/document.js';
import type { XmlElement } from '../dom/element.js';
import { assertNode, describeNode, DOCUMENT, isElement } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { isError } from '../kinds.js';
import { XmlError } from '../xml-error.js';
import { resolveSettings, type ObjectOptions, type Settings } from './options.js';
import { prepareInput } from './parser-input.js';

const PREDEFINED = new Map([
  ['lt', '<'],
  ['gt', '>'],
  ['amp', '&'],
  ['quot', '"'],
  ['apos', "'"],
]);

function decodeReference(reference: string, name: string): string {
  if (!name.startsWith('#')) return PREDEFINED.get(name) ?? reference;
  const codePoint = Number(name.replace('#', '0'));
  // Only the references in an instruction have not been checked by the parser.
  return codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : reference;
}

/** By itself, the library reads both `&#233;` and `&amp;#233;` as the text "&#233;". */
const XML_DECODER: NonNullable<ObjectOptions['entityDecoder']> = {
  decode: (text) => text.replace(/&(#?\w+);/g, decodeReference),
  addInputEntities() {},
  reset() {},
  setExternalEntities() {},
  setXmlVersion() {},
};

/** Translates the library's own errors. An error from one of the caller's functions stays as it is. */
function translateError(error: unknown, { maxNestedTags }: Settings): unknown {
  if (!isError(error)) return error;
  const { message } = error;
  const failed = 'Cannot read the document as an object';
  if (message === 'Maximum nested tags exceeded') {
    const reason = `its elements nest more than ${maxNestedTags} deep (maxNestedTags)`;
    return new XmlError('XML_LIMIT', `${failed}: ${reason}`);
  }
  if (/^Maximum call stack|^too much recursion/.test(message)) {
    return new XmlError('XML_LIMIT', `${failed}: its elements nest too deep for the call stack`);
  }
  if (message.startsWith('[EntityReplacer]')) {
    return new XmlError('XML_LIMIT', `${failed}: it exceeds a limit in processEntities`);
  }
  const name = /^(?:\[SECURITY\] Invalid name: "|Invalid tag name: )([^"]+)/.exec(message)?.[1];
  if (name) {
    const hint = 'Give it another key with transformTagName or transformAttributeName';
    return new XmlError('XML_UNMAPPABLE', `${failed}: the name "${name}" is reserved. ${hint}`);
  }
  const endTag = /^Unpaired tag can not be used as closing tag: (.*)/.exec(message)?.[1];
  if (endTag) {
    const reason = `it has the end tag ${endTag}, but unpairedTags lists that name`;
    return new XmlError('XML_UNMAPPABLE', `${failed}: ${reason}`);
  }
  const option = /^\[SECURITY\] Invalid (\w+): ("[^"]+")/.exec(message);
  return option ? new TypeError(`The option ${option[1]} cannot be ${option[2]}`) : error;
}

export function parseToObject(text: string, settings: Settings): unknown {
  const decoder = settings.htmlEntities === undefined ? { entityDecoder: XML_DECODER } : {};
  try {
    return new XMLParser({ ...decoder, ...settings }).parse(text);
  } catch (error) {
    throw translateError(error, settings);
  }
}

/** Checks the first argument of a function. With `allowsElement`, it need not be a document. */
export function assertDocument(node: XmlNode, usedBy: string, allowsElement = false): void {
  const role = `The first argument of ${usedBy}`;
  if (typeof node === 'string' || ArrayBuffer.isView(node)) {
    throw new TypeError(`${role} must be a document; read the XML with XmlDocument.parse first`);
  }
  assertNode(node, role);
  if (node.nodeType === DOCUMENT || (allowsElement && isElement(node))) return;
  throw new TypeError(
    `${role} must be a document, not ${describeNode(node)}; pass its ownerDocument`,
  );
}

/**
 * Returns a document, or an element's `outerXml`, as the plain object that fast-xml-parser makes of
 * it. `Data` is the shape that you expect, and is not checked.
 * @throws `XML_LIMIT` if the document is too deep, or `XML_UNMAPPABLE` for a name that cannot be a
 * key, such as `constructor`.
 */
export function toObject<Data = Record<string, unknown>>(
  node: XmlDocument | XmlElement,
  options: ObjectOptions = {},
): Data {
  assertDocument(node, 'toObject', true);
  const settings = resolveSettings(options, 'toObject');
  return parseToObject(prepareInput(node, settings).text, settings) as Data;
}
