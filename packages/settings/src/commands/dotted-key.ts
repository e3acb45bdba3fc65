// Converts between a key's address and what a user types, such as `env.prod.port`. A dot can also be
// part of a name, so the schema and the layers decide where each name ends. `\.` never ends one.
import type { LayerStack } from '../layers/layer-stack.js';
import { foldCase, GLOBAL, MAX_SECTION_DEPTH, type SectionPath } from '../names.js';
import type { SchemaTable } from '../schema/schema-table.js';
import { tryStoredKey, type KeyAddress, type Reading } from './known-names.js';
import { sectionAsKeyError, unknownKeyError, unknownSectionError } from './name-errors.js';

function splitWords(text: string): string[] {
  const words = [''];
  for (const [token] of text.matchAll(/\\[\\.]|[^]/g)) {
    if (token === '.') words.push('');
    else words[words.length - 1] += token.at(-1)!;
  }
  return words;
}

/** Yields each reading whose section exists, starting with those that have the shortest names. */
function* findReadings(stack: LayerStack, { path, rest }: Reading): Generator<Reading> {
  let name = '';
  for (const [index, word] of path.length < MAX_SECTION_DEPTH ? rest.entries() : []) {
    name += index === 0 ? word : `.${word}`;
    if (!stack.hasSection([...path, name])) continue;
    const declared = stack.schema.at(path).sections.get(foldCase(name));
    const inner = [...path, declared?.name ?? name];
    yield* findReadings(stack, { path: inner, rest: rest.slice(index + 1) });
  }
  yield { path, rest };
}

function listReadings(stack: LayerStack, text: string): Reading[] {
  return [...findReadings(stack, { path: GLOBAL, rest: splitWords(text) })];
}

function tryKnownKey(stack: LayerStack, readings: readonly Reading[]): KeyAddress | undefined {
  let stored: KeyAddress | undefined;
  for (const { path, rest } of readings) {
    const typed = rest.join('.');
    const field = stack.schema.fieldAt(path, typed);
    if (field) return { path, key: field.key };
    const key = tryStoredKey(stack, { path, key: typed });
    if (key !== undefined) stored ??= { path, key };
  }
  return stored;
}

function declaresNothing({ fields, sections, otherSections }: SchemaTable): boolean {
  return !fields && sections.size === 0 && !otherSections;
}

/** Returns the schema of a section, or `undefined` if the schema has no place for that section. */
function trySchemaAt(root: SchemaTable, path: SectionPath): SchemaTable | undefined {
  return path.reduce<SchemaTable | undefined>((schema, name) => {
    if (!schema || declaresNothing(schema)) return schema;
    return schema.sections.get(foldCase(name)) ?? schema.otherSections;
  }, root);
}

/** Finds a place that the schema has for a key, in sections that need not exist yet. */
function tryNewKey(schema: SchemaTable, { path, rest }: Reading): KeyAddress | undefined {
  if (rest.length === 0 || path.length > MAX_SECTION_DEPTH) return undefined;
  if (declaresNothing(schema)) {
    const inner = [...path, ...rest.slice(0, -1)];
    const isValid = !rest.includes('') && inner.length <= MAX_SECTION_DEPTH;
    return isValid ? { path: inner, key: rest.at(-1)! } : undefined;
  }
  const field = schema.fields?.get(foldCase(rest.join('.')));
  if (field) return { path, key: field.key };
  // If sections can follow, a dot in a new name could not be told from a mistyped section.
  const other = schema.otherSections;
  const takesDots = other?.fields && other.sections.size === 0 && !other.otherSections;
  let name = '';
  for (const [index, word] of rest.entries()) {
    name += index === 0 ? word : `.${word}`;
    const declared = schema.sections.get(foldCase(name));
    const mayBeNew = word !== '' && rest[0] !== '' && (index === 0 || takesDots);
    const inner = declared ?? (mayBeNew ? other : undefined);
    const reading = { path: [...path, declared?.name ?? name], rest: rest.slice(index + 1) };
    const found = inner && tryNewKey(inner, reading);
    if (found) return found;
  }
  return undefined;
}

/** Beside a key named `log.level`, `log.file` is a key too, and not one of a new section. */
function hasKeyWithPrefix(stack: LayerStack, { path, rest }: Reading): boolean {
  const prefix = foldCase(`${rest[0]}.`);
  return !rest.includes('') && stack.keys(path).some((key) => foldCase(key).startsWith(prefix));
}

/** Returns the key that a user means: a declared one, or else a stored one, or else a new one. */
export function parseKey(stack: LayerStack, text: string): KeyAddress {
  const readings = listReadings(stack, text);
  const known = tryKnownKey(stack, readings);
  if (known) return known;
  // The reading that existing sections explain best leaves the fewest words.
  const best = readings.reduce((a, b) => (b.rest.length < a.rest.length ? b : a));
  if (best.rest.length === 0) throw sectionAsKeyError(stack, best.path);
  const schema = trySchemaAt(stack.schema, best.path);
  if (schema && declaresNothing(schema) && hasKeyWithPrefix(stack, best))
    return { path: best.path, key: best.rest.join('.') };
  const added = schema && tryNewKey(schema, best);
  if (added) return added;
  const inSchema = readings.find(({ path }) => trySchemaAt(stack.schema, path))!;
  throw unknownKeyError(stack, text, schema ? best : inSchema);
}

export function parseSection(stack: LayerStack, text: string): SectionPath {
  const found = listReadings(stack, text).find(({ rest }) => rest.length === 0);
  if (found) return found.path;
  throw unknownSectionError(stack, text);
}

/** Returns a text that `parseKey` reads as this key. It has backslashes only if it needs them. */
export function formatKey(stack: LayerStack, address: KeyAddress): string {
  const names = [...address.path, address.key];
  const plain = names.join('.');
  if (!names.some((name) => /[\\.]/.test(name))) return plain;
  const found = tryKnownKey(stack, listReadings(stack, plain));
  const identify = ({ path, key }: KeyAddress): string => foldCase(JSON.stringify([path, key]));
  if (found && identify(found) === identify(address)) return plain;
  return names.map((name) => name.replace(/[\\.]/g, '\\$&')).join('.');
}
