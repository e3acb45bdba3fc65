// Writes what is untouched as slices of its source, and the rest node by node, without recursion.
import type { XmlElement } from '../dom/element.js';
import { tryIntactRun } from '../dom/entity-runs.js';
import { FRAGMENT, isAttribute, isElement, isText, TEXT } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { tryFindMissing } from '../namespaces/needs-from-text.js';
import { TagPlan } from '../namespaces/plan-tag.js';
import { declaredPrefix } from '../namespaces/reserved.js';
import { Scope } from '../namespaces/scope.js';
import { Target } from './target.js';
import { writeLeaf } from './write-leaf.js';
import { tryWriteUnchanged, writeAttribute, writeTagEnds, writeTagHead } from './write-tag.js';

interface OpenElement {
  readonly element: XmlElement;
  readonly plan: TagPlan;
  readonly endTag: string;
}

export class Writer {
  readonly #target: Target;
  readonly #pieces: string[] = [];
  readonly #open: OpenElement[] = [];

  constructor(target: Target) {
    this.#target = target;
  }

  add(piece: string): void {
    if (!piece) return;
    // Two line ends from separate nodes must not join into one CRLF.
    if (piece[0] === '\n' && this.#pieces.at(-1)?.endsWith('\r')) this.#pieces.push('\n');
    this.#pieces.push(piece);
  }

  finish(): string {
    return this.#pieces.join('');
  }

  write(top: XmlNode): void {
    const open = this.#open;
    for (let node: XmlNode | null = top; ;) {
      const depth = open.length;
      const last: XmlNode = this.#visit(node);
      node = open.length > depth ? last._first : depth > 0 ? last._next : null;
      while (!node) {
        const closed = open.pop();
        if (!closed) return;
        this.add(closed.endTag);
        node = open.length > 0 ? closed.element._next : null;
      }
    }
  }

  /** Writes a node, or only opens it. Gives the last sibling that this dealt with. */
  #visit(node: XmlNode): XmlNode {
    const target = this.#target;
    const parent = this.#open.at(-1);
    const run = target.dtd?.entities.size && parent?.plan.serves ? tryIntactRun(node) : undefined;
    if (run && run.dtd === target.dtd) {
      this.add(target.literal(run.reference, 'reference'));
      return run.nodes.at(-1)!;
    }
    if (isElement(node)) {
      this.#visitElement(node, parent);
      return node;
    }
    const text = writeLeaf(node, target, isText(node) ? parent?.plan.values?.get(node) : undefined);
    // Text from separate nodes must not join into "]]>".
    const joins = node.nodeType === TEXT && this.#pieces.at(-1)?.endsWith(']');
    this.add(joins ? text.replace(/^(\]?)>/, '$1&gt;') : text);
    return node;
  }

  #visitElement(element: XmlElement, parent: OpenElement | undefined): void {
    const target = this.#target;
    const { _source: source, _index: index, _outerScope: home } = element;
    const around = parent?.plan.scope ?? Scope.root;
    const served = parent
      ? parent.plan.serves && home === parent.element._scope
      : home === Scope.root;
    const rows = source && target.acceptsMarkupOf(source) ? source.elements : undefined;

    if (rows && home && !element._changed) {
      const missing = served ? [] : tryFindMissing(element, home, around);
      const text = missing && tryWriteUnchanged(element, missing, target);
      if (text !== undefined) return this.add(text);
    }

    const outer = this.#withDefaultedDeclarations(element, around);
    const plan = new TagPlan(element, outer, served && outer === around);
    const intact = element._unbuilt || !element._changed;
    const content =
      rows && intact && plan.serves && !plan.values
        ? target.trySlice(source!, rows.contentStart(index), rows.contentEnd(index))
        : undefined;
    const descend = content === undefined && element.hasChildNodes();
    const [tagEnd, endTag] = writeTagEnds(element, descend || !!content, target);
    this.add(writeTagHead(element, plan, target) + tagEnd);
    if (descend) this.#open.push({ element, plan, endTag });
    else this.add((content ?? '') + endTag);
  }

  /** The output's DOCTYPE may declare namespaces on an element that was not parsed under it. */
  #withDefaultedDeclarations(element: XmlElement, scope: Scope): Scope {
    const { dtd } = this.#target;
    const defaults = dtd === element._source?.dtd ? undefined : dtd?.defaults.get(element._name);
    if (!defaults) return scope;
    return scope.extend(
      [...defaults].flatMap(([name, uri]) => {
        const prefix = declaredPrefix(name);
        return prefix === undefined ? [] : [[prefix, uri] as const];
      }),
    );
  }
}

function writeAll(owner: XmlNode, nodes: readonly XmlNode[]): string {
  const writer = new Writer(new Target(owner._document, 'part'));
  for (const node of nodes) writer.write(node);
  return writer.finish();
}

export function writeChildren(parent: XmlNode): string {
  return writeAll(parent, parent.childNodes);
}

export function writeNode(node: XmlNode): string {
  if (isAttribute(node)) return writeAttribute(node, new Target(node._document, 'part'));
  return writeAll(node, node.nodeType === FRAGMENT ? node.childNodes : [node]);
}
