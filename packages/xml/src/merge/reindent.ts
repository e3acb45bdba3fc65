import type { XmlElement } from '../dom/element.js';
import { isElement, isText } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { touch } from '../dom/tree.js';
import { breaksLine, holdsText, indentOf, lastLineOf } from './white-space.js';

/** Deeper levels keep their own indentation, or output would grow with the square of the depth. */
const MAX_LEVELS = 64;

function withLastLine(text: string, line: string): string {
  return text.slice(0, text.length - lastLineOf(text).length) + line;
}

/** Moves attributes that stand on lines of their own along with their tag. */
function shiftAttributes(element: XmlElement, from: string | undefined, to: string): void {
  if (from === undefined || from === to) return;
  for (const attribute of element._attributes) {
    const line = lastLineOf(attribute._lead);
    if (line === attribute._lead || !line.startsWith(from)) continue;
    attribute._lead = withLastLine(attribute._lead, to + line.slice(from.length));
    touch(element);
  }
}

/** Re-indents the lines inside a copy whose own indentation changes. It adds no line. */
export function reindent(top: XmlNode, from: string | undefined, to: string, unit: string): void {
  if (!isElement(top)) return;
  shiftAttributes(top, from, to);
  const pending: [XmlElement, number][] = [[top, 0]];
  for (let entry = pending.pop(); entry; entry = pending.pop()) {
    const [element, level] = entry;
    if (level >= MAX_LEVELS || !element.hasChildNodes() || holdsText(element)) continue;
    // White space with nothing beside it is the element's value.
    if (element.childNodes.every(isText)) continue;
    const outer = to + unit.repeat(level);
    for (let child = element.lastChild; child; child = child._previous) {
      if (isElement(child)) {
        shiftAttributes(child, indentOf(child), outer + unit);
        pending.push([child, level + 1]);
      } else if (breaksLine(child)) {
        child.data = withLastLine(child.data, child._next ? outer + unit : outer);
      }
    }
  }
}
