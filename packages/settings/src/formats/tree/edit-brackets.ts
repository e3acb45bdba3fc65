// Edits the lists and objects that have brackets and commas: all of JSON's, and some of YAML's and TOML's.
import type { Collection, Item, Value } from '../../native/value.js';
import type { TextEdits } from './text-edits.js';

/** An item as it was parsed. */
export interface PlacedItem extends Item {
  readonly start: number;
  readonly end: number;
}

/** A list or an object as it was parsed. Its range includes its brackets. */
export interface PlacedCollection extends Collection {
  readonly start: number;
  readonly end: number;
  readonly items: readonly PlacedItem[];
}

export interface BracketStyle {
  /** A sticky pattern for white space and comments. */
  readonly gap: RegExp;
  /** A sticky pattern for blanks and the comments that end within the line. */
  readonly restOfLine: RegExp;
  /** Returns an item's text. With no `indent`, it must fit in one line. */
  printItem(item: Item, parent: Collection, indent: string | undefined): string;
  /** Edits an item that stays, and whose value has changed. */
  editItem(old: PlacedItem, value: Value, indent: string | undefined): void;
  /** Called for each item that is removed. */
  onRemove?(old: PlacedItem): void;
}

/** Whether `next` is an edited copy of `old`, so that only their items differ. */
export function isEditOf(old: Value, next: Value): next is Collection {
  return old.kind !== 'scalar' && next.kind === old.kind && next.start === old.start;
}

/** Whether an edit keeps no item and no comment, so that the whole can be written anew. */
export function keepsNothing(old: PlacedCollection, next: Collection, text: string): boolean {
  if (next.items.some(({ start }) => start !== undefined)) return false;
  const starts = [old.start + 1, ...old.items.map(({ end }) => end)];
  return starts.every((start, i) =>
    /^[\s,]*$/.test(text.slice(start, old.items[i]?.start ?? old.end - 1)),
  );
}

/** Makes the text between a collection's brackets hold the items of `next`. */
export function editBrackets(
  edits: TextEdits,
  style: BracketStyle,
  old: PlacedCollection,
  next: readonly Item[],
): void {
  function findComma({ end }: PlacedItem): number | undefined {
    const offset = edits.skip(style.gap, end);
    return edits.text[offset] === ',' ? offset : undefined;
  }
  const last = old.items.at(-1);
  const hasTrailingComma = last !== undefined && findComma(last) !== undefined;
  const closingIndent = edits.indentAt(old.end - 1);
  const indent = last
    ? edits.indentAt(old.items[0]!.start)
    : closingIndent?.concat(closingIndent.includes('\t') ? '\t' : '  ');

  const byStart = new Map(old.items.map((item) => [item.start, item]));
  // The next new item goes after this offset, or after the comments that follow it in its line.
  let offset = old.start + 1;
  next.forEach((item, index) => {
    const needsComma = hasTrailingComma || index < next.length - 1;
    const kept = item.start === undefined ? undefined : byStart.get(item.start);
    if (kept) {
      byStart.delete(kept.start);
      if (item.value !== kept.value)
        style.editItem(kept, item.value, edits.indentAt(kept.start) ?? indent);
      const comma = findComma(kept);
      if (needsComma && comma === undefined) edits.insert(kept.end, ',');
      if (!needsComma && comma !== undefined) edits.replace(comma, comma + 1, '');
      offset = comma === undefined ? kept.end : comma + 1;
      return;
    }
    const text = style.printItem(item, old, indent) + (needsComma ? ',' : '');
    const lineEnd = edits.skip(style.restOfLine, offset);
    if (indent !== undefined) {
      edits.insert(edits.endsLine(lineEnd) ? lineEnd : offset, `\n${indent}${text}`);
    } else if (offset > old.start + 1) edits.insert(offset, ` ${text}`);
    else edits.insert(old.items[0]?.start ?? offset, needsComma ? `${text} ` : text);
  });

  for (const item of byStart.values()) {
    style.onRemove?.(item);
    const comma = findComma(item);
    const isAdjacent = comma === edits.skipBlanks(item.end);
    if (comma !== undefined && !isAdjacent) edits.replace(comma, comma + 1, '');
    const end = isAdjacent ? comma + 1 : item.end;
    // In a line of items, the last ones take the blank before them, and the others the one after.
    const isAtEnd = offset > old.start + 1 && item.start >= offset;
    if (isAtEnd && edits.indentAt(item.start) === undefined)
      edits.replace(edits.skipBlanksBack(item.start), end, '');
    else edits.remove(item.start, end);
  }
}
