// The four markup declarations. Each reader starts after its keyword and stops before its ">".
import { convertLineEnds } from '../syntax/characters.js';
import { Fault } from '../syntax/fault.js';
import { NAME_PART } from '../syntax/names.js';
import { referenceAt } from './attribute-value.js';
import type { Cursor } from './cursor.js';
import type { AttributeType, Entity } from './dtd.js';

export interface ExternalId {
  readonly publicId: string;
  readonly systemId: string;
}

export function tryExternalId(cursor: Cursor, systemOptional = false): ExternalId | undefined {
  if (cursor.eat('SYSTEM')) {
    cursor.needSpace();
    return { publicId: '', systemId: cursor.quoted() };
  }
  if (!cursor.eat('PUBLIC')) return undefined;
  cursor.needSpace();
  const start = cursor.offset + 1;
  const publicId = cursor.quoted();
  const bad = publicId.search(/[^ \r\n\w\-'()+,./:=?;!*#@$%]/);
  if (bad >= 0) throw new Fault('a public identifier cannot hold this character', start + bad);
  const spaced = cursor.space();
  if (systemOptional && !cursor.atQuote()) return { publicId, systemId: '' };
  if (!spaced) throw cursor.expected('a space and a system identifier');
  return { publicId, systemId: cursor.quoted() };
}

export function checkNotation(cursor: Cursor): void {
  cursor.plainName();
  cursor.needSpace();
  if (!tryExternalId(cursor, true)) throw cursor.expected('SYSTEM or PUBLIC');
}

export function checkElementDeclaration(cursor: Cursor): void {
  cursor.name();
  cursor.needSpace();
  if (cursor.eat('EMPTY') || cursor.eat('ANY')) return;
  cursor.need('(');
  cursor.space();
  if (!cursor.eat('#PCDATA')) return checkContentModel(cursor);
  const names = checkAlternatives(cursor, () => cursor.name());
  if (!cursor.eat('*') && names > 0) throw cursor.expected('"*"');
}

/** Reads `| item | item )` and counts the items. */
function checkAlternatives(cursor: Cursor, item: () => void): number {
  for (let count = 0; ; count++) {
    cursor.space();
    if (cursor.eat(')')) return count;
    if (!cursor.eat('|')) throw cursor.expected('"|" or ")"');
    cursor.space();
    item();
  }
}

function checkContentModel(cursor: Cursor): void {
  // One entry for each open group: its separator, once that is known.
  const groups = [''];
  for (;;) {
    for (cursor.space(); cursor.eat('('); cursor.space()) groups.push('');
    cursor.name();
    for (;;) {
      cursor.match(/[?*+]/y);
      if (groups.length === 0) return;
      cursor.space();
      if (!cursor.eat(')')) break;
      groups.pop();
    }
    const separator = groups.pop() || (cursor.text[cursor.offset] === '|' ? '|' : ',');
    cursor.need(separator);
    groups.push(separator);
  }
}

export interface AttributeDeclaration {
  readonly element: string;
  readonly name: string;
  readonly type: AttributeType;
  /** The default's spelling, and where it starts. */
  readonly raw: string | undefined;
  readonly offset: number;
}

const nameToken = new RegExp(`[${NAME_PART}:]+`, 'uy');

function readAttributeType(cursor: Cursor): AttributeType {
  const keyword = cursor.match(/CDATA|ID(?:REFS?)?|ENTIT(?:Y|IES)|NMTOKENS?/y);
  if (keyword) return keyword === 'CDATA' || keyword === 'ID' ? keyword : 'other';
  const isNotation = cursor.eat('NOTATION');
  if (isNotation) cursor.needSpace();
  if (!cursor.eat('(')) throw cursor.expected("an attribute's type");
  function item(): void {
    if (isNotation) cursor.plainName();
    else if (!cursor.match(nameToken)) throw cursor.expected('a token');
  }
  cursor.space();
  item();
  checkAlternatives(cursor, item);
  return 'other';
}

export function readAttributeList(cursor: Cursor): AttributeDeclaration[] {
  const element = cursor.name();
  const list: AttributeDeclaration[] = [];
  while (cursor.space() && cursor.text[cursor.offset] !== '>') {
    const name = cursor.name();
    cursor.needSpace();
    const type = readAttributeType(cursor);
    cursor.needSpace();
    const hasDefault = !cursor.eat('#REQUIRED') && !cursor.eat('#IMPLIED');
    if (hasDefault && cursor.eat('#FIXED')) cursor.needSpace();
    const offset = cursor.offset + 1;
    const raw = hasDefault ? cursor.quoted() : undefined;
    if (raw?.includes('<')) {
      throw new Fault('a default value cannot contain "<"', offset + raw.indexOf('<'));
    }
    list.push({ element, name, type, raw, offset });
  }
  return list;
}

/** Character references are replaced now; entity references wait until the entity is used. */
function readEntityText(cursor: Cursor): string {
  const offset = cursor.offset + 1;
  const raw = cursor.quoted();
  if (raw.includes('%')) {
    throw new Fault('an entity\'s value cannot contain "%" here', offset + raw.indexOf('%'));
  }
  const literal = (text: string): string => (cursor.isEntity ? text : convertLineEnds(text, '\n'));
  let text = '';
  let copied = 0;
  for (let at = raw.indexOf('&'); at >= 0; at = raw.indexOf('&', copied)) {
    const { name, character, end } = referenceAt(raw, at, offset);
    text += literal(raw.slice(copied, at)) + (name ? `&${name};` : character);
    copied = end;
  }
  return text + literal(raw.slice(copied));
}

export function readEntity(cursor: Cursor, isParameter: boolean): Entity {
  const name = cursor.plainName();
  cursor.needSpace();
  if (!tryExternalId(cursor)) return { name, text: readEntityText(cursor), unparsed: false };
  const unparsed = cursor.space() && !isParameter && cursor.eat('NDATA');
  if (unparsed) {
    cursor.needSpace();
    cursor.plainName();
  }
  return { name, text: undefined, unparsed };
}
