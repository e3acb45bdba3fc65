import { assertOptions } from '../assert-options.js';
import { isUtf16, standardName } from '../encoding/codec.js';
import { codecOption, decodeInput, toInput } from '../encoding/decode-input.js';
import { assertNamespacedName, reservedNamespace, XML_NAMESPACE } from '../namespaces/reserved.js';
import { Scope } from '../namespaces/scope.js';
import { resolveOptions, type ParseOptions, type Settings } from '../parse/options.js';
import { assertSize, parseDocument, type ParsedDocument } from '../parse/parse-text.js';
import { assertName } from '../syntax/names.js';
import { writeBytes, writeDocument, writeDocumentChildren } from '../write/write-document.js';
import { XmlError } from '../xml-error.js';
import { XmlAttribute } from './attribute.js';
import { buildElement, buildRemark } from './build-children.js';
import {
  XmlCDataSection,
  XmlComment,
  XmlProcessingInstruction,
  XmlText,
  type XmlCharacterData,
} from './character-data.js';
import { copyNode, markArrived, moveNode } from './copy.js';
import { composeDtd, XmlDocumentType } from './document-type.js';
import { XmlElement } from './element.js';
import { XmlDocumentFragment } from './fragment.js';
import { readLayout, type Layout } from './layout.js';
import { assertNode, DOCTYPE, DOCUMENT } from './node-type.js';
import { XmlNode } from './node.js';
import { link, removeChildren } from './tree.js';

export interface DocumentOptions {
  /** Starts the document with an XML declaration that names it. Default: none, and UTF-8. */
  readonly encoding?: string | undefined;
  /** Default `'\n'`. */
  readonly lineEnding?: '\n' | '\r\n' | undefined;
}

/** `Uint8Array<ArrayBuffer>`, spelled so that TypeScript before 5.7 can read it too. */
type Bytes = ReturnType<Uint8Array['slice']>;

export class XmlDocument extends XmlNode {
  /** @internal */ _layout: Layout;
  /** @internal */ _settings: Settings = resolveOptions({}, 0);
  /** @internal The white space that followed each child but the last. */
  readonly _gaps = new WeakMap<XmlNode, string>();

  /** An empty document. */
  constructor(options: DocumentOptions = {}) {
    super(DOCUMENT, undefined as never);
    this._document = this;
    assertOptions(options, 'an empty document (XmlDocument.parse reads XML)');
    const { encoding, lineEnding = '\n' } = options;
    if (lineEnding !== '\n' && lineEnding !== '\r\n') {
      throw new RangeError('lineEnding must be "\\n" or "\\r\\n"');
    }
    const codec = codecOption(encoding ?? 'utf-8');
    const gap = encoding ? lineEnding : '';
    this._layout = {
      codec,
      bom: isUtf16(codec),
      bomInText: false,
      source: undefined,
      lineEnd: lineEnding,
      emptyTagEnd: '/>',
      head: encoding
        ? `<?xml version="1.0" encoding="${standardName(encoding, codec)}"?>${gap}`
        : '',
      tail: gap,
      gap,
    };
  }

  /**
   * Reads and checks a whole document. Pass a file's bytes, so that its encoding and BOM are kept.
   * @throws `XML_MALFORMED`, `XML_UNDECLARED_PREFIX`, `XML_ENCODING` or `XML_LIMIT`
   */
  static parse(input: string | Uint8Array | ArrayBuffer, options: ParseOptions = {}): XmlDocument {
    const data = toInput(input);
    assertOptions(options, 'XmlDocument.parse');
    const settings = resolveOptions(options, data.length);
    assertSize(data.length, settings);
    const decoded = decodeInput(data, settings);
    const parsed = parseDocument(decoded.text, settings);
    const document = new XmlDocument();
    document._settings = settings;
    document._layout = readLayout(parsed, decoded);
    document.#append(parsed);
    return document;
  }

