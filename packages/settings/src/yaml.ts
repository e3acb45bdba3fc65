import type { SettingsFormat } from './formats/format.js';
import { createTreeFormat } from './formats/tree/tree-format.js';
import { parseYaml } from './formats/yaml/parse-yaml.js';
import { printYaml } from './formats/yaml/print-yaml.js';

/** YAML 1.2, with merge keys. It is for the option `formats`, and needs the package `yaml`. */
export const yaml: SettingsFormat = createTreeFormat({
  name: 'yaml',
  newFile: '',
  parse(text) {
    const parsed = parseYaml(text);
    return { root: parsed.root, print: (edited) => printYaml(text, parsed, edited) };
  },
});
