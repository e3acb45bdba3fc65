// Answers the question of `findNeededPrefixes` from an element's text, where that is enough. It
// spares an import from building every node that it copies.
import type { XmlElement } from '../dom/element.js';
import type { Source } from '../parse/source.js';
import { nameEnd, prefixOf } from '../syntax/names.js';
import { attributeEnd, nextAttribute } from '../syntax/checked-tag.js';
import type { Scope } from './scope.js';

/** Past this many declarations, walking the nodes is cheaper than searching the text for each. */
const FEW_DECLARATIONS = 64;

const BETWEEN_WORDS = `"' \t\r\n`;

/** Whether a word could be a prefix here: before a colon, or in a list of prefixes. */
function mentions(text: string, prefix: string): boolean {
  for (let at = text.indexOf(prefix); at >= 0; at = text.indexOf(prefix, at + 1)) {
    const next = text[at + prefix.length]!;
    if (next === ':') return true;
    if (BETWEEN_WORDS.includes(next) && BETWEEN_WORDS.includes(text[at - 1]!)) return true;
  }
  return false;
}

/** Whether the name of an element or attribute has the prefix. */
function isInName({ text, elements }: Source, first: number, prefix: string): boolean {
  const lead = `${prefix}:`;
  for (let index = first; index < elements.after(first); index++) {
    const start = elements.start(index) + 1;
    const end = nameEnd(text, start);
    if (prefixOf(text.slice(start, end)) === prefix) return true;
    if (!prefix) continue;
    for (
      let at = nextAttribute(text, end);
      at >= 0;
      at = nextAttribute(text, attributeEnd(text, at))
    ) {
      if (text.startsWith(lead, at)) return true;
    }
  }
  return false;
}

/** The prefixes of `home` that the element needs and `there` lacks; `undefined` if in doubt. */
export function tryFindMissing(
  element: XmlElement,
  home: Scope,
  there: Scope,
): string[] | undefined {
  const missing: string[] = [];
  if (home === there) return missing;
  if (home.size > FEW_DECLARATIONS) return undefined;
  const { _source: source, _index: index } = element;
  let text: string | undefined;
  for (const prefix of home.unmatchedIn(there)) {
    if (!source || source.dtd?.shapesContent) return undefined;
    if (element._changed && !element._unbuilt) return undefined;
    text ??= source.text.slice(source.elements.start(index), source.elements.end(index));
    if (prefix && !mentions(text, prefix) && !text.includes('&#')) continue;
    // The tag may no longer be as it is written, or a declaration inside may hide this one.
    if (element._changed || text.includes('xmlns')) return undefined;
    if (!isInName(source, index, prefix)) return undefined;
    missing.push(prefix);
  }
  return missing;
}
