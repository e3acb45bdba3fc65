// What a user is told about a name that is probably mistyped.
import type { LayerStack } from '../layers/layer-stack.js';
import { foldCase, MAX_SECTION_DEPTH, type SectionPath } from '../names.js';
import { usageError } from './context.js';
import { listKeys, tryNearest, type Reading } from './known-names.js';

const MAX_LISTED_NAMES = 30;

export function unknownKeyError(stack: LayerStack, text: string, reading: Reading): Error {
  let { path, rest } = reading;
  // Where a section can have any name, the mistake is in what follows it.
  while (rest.length > 1 && rest[0] && path.length < MAX_SECTION_DEPTH) {
    const { sections, otherSections } = stack.schema.at(path);
    const declared = Array.from(sections.values(), ({ name }) => name);
    if (!sections.has(foldCase(rest[0])) && (!otherSections || tryNearest(rest[0], declared)))
      break;
    path = [...path, rest[0]];
    rest = rest.slice(1);
  }
  // `set token=VALUE` has the value, which may be a secret, in the place of the key.
  const start = `There is no setting ${JSON.stringify(text.replace(/([=\s])[^]+/, '$1…'))}`;
  if (/[=\s]/.test(text)) return usageError(`${start}. A key and its value are two arguments.`);
  const typed = rest.join('.');
  const keys = listKeys(stack, path);
  const sections = stack.sectionNames(path);
  const section = tryNearest(rest[0]!, sections);
  const nearest = tryNearest(typed, keys) ?? (section && [section, ...rest.slice(1)].join('.'));
  if (nearest && foldCase(nearest) !== foldCase(typed))
    return usageError(`${start}. Did you mean "${[...path, nearest].join('.')}"?`);
  return usageError(`${start}.${describeContent(stack, path)}`);
}

function describeContent(stack: LayerStack, path: SectionPath): string {
  const sections = stack.sectionNames(path);
  if (stack.schema.at(path).otherSections) sections.push('NAME');
  const names = [...listKeys(stack, path), ...sections.map((name) => `${name}.*`)];
  const listed = names.slice(0, MAX_LISTED_NAMES).map((name) => [...path, name].join('.'));
  if (names.length > listed.length) listed.push(`and ${names.length - listed.length} more`);
  return listed.length > 0 ? ` There are: ${listed.join(', ')}` : '';
}

export function sectionAsKeyError(stack: LayerStack, path: SectionPath): Error {
  return usageError(`"${path.join('.')}" is a section, not a key.${describeContent(stack, path)}`);
}

export function unknownSectionError(stack: LayerStack, text: string): Error {
  const names = [...stack.walk()].slice(1).map((path) => path.join('.'));
  const nearest = tryNearest(text, names);
  const listed = names.slice(0, MAX_LISTED_NAMES).join(', ');
  const hint = nearest ? ` Did you mean "${nearest}"?` : listed && ` There are: ${listed}`;
  return usageError(`There is no section ${JSON.stringify(text)}.${hint}`);
}

/** Where sections can have any name, a mistyped one is no error. This returns a warning of it. */
export function tryDescribeSimilarSection(
  stack: LayerStack,
  path: SectionPath,
): string | undefined {
  const depth = path.findIndex((_name, index) => !stack.hasSection(path.slice(0, index + 1)));
  if (depth < 0) return undefined;
  const parent = path.slice(0, depth);
  const nearest = tryNearest(path[depth]!, stack.sectionNames(parent));
  const quote = (name: string): string => JSON.stringify([...parent, name].join('.'));
  return (
    nearest && `The section ${quote(path[depth]!)} did not exist. Did you mean ${quote(nearest)}?`
  );
}
