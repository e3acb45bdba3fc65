// Where new children go in a parent, and the white space around them.
import { DOCUMENT, isElement, COMMENT } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { assertChild } from '../dom/tree.js';
import { reindent } from './reindent.js';
import { breaksLine, indentOf, indentUnitAt, isBlankText, isInsideText } from './white-space.js';

export type CopyPosition =
  'first' | 'last' | { readonly before: XmlNode } | { readonly after: XmlNode };

type Way = '_next' | '_previous';

function skipBlank(start: XmlNode | null, way: Way): XmlNode | null {
  let node = start;
  while (isBlankText(node)) node = node[way];
  return node;
}

/** The nearest sibling that starts a line. Gives up early, as one-line documents have none. */
function findLineStart(start: XmlNode, way: Way): XmlNode | undefined {
  let other: XmlNode | undefined;
  let node: XmlNode | null = start;
  for (let steps = 0; node && steps < 50; steps++, node = skipBlank(node[way], way)) {
    if (indentOf(node) === undefined) continue;
    // Comments are often out of line with the elements around them.
    if (isElement(node)) return node;
    other ??= node;
  }
  return other;
}

export class Placement {
  /** The parent is in mixed content, or keeps its white space: nothing is added or re-indented. */
  readonly verbatim: boolean;
  readonly #parent: XmlNode;
  /** The child that new nodes go beside, and on which side. */
  readonly #anchor: XmlNode | null;
  readonly #after: boolean;
  /** Absent if the neighbours do not stand on lines of their own. */
  readonly #indent: string | undefined;
  readonly #unit: string;

  /** `sample` is one of the originals, whose layout counts where the target shows none. */
  constructor(
    parent: XmlNode,
    position: CopyPosition,
    sample: XmlNode | undefined,
    hasText: boolean,
  ) {
    this.#parent = parent;
    this.verbatim = hasText || parent.nodeType === DOCUMENT || isInsideText(parent);
    if (position === 'first' || position === 'last') {
      this.#after = position === 'last';
      const end = this.#after ? parent.lastChild : parent.firstChild;
      this.#anchor = this.verbatim ? end : skipBlank(end, this.#after ? '_previous' : '_next');
    } else if (typeof position === 'object' && ('before' in position || 'after' in position)) {
      this.#after = 'after' in position;
      const given = 'after' in position ? position.after : position.before;
      assertChild(parent, given, 'The node in the position option');
      this.#anchor = this.verbatim ? given : this.#settle(given);
    } else {
      throw new TypeError("position must be 'first', 'last', { before } or { after }");
    }

    const anchor = this.verbatim ? null : this.#anchor;
    const model = anchor && (findLineStart(anchor, '_previous') ?? findLineStart(anchor, '_next'));
    this.#unit = indentUnitAt(model ?? parent) ?? (sample && indentUnitAt(sample)) ?? '  ';
    if (model) this.#indent = indentOf(model);
    else if (!this.verbatim && !anchor && this.#opensLines(sample)) {
      this.#indent = (indentOf(parent) ?? '') + this.#unit;
    }
  }

  /** Moves off white space, and past a comment that ends the line. */
  #settle(given: XmlNode): XmlNode | null {
    const [near, far]: [Way, Way] = this.#after ? ['_previous', '_next'] : ['_next', '_previous'];
    const anchor = skipBlank(given, near) ?? skipBlank(given, far);
    if (!anchor || !this.#after || breaksLine(anchor._next)) return anchor;
    const next = skipBlank(anchor._next, '_next');
    return next?.nodeType === COMMENT && breaksLine(next._next) ? next : anchor;
  }

  /** Whether the first children of an empty parent get lines of their own. */
  #opensLines(sample: XmlNode | undefined): boolean {
    const parent = this.#parent;
    if (!isElement(parent)) return false;
    if (breaksLine(parent.lastChild)) return true;
    if (parent.parentElement) return indentOf(parent) !== undefined;
    return parent._document._layout.gap !== '' || breaksLine(sample?._previous ?? null);
  }

  /** Re-indents a copy for the place where it will stand: among the new nodes, or instead of `old`. */
  fit(copy: XmlNode, original: XmlNode, old: XmlNode | undefined): void {
    const indent = old ? indentOf(old) : this.#indent;
    if (!this.verbatim && indent !== undefined)
      reindent(copy, indentOf(original), indent, this.#unit);
  }

  insert(copies: readonly XmlNode[]): void {
    if (copies.length === 0) return;
    const parent = this.#parent;
    const anchor = this.#anchor;
    const document = parent._document;
    const separator = this.#indent === undefined ? '' : `\n${this.#indent}`;
    const leads = this.#after || !anchor;
    const batch = document.createDocumentFragment();
    for (const copy of copies) {
      if (separator && leads) batch.appendChild(document.createTextNode(separator));
      batch.appendChild(copy);
      if (separator && !leads) batch.appendChild(document.createTextNode(separator));
    }
    if (separator && !anchor && !breaksLine(parent.lastChild)) {
      parent.textContent = `\n${indentOf(parent) ?? ''}`;
    }
    parent.insertBefore(batch, !anchor ? parent.firstChild : this.#after ? anchor._next : anchor);
    // Only white space was added, so the next call need not look through the children again.
    if (!this.verbatim) parent._textless = true;
  }
}
