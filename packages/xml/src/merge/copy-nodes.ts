import { assertOptions } from '../assert-options.js';
import type { XmlElement } from '../dom/element.js';
import type { XmlDocumentFragment } from '../dom/fragment.js';
import { assertNode, isAttribute, isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { assertFits } from '../dom/tree.js';
import type { XPathOptions } from '../xpath/options.js';
import { createKeyReader, type CopyKey } from './keys.js';
import { listNodes } from './list-nodes.js';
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

export interface CopyResult<T extends XmlNode = XmlNode> {
  readonly action: CopyAction;
  readonly key: string | undefined;
  /** The node that now stands in the parent for this entry. */
  readonly node: T;
  /** The node that was replaced. */
  readonly previous: T | undefined;
}

const OPTION_NAMES = ['key', 'onConflict', 'position', 'namespaces', 'variables', 'anyNamespace'];

/** Each of these mistakes would otherwise add duplicates without a word. */
function checkOptions(options: CopyOptions): void {
  assertOptions(options, 'copyNodes');
  const unknown = Object.keys(options).find((name) => !OPTION_NAMES.includes(name));
  if (unknown)
    throw new TypeError(`copyNodes has no option "${unknown}"; it has ${OPTION_NAMES.join(', ')}`);
  const { onConflict = 'replace' } = options;
  if (!['replace', 'skip', 'fail'].includes(onConflict)) {
    throw new RangeError(`onConflict must be 'replace', 'skip' or 'fail', not '${onConflict}'`);
  }
}

/** A fragment's children can be of any kind. */
type Copied<T extends XmlNode> = T extends XmlDocumentFragment
  ? 'tagName' extends keyof T
    ? T
    : XmlNode
  : T;

/**
 * Imports nodes of any document into a parent, indented like its other children, and gives one
 * result for each. With a key, a second call changes nothing. If it throws, nothing has changed.
 * @throws `XML_CONFLICT`, `XML_AMBIGUOUS_KEY`, `XML_MISSING_KEY` or `XML_HIERARCHY`
 */
export function copyNodes<T extends XmlNode>(
  nodes: T | Iterable<T>,
  parent: XmlNode,
  options: CopyOptions = {},
): CopyResult<Copied<T>>[] {
  assertNode(parent, 'The parent');
  checkOptions(options);
  const { key, onConflict = 'replace', position = 'last' } = options;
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
    readKey: key === undefined ? undefined : createKeyReader(key, options, parent, sample),
    keyName: typeof key === 'function' ? 'the key function' : `"${[key].flat().join('", "')}"`,
    onConflict,
    anyNamespace: options.anyNamespace ?? false,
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
    const node = copies.get(winner) ?? winner.match!;
    const previous = action === 'replaced' ? match : undefined;
    return { action, key: key?.label, node, previous } as CopyResult<Copied<T>>;
  });
}
