import type { SettingsFormat } from './formats/format.js';
import { parseToml } from './formats/toml/parse-toml.js';
import { printToml } from './formats/toml/print-toml.js';
import { createTreeFormat } from './formats/tree/tree-format.js';

/** TOML. It is for the option `formats`, and needs the package `@decimalturn/toml-patch`. */
export const toml: SettingsFormat = createTreeFormat({
  name: 'toml',
  newFile: '',
  parse(text) {
    const root = parseToml(text);
    return { root, print: (edited) => printToml(text, root, edited) };
  },
  findObstacle(value) {
    if (value === null) return 'TOML cannot hold null';
    const hasLoneSurrogate = typeof value === 'string' && /\p{Cs}/u.test(value);
    return hasLoneSurrogate ? 'TOML cannot hold half of a surrogate pair' : undefined;
  },
});
