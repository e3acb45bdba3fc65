import { printParseErrorCode, visit } from '#jsonc';
import type { Item, Scalar, Value } from '../../native/value.js';
import type { PlacedItem } from '../tree/edit-brackets.js';
import { MAX_DEPTH, SyntaxFault, tooDeepFault } from '../tree/syntax.js';

export type JsonNode = Value & { readonly start: number; readonly end: number };

/** The start of an item whose value has not been read yet. */
type Head = Pick<PlacedItem, 'key' | 'start' | 'position'>;

interface OpenCollection {
  readonly kind: 'list' | 'map';
  readonly start: number;
  readonly items: Item[];
  head?: Head;
}

const REASONS: Partial<Record<ReturnType<typeof printParseErrorCode>, string>> = {
  InvalidSymbol: 'expected a value or a key; a text needs double quotes',
  InvalidNumberFormat: 'this is not a number',
  PropertyNameExpected: 'expected a key in double quotes',
  ValueExpected: 'expected a value',
  ColonExpected: 'expected a colon',
  CommaExpected: 'expected a comma',
  CloseBraceExpected: 'expected }',
  CloseBracketExpected: 'expected ]',
  EndOfFileExpected: 'expected the end of the file',
  UnexpectedEndOfComment: 'this comment does not end',
  UnexpectedEndOfString: 'this text has no closing quote',
  UnexpectedEndOfNumber: 'this number is incomplete',
  InvalidUnicode: 'this text has a wrong \\u escape',
  InvalidEscapeCharacter: 'this text has a wrong escape; write a backslash as \\\\',
  InvalidCharacter: 'this text has a tab or another control character; write it as an escape',
};

/** Parses JSON with comments and trailing commas. Returns `undefined` if it has only comments. */
export function parseJson(text: string): JsonNode | undefined {
  const open: OpenCollection[] = [];
  let root: JsonNode | undefined;
  function add(value: JsonNode): void {
    const parent = open.at(-1);
    if (!parent) root = value;
    const { key = '', start = value.start, position } = parent?.head ?? {};
    parent?.items.push({ key, value, start, end: value.end, position } as PlacedItem);
  }
  const begin = (kind: OpenCollection['kind']) => (start: number) => {
    if (open.length === MAX_DEPTH) throw tooDeepFault(start);
    open.push({ kind, start, items: [] });
  };
  function finish(offset: number): void {
    const { kind, start, items } = open.pop()!;
    add({ kind, start, items, end: offset + 1 });
  }
  visit(
    text,
    {
      onObjectBegin: begin('map'),
      onArrayBegin: begin('list'),
      onObjectEnd: finish,
      onArrayEnd: finish,
      onObjectProperty(key, start, _length, line) {
        open.at(-1)!.head = { key, start, position: { line: line + 1 } };
      },
      onLiteralValue(value: Scalar['value'], start, length) {
        const end = start + length;
        const typed = typeof value === 'string' ? value : text.slice(start, end);
        add({ kind: 'scalar', value, text: typed, start, end });
      },
      onError(code, offset) {
        throw new SyntaxFault(REASONS[printParseErrorCode(code)] ?? 'this is not JSON', offset);
      },
    },
    { allowTrailingComma: true, allowEmptyContent: true },
  );
  return root;
}
