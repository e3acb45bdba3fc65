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

/** People write a file such as `.myapprc` in either JSON or YAML. An empty one gets the first. */
function jsonOrYaml(formats: Formats): Format {
  const [first] = formats;
  const [json, yaml] = ['json', 'yaml'].map((name) => formats.find((each) => each.name === name));
  if (!json || !yaml || (first !== json && first !== yaml)) return first;
  return {
    ...first,
    parse(bytes, origin) {
      // This skips white space, a byte order mark, and the zeros of UTF-16.
      const start = bytes?.find((byte) => byte > 0x20 && byte < 0x80);
      if (start === undefined) return first.parse(bytes, origin);
      return ('{/'.includes(String.fromCharCode(start)) ? json : yaml).parse(bytes, origin);
    },
  };
}

/** Returns the format that a file's extension names. For any other name, see `jsonOrYaml`. */
export function formatOf(file: string, formats: Formats): Format {
  const extension = extname(file).toLowerCase();
  if (/^\.[cm]?[jt]s$/.test(extension)) {
    throw new TypeError(`${file} cannot hold settings, as no file is ever executed`);
  }
  const name = FORMAT_BY_EXTENSION.get(extension);
  const format = formats.find((each) => each.name === (extension === '.config' ? 'xml' : name));
  if (format || !name) return format ?? jsonOrYaml(formats);
  const entry = name === 'xml' ? '@keelkit/settings' : `@keelkit/settings/${name}`;
  throw new TypeError(`To read ${file}, add ${name} from '${entry}' to the option formats`);
}
