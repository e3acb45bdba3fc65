import { Fault } from '../syntax/fault.js';
import type { Dtd, Entity, Measure } from './dtd.js';

/** Entities are expanded by recursion, so this bounds the stack. */
const MAX_ENTITY_NESTING = 100;

/** Counts the characters that a DOCTYPE adds to one document. */
export class Budget {
  #spent = 0;

  constructor(private readonly limit: number) {}

  spend(characters: number, offset: number): void {
    this.#spent += characters;
    if (this.#spent <= this.limit) return;
    throw new Fault(
      `entities and attribute defaults add more than ${this.limit} characters; ` +
        'raise maxEntityExpansion to allow it',
      offset,
      'XML_LIMIT',
    );
  }
}

export function checkEntityNesting(nesting: number, offset: number): void {
  if (nesting <= MAX_ENTITY_NESTING) return;
  throw new Fault(`entities nest more than ${MAX_ENTITY_NESTING} deep`, offset, 'XML_LIMIT');
}

/** The entity that a reference names; `undefined` if it may be declared where we do not read. */
export function findEntity(dtd: Dtd | undefined, name: string, offset: number): Entity | undefined {
  const entity = dtd?.entities.get(name);
  if (entity?.unparsed) throw new Fault(`the entity &${name}; is not XML (NDATA)`, offset);
  if (entity || dtd?.isIncomplete) return entity;
  throw new Fault(
    `the entity &${name}; is not declared; XML itself has only &lt; &gt; &amp; &apos; and &quot;`,
    offset,
  );
}

/** Pays for an entity's whole expansion without expanding it, and refuses one that recurs. */
export function chargeEntity(dtd: Dtd, entity: Entity, offset: number, budget: Budget): void {
  const measured = dtd.measures.get(entity) ?? measure(dtd, entity, [], offset);
  budget.spend(measured.size, offset);
}

const referenceOrSection =
  /&([^&;<# \t\r\n]+);|<!--.*?(?:-->|$)|<!\[CDATA\[.*?(?:]]>|$)|<\?.*?(?:\?>|$)/gs;

function measure(dtd: Dtd, entity: Entity, path: readonly Entity[], offset: number): Measure {
  if (path.includes(entity))
    throw new Fault(`the entity &${entity.name}; refers to itself`, offset);
  checkEntityNesting(path.length + 1, offset);
  const text = entity.text ?? '';
  const result = { size: text.length, nesting: 1, hasMarkup: text.includes('<') };
  for (const [, name] of text.matchAll(referenceOrSection)) {
    const inner = name === undefined ? undefined : dtd.entities.get(name);
    if (!inner) continue;
    const part = dtd.measures.get(inner) ?? measure(dtd, inner, [...path, entity], offset);
    result.size += part.size;
    result.nesting = Math.max(result.nesting, part.nesting + 1);
    result.hasMarkup ||= part.hasMarkup;
  }
  checkEntityNesting(result.nesting, offset);
  dtd.measures.set(entity, result);
  return result;
}
