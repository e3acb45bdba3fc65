import type { SettingsFormat } from './formats/format.js';
import { parseJson } from './formats/json/parse-json.js';
import { printJson } from './formats/json/print-json.js';
import { createTreeFormat } from './formats/tree/tree-format.js';

/** JSON, with comments and trailing commas. It is for the option `formats`. */
export const json: SettingsFormat = createTreeFormat({
  name: 'json',
  newFile: '{}\n',
  parse(text) {
    const root = parseJson(text);
    return { root, print: (edited) => printJson(text, root, edited) };
  },
});
