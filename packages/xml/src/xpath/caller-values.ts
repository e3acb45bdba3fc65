// Checks the variables and functions that a caller supplies, and converts values in both directions.
import { assertNode } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { isError, isPromise } from '../kinds.js';
import type { Environment } from './environment.js';
import { FUNCTIONS } from './functions.js';
import { toDomNodes, toXPathNode } from './model.js';
import type { XPathArgument, XPathFunction, XPathFunctionResult, XPathValue } from './options.js';
import { inDocumentOrder } from './order.js';
import { queryError, type CustomCall, type Query } from './syntax.js';
import { asBoolean, asNumber, asString, isNodeSet, type Value } from './values.js';

/** `role` names the value in the error for one of a wrong type. */
export function toValue(value: unknown, role: string): Value {
  if (typeof value === 'string' || typeof value === 'number' || typeof value === 'boolean') {
    return value;
  }
  const nodes = [value].flat().map((node) => {
    assertNode(node, `${role}, if it is not a string, a number or a boolean,`);
    return toXPathNode(node);
  });
  return inDocumentOrder(nodes);
}

export function assertFunctions(functions: unknown): void {
  if (typeof functions !== 'object' || functions === null || Symbol.iterator in functions) {
    throw new TypeError('The functions option must be a plain object of names and functions');
  }
  for (const name of Object.keys(functions)) {
    if (!FUNCTIONS.has(name)) continue;
    throw new TypeError(`The functions option cannot replace XPath's ${name}(); use another name`);
  }
}

export function checkFunction(
  definition: XPathFunction | undefined,
  { name, argumentCount, offset }: CustomCall,
  { text }: Query,
): XPathFunction {
  if (definition === undefined) {
    const reason = `XPath 1.0 has no function ${name}(); you can supply it in the functions option`;
    throw queryError(text, reason, offset);
  }
  const run: unknown = typeof definition === 'function' ? definition : definition?.evaluate;
  if (typeof run !== 'function') {
    throw new TypeError(
      `"${name}" in the functions option must be a function, or an object with an evaluate method`,
    );
  }
  // A missing argument would be `undefined`, which most string methods silently accept.
  if (argumentCount < run.length) {
    const reason = `${name}() takes at least ${run.length} argument(s), not ${argumentCount}`;
    throw queryError(text, reason, offset);
  }
  return definition;
}

class Argument implements XPathArgument {
  readonly #value: Value;
  readonly #index: number;
  #nodes: XmlNode[] | undefined;

  constructor(value: Value, index: number) {
    this.#value = value;
    this.#index = index;
  }

  get value(): XPathValue {
    return isNodeSet(this.#value) ? this.nodes : this.#value;
  }

  get string(): string {
    return asString(this.#value);
  }

  get number(): number {
    return asNumber(this.#value);
  }

  get boolean(): boolean {
    return asBoolean(this.#value);
  }

  get nodes(): XmlNode[] {
    if (!isNodeSet(this.#value)) {
      throw new TypeError(`argument ${this.#index + 1} is a ${typeof this.#value}, not nodes`);
    }
    // This is a copy, so the function cannot change a set that the query uses again.
    return (this.#nodes ??= toDomNodes(this.#value));
  }

  /** Without this, an argument in a template literal would silently be "[object Object]". */
  toString(): string {
    return this.string;
  }
}

export function callCustomFunction(
  name: string,
  args: readonly Value[],
  environment: Environment,
): Value {
  const definition = environment.customFunction(name);
  let result: XPathFunctionResult;
  try {
    result =
      typeof definition === 'function'
        ? definition(...args.map(asString))
        : definition.evaluate(...args.map((each, i) => new Argument(each, i)));
  } catch (cause) {
    const reason = isError(cause) ? cause.message : String(cause);
    const error = queryError(environment.query.text, `${name}() failed: ${reason}`);
    throw Object.defineProperty(error, 'cause', {
      value: cause,
      writable: true,
      configurable: true,
    });
  }
  if (isPromise(result)) {
    throw new TypeError(`The XPath function ${name}() returned a promise; it must not be async`);
  }
  return result === null ? [] : toValue(result, `The result of the XPath function ${name}()`);
}
