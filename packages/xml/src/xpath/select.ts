import { assertOptions } from '../assert-options.js';
import type { XmlElement } from '../dom/element.js';
import { describeNode, isElement } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { XmlError } from '../xml-error.js';
import { Environment } from './environment.js';
import { evaluateExpression, type Need } from './evaluate.js';
import { fromModel, toModel } from './model.js';
import type { XPathOptions, XPathValue } from './options.js';
import { parseQuery } from './parse.js';
import { queryError } from './syntax.js';
import { isNodeSet, type Value } from './values.js';

export function runQuery(start: XmlNode, xpath: string, options: XPathOptions, need: Need): Value {
  assertOptions(options, 'a query');
  const query = parseQuery(xpath);
  const environment = new Environment(query, start, options);
  const context = { node: toModel(start), position: 1, size: 1, environment };
  return evaluateExpression(query.expression, context, need);
}

export function evaluate(start: XmlNode, xpath: string, options: XPathOptions = {}): XPathValue {
  const value = runQuery(start, xpath, options, 'all');
  return isNodeSet(value) ? fromModel(value) : value;
}

export function selectNodes(
  start: XmlNode,
  xpath: string,
  options: XPathOptions = {},
  firstWillDo = false,
): XmlNode[] {
  const value = runQuery(start, xpath, options, firstWillDo ? 'first' : 'all');
  if (isNodeSet(value)) return fromModel(value);
  throw queryError(xpath, `it gives a ${typeof value}, not nodes`);
}

function asElement(node: XmlNode, xpath: string): XmlElement {
  if (isElement(node)) return node;
  throw queryError(xpath, `it finds ${describeNode(node)}, not an element`);
}

export function selectElements(
  start: XmlNode,
  xpath: string,
  options?: XPathOptions,
): XmlElement[] {
  return selectNodes(start, xpath, options).map((node) => asElement(node, xpath));
}

export function selectElement(start: XmlNode, xpath: string, options?: XPathOptions): XmlElement {
  const [node] = selectNodes(start, xpath, options, true);
  if (node) return asElement(node, xpath);
  const [near] = selectNodes(start, xpath, { ...options, anyNamespace: true }, true);
  const hint = near
    ? `. ${describeNode(near)} would match but for a namespace: use the namespaces or anyNamespace option`
    : '';
  throw new XmlError('XML_NOT_FOUND', `No element matches the XPath "${xpath}"${hint}`);
}
