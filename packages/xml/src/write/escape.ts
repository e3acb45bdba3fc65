import type { Source } from '../parse/source.js';
import { convertLineEnds, showUnread, UNREAD_MARK } from '../syntax/characters.js';
import { XmlError } from '../xml-error.js';
import type { Target } from './target.js';

const NAMED = new Map([
  ['&', '&amp;'],
  ['<', '&lt;'],
  ['>', '&gt;'],
  ['"', '&quot;'],
  ["'", '&apos;'],
]);

export function reference(character: string): string {
  return NAMED.get(character) ?? `&#x${character.codePointAt(0)!.toString(16).toUpperCase()};`;
}

export function escapeText(value: string, origin: Source | undefined, target: Target): string {
  const escaped = convertLineEnds(value.replace(/[&<>\r]/g, reference), target.layout.lineEnd);
  return finish(escaped, origin, target);
}

export function escapeAttribute(
  value: string,
  quote: string,
  origin: Source | undefined,
  target: Target,
): string {
  const special = quote === '"' ? /[&<>"\t\r\n]/g : /[&<>'\t\r\n]/g;
  return finish(value.replace(special, reference), origin, target);
}

/** Closes and reopens the section around what it cannot hold. */
export function escapeCData(value: string, target: Target): string {
  const around = (character: string): string => `]]>${reference(character)}<![CDATA[`;
  const split = value.replaceAll(']]>', ']]]]><![CDATA[>').replaceAll('\r', around);
  const held = target.replaceUnheld(split, around);
  return `<![CDATA[${convertLineEnds(held, target.layout.lineEnd)}]]>`;
}

function finish(escaped: string, origin: Source | undefined, target: Target): string {
  const mark = escaped.indexOf(UNREAD_MARK);
  if (mark >= 0 && !target.isPart) {
    const name = escaped.slice(mark + 1, escaped.indexOf(';', mark));
    assertResolvable(name, origin!, target);
  }
  return target.replaceUnheld(showUnread(escaped), reference);
}

/** A reference to an entity that was never read keeps its meaning only under the same DTD. */
function assertResolvable(name: string, { dtd }: Source, target: Target): void {
  const there = target.dtd;
  if (dtd === there || dtd?.text === there?.text) return;
  const sameFile = dtd?.publicId
    ? dtd.publicId === there?.publicId
    : !!dtd?.systemId && dtd.systemId === there?.systemId;
  if (sameFile && there?.isIncomplete && !dtd?.entities.has(name)) return;
  throw new XmlError(
    'XML_UNRESOLVED_ENTITY',
    `Cannot write &${name}; in this document: its value is in an external file, which is never ` +
      "read. Give this document the source's DOCTYPE, or set that text yourself",
  );
}

/** Whether a spelling's references stand for the same text in the output. */
export function keepsReferences(raw: string, source: Source, target: Target): boolean {
  if (source.isEntity) return false;
  return source.dtd === target.dtd || !source.dtd || !/&(?!#|(lt|gt|amp|apos|quot);)/.test(raw);
}
