import type { XmlElement } from '../dom/element.js';
import { isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { touch } from '../dom/tree.js';
import { nextAfter, nextInOrder } from '../dom/walk.js';
import { prefixOf } from '../syntax/names.js';
import { XmlError } from '../xml-error.js';
import { lookupNamespace } from './lookup.js';
import { declarationName, declarationProblem } from './reserved.js';
import type { Scope } from './scope.js';
import type { Valued } from './value-prefixes.js';

/** Gives a prefix a new namespace in an element, as far down as its old one reached. */
export function rebind(top: XmlElement, prefix: string, uri: string): void {
  const problem = declarationProblem(prefix, uri);
  if (problem) throw new XmlError('XML_NAMESPACE', `Cannot declare this namespace: ${problem}`);
  const old = lookupNamespace(top, prefix) ?? '';
  // An element from elsewhere also stands for the declaration that it would be written with.
  const brought = top._scope.lookup(prefix) ?? old;
  const isOld = (meaning = old): boolean => meaning === old || meaning === brought;
  const declaration = declarationName(prefix);
  const rebound = new Map<Scope, Scope>();

  // Equal scopes stay equal, which tells the writer that their nodes still belong together.
  function shift(scope: Scope): Scope {
    if (!rebound.has(scope)) rebound.set(scope, scope.extend([[prefix, uri]]));
    return rebound.get(scope)!;
  }
  function shiftValue(node: Valued): void {
    if (node._scope && isOld(node._scope.lookup(prefix))) node._scope = shift(node._scope);
  }
  function follows(element: XmlElement): boolean {
    if (element.hasAttribute(declaration)) return false;
    const own = prefixOf(element._name) === prefix ? element._uri : element._scope.lookup(prefix);
    return isOld(own);
  }

  if (old === uri && brought === uri) return;
  for (let node: XmlNode | null = top; node;) {
    if (isText(node)) shiftValue(node);
    if (isElement(node)) {
      if (node !== top && !follows(node)) {
        // It no longer shares its parent's scope, so the writer must look at it by itself.
        touch(node);
        node = nextAfter(node, top);
        continue;
      }
      node._buildChildren();
      for (const attribute of node._attributes) {
        if (prefix && attribute.prefix === prefix && isOld(attribute._uri)) attribute._uri = uri;
        shiftValue(attribute);
      }
      if (prefixOf(node._name) === prefix) node._uri = uri;
      node._scope = shift(node._scope);
      if (node !== top) node._outerScope &&= shift(node._outerScope);
    }
    node = nextInOrder(node, top);
  }
}
