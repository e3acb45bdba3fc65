import type { Collection, Item, Value } from '../../native/value.js';
import {
  editBrackets,
  isEditOf,
  keepsNothing,
  type BracketStyle,
  type PlacedCollection,
} from '../tree/edit-brackets.js';
import { editLines, type TextEdits } from '../tree/text-edits.js';
import type { ParsedYaml, YamlItem, YamlNode } from './parse-yaml.js';
import {
  writeAfterIndicator,
  writeBlockItem,
  writeFlow,
  writeFlowItem,
  writeScalar,
} from './write-values.js';

/**
 * Returns the items to write in an edited collection. A `<<` key stays, with nothing written for
 * what it brings in, unless one of the keys that it offers was removed.
 */
function itemsToWrite(old: YamlNode, next: Collection): readonly Item[] {
  if (old.kind !== 'map' || !old.merged?.length) return next.items;
  const keys = new Set(next.items.map(({ key }) => key));
  const keepsMerges = old.merged.every(({ key }) => keys.has(key));
  const unchanged = new Set(keepsMerges ? old.merged : []);
  const kept = [
    ...next.items.filter(({ start }) => start !== undefined),
    ...old.written.filter(({ isMerge }) => isMerge && keepsMerges),
  ].sort((a, b) => a.start! - b.start!);
  return [
    ...kept,
    ...next.items.filter((item) => item.start === undefined && !unchanged.has(item)),
  ];
}

const COMMENT = /[ \t]+#[^\r\n]*/y;
const BLOCK_TEXT_HEADER = /[ \t]*[|>][\d+-]*/y;

function endsInBlockText({ style, written }: YamlNode): boolean {
  return style === 'block text' || (style === 'block' && endsInBlockText(written.at(-1)!.value));
}

