import type { Storage } from '../encoding/decode-input.js';
import type { ParsedDocument } from '../parse/parse-text.js';
import type { Source } from '../parse/source.js';
import { detectLineEnd } from '../syntax/lines.js';

/** What a document's text holds beside its nodes, and the habits that new content follows. */
export interface Layout extends Storage {
  readonly source: Source | undefined;
  readonly lineEnd: string;
  /** How a new element with no children ends: '/>' or ' />'. */
  readonly emptyTagEnd: string;
  /** All before the first child: the XML declaration and white space. */
  readonly head: string;
  /** The white space after the last child. */
  readonly tail: string;
  /** What follows any other child that brings no white space of its own. */
  readonly gap: string;
}

export function readLayout({ source, children }: ParsedDocument, storage: Storage): Layout {
  const { text } = source;
  const lineEnd = detectLineEnd(text);
  const selfClosing = text.indexOf('/>');
  return {
    codec: storage.codec,
    bom: storage.bom,
    bomInText: storage.bomInText,
    source,
    lineEnd,
    emptyTagEnd: selfClosing > 0 && text[selfClosing - 1] === ' ' ? ' />' : '/>',
    head: text.slice(0, children[0]![0]),
    tail: text.slice(children.at(-1)![1]),
    gap: text.includes(lineEnd) ? lineEnd : '',
  };
}
