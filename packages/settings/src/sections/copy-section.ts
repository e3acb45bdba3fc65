import { findTable, type Change, type Entry, type SetChange } from '../layers/layer.js';
import { LayerStack } from '../layers/layer-stack.js';
import type { WritableLayer } from '../layers/writable-layer.js';
import { childPath, foldCase, joinPath, type SectionPath } from '../names.js';
import { withoutPlaces } from '../native/value.js';
import type { SettingsScope } from '../paths.js';
import { keyError, textOf } from '../schema/convert.js';
import type { Field } from '../schema/schema-table.js';
import { SettingsError } from '../settings-error.js';
import type { Store } from '../store.js';
import { assertStorable, layerOfKey, layerOfScope } from './changes.js';

/** Returns what to write so that a file reads the same value as the entry's own file does. */
function contentOf(
  entry: Entry,
  field: Field | undefined,
  files: LayerStack,
  target: WritableLayer,
): Pick<SetChange, 'text' | 'native'> {
  const text = textOf(entry, field);
  const { native } = entry;
  if (!native) return { text };
  const source = files.files.find(({ path }) => path === entry.file)!;
  const isSameFormat = source.stored.origin.format === target.stored.origin.format;
  return isSameFormat ? { text, native: withoutPlaces(native) } : { text };
}

function planCopy(
  store: Store,
  files: LayerStack,
  [from, to]: readonly [SectionPath, SectionPath],
  scope: SettingsScope | undefined,
): [WritableLayer, Change][] {
  const { schema } = files;
  const plan: [WritableLayer, Change][] = [
    [layerOfScope(store, scope), { type: 'add section', path: to }],
  ];
  for (const key of files.keys(from)) {
    const field = schema.fieldAt(from, key);
    const entry = files.find(from, foldCase(key), field)!;
    if (entry.layer === 'schema') continue;
    const target = schema.fieldAt(to, key);
    if (field?.setting.isSecret && !target?.setting.isSecret) {
      const reason = `it is a secret, and would not be one in ${JSON.stringify(joinPath(to))}`;
      throw keyError('SETTINGS_WRONG_SCOPE', 'copy', from, key, reason);
    }
    const ownScope = entry.layer === 'local' ? 'local' : undefined;
    const layer = layerOfKey(
      store,
      to,
      target,
      target?.setting.isSecret ? undefined : (scope ?? ownScope),
    );
    plan.push([layer, { type: 'set', path: to, key, ...contentOf(entry, field, files, layer) }]);
  }
  const inner = files.sectionNames(from).filter((name) => isInFiles(files, [...from, name]));
  return plan.concat(
    inner.flatMap((name) => planCopy(store, files, [[...from, name], childPath(to, name)], scope)),
  );
}

function isInFiles({ layers }: LayerStack, path: SectionPath): boolean {
  return layers.some(({ root }) => findTable(root, path));
}

/** Nothing is changed unless the whole section can be copied. */
export function copySection(
  store: Store,
  from: SectionPath,
  to: SectionPath,
  scope: SettingsScope | undefined,
): void {
  const [source, target] = [joinPath(from), joinPath(to)];
  const action = `Cannot copy the section ${JSON.stringify(source)} to ${JSON.stringify(target)}`;
  if (!store.stack.hasSection(from)) {
    const message = `${action}: there is no such section`;
    throw new SettingsError('SETTINGS_MISSING_SECTION', message, { section: source });
  }
  const files = new LayerStack(store.stack.files, store.stack.schema);
  if (isInFiles(files, to)) {
    const message = `${action}: that section exists`;
    throw new SettingsError('SETTINGS_SECTION_EXISTS', message, { section: target });
  }
  const plan = planCopy(store, files, [from, to], scope);
  for (const [layer, change] of plan) assertStorable(layer, change);
  for (const [layer, change] of plan) layer.addChange(change);
}
