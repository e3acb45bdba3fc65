import type { XmlCharacterData } from '../dom/character-data.js';
import type { XmlDocumentType } from '../dom/document-type.js';
import { CDATA, COMMENT, DOCTYPE, TEXT } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { escapeCData, escapeText, keepsReferences } from './escape.js';
import type { Target } from './target.js';

/** Writes a node that has no children. `value` overrides a text's own value and spelling. */
export function writeLeaf(node: XmlNode, target: Target, value?: string): string {
  if (node.nodeType === DOCTYPE) {
    const dtd = (node as XmlDocumentType)._dtd;
    const { source } = target.layout;
    return target.literal(
      target.adapt(dtd.text, source?.dtd === dtd ? source : undefined),
      'DOCTYPE',
    );
  }
  const leaf = node as XmlCharacterData;
  const source = leaf._source;
  if (source && value === undefined && !source.isEntity) {
    const raw = target.trySlice(source, leaf._start, leaf._end);
    if (raw !== undefined && (node.nodeType !== TEXT || keepsReferences(raw, source, target))) {
      return raw;
    }
  }
  const data = value ?? leaf._value;
  if (node.nodeType === TEXT) return escapeText(data, source, target);
  if (node.nodeType === CDATA) return escapeCData(data, target);
  const text = target.adapt(data, undefined);
  return node.nodeType === COMMENT
    ? target.literal(`<!--${text}-->`, 'comment')
    : target.literal(`<?${node.nodeName}${text && ' '}${text}?>`, 'instruction');
}
