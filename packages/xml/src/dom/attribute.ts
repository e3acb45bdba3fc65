import { rebind } from '../namespaces/rebind.js';
import { declaredPrefix } from '../namespaces/reserved.js';
import type { Scope } from '../namespaces/scope.js';
import type { Source } from '../parse/source.js';
import { assertText, showUnread } from '../syntax/characters.js';
import { localNameOf, prefixOf } from '../syntax/names.js';
import type { XmlPosition } from '../xml-error.js';
import type { XmlDocument } from './document.js';
import type { XmlElement } from './element.js';
import { ATTRIBUTE, describeNode } from './node-type.js';
import { XmlNode } from './node.js';
import { touch } from './tree.js';

export class XmlAttribute extends XmlNode {
  readonly name: string;
  /** @internal '' for no namespace. */
  _uri: string;
  /** @internal With references to unread entities still marked. */
  _value: string;
  /** @internal */ _owner: XmlElement | null = null;
  /** @internal Gives prefixes in the value their meaning. Without it, they follow the node's place. */
  _scope: Scope | undefined;
  /** @internal */ _source: Source | undefined;
  /** @internal */ _start = 0;
  /** @internal The white space before the name; '' until it has an element. */
  _lead = '';
  /** @internal From the name to the value, opening quote included. */
  _equals = '="';
  /** @internal The value's spelling, until it is set. */
  _raw: string | undefined;
  /** @internal It is not in the tag: the DOCTYPE of `_source` supplies it. */
  _defaulted = false;
  /** @internal A declaration that came from elsewhere, and is left out where it changes nothing. */
  _optional = false;

  /** @internal */
  constructor(document: XmlDocument, name: string, uri: string, value: string) {
    super(ATTRIBUTE, document);
    this.name = name;
    this._uri = uri;
    this._value = value;
  }

  get nodeName(): string {
    return this.name;
  }

  override get namespaceURI(): string | null {
    return this._uri || null;
  }

  override get prefix(): string | null {
    return prefixOf(this.name) || null;
  }

  override get localName(): string {
    return localNameOf(this.name);
  }

  get ownerElement(): XmlElement | null {
    return this._owner;
  }

  /** `false` if the value is a default from the DOCTYPE. */
  get specified(): boolean {
    return !this._defaulted;
  }

  get value(): string {
    return showUnread(this._value);
  }

  set value(value: string) {
    assertText(value, describeNode(this));
    if (value === this.value && !this._defaulted) return;
    const prefix = declaredPrefix(this.name);
    if (prefix !== undefined && this._owner) rebind(this._owner, prefix, value);
    this._value = value;
    this._raw = this._scope = undefined;
    this._defaulted = this._optional = false;
    touch(this._owner);
  }

  override get nodeValue(): string {
    return this.value;
  }

  override set nodeValue(value: string) {
    this.value = value;
  }

  override get textContent(): string {
    return this.value;
  }

  override set textContent(value: string) {
    this.value = value;
  }

  override get position(): XmlPosition | undefined {
    return this._source?.position(this._start);
  }

  /** Takes the attribute off its element, if it has one. */
  override remove(): void {
    this._owner?.removeAttributeNode(this);
  }

  /** @internal */
  _copy(document: XmlDocument): XmlAttribute {
    const copy = new XmlAttribute(document, this.name, this._uri, this._value);
    copy._scope = this._scope;
    copy._source = this._source;
    copy._start = this._start;
    copy._lead = this._lead;
    copy._equals = this._equals;
    copy._raw = this._raw;
    copy._defaulted = this._defaulted;
    copy._optional = this._optional;
    return copy;
  }
}
