import type { Entity } from '../dtd/dtd.js';
import { chargeEntity, findEntity, type Budget } from '../dtd/expansion.js';
import type { Scope } from '../namespaces/scope.js';
import { skipSpace } from '../syntax/characters.js';
import { expected, Fault, withinEntity } from '../syntax/fault.js';
import { cdataEnd, readReference, remarkEnd } from '../syntax/markup.js';
import { nameEnd } from '../syntax/names.js';
import { readStartTag } from '../syntax/start-tag.js';
import { checkTag } from './check-tag.js';
import { findElements } from './find-elements.js';
import type { Settings } from './options.js';
import { Source } from './source.js';

export interface Check {
  readonly settings: Settings;
  readonly budget: Budget;
}

interface Level {
  readonly scope: Scope;
  readonly depth: number;
}

interface OpenElement extends Level {
  readonly index: number;
  readonly name: string;
  readonly contentStart: number;
}

/** Checks a text that may hold any mix of nodes: a fragment, or an entity's text. */
export function checkContent(source: Source, level: Level, check: Check): void {
  const { text, elements } = source;
  let offset = gapEnd(source, 0, level, check);
  for (let index = 0; offset < text.length; index = elements.after(index)) {
    if (index === elements.count || elements.start(index) !== offset) throw strayTag(text, offset);
    offset = gapEnd(source, checkElement(source, index, level, check), level, check);
  }
}

/** Checks an element's tags, and the gaps between them, against the text. Gives its end. */
export function checkElement(source: Source, first: number, outer: Level, check: Check): number {
  const { text, elements } = source;
  const open: OpenElement[] = [];
  let offset = elements.start(first);
  let index = first;
  for (;;) {
    const parent = open.at(-1);
    if (parent && index === elements.after(parent.index)) {
      elements.setContent(parent.index, parent.contentStart, offset);
      offset = endTagEnd(source, offset, parent);
      open.pop();
    } else {
      if (elements.start(index) !== offset) throw strayTag(text, offset);
      const level = parent ?? outer;
      if (level.depth >= check.settings.maxDepth) {
        const reason = `elements nest more than ${check.settings.maxDepth} deep; raise maxDepth to allow it`;
        throw new Fault(reason, offset, 'XML_LIMIT');
      }
      const tag = readStartTag(text, offset);
      const scope = checkTag(source, index, tag, level.scope, check);
      offset = tag.end;
      if (tag.selfClosing) elements.setContent(index, offset, offset);
      else
        open.push({ index, name: tag.name, contentStart: offset, scope, depth: level.depth + 1 });
      index++;
    }
    const current = open.at(-1);
    if (!current) return offset;
    offset = gapEnd(source, offset, current, check);
  }
}

/** Explains markup that stands where the element tree has no tag. */
export function strayTag(text: string, offset: number): Fault {
  if (text[offset + 1] === '/') {
    const name = text.slice(offset + 2, nameEnd(text, offset + 2));
    return new Fault(`the end tag </${name}> has no start tag`, offset);
  }
  if (text.slice(offset, offset + 9).toUpperCase() === '<!DOCTYPE') {
    return new Fault('"<!DOCTYPE" goes once, in capitals, before the root element', offset);
  }
  return new Fault('expected a tag, a comment ("<!--") or "<![CDATA[" inside an element', offset);
}

function endTagEnd(source: Source, offset: number, { name, index }: OpenElement): number {
  const { text, elements } = source;
  if (offset < text.length && text[offset + 1] !== '/') throw strayTag(text, offset);
  const end = nameEnd(text, offset + 2);
  if (end !== offset + 2 + name.length || !text.startsWith(name, offset + 2)) {
    const line = source.position(elements.start(index))?.line;
    const wanted = `</${name}>${line ? ` to close the element from line ${line}` : ''}`;
    const found = offset < text.length ? `</${text.slice(offset + 2, end)}>` : 'the end';
    throw new Fault(`expected ${wanted}, found ${found}`, offset);
  }
  const close = skipSpace(text, end);
  if (text[close] !== '>' || close + 1 !== elements.end(index)) {
    throw expected(`">" to end </${name}`, text, close);
  }
  return close + 1;
}

/** Checks text, references, comments, CDATA and instructions, up to the next tag or the end. */
function gapEnd(source: Source, start: number, level: Level, check: Check): number {
  const { text } = source;
  let offset = start;
  while (offset < text.length) {
    const code = text.charCodeAt(offset);
    if (code === 60 /* < */) {
      const second = text[offset + 1];
      if (second !== '!' && second !== '?') break;
      const end = text.startsWith('<![CDATA[', offset)
        ? cdataEnd(text, offset)
        : remarkEnd(text, offset);
      if (end === offset) break;
      offset = end;
    } else if (code === 38 /* & */) {
      const { name, character, end } = readReference(text, offset);
      const entity = character ? undefined : findEntity(source.dtd, name, offset);
      if (entity?.text !== undefined) checkEntity(source, entity, offset, level, check);
      offset = end;
    } else if (code === 93 /* ] */ && text.startsWith(']]>', offset)) {
      throw new Fault('text cannot contain "]]>"; write "]]&gt;"', offset);
    } else {
      offset++;
    }
  }
  return offset;
}

function checkEntity(from: Source, entity: Entity, at: number, level: Level, check: Check): void {
  const { dtd } = from;
  // A reference in the document pays for all that it brings in, before any of it is expanded.
  if (!from.isEntity) chargeEntity(dtd!, entity, at, check.budget);
  // Tags are checked at each use, since their namespaces and depth depend on the place.
  if (entity.source && !dtd!.measures.get(entity)!.hasMarkup) return;
  const text = entity.text!;
  const source =
    entity.source ?? new Source(text, findElements(text, 0, check.settings.maxDepth), dtd, true);
  withinEntity(`&${entity.name};`, at, () => checkContent(source, level, check));
  entity.source = source;
}
