// The library's own `patch` is not used: it removes the comments around a removed key, and takes
// quadratic time for many changes.
import type { Collection, Item, Value } from '../../native/value.js';
import {
  editBrackets,
  isEditOf,
  keepsNothing,
  type BracketStyle,
  type PlacedCollection,
} from '../tree/edit-brackets.js';
import { editLines, type TextEdits } from '../tree/text-edits.js';
import { isOpen, type InlineValue, type OpenCollection, type TomlItem } from './parse-toml.js';
import {
  writeInline,
  writeInlineItem,
  writeKeys,
  writeLines,
  writeScalar,
  writeTable,
} from './write-values.js';

/** Whether a table or a list of tables can stay as it is written, with only its items edited. */
function staysOpen(old: OpenCollection, next: Value): next is Collection {
  if (!isEditOf(old, next)) return false;
  if (old.form === 'header') return true;
  // The others exist only through their items.
  return (
    next.items.length > 0 &&
    (old.kind === 'map' || next.items.every(({ value }) => value.kind === 'map'))
  );
}

class TomlPrinter implements BracketStyle {
  readonly gap = /(?:\s+|#[^\r\n]*)*/y;
  readonly restOfLine = /[ \t]*(?:#[^\r\n]*)?/y;
  readonly printItem = writeInlineItem;
  /** New headers are inserted last, as a new key at the same offset belongs to the table above. */
  readonly newTables: { readonly offset: number; readonly text: string }[] = [];

  constructor(readonly edits: TextEdits) {}

  editItem(item: Item, next: Value): void {
    const { edits } = this;
    const old = item.value as InlineValue;
    const placed = old as PlacedCollection;
    if (isEditOf(old, next) && !old.hasDottedKeys && !keepsNothing(placed, next, edits.text)) {
      editBrackets(edits, this, placed, next.items);
      return;
    }
    const isLiteral = edits.text[old.start] === "'";
    const text = next.kind === 'scalar' ? writeScalar(next, isLiteral) : writeInline(next);
    edits.replace(old.start, old.end, text);
  }

  editTable(old: OpenCollection, next: Collection, path: readonly string[]): void {
    const byStart = new Map(old.items.map((item) => [item.start, item]));
    const added: Item[] = [];
    for (const item of next.items) {
      const kept = item.start === undefined ? undefined : byStart.get(item.start);
      if (kept && this.#tryEditKept(kept, item.value, [...path, item.key]))
        byStart.delete(kept.start);
      else added.push(item);
    }
    for (const item of byStart.values()) this.#remove(item);
    const isTable = ({ value }: Item): boolean => value.kind === 'map';
    this.#addValues(
      old,
      added.filter((item) => !isTable(item)),
      path,
    );
    for (const { key, value } of added.filter(isTable)) {
      const offset = path.length === 0 ? this.edits.text.length : this.#afterLastBlock(old);
      this.newTables.push({ offset, text: writeTable([...path, key], value as Collection) });
    }
  }

  #tryEditKept(item: TomlItem, next: Value, path: readonly string[]): boolean {
    const old = item.value;
    if (old === next) return true;
    if (!isOpen(old)) this.editItem(item, next);
    else if (!staysOpen(old, next)) return false;
    else if (old.kind === 'map') this.editTable(old, next, path);
    else this.#editListOfTables(old, next, path);
    return true;
  }

  #editListOfTables(old: OpenCollection, next: Collection, path: readonly string[]): void {
    const byStart = new Map(old.items.map((item) => [item.start, item]));
    let offset = this.#beforeHeader((old.items[0]!.value as OpenCollection).header!.start);
    for (const { start, value } of next.items) {
      const kept = start === undefined ? undefined : byStart.get(start);
      if (kept && this.#tryEditKept(kept, value, path)) {
        byStart.delete(kept.start);
        offset = this.#afterLastBlock(kept.value as OpenCollection);
      } else this.newTables.push({ offset, text: writeTable(path, value as Collection, true) });
    }
    for (const item of byStart.values()) this.#remove(item);
  }

  #addValues(table: OpenCollection, items: readonly Item[], path: readonly string[]): void {
    if (items.length === 0) return;
    const { edits } = this;
    if (table.form === 'implicit') {
      const text = `\n[${writeKeys(path)}]\n${writeLines([], items)}`;
      this.newTables.push({ offset: this.#afterLastBlock(table), text });
      return;
    }
    const end = table.form === 'dotted' ? table.lastEnd : table.block!.end;
    const sibling = table.items.findLast((item) => item.end !== undefined);
    const text = writeLines(table.prefix, items, sibling && edits.indentAt(sibling.start));
    if (end !== undefined) edits.insert(edits.nextLine(end), text);
    else {
      // The file has no global key yet, so its first bracket at the start of a line is a header.
      const header = edits.text.search(/^[ \t]*\[/m);
      const offset = header < 0 ? edits.text.length : this.#beforeHeader(header);
      edits.insert(offset, offset === 0 && header >= 0 ? `${text}\n` : text);
    }
  }

  #afterLastBlock({ lastBlock }: OpenCollection): number {
    return this.edits.nextLine(lastBlock.end!);
  }

  /** Returns the start of the comments directly above a header, and of an empty line above those. */
  #beforeHeader(header: number): number {
    const { text } = this.edits;
    const lineAbove = (start: number): number =>
      start < 2 ? 0 : text.lastIndexOf('\n', start - 2) + 1;
    let start = this.edits.skipBlanksBack(header);
    // A line that starts with `#:` is a directive for the whole file, and one with quotes may end a text.
    const isComment = (line: string): boolean =>
      /^[ \t]*#(?!:)/.test(line) && !/'''|"""/.test(line);
    while (start > 0 && isComment(text.slice(lineAbove(start), start))) start = lineAbove(start);
    return text.slice(lineAbove(start), start).trim() === '' ? lineAbove(start) : start;
  }

  #remove({ value, start, end }: TomlItem): void {
    if (!isOpen(value)) return this.edits.remove(start, end!);
    if (value.header) this.edits.remove(value.header.start, value.header.end);
    for (const item of value.items) this.#remove(item);
  }
}

export function printToml(text: string, old: OpenCollection, next: Collection): string {
  const result = editLines(text, (edits) => {
    const printer = new TomlPrinter(edits);
    printer.editTable(old, next, []);
    for (const table of printer.newTables) edits.insert(table.offset, table.text);
  });
  // A new header has an empty line before it, which it does not need at the start of the file.
  return /^\r?\n/.test(text) ? result : result.replace(/^\r?\n/, '');
}
