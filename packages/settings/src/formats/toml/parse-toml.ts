import { parse, TomlDocument } from '@decimalturn/toml-patch';
import type { Collection, Item, Scalar, Value } from '../../native/value.js';
import type { PlacedItem } from '../tree/edit-brackets.js';
import { MAX_DEPTH, SyntaxFault, tooDeepFault } from '../tree/syntax.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

/** A header with the lines after it, or the lines before the first header. */
export interface Block {
  readonly start: number;
  /** The end of its last header or value. It is `undefined` if it has neither. */
  end: number | undefined;
}

/** A table that only the headers of other tables name is `'implicit'`. */
type Form = 'implicit' | 'header' | 'dotted' | 'list';
const ANY_FORM: readonly Form[] = ['implicit', 'header', 'dotted', 'list'];

/** A table, or a list of tables, that is spread over lines of the file and has no brackets. */
export interface OpenCollection extends Collection {
  readonly items: TomlItem[];
  readonly start: number;
  form: Form;
  header?: Range;
  /** The block of its own header, and the last block that has any part of it. */
  block?: Block;
  lastBlock: Block;
  /** For a dotted table: the keys that lead to it within its block, and the end of its last value. */
  prefix: readonly string[];
  lastEnd: number;
}

export interface TomlItem extends Item {
  readonly start: number;
  /** The end of `key = value`. It is absent if the value is an `OpenCollection`. */
  readonly end?: number;
}

export type InlineValue = Value &
  Range & {
    /** Whether an inline table has dotted keys, so that it cannot be edited item by item. */
    readonly hasDottedKeys?: boolean;
  };

type CstBlock = TomlDocument['cst'][number];
type CstKeyValue = Extract<CstBlock, { equals: number }>;
type CstNode = Pick<CstBlock, 'loc'>;

export function isOpen(value: Value): value is OpenCollection {
  return 'form' in value;
}

/**
 * Builds the tables from the library's syntax tree. The library's own conversion is not used, as it
 * refuses some valid lists of tables.
 */
class TableBuilder {
  readonly root: OpenCollection;
  readonly #lineStarts: readonly number[];
  readonly #children = new Map<Collection, Map<string, Value>>();
  #block: Block = { start: 0, end: undefined };
  /** Each table needs a `start` of its own, and one line can begin several. */
  #count = 0;

  constructor(blocks: readonly CstBlock[], lineStarts: readonly number[]) {
    this.#lineStarts = lineStarts;
    this.root = this.#create('map', 'header');
    this.root.block = this.#block;
    for (const node of blocks) {
      if ('equals' in node) this.#addValue(this.root, node, 1);
      else if ('items' in node) this.#addBlock(node);
    }
  }

