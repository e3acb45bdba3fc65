// The core function library of XPath 1.0, section 4.
import type { XmlNode } from '../dom/node.js';
import { containerOf } from '../dom/walk.js';
import { isElement } from '../dom/node-type.js';
import { splitAtSpaces } from '../syntax/characters.js';
import type { Context } from './environment.js';
import { localPartOf, nameOf, namespaceOf, stringValue } from './model.js';
import { inDocumentOrder } from './order.js';
import { asBoolean, asNumber, asString, isNodeSet, type NodeSet, type Value } from './values.js';

type Body<T extends Value = Value> = (args: readonly Value[], context: Context) => T;

interface Definition {
  readonly least: number;
  readonly most: number;
  readonly isNumeric: boolean;
  readonly run: Body;
}

function define(least: number, most: number, run: Body<NodeSet | string | boolean>): Definition {
  return { least, most, isNumeric: false, run };
}

function numeric(least: number, most: number, run: Body<number>): Definition {
  return { least, most, isNumeric: true, run };
}

function ofStrings(count: number, run: (...args: string[]) => string | boolean): Definition {
  return define(count, count, (args) => run(...args.map(asString)));
}

function ofFirstNode(user: string, run: (node: XmlNode | undefined) => string): Definition {
  return define(0, 1, ([value], { node, environment }) =>
    run(environment.asNodeSet(value ?? [node], user)[0]),
  );
}

function ofNumber(run: (value: number) => number): Definition {
  return numeric(1, 1, ([value]) => run(asNumber(value!)));
}

function id([value]: readonly Value[], { node, environment }: Context): NodeSet {
  const texts = isNodeSet(value!) ? value.map(stringValue) : [asString(value!)];
  const ids = environment.ids(node);
  return inDocumentOrder(texts.flatMap(splitAtSpaces).flatMap((token) => ids.get(token) ?? []));
}

function lang([value]: readonly Value[], { node }: Context): boolean {
  for (let at: XmlNode | null = node; at; at = containerOf(at)) {
    const language = isElement(at) ? at.getAttribute('xml:lang') : null;
    if (language === null) continue;
    return `${language}-`.toLowerCase().startsWith(`${asString(value!)}-`.toLowerCase());
  }
  return false;
}

function substring([text, from, length]: readonly Value[]): string {
  const start = Math.round(asNumber(from!));
  const end = length === undefined ? Infinity : start + Math.round(asNumber(length));
  if (!(end > start && end > 1)) return '';
  return [...asString(text!)].slice(Math.max(start, 1) - 1, end - 1).join('');
}

function substringAfter(text: string, part: string): string {
  const index = text.indexOf(part);
  return index < 0 ? '' : text.slice(index + part.length);
}

function translate(text: string, from: string, to: string): string {
  const replacements = [...to];
  const pairs = [...from].map((character, i) => [character, replacements[i] ?? ''] as const);
  const table = new Map(pairs.reverse());
  return [...text].map((character) => table.get(character) ?? character).join('');
}

function sum([value]: readonly Value[], { environment }: Context): number {
  const nodes = environment.asNodeSet(value!, 'sum()');
  return nodes.reduce((total, node) => total + asNumber(stringValue(node)), 0);
}

export const FUNCTIONS: ReadonlyMap<string, Definition> = new Map(
  Object.entries({
    last: numeric(0, 0, (_, { size }) => size),
    position: numeric(0, 0, (_, { position }) => position),
    count: numeric(1, 1, ([value], c) => c.environment.asNodeSet(value!, 'count()').length),
    id: define(1, 1, id),
    'local-name': ofFirstNode('local-name()', localPartOf),
    'namespace-uri': ofFirstNode('namespace-uri()', namespaceOf),
    name: ofFirstNode('name()', nameOf),

    string: define(0, 1, ([value], { node }) => asString(value ?? [node])),
    concat: define(2, Infinity, (args) => args.map(asString).join('')),
    'starts-with': ofStrings(2, (text, part) => text.startsWith(part)),
    contains: ofStrings(2, (text, part) => text.includes(part)),
    'substring-before': ofStrings(2, (text, part) =>
      text.slice(0, Math.max(text.indexOf(part), 0)),
    ),
    'substring-after': ofStrings(2, substringAfter),
    substring: define(2, 3, substring),
    'string-length': numeric(0, 1, ([value], { node }) => [...asString(value ?? [node])].length),
    'normalize-space': define(0, 1, ([value], { node }) =>
      splitAtSpaces(asString(value ?? [node])).join(' '),
    ),
    translate: ofStrings(3, translate),

    boolean: define(1, 1, ([value]) => asBoolean(value!)),
    not: define(1, 1, ([value]) => !asBoolean(value!)),
    true: define(0, 0, () => true),
    false: define(0, 0, () => false),
    lang: define(1, 1, lang),

    number: numeric(0, 1, ([value], { node }) => asNumber(value ?? [node])),
    sum: numeric(1, 1, sum),
    floor: ofNumber(Math.floor),
    ceiling: ofNumber(Math.ceil),
    round: ofNumber(Math.round),
  }),
);
