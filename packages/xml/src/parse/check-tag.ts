import { attributeValue, tidyByType } from '../dtd/attribute-value.js';
import { declaredPrefix, declarationProblem } from '../namespaces/reserved.js';
import type { Scope } from '../namespaces/scope.js';
import { Fault } from '../syntax/fault.js';
import { isQualifiedName, localNameOf, prefixOf } from '../syntax/names.js';
import type { StartTag } from '../syntax/start-tag.js';
import type { Check } from './check-content.js';
import type { Source } from './source.js';

interface Named {
  readonly name: string;
  readonly start: number;
}

/** Checks a start tag's values and namespaces, records what it declares, and gives its scope. */
export function checkTag(
  source: Source,
  index: number,
  tag: StartTag,
  outer: Scope,
  { settings, budget }: Check,
): Scope {
  const start = source.elements.start(index);
  const rules = source.dtd?.attributes.get(tag.name);
  let declarations: Map<string, string> | undefined;
  function declare(prefix: string, uri: string, offset: number): void {
    const problem = declarationProblem(prefix, uri);
    if (problem) throw new Fault(problem, offset);
    (declarations ??= new Map()).set(prefix, uri);
  }

  for (const { name, raw, start, valueStart } of tag.attributes) {
    const prefix = declaredPrefix(name);
    if (prefix === undefined && !raw.includes('&')) continue;
    const value = attributeValue(raw, valueStart, source, source.isEntity ? undefined : budget);
    if (prefix !== undefined) declare(prefix, tidyByType(value, rules?.get(name)), start);
  }

  let attributes: readonly Named[] = tag.attributes;
  if (rules) {
    const given = new Set(attributes.map(({ name }) => name));
    const defaulted: Named[] = [];
    for (const [name, value] of source.dtd!.defaults.get(tag.name) ?? []) {
      if (given.has(name)) continue;
      budget.spend(name.length + value.length, start);
      defaulted.push({ name, start });
      const prefix = declaredPrefix(name);
      if (prefix !== undefined) declare(prefix, value, start);
    }
    attributes = attributes.concat(defaulted);
  }

  if (declarations) source.declarations.set(index, declarations);
  const scope = declarations ? outer.extend(declarations) : outer;
  if (tag.name.startsWith('xmlns:')) {
    throw new Fault('an element cannot have the prefix "xmlns"', start + 1);
  }
  const tolerant = settings.lenient ? source : undefined;
  expand(tag.name, start + 1, scope, tolerant);
  checkUnique(attributes, scope, tolerant);
  return scope;
}

/** A name with its prefix replaced by its namespace. A `tolerant` source may leave it undeclared. */
function expand(name: string, offset: number, scope: Scope, tolerant: Source | undefined): string {
  if (!name.includes(':')) return name;
  if (!isQualifiedName(name)) {
    throw new Fault(`"${name}" is not a valid name: a colon must join a prefix and a name`, offset);
  }
  const prefix = prefixOf(name);
  const uri = scope.lookup(prefix);
  if (uri !== undefined) return `{${uri}}${localNameOf(name)}`;
  if (prefix === 'xmlns') return name;
  if (tolerant) {
    tolerant.hasUndeclaredPrefix = true;
    return name;
  }
  throw new Fault(
    `the prefix "${prefix}" of "${name}" is not declared; ` +
      `add xmlns:${prefix}="…", or use the lenient option`,
    offset,
    'XML_UNDECLARED_PREFIX',
  );
}

function checkUnique(
  attributes: readonly Named[],
  scope: Scope,
  tolerant: Source | undefined,
): void {
  if (attributes.length === 0) return;
  // For the few attributes of most tags, searching a list is faster than building a set.
  const many = attributes.length > 12 ? new Set<string>() : undefined;
  const few: string[] = [];
  for (const { name, start } of attributes) {
    const expanded = expand(name, start, scope, tolerant);
    if (many ? many.has(expanded) : few.includes(expanded)) {
      throw new Fault(`the attribute "${name}" is given twice`, start);
    }
    if (many) many.add(expanded);
    else few.push(expanded);
  }
}
