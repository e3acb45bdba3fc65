import type { XmlElement } from '../dom/element.js';
import { assertNode, FRAGMENT, isAttribute, isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { assertFits } from '../dom/tree.js';
import type { XPathOptions } from '../xpath/options.js';
import { createKeyReader, type CopyKey } from './keys.js';
import { Placement, type CopyPosition } from './placement.js';
import { planMerge, type ConflictRule, type CopyAction, type Decision } from './plan.js';
import { isBlankText, isInsideText } from './white-space.js';

/** The XPath options apply to `key`. */
export interface CopyOptions extends XPathOptions {
  /**
   * What makes two elements of one name the same entry: an XPath from the element (`'@name'`),
   * several, or a function. Without a key every node is added, even an equal one.
   */
  readonly key?: CopyKey | undefined;
  /** What to do when the parent has that entry with other content. Default `'replace'`. */
  readonly onConflict?: ConflictRule | undefined;
  /** Where added nodes go. Default `'last'`. A replacement takes the place of what it replaces. */
  readonly position?: CopyPosition | undefined;
}

export interface CopyResult {
  readonly action: CopyAction;
  readonly key: string | undefined;
  /** The node that now stands in the parent for this entry. */
  readonly node: XmlNode;
  /** The node that was replaced. */
  readonly previous: XmlNode | undefined;
}

function listNodes(nodes: XmlNode | Iterable<XmlNode>): XmlNode[] {
  const isList = typeof nodes === 'object' && nodes !== null && Symbol.iterator in nodes;
  return (isList ? [...nodes] : [nodes]).flatMap((node) => {
    assertNode(node, 'Each node to copy');
    return node.nodeType === FRAGMENT ? node.childNodes : node;
  });
}

/**
 * Imports nodes of any document into a parent, indented like its other children, and gives one
 * result for each. With a key, a second call changes nothing. If it throws, nothing has changed.
 * @throws `XML_CONFLICT`, `XML_AMBIGUOUS_KEY`, `XML_MISSING_KEY` or `XML_HIERARCHY`
 */
export function copyNodes(
  nodes: XmlNode | Iterable<XmlNode>,
  parent: XmlNode,
  options: CopyOptions = {},
): CopyResult[] {
  const { key, onConflict = 'replace', position = 'last' } = options;
  assertNode(parent, 'The parent');
  if (!['replace', 'skip', 'fail'].includes(onConflict)) {
    throw new RangeError(`onConflict must be 'replace', 'skip' or 'fail', not '${onConflict}'`);
  }
  const fromText = new Map<XmlNode | null, boolean>([[null, false]]);
  function comesFromText({ _parent: home }: XmlNode): boolean {
    if (!fromText.has(home)) fromText.set(home, isInsideText(home!));
    return fromText.get(home)!;
  }

  // The indentation between the originals is not copied: the parent's own takes its place.
  const sources = listNodes(nodes).filter((node) => !isBlankText(node) || comesFromText(node));
  for (const node of sources)
    if (!isAttribute(node) || !isElement(parent)) assertFits(parent, node);
  const sample = sources.find(isElement);
  const placement = new Placement(parent, position, sample, sources.some(isText));
  const decisions = planMerge(sources, parent, {
    readKey: key === undefined ? undefined : createKeyReader(key, options, sample),
    keyName: typeof key === 'function' ? 'the key function' : `"${[key].flat().join('", "')}"`,
    onConflict,
    verbatim: placement.verbatim,
  });

  const copies = new Map<Decision, XmlNode>();
  const added: XmlNode[] = [];
  for (const decision of decisions) {
    const { action, source, match } = decision;
    if (action !== 'added' && action !== 'replaced') continue;
    const copy = parent._document.importNode(source, true);
    if (!comesFromText(source)) placement.fit(copy, source, match);
    copies.set(decision, copy);
    if (!match && !isAttribute(copy)) added.push(copy);
  }
  placement.insert(added);
  for (const [{ match }, copy] of copies) {
    if (isAttribute(copy)) (parent as XmlElement).setAttributeNode(copy);
    else if (match) parent.replaceChild(copy, match);
  }

  return decisions.map((decision) => {
    const { action, key, match, winner = decision } = decision;
    const previous = action === 'replaced' ? match : undefined;
    return { action, key: key?.label, node: copies.get(winner) ?? winner.match!, previous };
  });
}
