import type { XmlElement } from '../dom/element.js';
import { isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { nextAfter, nextInOrder } from '../dom/walk.js';
import { prefixOf } from '../syntax/names.js';
import type { Scope } from './scope.js';
import { prefixesInValue, type Valued } from './value-prefixes.js';

/** The prefixes of the element's own scope that it, or what was parsed inside it, depends on. */
export function findNeededPrefixes(top: XmlElement): Set<string> {
  const needed = new Set<string>();
  function use(prefix: string, scope: Scope): void {
    const binding = scope.binding(prefix);
    if (binding && binding === top._scope.binding(prefix)) needed.add(prefix);
  }
  function useValue(node: Valued, element: XmlElement): void {
    if (node._scope !== element._scope) return;
    for (const prefix of prefixesInValue(node, element)) use(prefix, element._scope);
  }

  for (let node: XmlNode | null = top; node;) {
    if (isText(node)) useValue(node, node.parentElement!);
    if (isElement(node)) {
      if (node !== top && node._outerScope !== node.parentElement!._scope) {
        // It came from elsewhere, and sees to its own namespaces.
        node = nextAfter(node, top);
        continue;
      }
      use(prefixOf(node._name), node._scope);
      for (const attribute of node._attributes) {
        const prefix = prefixOf(attribute.name);
        if (prefix && node._scope.lookup(prefix) === attribute._uri) use(prefix, node._scope);
        useValue(attribute, node);
      }
    }
    node = nextInOrder(node, top);
  }
  return needed;
}
