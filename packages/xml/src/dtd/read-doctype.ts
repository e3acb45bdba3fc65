import { Fault, withinEntity } from '../syntax/fault.js';
import { remarkEnd } from '../syntax/markup.js';
import { attributeValue, tidyByType } from './attribute-value.js';
import { Cursor } from './cursor.js';
import {
  checkElementDeclaration,
  checkNotation,
  readAttributeList,
  readEntity,
  tryExternalId,
} from './declarations.js';
import { Dtd, type Entity } from './dtd.js';
import { checkEntityNesting, type Budget } from './expansion.js';

/** Reads the DOCTYPE at `start`. Nothing outside the text is opened. */
export function readDoctype(text: string, start: number, standalone: boolean, budget: Budget): Dtd {
  const dtd = new Dtd();
  const cursor = new Cursor(text, start + '<!DOCTYPE'.length, false);
  cursor.needSpace();
  dtd.name = cursor.name();
  const external = cursor.space() ? tryExternalId(cursor) : undefined;
  if (external) {
    dtd.publicId = external.publicId;
    dtd.systemId = external.systemId;
    dtd.isIncomplete = !standalone;
  }
  cursor.space();
  if (cursor.eat('[')) {
    const subsetStart = cursor.offset;
    new SubsetReader(dtd, standalone, budget).read(cursor);
    dtd.internalSubset = text.slice(subsetStart, cursor.offset);
    if (!cursor.eat(']')) throw cursor.expected('a declaration or "]"');
    cursor.space();
  }
  cursor.need('>');
  dtd.text = text.slice(start, cursor.offset);
  return dtd;
}

function entryOf<T>(map: Map<string, Map<string, T>>, key: string): Map<string, T> {
  if (!map.has(key)) map.set(key, new Map());
  return map.get(key)!;
}

class SubsetReader {
  readonly #parameters = new Map<string, Entity>();
  readonly #active = new Set<string>();
  /** An unread parameter entity may have overridden what follows it (XML 1.0, section 5.1). */
  #ignoring = false;

  constructor(
    private readonly dtd: Dtd,
    private readonly standalone: boolean,
    private readonly budget: Budget,
  ) {}

  /** Reads declarations for as long as there are any. */
  read(cursor: Cursor): void {
    for (;;) {
      cursor.space();
      const start = cursor.offset;
      cursor.offset = remarkEnd(cursor.text, start);
      if (cursor.offset > start) continue;
      if (cursor.eat('%')) {
        this.#include(cursor, start);
        continue;
      }
      const keyword = cursor.match(/<!(?:ELEMENT|ATTLIST|ENTITY|NOTATION)/y);
      if (!keyword) return;
      cursor.needSpace();
      if (keyword === '<!ELEMENT') checkElementDeclaration(cursor);
      else if (keyword === '<!NOTATION') checkNotation(cursor);
      else if (keyword === '<!ENTITY') this.#declareEntity(cursor);
      else this.#declareAttributes(cursor);
      cursor.space();
      cursor.need('>');
    }
  }

  #include(cursor: Cursor, start: number): void {
    const name = cursor.plainName();
    cursor.need(';');
    const entity = this.#parameters.get(name);
    if (!entity && this.standalone) throw new Fault(`the entity %${name}; is not declared`, start);
    this.dtd.isIncomplete = !this.standalone;
    if (entity?.text === undefined) {
      this.#ignoring = !this.standalone;
      return;
    }
    if (this.#active.has(name)) throw new Fault(`the entity %${name}; refers to itself`, start);
    this.#active.add(name);
    checkEntityNesting(this.#active.size, start);
    this.budget.spend(entity.text.length, start);
    const inner = new Cursor(entity.text, 0, true);
    withinEntity(`%${name};`, start, () => {
      this.read(inner);
      if (inner.offset < inner.text.length) throw inner.expected('a declaration');
    });
    this.#active.delete(name);
  }

  #declareEntity(cursor: Cursor): void {
    const isParameter = cursor.eat('%');
    if (isParameter) cursor.needSpace();
    const entity = readEntity(cursor, isParameter);
    const entities = isParameter ? this.#parameters : this.dtd.entities;
    if (this.#ignoring || entities.has(entity.name)) return;
    entities.set(entity.name, entity);
    // An entity that was measured for a default value may refer to this one.
    this.dtd.measures.clear();
  }

  #declareAttributes(cursor: Cursor): void {
    const { dtd, budget } = this;
    for (const { element, name, type, raw, offset } of readAttributeList(cursor)) {
      const value = raw && attributeValue(raw, offset, { dtd, isEntity: cursor.isEntity }, budget);
      if (this.#ignoring || dtd.attributes.get(element)?.has(name)) continue;
      entryOf(dtd.attributes, element).set(name, type);
      if (value !== undefined) entryOf(dtd.defaults, element).set(name, tidyByType(value, type));
    }
  }
}
