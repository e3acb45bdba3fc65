// What a prefix means at an element of the tree as it stands now.
import type { XmlElement } from '../dom/element.js';
import { isElement } from '../dom/node-type.js';
import { containerOf } from '../dom/walk.js';
import { prefixOf } from '../syntax/names.js';
import { declaredPrefix, XMLNS_NAMESPACE } from './reserved.js';
import { Scope } from './scope.js';
import { prefixesInValue, type Valued } from './value-prefixes.js';

/** The prefixes that one tag binds, in its declarations or by using them. */
function bindingsOf(element: XmlElement): Map<string, string> {
  const bindings = new Map<string, string>();
  for (const attribute of element._attributes) {
    for (const prefix of attribute._scope ? prefixesInValue(attribute, element) : []) {
      const uri = attribute._scope!.lookup(prefix);
      if (uri !== undefined && !bindings.has(prefix)) bindings.set(prefix, uri);
    }
  }
  for (const { name, _uri: uri } of element._attributes.toReversed()) {
    if (uri && uri !== XMLNS_NAMESPACE && name.includes(':')) bindings.set(prefixOf(name), uri);
  }
  for (const { name, _value: uri } of element._attributes) {
    const prefix = declaredPrefix(name);
    if (prefix !== undefined) bindings.set(prefix, uri);
  }
  const prefix = prefixOf(element._name);
  if (element._uri || !prefix) bindings.set(prefix, element._uri);
  return bindings;
}

/** '' for the default prefix where it has no namespace; `undefined` for an undeclared prefix. */
export function lookupNamespace(start: XmlElement | undefined, prefix: string): string | undefined {
  for (let element = start ?? null; element; element = element.parentElement) {
    const uri = bindingsOf(element).get(prefix);
    if (uri !== undefined) return uri;
  }
  return start?._scope.lookup(prefix) ?? Scope.root.lookup(prefix);
}

/** Every answer of `lookupNamespace` at once. */
export function scopeAt(start: XmlElement | undefined): Scope {
  const all = new Map<string, string>();
  for (let element = start ?? null; element; element = element.parentElement) {
    for (const [prefix, uri] of bindingsOf(element)) if (!all.has(prefix)) all.set(prefix, uri);
  }
  for (const prefix of start?._scope.prefixes() ?? []) {
    if (!all.has(prefix)) all.set(prefix, start!._scope.lookup(prefix)!);
  }
  return Scope.root.extend(all);
}

/** The meaning that a value's prefixes have where it stands, if it has any. */
export function pinValue(node: Valued): Scope | undefined {
  const element = containerOf(node);
  if (!isElement(element)) return undefined;
  const bindings: [string, string][] = [];
  for (const prefix of prefixesInValue(node, element)) {
    const uri = lookupNamespace(element, prefix);
    if (uri !== undefined) bindings.push([prefix, uri]);
  }
  return bindings.length > 0 ? Scope.none.extend(bindings) : undefined;
}
