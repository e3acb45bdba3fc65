import {
  Composer,
  isAlias,
  isMap,
  isScalar,
  Lexer,
  LineCounter,
  Parser,
  type CST,
  type Pair,
  type ParsedNode,
  type YAMLMap,
  type YAMLSeq,
} from 'yaml';
import type { Item, Scalar, Value } from '../../native/value.js';
import type { PlacedItem } from '../tree/edit-brackets.js';
import { MAX_DEPTH, SyntaxFault, tooDeepFault } from '../tree/syntax.js';

/** How many characters aliases can add to a file, where each value counts as at least 8. */
const MAX_ALIASED_SIZE = 8 * 1024 * 1024;

export type YamlNode = Value & {
  readonly start: number;
  readonly end: number;
  readonly style: 'block' | 'flow' | 'plain' | 'single' | 'double' | 'block text' | 'alias';
  /** The items as they are written. A map has its `<<` keys here, and not what they bring in. */
  readonly written: readonly YamlItem[];
  /** The items that `<<` offers to a map, even those that the map overrides. */
  readonly merged?: readonly Item[];
  /** The node that an alias stands for. */
  readonly target?: YamlNode;
  readonly hasTag: boolean;
  /** Its size and its levels, with aliases expanded. */
  readonly size: number;
  readonly height: number;
};

export interface YamlItem extends PlacedItem {
  readonly value: YamlNode;
  /** The offset after the `:` or `-`. It is `undefined` if there is none. */
  readonly afterIndicator: number | undefined;
  /** The offset after the indicator and the value's anchor and tag. */
  readonly afterProperties: number | undefined;
  readonly isMerge: boolean;
}

export interface ParsedYaml {
  readonly root: YamlNode | undefined;
  readonly aliases: readonly YamlNode[];
}

const SCALAR_STYLES = {
  PLAIN: 'plain',
  QUOTE_SINGLE: 'single',
  QUOTE_DOUBLE: 'double',
  BLOCK_FOLDED: 'block text',
  BLOCK_LITERAL: 'block text',
} as const;

const isProperty = ({ type }: CST.SourceToken): boolean => type === 'anchor' || type === 'tag';
const isIndicator = ({ type }: CST.SourceToken): boolean =>
  type === 'map-value-ind' || type === 'seq-item-ind';
const endOf = (token: CST.SourceToken | undefined): number | undefined =>
  token && token.offset + token.source.length;

function emptyNode(offset: number): YamlNode {
  const layout = { start: offset, end: offset, written: [], hasTag: false, size: 8, height: 0 };
  return { kind: 'scalar', value: null, text: '', style: 'plain', ...layout };
}

/** Converts the library's nodes, and resolves aliases and merge keys as it goes. */
class NodeReader {
  readonly aliases: YamlNode[] = [];
  readonly #lines: LineCounter;
  /** An anchor has `undefined` while its own node is being read. */
  readonly #anchors = new Map<string, YamlNode | undefined>();
  #aliasedSize = 0;

  constructor(lines: LineCounter) {
    this.#lines = lines;
  }

  read(node: ParsedNode, depth: number): YamlNode {
    const [start, end] = node.range;
    if (isAlias(node)) return this.#readAlias(node.source, start, end, depth);
    if (node.anchor) this.#anchors.set(node.anchor, undefined);
    const hasTag = node.tag !== undefined;
    let result: YamlNode;
    if (isScalar(node)) {
      const text = typeof node.value === 'string' ? node.value : node.source;
      // YAML 1.1 also has dates and bytes, which stay as they were typed.
      const isJson = node.value === null || /^(number|boolean)$/.test(typeof node.value);
      const value = (isJson ? node.value : text) as Scalar['value'];
      const style = SCALAR_STYLES[node.type ?? 'PLAIN'];
      const size = text.length + 8;
      result = {
        kind: 'scalar',
        value,
        text,
        style,
        start,
        end,
        written: [],
        hasTag,
        size,
        height: 0,
      };
    } else result = this.#readCollection(node, depth);
    if (node.anchor) this.#anchors.set(node.anchor, result);
    return result;
  }

  #readAlias(name: string, start: number, end: number, depth: number): YamlNode {
    const target = this.#anchors.get(name);
    if (!target)
      throw new SyntaxFault(
        `no complete value with the anchor &${name} comes before this alias`,
        start,
      );
    if (depth + target.height > MAX_DEPTH) throw tooDeepFault(start);
    this.#aliasedSize += target.size;
    if (this.#aliasedSize > MAX_ALIASED_SIZE)
      throw new SyntaxFault('its aliases add more than the limit of 8 MiB', start, 'refused');
    const alias: YamlNode = { ...target, start, end, style: 'alias', target, written: [] };
    this.aliases.push(alias);
    return alias;
  }