class YamlPrinter implements BracketStyle {
  readonly gap = /(?:\s+|#[^\r\n]*)*/y;
  readonly restOfLine = /[ \t]*(?:#[^\r\n]*)?/y;
  readonly printItem = writeFlowItem;
  /** The nodes that no longer have their old value, or are no longer in the text. */
  readonly changed = new Set<YamlNode>();

  constructor(
    readonly edits: TextEdits,
    readonly step: string,
  ) {}

  onRemove({ value }: YamlItem): void {
    this.#discard(value);
  }

  #discard(node: YamlNode): void {
    this.changed.add(node);
    for (const { value } of node.written) this.#discard(value);
  }

  /** Edits an item between brackets. */
  editItem(old: YamlItem, next: Value): void {
    if (this.#tryEditInPlace(old.value, next)) return;
    this.onRemove(old);
    const isInList = old.afterIndicator === undefined && old.key === '';
    const parent: Collection = { kind: isInList ? 'list' : 'map', items: [] };
    this.edits.replace(old.start, old.end, writeFlowItem({ key: old.key, value: next }, parent));
  }

  editRoot(old: YamlNode | undefined, next: Collection): void {
    if (old?.style === 'block') return this.#editBlock(old, itemsToWrite(old, next));
    if (old && this.#tryEditInPlace(old, next)) return;
    const { edits, step } = this;
    const lines = next.items.map((item) => `${writeBlockItem(item, next, { indent: '', step })}\n`);
    if (old) this.#discard(old);
    if (old && old.end > old.start) edits.remove(old.start, old.end);
    edits.insert(old ? edits.nextLine(old.end) : edits.text.length, lines.join(''));
  }

  /** Changes a scalar, or the items between brackets, and keeps the anchor and the style. */
  #tryEditInPlace(old: YamlNode, next: Value): boolean {
    const { edits } = this;
    const { style, start, end } = old;
    if (style === 'flow' && isEditOf(old, next)) {
      // A pair in a list, as in `[a: 1]`, is a map with no brackets. An empty one can become a block.
      if (start === old.written[0]?.start || (old.written.length === 0 && end - start <= 3))
        return false;
      const placed = { ...old, items: old.written } as PlacedCollection;
      const items = itemsToWrite(old, next);
      if (keepsNothing(placed, { ...next, items }, edits.text)) {
        this.#discard(old);
        edits.replace(start, end, writeFlow(next));
      } else editBrackets(edits, this, placed, items);
    } else if (next.kind === 'scalar' && !old.hasTag && end > start) {
      if (style !== 'plain' && style !== 'single' && style !== 'double') return false;
      edits.replace(start, end, writeScalar(next, style === 'plain' ? undefined : style));
    } else return false;
    this.changed.add(old);
    return true;
  }

  #editBlockItem(old: YamlItem, next: Value, parent: Collection, indent: string): void {
    const { edits, step } = this;
    if (old.value.style === 'block' && isEditOf(old.value, next)) {
      const items = itemsToWrite(old.value, next);
      // A block with no items would be null.
      if (items.length === 0) edits.insert(old.afterProperties!, ` ${writeFlow(next)}`);
      this.#editBlock(old.value, items);
    } else if (!this.#tryEditInPlace(old.value, next)) {
      this.onRemove(old);
      const { key, start, afterIndicator } = old;
      const text =
        afterIndicator === undefined
          ? writeBlockItem({ key, value: next }, parent, { indent, step })
          : writeAfterIndicator(next, parent, { indent, step });
      this.#replaceKeepingComment(old, afterIndicator ?? start, text);
    }
  }

  /** The comment in an item's first line stays in that line. */
  #replaceKeepingComment(old: YamlItem, start: number, text: string): void {
    const { edits } = this;
    const { value, afterProperties } = old;
    const startsBelow = value.style === 'block' || value.style === 'block text';
    const from = startsBelow ? edits.skip(BLOCK_TEXT_HEADER, afterProperties ?? start) : old.end;
    const to = edits.skip(COMMENT, from);
    const comment = edits.text.slice(from, to);
    edits.replace(
      start,
      Math.max(to, this.#endOf(old)),
      text.replace(/$/m, () => comment),
    );
  }

  /** Below a block of text, a comment that is indented like the text would become part of it. */
  #unindentCommentsAfter(item: YamlItem, indent: string): void {
    const { edits } = this;
    for (let line = edits.nextLine(this.#endOf(item)); line < edits.text.length;) {
      const first = edits.skipBlanks(line);
      if (edits.text[first] === '#')
        edits.replace(Math.min(line + indent.length, first), first, '');
      else if (!edits.endsLine(first)) return;
      line = edits.nextLine(first);
    }
  }

  #editBlock(old: YamlNode, next: readonly Item[]): void {
    const { edits, step } = this;
    const parent = old as Collection;
    this.changed.add(old);
    const first = old.written[0]!.start;
    const indent = ' '.repeat(first - edits.text.lastIndexOf('\n', first) - 1);
    const byStart = new Map(old.written.map((item) => [item.start, item]));
    const firstKept = next.find(({ start }) => start !== undefined);
    let previous = firstKept ? undefined : old.written.at(-1);
    for (const item of next) {
      const kept = item.start === undefined ? undefined : byStart.get(item.start);
      if (kept) {
        byStart.delete(kept.start);
        if (item.value !== kept.value) this.#editBlockItem(kept, item.value, parent, indent);
        previous = kept;
        continue;
      }
      const text = writeBlockItem(item, parent, { indent, step });
      if (previous) edits.insert(edits.nextLine(this.#endOf(previous)), `${indent}${text}\n`);
      else edits.insert(firstKept!.start!, `${text}\n${indent}`);
    }
    let followsText = false;
    for (const item of old.written) {
      if (!byStart.has(item.start)) {
        followsText = endsInBlockText(item.value);
        continue;
      }
      this.onRemove(item);
      edits.remove(item.start, this.#endOf(item));
      if (followsText) this.#unindentCommentsAfter(item, indent);
    }
  }

  /** Returns an item's end, without the line end that is part of a block of text. */
  #endOf({ end }: YamlItem): number {
    const { text } = this.edits;
    if (text[end - 1] !== '\n') return end;
    return text[end - 2] === '\r' ? end - 2 : end - 1;
  }
}

/** Returns by how much the file indents a map within a map. */
function findStep(root: YamlNode | undefined, edits: TextEdits): string {
  const nested = root?.written.find(({ value }) => value.kind === 'map' && value.style === 'block');
  if (!nested) return '  ';
  const outer = edits.indentAt(nested.start) ?? '';
  return edits.indentAt(nested.value.written[0]!.start)?.slice(outer.length) || '  ';
}

export function printYaml(text: string, { root, aliases }: ParsedYaml, next: Collection): string {
  return editLines(text, (edits) => {
    const printer = new YamlPrinter(edits, findStep(root, edits));
    printer.editRoot(root, next);
    // An alias would follow its anchor's new value, so it gets a copy of the old one.
    for (const alias of aliases) {
      if (printer.changed.has(alias.target!) && !printer.changed.has(alias))
        edits.replace(alias.start, alias.end, writeFlow(alias));
    }
  });
}
