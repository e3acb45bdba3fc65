import { xml, type OpenSettingsOptions, type Schema, type SettingsFormat } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import * as smolToml from 'smol-toml';
import * as YAML from 'yaml';
import { open } from './home.js';

export interface Tree {
  [name: string]: unknown;
}

export interface FormatCase {
  name: SettingsFormat['name'];
  format: SettingsFormat;
  /** Opens the app "demo" with this format. */
  open: typeof open;
  /** Code for another process, which declares `options` for the app "demo" with this format. */
  declareOptions: string;
  /** Returns a file's text as another library writes it. An object is a section. */
  print: (tree: Tree) => string;
  /** A text that is not valid on its third line. */
  damaged: string;
}

const isSection = (value: unknown) => typeof value === 'object' && !Array.isArray(value);

function printElements(tree: Tree): string {
  const elements = Object.entries(tree).map(([name, value]) =>
    isSection(value)
      ? `<sections><section name="${name}">\n${printElements(value as Tree)}</section></sections>\n`
      : `<add key="${name}" value='${Array.isArray(value) ? JSON.stringify(value) : value}'/>\n`,
  );
  return elements.join('');
}

function caseOf<T extends Pick<FormatCase, 'print' | 'damaged'>>(format: SettingsFormat, rest: T) {
  const { name } = format;
  const entry = name === 'xml' ? '@keelkit/settings' : `@keelkit/settings/${name}`;
  return {
    name,
    format,
    open: <S extends Schema = Record<never, never>>(options?: Partial<OpenSettingsOptions<S>>) =>
      open({ formats: [format], ...options }),
    declareOptions: `import { ${name} } from '${entry}'; const options = { app: 'demo', formats: [${name}] };`,
    ...rest,
  };
}

export const XML = caseOf(xml, {
  print: (tree: Tree) =>
    `<configuration><userSettings>\n${printElements(tree)}</userSettings></configuration>\n`,
  damaged: '<configuration>\n<userSettings>\n<add key=a/>\n</userSettings></configuration>',
});

export const JSON_FORMAT = caseOf(json, {
  print: (tree: Tree) => JSON.stringify(tree, undefined, 2),
  parse: (text: string): unknown => JSON.parse(text),
  damaged: '{\n"a": 1,\n"b" 2\n}',
});

export const YAML_FORMAT = caseOf(yaml, {
  print: (tree: Tree) => YAML.stringify(tree),
  parse: (text: string): unknown => YAML.parse(text),
  damaged: 'a: 1\nb: 2\nc: d: e\n',
});

export const TOML = caseOf(toml, {
  print: (tree: Tree) => smolToml.stringify(tree),
  parse: (text: string): unknown => smolToml.parse(text),
  damaged: 'a = 1\nb = 2\nc = = 3\n',
});

/** The formats that have numbers, lists and objects of their own. */
export const NATIVE_FORMATS = [JSON_FORMAT, YAML_FORMAT, TOML];
export const FORMATS: FormatCase[] = [XML, ...NATIVE_FORMATS];
