import { MAX_SECTION_DEPTH, type SectionPath } from '../names.js';
import type { Field, SchemaTable } from '../schema/schema-table.js';
import type { Layer } from './layer.js';
import { findLoosely, LooseTable } from './loose-table.js';

/**
 * Yields each section and key that a variable's name can mean. Below the top, `__` can also be part
 * of a key. Where the schema declares keys, only those are read: unrelated variables can share the
 * prefix, and may hold secrets that a list of the settings must not show.
 */
function* findKeys(
  schema: SchemaTable,
  name: string,
  path: SectionPath,
): Generator<[SectionPath, string, Field | undefined]> {
  const [, section, rest] = /^(.+?)__(.+)$/.exec(name) ?? [];
  const declared = section ? findLoosely(schema.sections, section) : undefined;
  const field = schema.fields && findLoosely(schema.fields, name);
  const leadsToSchema = section && (declared ?? schema.otherSections);
  const isKey = schema.fields ? field !== undefined : !leadsToSchema;
  if (isKey && (!section || path.length > 0)) yield [path, name, field];
  if (!section || path.length === MAX_SECTION_DEPTH) return;
  if (path.length === 0 || leadsToSchema || !schema.fields) {
    yield* findKeys(declared ?? schema.section(section), rest!, [...path, section]);
  }
}

/** Reads `PREFIX_KEY`, `PREFIX_SECTION__KEY` and so on. An empty variable counts as unset. */
export function readEnvironment(prefix: string, schema: SchemaTable): Layer {
  const start = `${prefix.replace(/[^\p{L}\p{N}]/gu, '_').replace(/_$/, '')}_`.toLowerCase();
  const root = new LooseTable();
  for (const variable of Object.keys(process.env).sort()) {
    const folded = variable.toLowerCase();
    const text = folded.startsWith(start) && folded !== start && process.env[variable];
    if (!text) continue;
    for (const [path, key, field] of findKeys(schema, folded.slice(start.length), [])) {
      const isSecret = field?.setting.isSecret;
      root.add(path, { key, text, layer: 'environment', file: undefined, variable, isSecret });
    }
  }
  return { root };
}
