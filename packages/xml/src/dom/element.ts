import { lookupNamespace } from '../namespaces/lookup.js';
import { declaredPrefix, XMLNS_NAMESPACE } from '../namespaces/reserved.js';
import { Scope } from '../namespaces/scope.js';
import type { Source } from '../parse/source.js';
import { assertName, localNameOf, prefixOf } from '../syntax/names.js';
import { writeChildren } from '../write/write-nodes.js';
import type { XmlPosition } from '../xml-error.js';
import {
  addAttribute,
  buildAttributes,
  findAttribute,
  readAttribute,
  removeAttribute,
} from './attribute-list.js';
import type { XmlAttribute } from './attribute.js';
import { buildChildren } from './build-children.js';
import type { XmlDocument } from './document.js';
import { setInnerXml } from './inner-xml.js';
import { ELEMENT } from './node-type.js';
import { XmlNode } from './node.js';

export class XmlElement extends XmlNode {
  /** @internal */ readonly _name: string;
  /** @internal '' for no namespace. */
  _uri: string;
  /** @internal The text that it was parsed from, and its row in that text's element table. */
  _source: Source | undefined;
  /** @internal */ _index = 0;
  /** @internal The namespaces in force inside it where it was parsed. They travel with it. */
  _scope = Scope.none;
  /** @internal Those in force around it there; absent once its own declarations fall short. */
  _outerScope: Scope | undefined = Scope.none;
  /** @internal Its children exist only in `_source` so far. */
  _unbuilt = false;
  /** @internal */ _builtAttributes: XmlAttribute[] | undefined;

  /** @internal */
  constructor(document: XmlDocument, name: string, uri: string) {
    super(ELEMENT, document);
    this._name = name;
    this._uri = uri;
  }

  get nodeName(): string {
    return this._name;
  }

  get tagName(): string {
    return this._name;
  }

  override get ownerDocument(): XmlDocument {
    return this._document;
  }

  override get namespaceURI(): string | null {
    return this._uri || null;
  }

  override get prefix(): string | null {
    return prefixOf(this._name) || null;
  }

  override get localName(): string {
    return localNameOf(this._name);
  }

  override get position(): XmlPosition | undefined {
    return this._source?.position(this._source.elements.start(this._index));
  }

  /**
   * The children as XML. Setting it parses the text with this element's namespaces and its
   * document's entities, and changes nothing if that fails.
   */
  get innerXml(): string {
    return writeChildren(this);
  }

  set innerXml(xml: string) {
    setInnerXml(this, xml);
  }

  /** @internal */
  get _attributes(): XmlAttribute[] {
    return (this._builtAttributes ??= buildAttributes(this));
  }

  /** A snapshot, in written order, with namespace declarations and the DOCTYPE's defaults. */
  get attributes(): readonly XmlAttribute[] {
    return this._attributes.slice();
  }

  hasAttributes(): boolean {
    return this._attributes.length > 0;
  }

  getAttributeNames(): string[] {
    return this._attributes.map(({ name }) => name);
  }

  getAttributeNode(name: string): XmlAttribute | null {
    return this._attributes.find((attribute) => attribute.name === name) ?? null;
  }

  getAttributeNodeNS(namespace: string | null, localName: string): XmlAttribute | null {
    return findAttribute(this, namespace ?? '', localName) ?? null;
  }

  getAttribute(name: string): string | null {
    return readAttribute(this, name) ?? null;
  }

  getAttributeNS(namespace: string | null, localName: string): string | null {
    return this.getAttributeNodeNS(namespace, localName)?.value ?? null;
  }

  hasAttribute(name: string): boolean {
    return readAttribute(this, name) !== undefined;
  }

  hasAttributeNS(namespace: string | null, localName: string): boolean {
    return this.getAttributeNodeNS(namespace, localName) !== null;
  }

  /**
   * A prefix in `name` must be declared here or above. Setting `xmlns` or `xmlns:p` acts as it
   * would in a text editor: the names that follow that declaration move to the new namespace.
   */
  setAttribute(name: string, value: string): void {
    const existing = this.getAttributeNode(name);
    if (existing) {
      existing.value = value;
      return;
    }
    assertName(name);
    const prefix = prefixOf(name);
    const declares = declaredPrefix(name) !== undefined;
    const uri = declares ? XMLNS_NAMESPACE : prefix && lookupNamespace(this, prefix);
    this.setAttributeNS(uri ?? null, name, value);
  }

  /** The namespace is declared on writing, under another prefix if this one is taken or absent. */
  setAttributeNS(namespace: string | null, name: string, value: string): void {
    const created = this._document.createAttributeNS(namespace, name);
    const existing = findAttribute(this, created._uri, created.localName);
    (existing ?? created).value = value;
    if (!existing) addAttribute(this, created);
  }

  /** Gives the attribute that it replaced: the one with the same namespace and local name. */
  setAttributeNode(attribute: XmlAttribute): XmlAttribute | null {
    return addAttribute(this, attribute);
  }

  setAttributeNodeNS(attribute: XmlAttribute): XmlAttribute | null {
    return addAttribute(this, attribute);
  }

  removeAttribute(name: string): void {
    this.getAttributeNode(name)?.remove();
  }

  removeAttributeNS(namespace: string | null, localName: string): void {
    this.getAttributeNodeNS(namespace, localName)?.remove();
  }

  removeAttributeNode(attribute: XmlAttribute): XmlAttribute {
    removeAttribute(this, attribute);
    return attribute;
  }

  /** @internal */
  override _buildChildren(): void {
    if (!this._unbuilt) return;
    this._unbuilt = false;
    buildChildren(this);
  }

  /** @internal */
  _copy(document: XmlDocument, deep: boolean): XmlElement {
    const copy = new XmlElement(document, this._name, this._uri);
    copy._source = this._source;
    copy._index = this._index;
    copy._scope = this._scope;
    copy._outerScope = this._outerScope;
    copy._unbuilt = deep && (this._unbuilt || (!this._changed && this._source !== undefined));
    copy._changed = this._changed || !deep;
    if (!this._changed) return copy;
    copy._builtAttributes = this._builtAttributes?.map((attribute) => {
      const twin = attribute._copy(document);
      twin._owner = copy;
      return twin;
    });
    return copy;
  }
}
