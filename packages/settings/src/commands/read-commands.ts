// `get`, `list` and `explain`.
import type { Entry } from '../layers/layer.js';
import type { LayerStack } from '../layers/layer-stack.js';
import { GLOBAL } from '../names.js';
import type { SettingsScope } from '../paths.js';
import type { Store } from '../store.js';
import { NO_SCHEMA } from '../schema/schema-table.js';
import { MASK } from '../sections/read-key.js';
import { findIgnoredContent, findInvalidValues } from '../validate.js';
import { CommandError, printNote, toOneLine, type Context } from './context.js';
import { formatKey, parseKey, parseSection } from './dotted-key.js';
import { listAddresses, type KeyAddress } from './known-names.js';
import { tryDescribeSimilarSection } from './name-errors.js';
import { layersOfScope } from './scopes.js';
import { findEntries, showValue, sourceOf, type Source } from './shown-value.js';

export interface ReadFlags {
  readonly scope?: SettingsScope | undefined;
  readonly reveal?: boolean | undefined;
}

interface Row {
  /** What `--json` prints. */
  readonly record: Source & { readonly value: unknown; readonly error: string | undefined };
  readonly text: string;
}

function toRow(stack: LayerStack, address: KeyAddress, entry: Entry, { reveal }: ReadFlags): Row {
  const { value, text, error } = showValue(stack, address, entry, reveal);
  const source = sourceOf(entry);
  const { layer, file, line, variable } = source;
  const place = variable ?? (line ? `${file}, line ${line}` : file);
  const where = place ? `${layer}: ${place}` : layer === 'schema' ? 'default' : layer;
  return {
    record: { value, ...source, error: error?.message },
    text: `${typeof value === 'string' ? JSON.stringify(text) : text}  (${where})`,
  };
}

function parseKeyToRead(stack: LayerStack, text: string, context: Context): KeyAddress {
  const address = parseKey(stack, text);
  const similar = tryDescribeSimilarSection(stack, address.path);
  if (similar) printNote(context, similar);
  return address;
}

export function getValue(store: Store, key: string, flags: ReadFlags, context: Context): unknown {
  const address = parseKeyToRead(store.stack, key, context);
  const [entry] = findEntries(store, address, flags.scope);
  // As with git, only the exit code tells a script that there is no value.
  if (!entry) throw new CommandError('');
  const { value, text, error } = showValue(store.stack, address, entry, flags.reveal);
  if (error) throw error;
  return context.json ? value : text;
}

export function listValues(
  store: Store,
  section: string | undefined,
  flags: ReadFlags,
  context: Context,
): unknown[] {
  const { stack } = store;
  const files = flags.scope && layersOfScope(store, flags.scope).map(({ path }) => path);
  const top = section === undefined ? GLOBAL : parseSection(stack, section);
  const { hasSecrets } = stack.schema;
  const rows = listAddresses(stack, top).flatMap((address) => {
    const [entry] = findEntries(store, address, flags.scope);
    if (!entry) return [];
    const mayBeSecret = hasSecrets && !flags.reveal && isOutsideSchema(stack, address);
    const shown = mayBeSecret ? { ...entry, text: MASK } : entry;
    return { key: formatKey(stack, address), ...toRow(stack, address, shown, flags) };
  });
  const problems = [...findInvalidValues(store), ...findIgnoredContent(stack)]
    .filter(({ file }) => !files || files.includes(file ?? ''))
    .map(({ message }) => message);
  for (const message of new Set([...rows.flatMap(({ record }) => record.error ?? []), ...problems]))
    printNote(context, `Warning: ${message}`);
  return rows.map(({ key, record, text }) =>
    context.json ? { key, ...record } : toOneLine(`${key} = ${text}`),
  );
}

export function explainValue(
  store: Store,
  typed: string,
  flags: ReadFlags,
  context: Context,
): unknown {
  const { stack } = store;
  const address = parseKeyToRead(stack, typed, context);
  const key = formatKey(stack, address);
  const description = stack.schema.fieldAt(address.path, address.key)?.setting.description;
  const [row, ...overridden] = findEntries(store, address, flags.scope).map((entry) =>
    toRow(stack, address, entry, flags),
  );
  if (row?.record.error) printNote(context, `Warning: ${row.record.error}`);
  if (context.json)
    return { key, ...row?.record, description, overridden: overridden.map(({ record }) => record) };
  return [
    toOneLine(row ? `${key} = ${row.text}` : `${key} is not set.`),
    ...overridden.map(({ text }) => toOneLine(`  overrides ${text}`)),
    ...(description ? [description] : []),
  ];
}

/** A key that the schema does not expect may be a misspelt or misplaced secret. */
function isOutsideSchema({ schema }: LayerStack, { path, key }: KeyAddress): boolean {
  const section = schema.at(path);
  if (section.fields) return !schema.fieldAt(path, key);
  return section === NO_SCHEMA || section.sections.size > 0 || section.otherSections !== undefined;
}