  #rangeOf({ loc: { start, end } }: CstNode): Range {
    return {
      start: this.#lineStarts[start.line - 1]! + start.column,
      end: this.#lineStarts[end.line - 1]! + end.column,
    };
  }

  #create(kind: Collection['kind'], form: Form): OpenCollection {
    const start = -++this.#count;
    return { kind, form, items: [], start, lastBlock: this.#block, prefix: [], lastEnd: 0 };
  }

  #childrenOf(table: OpenCollection): Map<string, Value> {
    if (!this.#children.has(table)) this.#children.set(table, new Map());
    return this.#children.get(table)!;
  }

  #definedTwice(key: string, node: CstNode): SyntaxFault {
    return new SyntaxFault(`${JSON.stringify(key)} is already defined`, this.#rangeOf(node).start);
  }

  /** Returns the table that a key names. It is created with the first of the allowed `forms`. */
  #enter(
    parent: OpenCollection,
    key: string,
    forms: readonly Form[],
    node: CstNode,
  ): OpenCollection {
    const children = this.#childrenOf(parent);
    if (!children.has(key)) {
      const value = this.#create(forms[0] === 'list' ? 'list' : 'map', forms[0]!);
      children.set(key, value);
      parent.items.push({
        key,
        value,
        start: value.start,
        position: { line: node.loc.start.line },
      });
    }
    const child = children.get(key)!;
    if (!isOpen(child) || !forms.includes(child.form)) throw this.#definedTwice(key, node);
    child.lastBlock = this.#block;
    return child;
  }

  #addBlock(node: Extract<CstBlock, { items: unknown }>): void {
    const header = this.#rangeOf(node.key);
    this.#block = { ...header };
    const keys = node.key.item.value;
    const isListItem = (node.type as string) === 'TableArray';
    let table = this.root;
    let depth = 1;
    table.lastBlock = this.#block;
    for (const [index, key] of keys.entries()) {
      const isLast = index === keys.length - 1;
      table = this.#enter(table, key, isLast ? [isListItem ? 'list' : 'implicit'] : ANY_FORM, node);
      if (isLast && isListItem) {
        const value = this.#create('map', 'header');
        table.items.push({ key: '', value, start: value.start });
      }
      if (table.kind === 'list') {
        table = table.items.at(-1)!.value as OpenCollection;
        table.lastBlock = this.#block;
        depth++;
      }
      if (++depth > MAX_DEPTH) throw tooDeepFault(header.start);
    }
    Object.assign(table, { form: 'header', header, block: this.#block });
    for (const row of node.items) if ('equals' in row) this.#addValue(table, row, depth);
  }

  #addValue(parent: OpenCollection, node: CstKeyValue, depth: number, isInline = false): void {
    const range = this.#rangeOf(node);
    const keys = node.key.value;
    if (depth + keys.length - 1 > MAX_DEPTH) throw tooDeepFault(range.start);
    const value = this.#readValue(node.value, depth + keys.length - 1);
    let table = parent;
    for (const [index, key] of keys.slice(0, -1).entries()) {
      table = this.#enter(table, key, ['dotted', 'implicit'], node);
      Object.assign(table, {
        form: 'dotted',
        prefix: keys.slice(0, index + 1),
        lastEnd: value.end,
      });
    }
    const position = { line: node.loc.start.line };
    const key = keys.at(-1)!;
    if (this.#childrenOf(table).has(key)) throw this.#definedTwice(key, node);
    this.#childrenOf(table).set(key, value);
    table.items.push({ key, value, start: range.start, end: value.end, position });
    if (!isInline) this.#block.end = value.end;
  }

  #readValue(node: CstKeyValue['value'], depth: number): InlineValue {
    const range = this.#rangeOf(node);
    if (!('items' in node)) return { ...readScalar(node), ...range };
    if (depth >= MAX_DEPTH) throw tooDeepFault(range.start);
    const children = node.items.map(({ item }) => item);
    if ((node.type as string) === 'InlineArray') {
      const items = children.map((child): PlacedItem => {
        const value = this.#readValue(child as CstKeyValue['value'], depth + 1);
        return { key: '', value, start: value.start, end: value.end };
      });
      return { kind: 'list', items, ...range };
    }
    const table = this.#create('map', 'header');
    for (const child of children) this.#addValue(table, child as CstKeyValue, depth + 1, true);
    const hasDottedKeys = table.items.some(({ value }) => isOpen(value));
    return { kind: 'map', items: table.items, hasDottedKeys, ...range };
  }
}

function readScalar({ value, raw = String(value) }: { value: unknown; raw?: string }): Scalar {
  if (typeof value === 'string') {
    // The line ends of a text of several lines do not depend on those of the file.
    const text = raw.includes('\r\n')
      ? (parse(`text = ${raw.replaceAll('\r\n', '\n')}`) as { text: string }).text
      : value;
    return { kind: 'scalar', value: text, text };
  }
  if (typeof value === 'object') return { kind: 'scalar', value: raw, text: raw, isDate: true };
  return { kind: 'scalar', value: typeof value === 'boolean' ? value : Number(value), text: raw };
}

export function parseToml(text: string): OpenCollection {
  const lineStarts = [0, ...Array.from(text.matchAll(/\n/g), ({ index }) => index + 1)];
  let blocks: CstBlock[];
  try {
    blocks = new TomlDocument(text).cst;
  } catch (error) {
    const {
      name,
      message,
      line = 1,
      column = 0,
    } = error as Error & { line?: number; column?: number };
    // The library's parser is recursive, and has no limit of its own.
    if (name === 'RangeError') throw tooDeepFault(0);
    throw new SyntaxFault(
      message.split('\n').at(-1)!,
      (lineStarts[line - 1] ?? text.length) + column,
    );
  }
  return new TableBuilder(blocks, lineStarts).root;
}
