// XPath's four types, their conversions and their comparisons.
import type { XmlNode } from '../dom/node.js';
import { stringValue } from './model.js';

/** In document order, with no node twice. */
export type NodeSet = readonly XmlNode[];
export type Value = NodeSet | string | number | boolean;

export function isNodeSet(value: Value): value is NodeSet {
  return typeof value === 'object';
}

export function asBoolean(value: Value): boolean {
  return isNodeSet(value) ? value.length > 0 : Boolean(value);
}

export function asString(value: Value): string {
  if (isNodeSet(value)) return value[0] ? stringValue(value[0]) : '';
  const text = String(value);
  // XPath never writes an exponent.
  const match = typeof value === 'number' && /^(-?)(\d)\.?(\d*)e([+-]\d+)$/.exec(text);
  if (!match) return text;
  const digits = match[2]! + match[3]!;
  const exponent = Number(match[4]);
  return exponent > 0
    ? match[1]! + digits.padEnd(exponent + 1, '0')
    : `${match[1]}0.${'0'.repeat(-exponent - 1)}${digits}`;
}

export function asNumber(value: Value): number {
  if (typeof value === 'number' || typeof value === 'boolean') return Number(value);
  const text = asString(value);
  return /^[ \t\r\n]*-?(?:\d+(?:\.\d*)?|\.\d+)[ \t\r\n]*$/.test(text) ? Number(text) : NaN;
}

interface Summary {
  readonly strings: ReadonlySet<string>;
  /** The least and greatest of its numbers; NaN if it has none. */
  range?: readonly [number, number];
}

/** A large set is often compared once for each candidate of a predicate. */
const summaries = new WeakMap<NodeSet, Summary>();

function summarize(nodes: NodeSet): Summary {
  const summary = summaries.get(nodes) ?? { strings: new Set(nodes.map(stringValue)) };
  if (nodes.length > 8) summaries.set(nodes, summary);
  return summary;
}

function rangeOf(value: Value): readonly [number, number] {
  if (!isNodeSet(value)) return [asNumber(value), asNumber(value)];
  const summary = summarize(value);
  if (summary.range) return summary.range;
  let [least, most] = [NaN, NaN];
  for (const text of summary.strings) {
    const number = asNumber(text);
    if (number < least || Number.isNaN(least)) least = number;
    if (number > most || Number.isNaN(most)) most = number;
  }
  return (summary.range = [least, most]);
}

function equals(left: Value, right: Value, wanted: boolean): boolean {
  if (typeof left === 'boolean' || typeof right === 'boolean') {
    return (asBoolean(left) === asBoolean(right)) === wanted;
  }
  if (!isNodeSet(left)) {
    if (isNodeSet(right)) return equals(right, left, wanted);
    const same = typeof left === typeof right ? left === right : asNumber(left) === asNumber(right);
    return same === wanted;
  }
  if (isNodeSet(right)) {
    const [few, many] = left.length < right.length ? [left, right] : [right, left];
    return few.some((node) => equals(many, stringValue(node), wanted));
  }
  if (typeof right === 'number' || left.length <= 8) {
    return left.some((node) => equals(stringValue(node), right, wanted));
  }
  const { strings } = summarize(left);
  return wanted ? strings.has(right) : strings.size > 1 || !strings.has(right);
}

export function compare(operator: string, left: Value, right: Value): boolean {
  if (operator === '=' || operator === '!=') return equals(left, right, operator === '=');
  const plain = (value: Value, other: Value): Value =>
    isNodeSet(value) && typeof other === 'boolean' ? asBoolean(value) : value;
  const [low, high] = operator.startsWith('<') ? [left, right] : [right, left];
  const least = rangeOf(plain(low, high))[0];
  const most = rangeOf(plain(high, low))[1];
  return operator.endsWith('=') ? least <= most : least < most;
}

export function calculate(operator: string, left: number, right: number): number {
  if (operator === '+') return left + right;
  if (operator === '-') return left - right;
  if (operator === '*') return left * right;
  return operator === 'div' ? left / right : left % right;
}
