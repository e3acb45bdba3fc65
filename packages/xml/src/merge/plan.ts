// Decides what happens to each node of a merge, before anything is changed.
import { describeNode, isAttribute, isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { XmlError } from '../xml-error.js';
import { expandedName, isSameContent, readContent, type Content } from './content.js';
import type { Key, KeyReader } from './keys.js';

export type CopyAction = 'added' | 'replaced' | 'unchanged' | 'skipped';
export type ConflictRule = 'replace' | 'skip' | 'fail';

export interface Decision {
  readonly source: XmlNode;
  readonly key: Key | undefined;
  action: CopyAction;
  /** The parent's node with the same key or content. */
  match?: XmlNode | undefined;
  /** The decision, for another node of the same key, that this one gave way to. */
  winner?: Decision | undefined;
}

interface Rules {
  readonly readKey: KeyReader | undefined;
  /** Names the key in messages. */
  readonly keyName: string;
  readonly onConflict: ConflictRule;
  readonly anyNamespace: boolean;
  readonly verbatim: boolean;
}

function append<T>(map: Map<string, T[]>, key: string, item: T): void {
  const list = map.get(key);
  if (list) list.push(item);
  else map.set(key, [item]);
}

function at(node: XmlNode): string {
  return node.position ? ` (line ${node.position.line})` : '';
}

export function planMerge(sources: readonly XmlNode[], parent: XmlNode, rules: Rules): Decision[] {
  const { readKey, onConflict } = rules;
  const dtd = parent._document.doctype?._dtd;
  const contentOf = (node: XmlNode): Content => readContent(node, dtd, rules.verbatim);
  function keyOf(node: XmlNode): Key | undefined {
    if (isAttribute(node)) return { label: node.name, identity: `@${expandedName(node)}` };
    return isElement(node) ? readKey?.(node) : undefined;
  }

  const decisions = sources.map((source): Decision => ({
    source,
    key: keyOf(source),
    action: 'added',
  }));
  if (readKey) assertKeyApplies(decisions, parent, rules);
  else if (onConflict !== 'replace' && sources.some(isElement)) {
    throw new XmlError(
      'XML_MISSING_KEY',
      `Cannot ${onConflict} on a conflict: without a key, there is none`,
    );
  }
  const wanted = new Map<string, Decision[]>();
  for (const decision of decisions)
    if (decision.key) append(wanted, decision.key.identity, decision);

  const keyed = new Map<string, XmlNode[]>();
  const keyless = new Map<string, (readonly [XmlNode, Content])[]>();
  const names = new Set(sources.map(expandedName));
  const attributes = isElement(parent) ? parent._attributes : [];
  for (const node of [...attributes, ...(readKey ? parent.childNodes : [])].reverse()) {
    if (!names.has(expandedName(node))) continue;
    const key = keyOf(node);
    if (key) {
      if (wanted.has(key.identity)) append(keyed, key.identity, node);
      continue;
    }
    const content = contentOf(node);
    append(keyless, content.text, [node, content]);
  }

  for (const [identity, group] of wanted) {
    const winner = onConflict === 'replace' ? group.at(-1)! : group[0]!;
    const matches = keyed.get(identity)?.reverse() ?? [];
    if (group.length === 1 && matches.length === 0) continue;
    const content = contentOf(winner.source);
    for (const other of group) {
      if (other === winner) continue;
      if (onConflict === 'fail' && !isSameContent(content, contentOf(other.source))) {
        throw conflict(other, `an earlier node to copy${at(winner.source)}`);
      }
      other.action = 'skipped';
      other.winner = winner;
    }
    if (matches.length === 0) continue;
    winner.match = matches.find((node) => isSameContent(content, contentOf(node)));
    if (winner.match) winner.action = 'unchanged';
    else resolveConflict(winner, matches, onConflict);
  }

  // Without a key of its own, a node is the same as one with equal content.
  for (const decision of readKey ? decisions : []) {
    if (decision.key) continue;
    const content = contentOf(decision.source);
    const equals = keyless.get(content.text) ?? [];
    const index = equals.findLastIndex(([, other]) => isSameContent(content, other));
    if (index < 0) continue;
    decision.action = 'unchanged';
    decision.match = equals.splice(index, 1)[0]![0];
  }
  return decisions;
}

function subject({ source, key }: Decision): string {
  return `Cannot copy ${describeNode(source)}${isElement(source) ? ` "${key!.label}"` : ''}${at(source)}`;
}

function conflict(decision: Decision, other: string): XmlError {
  return new XmlError('XML_CONFLICT', `${subject(decision)}: ${other} has its key, and differs`);
}

function resolveConflict(
  decision: Decision,
  matches: readonly XmlNode[],
  rule: ConflictRule,
): void {
  const [first, second] = matches;
  if (rule === 'fail') throw conflict(decision, `a node of the target${at(first!)}`);
  if (rule === 'replace' && second) {
    throw new XmlError(
      'XML_AMBIGUOUS_KEY',
      `${subject(decision)}: ${matches.length} nodes of the target have its key, the first${at(first!)} ` +
        `and the second${at(second)} among them. Use a key that tells them apart`,
    );
  }
  decision.match = first;
  decision.action = rule === 'replace' ? 'replaced' : 'skipped';
}

/** A key that no element has is a mistake, and would quietly add duplicates. */
function assertKeyApplies(decisions: readonly Decision[], parent: XmlNode, rules: Rules): void {
  const text = decisions.find(({ source }) => isText(source))?.source;
  if (text) throw new XmlError('XML_MISSING_KEY', `Cannot merge text${at(text)} by a key`);
  const elements = decisions.filter(({ source }) => isElement(source));
  if (elements.length === 0 || elements.some(({ key }) => key)) return;
  if (parent.children.some((child) => rules.readKey!(child))) return;
  const { source } = elements[0]!;
  const hint =
    source.namespaceURI && !rules.anyNamespace
      ? '. If its names are in a namespace, use the namespaces or anyNamespace option'
      : '';
  throw new XmlError(
    'XML_MISSING_KEY',
    `Cannot merge by ${rules.keyName}: neither ${describeNode(source)}${at(source)}, nor any other ` +
      `element to copy, nor any child of ${describeNode(parent)} has that key${hint}`,
  );
}
