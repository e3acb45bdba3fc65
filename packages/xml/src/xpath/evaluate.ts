import { isElement } from '../dom/node-type.js';
import type { XmlNode } from '../dom/node.js';
import { containerOf } from '../dom/walk.js';
import { isReverse, passesTest, walkAxis } from './axes.js';
import type { Context, Environment } from './environment.js';
import { FUNCTIONS } from './functions.js';
import { rootOf } from './model.js';
import { inDocumentOrder } from './order.js';
import type { Chain, Expression, Path, Predicate, Step } from './syntax.js';
import { asBoolean, asNumber, calculate, compare, type NodeSet, type Value } from './values.js';

/** How much of a node set the caller will look at: all, its first node, or only whether it has any. */
export type Need = 'all' | 'first' | 'any';

export function evaluateExpression(expression: Expression, context: Context, need: Need): Value {
  const { environment } = context;
  switch (expression.kind) {
    case 'literal':
      return expression.value;
    case 'variable':
      return environment.variable(expression.name);
    case 'path':
      return evaluatePath(expression, context, need);
    case 'chain':
      return evaluateChain(expression, context);
    case 'attribute-is': {
      const { node } = context;
      const wanted = evaluateExpression(expression.operand, context, 'all');
      if (typeof wanted !== 'string' || environment.anyNamespace) {
        return evaluateChain(expression.chain, context);
      }
      return isElement(node) && node.getAttribute(expression.name) === wanted;
    }
    case 'sign':
      return expression.factor * asNumber(evaluateExpression(expression.operand, context, 'first'));
    case 'call':
      return evaluateCall(expression.name, expression.args, context);
    case 'union':
      return evaluateUnion(expression.parts, context, need);
    case 'filter': {
      const nodes = environment.asNodeSet(evaluateExpression(expression.of, context, 'all'), '"["');
      return filter(nodes, expression.predicates, environment);
    }
  }
}

function evaluateCall(name: string, args: readonly Expression[], context: Context): Value {
  const need = ['count', 'sum', 'id'].includes(name) ? 'all' : name === 'not' ? 'any' : 'first';
  const values = args.map((each) => evaluateExpression(each, context, need));
  return FUNCTIONS.get(name)!.run(values, context);
}

function evaluateUnion(parts: readonly Expression[], context: Context, need: Need): NodeSet {
  const values = parts.map((part) => evaluateExpression(part, context, need));
  return inDocumentOrder(values.flatMap((value) => context.environment.asNodeSet(value, '"|"')));
}

function evaluateChain({ first, rest }: Chain, context: Context): Value {
  const isLogical = rest[0]![0] === 'or' || rest[0]![0] === 'and';
  let value = evaluateExpression(first, context, isLogical ? 'any' : 'all');
  for (const [operator, operand] of rest) {
    if (isLogical && asBoolean(value) === (operator === 'or')) break;
    const right = evaluateExpression(operand, context, isLogical ? 'any' : 'all');
    if (isLogical) value = right;
    else if ('=!<>'.includes(operator[0]!)) value = compare(operator, value, right);
    else value = calculate(operator, asNumber(value), asNumber(right));
  }
  return isLogical ? asBoolean(value) : value;
}

function holds({ test }: Predicate, context: Context): boolean {
  const value = evaluateExpression(test, context, 'any');
  return typeof value === 'number' ? value === context.position : asBoolean(value);
}

function filter(all: NodeSet, predicates: readonly Predicate[], environment: Environment): NodeSet {
  let nodes = all;
  for (const predicate of predicates) {
    const size = nodes.length;
    nodes = nodes.filter((node, i) =>
      holds(predicate, { node, position: i + 1, size, environment }),
    );
  }
  return nodes;
}

function evaluatePath(path: Path, context: Context, need: Need): NodeSet {
  const { from, steps } = path;
  const { node, environment } = context;
  if (typeof from === 'object') {
    const start = environment.asNodeSet(evaluateExpression(from, context, 'all'), '"/"');
    return followSteps(start, steps, environment, need);
  }
  // In a predicate, a path from the root or the parent gives the same nodes for many candidates.
  const shared = from === 'root' ? rootOf(node) : steps[0]!.axis === 'parent' && containerOf(node);
  if (!shared) return followSteps([node], steps, environment, need);
  const start = from === 'root' ? shared : node;
  return environment.remember(path, shared, () => followSteps([start], steps, environment, need));
}

function followSteps(
  start: NodeSet,
  steps: readonly Step[],
  environment: Environment,
  need: Need,
): NodeSet {
  let nodes = start;
  // While no node is inside another, what lies below them is found in order.
  let disjoint = true;
  for (let i = 0; i < steps.length; i++) {
    const step = steps[i]!;
    const { axis } = step;
    const single = nodes.length < 2;
    const stays = axis === 'child' || axis === 'attribute' || axis === 'self';
    const apart: boolean = single || (disjoint && i > 0);
    const ordered = single ? !isReverse(axis) : apart && (stays || axis.startsWith('descendant'));
    const oneWillDo = i === steps.length - 1 && (need === 'any' || (need === 'first' && ordered));
    const found = takeStep(nodes, step, environment, oneWillDo);
    nodes = ordered ? found : single ? found.reverse() : inDocumentOrder(found);
    disjoint = apart && stays;
  }
  return nodes;
}

/** The last position that a predicate such as `[2]` or `[position() < 3]` can accept. */
function lastAccepted({ test }: Predicate): number {
  if (test.kind === 'literal') return Number(test.value);
  if (test.kind !== 'chain' || test.rest.length > 1) return Infinity;
  const [operator, bound] = test.rest[0]!;
  const isPosition = test.first.kind === 'call' && test.first.name === 'position';
  const isBounded = isPosition && ['=', '<', '<='].includes(operator) && bound.kind === 'literal';
  return isBounded ? asNumber(bound.value) : Infinity;
}

/** The nodes of a step from each start in turn, nearest first. */
function takeStep(
  starts: NodeSet,
  step: Step,
  environment: Environment,
  oneWillDo: boolean,
): XmlNode[] {
  const { axis, predicates } = step;
  const split = predicates.findIndex(({ positional }) => positional);
  const plain = split < 0 ? predicates : predicates.slice(0, split);
  const limit = split >= 0 ? lastAccepted(predicates[split]!) : oneWillDo ? 1 : Infinity;
  // Where positions do not matter, a walk can end at a node that another start has reached.
  const overlaps = axis !== 'child' && axis !== 'attribute' && axis !== 'self';
  const reached = split < 0 && overlaps && starts.length > 1 ? new Set<XmlNode>() : undefined;
  const found: XmlNode[] = [];
  let candidates = found;

  function visit(node: XmlNode): boolean {
    if (reached?.has(node)) return true;
    reached?.add(node);
    if (!passesTest(node, step, environment)) return false;
    for (const predicate of plain) {
      if (!holds(predicate, { node, position: 0, size: 0, environment })) return false;
    }
    return candidates.push(node) >= limit;
  }

  for (const start of reached && axis === 'preceding' ? starts.toReversed() : starts) {
    if (split >= 0) candidates = [];
    walkAxis(step, start, environment, visit);
    if (split >= 0 && candidates.length > 0) {
      for (const node of filter(candidates, predicates.slice(split), environment)) found.push(node);
    }
    if (oneWillDo && found.length > 0) break;
  }
  return found;
}
