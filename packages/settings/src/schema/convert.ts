// Converts entries to values. The errors name the key, and its file or variable.
import type { Entry } from '../layers/layer.js';
import { describeKey, joinPath, type SectionPath } from '../names.js';
import { SettingsError, type SettingsErrorCode } from '../settings-error.js';
import { tryConvert, ValueError } from './codecs/codec.js';
import type { Field, Fields } from './schema-table.js';

export function keyError(
  code: SettingsErrorCode,
  verb: string,
  path: SectionPath,
  key: string,
  reason: string,
): SettingsError {
  const message = `Cannot ${verb} ${describeKey(path, key)}: ${reason}`;
  return new SettingsError(code, message, { section: joinPath(path), key });
}

export function entryError(
  code: SettingsErrorCode,
  { file, variable, source, layer }: Pick<Entry, 'file' | 'variable' | 'source' | 'layer'>,
  path: SectionPath,
  key: string,
  reason: string,
): SettingsError {
  const line = source?.position?.line;
  const placeInFile = line ? `${file}, line ${line}` : (file ?? `the ${layer}`);
  const place = variable ? `the variable ${variable}` : placeInFile;
  const message = `Cannot read ${describeKey(path, key)} in ${place}: ${reason}`;
  return new SettingsError(code, message, { file, line, section: joinPath(path), key });
}

export function missingValueError(path: SectionPath, { key }: Field, advice = ''): SettingsError {
  const reason = `it is required, and has no value${advice}`;
  return keyError('SETTINGS_MISSING_VALUE', 'read', path, key, reason);
}

export function describeUnknownKey(fields: Fields): string {
  return `there is no such key; there are ${Array.from(fields.values(), ({ key }) => key).join(', ')}`;
}

/** Returns an entry's text, converted from its file's notation so that it can be stored anywhere. */
export function textOf({ text, isDotNet, native }: Entry, field: Field | undefined): string {
  const codec = field?.setting.codec;
  if (isDotNet) return codec?.fromDotNet?.(text) || text;
  if (!codec || !native || native.kind === 'scalar') return text;
  if (tryConvert(() => codec.parse(text)) !== undefined) return text;
  // As JSON, YAML's list [1.10] is not a list of texts.
  return tryConvert(() => codec.format(codec.fromNative(native))) ?? text;
}

function parse(entry: Entry, field: Field, path: SectionPath): unknown {
  try {
    const { setting } = field;
    if (entry === field.defaultEntry) return setting.default!.create();
    const { codec } = setting;
    return entry.native ? codec.fromNative(entry.native) : codec.parse(textOf(entry, field));
  } catch (error) {
    if (!(error instanceof ValueError)) throw error;
    throw entryError('SETTINGS_INVALID_VALUE', entry, path, field.key, error.message);
  }
}

/** Parses an entry. @throws `SETTINGS_INVALID_VALUE` */
export function valueOf(
  entry: Entry | undefined,
  field: Field | undefined,
  path: SectionPath,
): unknown {
  if (!entry || !field) return entry?.text;
  if (entry.value !== undefined) return entry.value;
  const value = parse(entry, field, path);
  // An object is parsed again for each caller, who may then change it freely.
  if (typeof value !== 'object') entry.value = value;
  return value;
}
