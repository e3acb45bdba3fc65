import { extname } from 'node:path';
import type { Format, SettingsFormat } from './format.js';

const FORMAT_BY_EXTENSION = new Map<string, SettingsFormat['name']>([
  ['.xml', 'xml'],
  ['.json', 'json'],
  ['.jsonc', 'json'],
  ['.yaml', 'yaml'],
  ['.yml', 'yaml'],
  ['.toml', 'toml'],
]);

export type Formats = readonly [Format, ...Format[]];

export function checkFormats(formats: unknown): Formats {
  const isFormat = (each: unknown): boolean =>
    typeof (each as Partial<Format> | undefined)?.parse === 'function' &&
    typeof (each as Format).findObstacle === 'function';
  if (Array.isArray(formats) && formats.length > 0 && formats.every(isFormat))
    return formats as unknown as Formats;
  throw new TypeError(
    "formats must be an array of formats, such as json from '@keelkit/settings/json'",
  );
}

/** Returns the format that a file's extension names. A file with any other name has the first. */
export function formatOf(file: string, formats: Formats): Format {
  const extension = extname(file).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) {
    throw new TypeError(`${file} cannot hold settings, as no file is ever executed`);
  }
  const name = FORMAT_BY_EXTENSION.get(extension);
  const format = formats.find((each) => each.name === (extension === '.config' ? 'xml' : name));
  if (format || !name) return format ?? formats[0];
  const entry = name === 'xml' ? '@keelkit/settings' : `@keelkit/settings/${name}`;
  throw new TypeError(`To read ${file}, add ${name} from '${entry}' to the option formats`);
}
