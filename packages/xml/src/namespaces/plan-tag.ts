// Decides the declarations that one start tag needs for its place in the output.
import type { XmlAttribute } from '../dom/attribute.js';
import type { XmlElement } from '../dom/element.js';
import { describeNode, isText } from '../dom/node-type.js';
import { prefixOf } from '../syntax/names.js';
import { XmlError } from '../xml-error.js';
import { tryFindMissing } from './needs-from-text.js';
import { findNeededPrefixes } from './needs.js';
import { declaredPrefix, XMLNS_NAMESPACE } from './reserved.js';
import type { Scope } from './scope.js';
import { prefixesInValue, tryRenamePrefixes, type Valued } from './value-prefixes.js';

/**
 * One tag can bind a prefix once, so claims are granted in order of who can least give way: the
 * element's name, what was parsed with it, values from elsewhere, and last attribute names from
 * elsewhere, which any prefix serves.
 */
export class TagPlan {
  /** Declarations to write after the attributes. */
  readonly added = new Map<string, string>();
  /** Declarations to leave out. */
  omitted: Set<XmlAttribute> | undefined;
  /** Names and values whose prefix had to change. */
  names: Map<XmlAttribute, string> | undefined;
  values: Map<Valued, string> | undefined;
  /** The namespaces in force inside the tag. */
  readonly scope: Scope;
  /** Whether all that was parsed inside the element keeps its meaning in `scope`. */
  readonly serves: boolean;

  readonly #element: XmlElement;
  readonly #outer: Scope;
  readonly #claims = new Map<string, string>();

  /** `served` tells that `outer` gives the element all that it had around it when parsed. */
  constructor(element: XmlElement, outer: Scope, served: boolean) {
    this.#element = element;
    this.#outer = outer;
    const named = this.#readDeclarations();
    const prefix = prefixOf(element._name);
    if (element._uri || !prefix) this.#claim(prefix, element._uri);
    const strangers = named.filter((attribute) => {
      const own = prefixOf(attribute.name);
      const native = own && element._scope.lookup(own) === attribute._uri;
      return !native || !this.#claim(own, attribute._uri);
    });
    this.#claimValues(served);
    this.serves = served ? this.#shadowsNothing() : this.#claimForContent();
    for (const attribute of strangers) this.#claimName(attribute);
    this.scope = this.#currentScope();
    if (named.length > 1) assertDistinct(element, named);
  }

  /** Gives the other attributes that have a namespace. */
  #readDeclarations(): XmlAttribute[] {
    const named: XmlAttribute[] = [];
    for (const attribute of this.#element._attributes) {
      if (attribute._uri !== XMLNS_NAMESPACE) {
        if (attribute._uri) named.push(attribute);
        continue;
      }
      const prefix = declaredPrefix(attribute.name)!;
      this.#claims.set(prefix, attribute._value);
      if (attribute._optional && this.#outer.lookup(prefix) === attribute._value) {
        (this.omitted ??= new Set()).add(attribute);
      }
    }
    return named;
  }

  #lookup(prefix: string): string | undefined {
    return this.#claims.get(prefix) ?? this.#outer.lookup(prefix);
  }

  #currentScope(): Scope {
    const changes = [...this.#claims].filter(([prefix, uri]) => this.#outer.lookup(prefix) !== uri);
    return changes.length > 0 ? this.#outer.extend(changes) : this.#outer;
  }

  #claim(prefix: string, uri: string): boolean {
    const held = this.#claims.get(prefix);
    if (held !== undefined) return held === uri;
    this.#claims.set(prefix, uri);
    if (this.#outer.lookup(prefix) !== uri) this.added.set(prefix, uri);
    return true;
  }

  /** Claims a prefix for a namespace: one that already has it, or else an unused one. */
  #alias(uri: string, wanted: string): string {
    let prefix = this.#currentScope().prefixFor(uri);
    for (let n = 1; prefix === undefined; n++) {
      const candidate = `${wanted || 'ns'}${n}`;
      const taken = this.#lookup(candidate) ?? this.#element._scope.lookup(candidate);
      if (taken === undefined) prefix = candidate;
    }
    this.#claim(prefix, uri);
    return prefix;
  }

  #claimName(attribute: XmlAttribute): void {
    const { name, localName, _uri: uri } = attribute;
    const prefix = prefixOf(name);
    if (prefix && (this.#lookup(prefix) ?? uri) === uri) this.#claim(prefix, uri);
    else (this.names ??= new Map()).set(attribute, `${this.#alias(uri, prefix)}:${localName}`);
  }

  #claimValues(served: boolean): void {
    const element = this.#element;
    const isForeign = (node: Valued): boolean => !!node._scope && node._scope !== element._scope;
    const values: Valued[] = [...element._attributes];
    if (values.some(isForeign)) element._buildChildren();
    for (let child = element._first; child; child = child._next) {
      if (isText(child)) values.push(child);
    }
    const foreign = values.filter(isForeign);
    const mayClash = !served || foreign.some((node) => prefixesInValue(node, element).length > 0);
    for (const node of values) {
      if (node._scope ? mayClash && !isForeign(node) : true) this.#claimValue(node);
    }
    if (mayClash) for (const node of foreign) this.#claimValue(node);
  }

  #claimValue(node: Valued): void {
    const element = this.#element;
    let renames: Map<string, string> | undefined;
    for (const prefix of prefixesInValue(node, element)) {
      const uri = node._scope
        ? node._scope.lookup(prefix)
        : (this.#lookup(prefix) ?? element._scope.lookup(prefix));
      if (uri === undefined || this.#claim(prefix, uri)) continue;
      (renames ??= new Map()).set(prefix, uri && this.#alias(uri, prefix));
    }
    if (!renames) return;
    const value = renames.get('') === '' ? undefined : tryRenamePrefixes(node, element, renames);
    if (value === undefined) {
      throw new XmlError(
        'XML_NAMESPACE',
        `Cannot write ${describeNode(node)} in ${describeNode(element)}: its value ` +
          `"${node._value}" needs another default namespace than the element has`,
      );
    }
    (this.values ??= new Map()).set(node, value);
  }

  #shadowsNothing(): boolean {
    const home = this.#element._scope;
    return [...this.added].every(([prefix, uri]) => (home.lookup(prefix) ?? uri) === uri);
  }

  /** Declares once, here, what the elements inside would otherwise each have to declare. */
  #claimForContent(): boolean {
    const element = this.#element;
    const missing = tryFindMissing(element, element._scope, this.#currentScope());
    let serves = true;
    for (const prefix of missing ?? findNeededPrefixes(element)) {
      if (!this.#claim(prefix, element._scope.lookup(prefix)!)) serves = false;
    }
    return serves;
  }
}

/** Changing a declaration can give two attributes one name. */
function assertDistinct(element: XmlElement, attributes: readonly XmlAttribute[]): void {
  const names = new Set(attributes.map((attribute) => `${attribute.localName} ${attribute._uri}`));
  if (names.size === attributes.length) return;
  throw new XmlError(
    'XML_NAMESPACE',
    `Cannot write ${describeNode(element)}: two of its attributes have one name and namespace`,
  );
}
