// Reads parameters from a function's source text: names, and types from literal defaults.
import type { PlainValue } from './description.js';

const STRING = /"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|`(?:\\.|[^`\\])*`/;
const COMMENT = /\/\/.*|\/\*[^]*?\*\//;
const REGEX = /(?<=[=(,:[]\s*)\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/\\[\n])+\//;
const TOKEN = new RegExp(
  [STRING, COMMENT, REGEX, /[\p{ID_Continue}$]+|=>|\.\.\.|\S/u]
    .map(({ source }) => source)
    .join('|'),
  'gu',
);

/** Splits the bracketed list that opens at `start`, at its own commas. */
function readList(tokens: readonly string[], start: number): string[][] {
  const items: string[][] = [[]];
  let depth = 0;
  for (const token of tokens.slice(start + 1)) {
    if (')]}'.includes(token) && depth-- === 0) break;
    if ('([{'.includes(token)) depth++;
    if (token === ',' && depth === 0) items.push([]);
    else items.at(-1)!.push(token);
  }
  return items.filter((item) => item.length > 0);
}

function typeOfDefault(tokens: readonly string[]): NonNullable<PlainValue['type']> {
  const text = tokens.slice(tokens.indexOf('=') + 1).join('');
  // Minifiers write the booleans as !0 and !1.
  if (/^(true|false|![01])$/.test(text)) return 'boolean';
  return /^-?\.?\d/.test(text) && !Number.isNaN(Number(text.replaceAll('_', '')))
    ? 'number'
    : 'string';
}

function readParameter(tokens: readonly string[], index: number): PlainValue {
  if (tokens[0] === '{') {
    const flags = readList(tokens, 0).filter(([first]) => first !== '...');
    return {
      options: Object.fromEntries(flags.map((flag) => [flag[0]!, { type: typeOfDefault(flag) }])),
    };
  }
  if (tokens[0] === '...') return { name: tokens[1]!, rest: true };
  const name = tokens[0] === '[' ? `argument${index + 1}` : tokens[0]!;
  return { name, type: typeOfDefault(tokens), optional: tokens.includes('=') };
}

export function readSignature(method: (...args: never[]) => unknown): PlainValue[] {
  const source = Function.prototype.toString.call(method);
  if (/\{\s*\[native code\]\s*\}$/.test(source)) {
    // A bound function shows no parameters, so it is handed whatever was typed.
    return [{ name: 'arguments', rest: true }];
  }
  const tokens = (source.match(TOKEN) ?? []).filter((token) => !/^\/[/*]/.test(token));
  const start = tokens.findIndex((token) => token === '(' || token === '=>');
  const items = tokens[start] === '(' ? readList(tokens, start) : [[tokens[start - 1]!]];
  return items.map(readParameter);
}
