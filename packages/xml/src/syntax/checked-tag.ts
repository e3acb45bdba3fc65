// Steps through a start tag that is known to be well-formed, and builds nothing.
import { skipSpace } from './characters.js';

/** Where the attribute after `offset` starts; -1 if the tag ends first. */
export function nextAttribute(text: string, offset: number): number {
  const start = skipSpace(text, offset);
  return text[start] === '>' || text[start] === '/' ? -1 : start;
}

/** The offset of the opening quote of the attribute at `start`. */
export function quoteOf(text: string, start: number): number {
  return skipSpace(text, text.indexOf('=', start) + 1);
}

export function attributeEnd(text: string, start: number): number {
  const quote = quoteOf(text, start);
  return text.indexOf(text[quote]!, quote + 1) + 1;
}
