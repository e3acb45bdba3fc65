// Compares the edited object with what the changed document reads as.
import { groupBy } from '../group-by.js';
import { isDate } from '../kinds.js';
import { isTextItem, itemError, listsOf, staysInParent, valueOf, type Item } from './item.js';
import type { Settings } from './options.js';
import { parseToObject } from './to-object.js';
import { tryToText } from './values.js';
import { isValueChanged } from './write-context.js';

function comparableText(value: unknown): string | undefined {
  return tryToText(value)?.replace(/\r\n?/g, '\n').trim();
}

/** Allows for what the library does to any value: it trims it, and parses numbers and booleans. */
function readsAs(written: unknown, read: unknown, { numberParseOptions }: Settings): boolean {
  const text = comparableText(written) ?? '';
  if (text === comparableText(read)) return true;
  if (isDate(read)) return read.getTime() === Date.parse(text);
  if (typeof read !== 'number' || /[<&]/.test(text)) return false;
  if (text !== '' && Number(text) === read) return true;
  const options = { numberParseOptions: { hex: true, leadingZeros: true, ...numberParseOptions } };
  return (parseToObject(`<a>${text}</a>`, options as Settings) as { a: unknown }).a === read;
}

function isSame(item: Item, read: Item, settings: Settings): boolean {
  return item.signature === read.signature || readsAs(item.value, valueOf(read), settings);
}

function misread(item: Item, read: unknown): Error {
  const text = tryToText(read);
  const result = text === undefined ? 'another value' : JSON.stringify(text.slice(0, 60));
  return itemError(item, `under these options, it would be read back as ${result}`);
}

/** Text is compared as a whole, because pieces of it merge when what divided them is removed. */
function checkText(expected: Item, actual: Item, settings: Settings): void {
  const textsOf = ({ children }: Item): Item[] => children.filter(({ kind }) => kind === 'text');
  const [written, read] = [textsOf(expected), textsOf(actual)];
  // Text that was not written can still read differently once its neighbours have changed.
  const hadNeighbours = expected.match?.children.some(
    ({ kind }) => kind !== 'text' && kind !== 'attribute',
  );
  const isChecked = (item: Item): boolean => !hadNeighbours || isValueChanged(item);
  if (hadNeighbours && !written.some(isChecked)) return;
  if (written.length === read.length) {
    const wrong = written.findIndex(
      (item, i) => isChecked(item) && !isSame(item, read[i]!, settings),
    );
    if (wrong >= 0) throw misread(written[wrong]!, read[wrong]!.value);
    return;
  }
  const join = (items: Item[]): string => items.map(({ value }) => tryToText(value)).join('');
  const [whole, wholeRead] = [join(written).replace(/\s/g, ''), join(read).replace(/\s/g, '')];
  if (!readsAs(whole, wholeRead, settings)) throw misread(written[0] ?? expected, join(read));
}

/**
 * Throws unless the changed document reads as the edited object. This catches every change that an
 * option hides or distorts, such as a new attribute that `ignoreAttributes` leaves out.
 */
export function checkResult(expected: Item, actual: Item, settings: Settings): void {
  if (expected.signature === actual.signature) return;
  checkText(expected, actual, settings);
  const isCompared = ({ kind }: Item): boolean => kind !== 'text';
  const actualLists = listsOf(actual, settings.preserveOrder);
  for (const [key, all] of listsOf(expected, settings.preserveOrder)) {
    const list = all.filter(isCompared);
    const found = actualLists.get(key)?.filter(isCompared) ?? [];
    if (found.length > list.length) {
      throw itemError(list[0] ?? expected, 'it would not be read back with the same entries');
    }
    for (const [i, item] of list.entries()) {
      const read = found[i];
      if (read?.key !== item.key) {
        throw itemError(item, 'under these options, it would not be read back at that place');
      }
      if (item.kind === 'element' || item.kind === 'instruction') {
        checkResult(item, read, settings);
      } else if (!isSame(item, read, settings)) {
        throw misread(item, valueOf(read));
      }
    }
  }
  // The writer adds namespace declarations and the DOCTYPE adds defaults, so extra keys are fine,
  // unless the callback removed them.
  const expectedKeys = groupBy(expected.children, (child) => child.scopedKey);
  const actualKeys = groupBy(actual.children, (child) => child.scopedKey);
  for (const old of expected.match?.children ?? []) {
    if (isTextItem(old) || staysInParent(old) || expectedKeys.has(old.scopedKey)) continue;
    if (actualKeys.has(old.scopedKey)) {
      throw itemError(old, 'it cannot be removed, because the DOCTYPE or a name still needs it');
    }
  }
}