  #readCollection(node: YAMLMap.Parsed | YAMLSeq.Parsed, depth: number): YamlNode {
    const [start, rangeEnd] = node.range;
    if (depth >= MAX_DEPTH) throw tooDeepFault(start);
    const written = isMap(node)
      ? node.items.map((pair) => this.#readPair(pair, depth))
      : this.#readListItems(node, depth);
    // The map's own keys win over merged ones, and an earlier merged one over a later one.
    const merged = new Map<string, Item>();
    for (const item of written.filter(({ isMerge }) => isMerge).flatMap(listMergedItems))
      if (!merged.has(item.key)) merged.set(item.key, item);
    const own = written
      .filter(({ isMerge }) => !isMerge)
      .map((item) => (merged.has(item.key) ? { ...item, overridden: merged.get(item.key) } : item));
    const ownKeys = new Set(own.map(({ key }) => key));
    const inherited = [...merged.values()].filter(({ key }) => !ownKeys.has(key));
    return {
      kind: isMap(node) ? 'map' : 'list',
      items: [...inherited, ...own],
      written,
      merged: [...merged.values()],
      style: node.flow ? 'flow' : 'block',
      start,
      // The range of a block can include the comments after it.
      end: node.flow ? rangeEnd : written.at(-1)!.end,
      hasTag: node.tag !== undefined,
      size: written.reduce((sum, { key, value }) => sum + key.length + value.size, 8),
      height: written.reduce((most, { value }) => Math.max(most, value.height), 0) + 1,
    };
  }

  #readPair(pair: Pair<ParsedNode, ParsedNode | null>, depth: number): YamlItem {
    const key = this.read(pair.key, depth + 1);
    if (key.kind !== 'scalar')
      throw new SyntaxFault('a key must be a text, not a list or a map', key.start, 'refused');
    const { start: before = [], sep = [] } = pair.srcToken ?? {};
    const first = before.find((token) => isProperty(token) || token.type === 'explicit-key-ind');
    const isMerge = key.text === '<<' && key.style === 'plain';
    const head = { key: key.text, start: first?.offset ?? key.start, end: key.end, isMerge };
    return this.#readItem(head, sep, pair.value, depth);
  }

  #readListItems(node: YAMLSeq.Parsed, depth: number): YamlItem[] {
    const tokens = (node.srcToken as CST.BlockSequence | CST.FlowCollection).items;
    return node.items.map((value, index) => {
      const before = tokens[index]?.start ?? [];
      const first = before.find((token) => isIndicator(token) || isProperty(token));
      const start = first?.offset ?? value.range[0];
      return this.#readItem({ key: '', start, end: start, isMerge: false }, before, value, depth);
    });
  }

  #readItem(
    head: Pick<YamlItem, 'key' | 'start' | 'end' | 'isMerge'>,
    before: readonly CST.SourceToken[],
    node: ParsedNode | null,
    depth: number,
  ): YamlItem {
    const afterIndicator = endOf(before.find(isIndicator));
    const afterProperties = endOf(before.findLast((each) => isIndicator(each) || isProperty(each)));
    const value = node ? this.read(node, depth + 1) : emptyNode(afterProperties ?? head.end);
    const end = value.end > value.start ? value.end : (afterProperties ?? head.end);
    const position = this.#lines.linePos(head.start);
    return { ...head, value, end, afterIndicator, afterProperties, position };
  }
}

/** Returns what a `<<` key brings into its map. These items have no place of their own in it. */
function listMergedItems({ value, start }: YamlItem): Item[] {
  const sources = value.kind === 'list' ? value.items.map((item) => item.value) : [value];
  return sources.flatMap((source) => {
    if (source.kind !== 'map') throw new SyntaxFault('<< takes a map, or a list of maps', start);
    return source.items.map(({ key, value, position }) => ({ key, value, position }));
  });
}

export function parseYaml(text: string): ParsedYaml {
  const lines = new LineCounter();
  // The library's check for repeated keys takes quadratic time. Its merges are not used either.
  const options = {
    keepSourceTokens: true,
    uniqueKeys: false,
    merge: false,
    resolveKnownTags: false,
  };
  const [document, second] = new Composer(options).compose(
    parseTokens(text, lines),
    true,
    text.length,
  );
  if (second) throw new SyntaxFault('it has more than one document', second.range[0], 'refused');
  const [error] = document!.errors;
  if (error) throw new SyntaxFault(error.message, error.pos[0]);
  // A value with an unknown tag would otherwise be read as a plain text.
  const tag = document!.warnings.find(({ code }) => code === 'TAG_RESOLVE_FAILED');
  if (tag) throw new SyntaxFault(tag.message, tag.pos[0], 'refused');
  const reader = new NodeReader(lines);
  const contents = document!.contents;
  return { root: contents ? reader.read(contents, 0) : undefined, aliases: reader.aliases };
}

/** Stops at the limit of nesting, before the library's recursive stage can overflow the stack. */
function* parseTokens(text: string, lines: LineCounter): Generator<CST.Token> {
  const parser = new Parser(lines.addNewLine);
  lines.addNewLine(0);
  for (const lexeme of new Lexer().lex(text)) {
    yield* parser.next(lexeme);
    // The stack also holds the document, and the scalar that is being read.
    if (parser.stack.length > MAX_DEPTH + 2) throw tooDeepFault(parser.offset);
  }
  yield* parser.end();
}
