import { findTable, type Change, type SectionTable } from '../../layers/layer.js';
import { foldCase } from '../../names.js';
import type { Value } from '../../native/value.js';
import type { Origin } from '../format.js';
import { describeSectionIsKey, KEY_IS_SECTION, nativeOf } from './apply-changes.js';
import { isReserved } from './read-tables.js';
import { MAX_DEPTH, type Syntax } from './syntax.js';

function findInValue(value: Value, depth: number, syntax: Syntax): string | undefined {
  if (value.kind === 'scalar') return syntax.findObstacle?.(value.value);
  if (depth >= MAX_DEPTH) return `the file would nest more than ${MAX_DEPTH} levels`;
  for (const item of value.items) {
    const reason = syntax.findObstacle?.(item.key) ?? findInValue(item.value, depth + 1, syntax);
    if (reason) return reason;
  }
  return undefined;
}

/** Finds what a save would fail on, so that the change is refused when it is made. */
export function findObstacle(
  syntax: Syntax,
  change: Change,
  root: SectionTable,
  { schema, rootPath = [] }: Origin,
): string | undefined {
  const { path } = change;
  const names = change.type === 'set' ? [...path, change.key] : path;
  if (isReserved(names[0]!)) return `the name "${names[0]}" is reserved`;
  for (const [depth, name] of path.entries()) {
    const parent = path.slice(0, depth);
    if (schema.fieldAt(parent, name)) return `"${name}" is a key, so it cannot be a section`;
    const table = findTable(root, parent);
    if (table?.entries.get(foldCase(name)) && !table.sections.get(foldCase(name)))
      return describeSectionIsKey([...parent, name]);
  }
  const inName = names.map((name) => syntax.findObstacle?.(name)).find(Boolean);
  if (inName || change.type !== 'set') return inName;
  if (findTable(root, names)) return KEY_IS_SECTION;
  const value = nativeOf(change, schema.fieldAt(path, change.key));
  return findInValue(value, rootPath.length + names.length, syntax);
}
