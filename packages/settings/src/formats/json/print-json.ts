import { toJsonText, type Collection, type Item, type Value } from '../../native/value.js';
import {
  editBrackets,
  isEditOf,
  keepsNothing,
  type BracketStyle,
  type PlacedCollection,
  type PlacedItem,
} from '../tree/edit-brackets.js';
import { editLines, TextEdits } from '../tree/text-edits.js';
import type { JsonNode } from './parse-json.js';

class JsonPrinter implements BracketStyle {
  readonly gap = /(?:\s+|\/\/[^\r\n]*|\/\*[^]*?\*\/)*/y;
  readonly restOfLine = /(?:[ \t]+|\/\/[^\r\n]*|\/\*.*?\*\/)*/y;

  constructor(
    readonly edits: TextEdits,
    /** One level of the file's indentation. */
    readonly step: string,
  ) {}

  edit(old: JsonNode, next: Value, indent: string | undefined): void {
    const placed = old as PlacedCollection;
    if (isEditOf(old, next) && !keepsNothing(placed, next, this.edits.text)) {
      editBrackets(this.edits, this, placed, next.items);
      return;
    }
    const first = old.kind === 'scalar' ? undefined : placed.items[0];
    const wasInOneLine = first && this.edits.indentAt(first.start) === undefined;
    this.edits.replace(old.start, old.end, this.print(next, wasInOneLine ? undefined : indent));
  }

  editItem(old: PlacedItem, value: Value, indent: string | undefined): void {
    this.edit(old.value as JsonNode, value, indent);
  }

  printItem({ key, value }: Item, parent: Collection, indent: string | undefined): string {
    const text = this.print(value, indent);
    return parent.kind === 'map' ? `${JSON.stringify(key)}: ${text}` : text;
  }

  print(value: Value, indent: string | undefined): string {
    if (value.kind === 'scalar' || value.items.length === 0) return toJsonText(value);
    const inner = indent?.concat(this.step);
    const items = value.items.map((item) => this.printItem(item, value, inner));
    const body =
      inner === undefined ? items.join(', ') : `\n${inner}${items.join(`,\n${inner}`)}\n${indent}`;
    if (value.kind === 'list') return `[${body}]`;
    return inner === undefined ? `{ ${body} }` : `{${body}}`;
  }
}

export function printJson(text: string, old: JsonNode | undefined, next: Collection): string {
  if (!old) {
    return editLines(text, (edits) => {
      edits.insert(edits.text.length, `${new JsonPrinter(edits, '  ').print(next, '')}\n`);
    });
  }
  const edits = new TextEdits(text);
  const first = old.kind === 'map' ? old.items[0]?.start : undefined;
  const step = (first !== undefined && edits.indentAt(first)) || '  ';
  new JsonPrinter(edits, step).edit(old, next, '');
  return edits.apply();
}
