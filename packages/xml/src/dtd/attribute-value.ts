import { UNREAD_MARK } from '../syntax/characters.js';
import { Fault, withinEntity } from '../syntax/fault.js';
import { readReference, type Reference } from '../syntax/markup.js';
import type { AttributeType, Dtd } from './dtd.js';
import { chargeEntity, findEntity, type Budget } from './expansion.js';

interface Origin {
  readonly dtd: Dtd | undefined;
  readonly isEntity: boolean;
}

/**
 * The value that an attribute's spelling stands for (XML 1.0, section 3.3.3). `raw` starts at
 * `offset` of its text. Without a budget, its entities must have been paid for.
 */
export function attributeValue(
  raw: string,
  offset: number,
  { dtd, isEntity }: Origin,
  budget?: Budget,
): string {
  if (!/[&\t\r\n]/.test(raw)) return raw;
  const spaces = isEntity ? /[\t\r\n]/g : /\r\n|[\t\r\n]/g;
  let value = '';
  let copied = 0;
  for (let at = raw.indexOf('&'); at >= 0; at = raw.indexOf('&', copied)) {
    const { name, character, end } = referenceAt(raw, at, offset);
    value += raw.slice(copied, at).replace(spaces, ' ');
    value += character ?? entityValue(name, offset + at, dtd, budget);
    copied = end;
  }
  return value + raw.slice(copied).replace(spaces, ' ');
}

/** Reads a reference in a slice that starts at `offset` of its text. */
export function referenceAt(slice: string, at: number, offset: number): Reference {
  try {
    return readReference(slice, at);
  } catch (error) {
    throw error instanceof Fault ? new Fault(error.message, offset + at) : error;
  }
}

function entityValue(name: string, at: number, dtd?: Dtd, budget?: Budget): string {
  const entity = findEntity(dtd, name, at);
  if (!entity) return `${UNREAD_MARK}${name};`;
  const { text } = entity;
  if (text === undefined) {
    throw new Fault(`an attribute cannot refer to the external entity &${name};`, at);
  }
  if (text.includes('<')) throw new Fault(`&${name}; puts "<" into an attribute's value`, at);
  if (budget) chargeEntity(dtd!, entity, at, budget);
  return withinEntity(`&${name};`, at, () => attributeValue(text, 0, { dtd, isEntity: true }));
}

/** An attribute that is declared to hold tokens loses its surplus spaces. */
export function tidyByType(value: string, type: AttributeType | undefined): string {
  if (type === undefined || type === 'CDATA') return value;
  return value.split(' ').filter(Boolean).join(' ');
}
