import { UNREAD_MARK } from '../syntax/characters.js';
import { readReference } from '../syntax/markup.js';
import type { Dtd } from './dtd.js';

/** The value of checked text that holds no markup, in it or in its entities. */
export function textValue(raw: string, dtd: Dtd | undefined): string {
  let value = '';
  let copied = 0;
  for (let at = raw.indexOf('&'); at >= 0; at = raw.indexOf('&', copied)) {
    const { name, character, end } = readReference(raw, at);
    const text = dtd?.entities.get(name)?.text;
    value += raw.slice(copied, at);
    value += character ?? (text === undefined ? `${UNREAD_MARK}${name};` : textValue(text, dtd));
    copied = end;
  }
  return value + raw.slice(copied);
}
