/** The names of a section and of those that hold it, outermost first. */
export type SectionPath = readonly string[];

/** The path of the global keys. */
export const GLOBAL: SectionPath = [];

/** How many sections can be nested in each other. */
export const MAX_SECTION_DEPTH = 32;

/**
 * Returns the form in which names are compared, called the folded name. Stored files depend on
 * which names this makes equal, so it must not change.
 */
export function foldCase(name: string): string {
  return name.toLowerCase();
}

/** Checks a name that a caller passed in, and folds it. */
export function foldName(name: string, subject: 'key' | 'section name'): string {
  if (typeof name === 'string' && name !== '') return foldCase(name);
  throw new TypeError(`A ${subject} must be a string that is not empty`);
}

/** Checks a section's name that a caller passed in, and returns that section's path. */
export function childPath(parent: SectionPath, name: string): SectionPath {
  foldName(name, 'section name');
  if (parent.length < MAX_SECTION_DEPTH) return [...parent, name];
  throw new RangeError(`Sections can be nested up to ${MAX_SECTION_DEPTH} deep`);
}

/** Returns a section as errors and changes name it, or `undefined` for the global keys. */
export function joinPath(path: SectionPath): string | undefined {
  return path.length > 0 ? path.join('.') : undefined;
}

export function describeKey(path: SectionPath, key: string): string {
  const quoted = JSON.stringify(key);
  return path.length === 0 ? quoted : `${quoted} of section ${JSON.stringify(joinPath(path))}`;
}
