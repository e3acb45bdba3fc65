import type { XmlNode } from '../dom/node.js';
import { listNodes } from './list-nodes.js';
import { breaksLine, isBlankText, isInsideText } from './white-space.js';

/** The white space on the node's own line goes with it; blank lines around it stay. */
function removeWithItsLine(node: XmlNode): void {
  const { _parent: parent, _previous: before, _next: after } = node;
  const isLaidOut = parent && !isBlankText(node) && !isInsideText(parent);
  node.remove();
  if (!isLaidOut) return;
  if (breaksLine(before)) {
    const { data } = before;
    if (breaksLine(after)) before.data = data.slice(0, data.lastIndexOf('\n'));
    else if (isBlankText(after)) after.remove();
    if (before.data === '') before.remove();
  } else if (isBlankText(before) && breaksLine(after)) before.remove();
  // Only white space has changed, so the next node need not look through the children again.
  parent._textless = true;
}

/**
 * Removes nodes, and the lines that this leaves empty. Like `copyNodes`, it leaves white space alone
 * in mixed content and under `xml:space="preserve"`.
 */
export function removeNodes(nodes: XmlNode | Iterable<XmlNode>): void {
  listNodes(nodes).forEach(removeWithItsLine);
}