  #append({ source, children }: ParsedDocument): void {
    children.forEach(([start, end], i) => {
      const node =
        start === source.elements.start(0)
          ? buildElement(this, source, 0, Scope.root)
          : source.text.startsWith('<!DOCTYPE', start)
            ? new XmlDocumentType(this, source.dtd!)
            : buildRemark(this, source, start, end);
      link(this, node, null);
      const next = children[i + 1];
      if (next) this._gaps.set(node, source.text.slice(end, next[0]));
    });
  }

  get nodeName(): string {
    return '#document';
  }

  override get ownerDocument(): null {
    return null;
  }

  /** The root element. As in the DOM's own types, it is `null` only in a document that has none. */
  get documentElement(): XmlElement {
    return this.lastElementChild!;
  }

  get doctype(): XmlDocumentType | null {
    for (let child = this._first; child; child = child._next) {
      if (child.nodeType === DOCTYPE) return child as XmlDocumentType;
    }
    return null;
  }

  /** The encoding that `toBytes` uses, in lower case. */
  get encoding(): string {
    return this._layout.codec.name;
  }

  /** The whole text, XML declaration included. To save it, use `toBytes`. */
  override get outerXml(): string {
    return writeDocument(this);
  }

  /** The text without the XML declaration. Setting it keeps the declaration and the encoding. */
  get innerXml(): string {
    return writeDocumentChildren(this);
  }

  set innerXml(xml: string) {
    if (typeof xml !== 'string') throw new TypeError('innerXml must be a string');
    const settings = { ...this._settings, fileName: 'innerXml' };
    assertSize(xml.length, settings);
    const parsed = parseDocument(xml.replace(/^\uFEFF/, ''), settings);
    removeChildren(this);
    this.#append(parsed);
  }

  /**
   * The document in its own encoding, with its BOM if it had one.
   * @throws `XML_UNENCODABLE` for a name, comment or instruction that the encoding cannot hold.
   */
  toBytes(): Bytes {
    return writeBytes(this) as Bytes;
  }

  /** A copy of any document's node for this one, with no parent yet. The original is unchanged. */
  importNode<T extends XmlNode>(node: T, deep: boolean): T {
    assertMovable(node, 'import');
    if (typeof deep !== 'boolean') {
      throw new TypeError('importNode needs a second argument: true to copy the children too');
    }
    const copy = copyNode(node, this, deep);
    markArrived(copy);
    return copy;
  }

  /** Takes a node, with all inside it, out of its place and makes it this document's. */
  adoptNode<T extends XmlNode>(node: T): T {
    assertMovable(node, 'adopt');
    moveNode(node, this);
    return node;
  }

  /** An element in no namespace. To join a namespace, such as a POM's, use `createElementNS`. */
  createElement(name: string): XmlElement {
    return this.createElementNS(reservedNamespace(name, false), name);
  }

  createElementNS(namespace: string | null, name: string): XmlElement {
    assertNamespacedName(name, namespace ?? '', false);
    const element = new XmlElement(this, name, namespace ?? '');
    element._changed = true;
    return element;
  }

  createAttribute(name: string): XmlAttribute {
    return this.createAttributeNS(reservedNamespace(name, true), name);
  }

  createAttributeNS(namespace: string | null, name: string): XmlAttribute {
    assertName(name);
    const written = namespace === XML_NAMESPACE && !name.includes(':') ? `xml:${name}` : name;
    assertNamespacedName(written, namespace ?? '', true);
    return new XmlAttribute(this, written, namespace ?? '', '');
  }

  createTextNode(data: string): XmlText {
    return withData(new XmlText(this), data);
  }

  createCDATASection(data: string): XmlCDataSection {
    return withData(new XmlCDataSection(this), data);
  }

  createComment(data: string): XmlComment {
    return withData(new XmlComment(this), data);
  }

  createProcessingInstruction(target: string, data: string): XmlProcessingInstruction {
    assertName(target);
    if (/^xml$|:/i.test(target)) {
      const hint = target.includes(':') ? '' : '; for a declaration: new XmlDocument({ encoding })';
      throw new XmlError('XML_INVALID_NAME', `An instruction cannot be named "${target}"${hint}`);
    }
    return withData(new XmlProcessingInstruction(this, target), data);
  }

  createDocumentType(name: string, publicId = '', systemId = ''): XmlDocumentType {
    return new XmlDocumentType(this, composeDtd(name, publicId, systemId));
  }

  createDocumentFragment(): XmlDocumentFragment {
    return new XmlDocumentFragment(this);
  }

  override cloneNode(deep = false): this {
    const copy = super.cloneNode(deep);
    copy.childNodes.forEach((child, i) => {
      const gap = this._gaps.get(this.childNodes[i]!);
      if (gap !== undefined) copy._gaps.set(child, gap);
    });
    return copy;
  }

  /** @internal */
  _copy(): XmlDocument {
    const copy = new XmlDocument();
    copy._layout = this._layout;
    copy._settings = this._settings;
    return copy;
  }
}

function withData<T extends XmlCharacterData>(node: T, data: string): T {
  node.data = data;
  return node;
}

function assertMovable(node: XmlNode, verb: string): void {
  assertNode(node, `The node to ${verb}`);
  if (node.nodeType !== DOCUMENT) return;
  throw new XmlError('XML_HIERARCHY', `Cannot ${verb} a document; ${verb} its documentElement`);
}
