import type { SectionPath } from '../names.js';
import { missingValueError, valueOf } from '../schema/convert.js';
import type { Field } from '../schema/schema-table.js';
import type { Store } from '../store.js';

/** What is shown in place of a secret. It does not reveal the length. */
export const MASK = '********';

/** The options of the methods that show settings. */
export interface RevealOptions {
  /** If `true`, secrets are returned as they are. By default each is `'********'`. */
  readonly reveal?: boolean | undefined;
}

/** @throws `SETTINGS_INVALID_VALUE` or `SETTINGS_MISSING_VALUE` */
export function readKey(
  { stack, writable, defaultScope }: Store,
  path: SectionPath,
  folded: string,
  field: Field | undefined,
): unknown {
  const entry = stack.find(path, folded, field);
  if (entry || !field?.setting.required) return valueOf(entry, field, path);
  const { isSecret, scope = defaultScope } = field.setting;
  const layer = writable[isSecret ? 'secrets' : scope];
  throw missingValueError(path, field, layer ? `; set one in ${layer.path}` : '');
}
