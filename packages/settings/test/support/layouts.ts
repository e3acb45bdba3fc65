// Writes values in randomly chosen layouts. Each comment is unique, and is recorded with the path of
// the object or list that it is in.
const isMap = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const entriesOf = (value) => Object.entries(value);

export class Layout {
  comments = [];
  #choices;
  #used = 0;
  #anchors = new Map();

  constructor(choices) {
    this.#choices = choices;
  }

  pick(...options) {
    return options[(this.#choices[this.#used++] ?? 0) % options.length];
  }

  /** Returns a comment, or nothing. */
  comment(path, before, after = '') {
    if (!this.pick(false, false, true)) return '';
    const text = `note ${this.comments.length}, ]}.`;
    this.comments.push({ text, path });
    return before + text + after;
  }

  #brackets(value, path, indent, { marker, printItem, allowsLines = true }) {
    const [open, close] = isMap(value) ? '{}' : '[]';
    const entries = entriesOf(value);
    const inner = `${indent}  `;
    if (!allowsLines || this.pick(true, false)) {
      const items = entries.map(([key, each]) => printItem(key, each, inner));
      const space = this.pick('', ' ');
      return open + space + items.join(this.pick(', ', ' , ')) + space + close;
    }
    const lines = entries.map(([key, each], i) => {
      const above = this.comment(path, `${inner}${marker} `, '\n');
      const item = printItem(key, each, inner);
      const comma = i < entries.length - 1 ? ',' : this.pick('', ',');
      return `${above}${inner}${item}${comma}${this.comment(path, ` ${marker} `)}\n`;
    });
    return `${open}${this.comment(path, ` ${marker} `)}\n${lines.join('')}${indent}${close}`;
  }

  json(value, path = [], indent = '') {
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    return this.#brackets(value, path, indent, {
      marker: '//',
      printItem: (key, each, inner) =>
        (isMap(value) ? `"${key}"${this.pick(':', ': ')}` : '') +
        this.json(each, [...path, key], inner) +
        this.comment(path, ' /* ', ' */'),
    });
  }

  /** Returns an alias to an equal value, or else the value with or without a new anchor. */
  #shared(value, print) {
    const id = JSON.stringify(value);
    if (this.#anchors.has(id) && this.pick(true, false)) return ` *${this.#anchors.get(id)}`;
    const name = this.pick(true, false) ? undefined : `x${this.#used}`;
    const text = print();
    if (name) this.#anchors.set(id, name);
    return name ? ` &${name}${text}` : text;
  }

  #yamlFlow(value, path, indent) {
    if (typeof value === 'string' && /^[a-z]{3,}$/.test(value) && !/true|false|null/.test(value))
      return this.pick(value, `'${value}'`, `"${value}"`);
    if (typeof value !== 'object' || value === null) return JSON.stringify(value);
    return this.#brackets(value, path, `${indent} `, {
      marker: '#',
      printItem: (key, each, inner) => {
        const text = this.#shared(each, () => ` ${this.#yamlFlow(each, [...path, key], inner)}`);
        return isMap(value) ? `${key}:${text}` : text.trimStart();
      },
    });
  }

  #yamlValue(value, path, indent, parentIsMap) {
    const outer = path.slice(0, -1);
    if (value === null && this.pick(true, false)) return `${this.comment(outer, ' # ')}\n`;
    if (value === 'two\nlines\n' && this.pick(true, false))
      return ` |\n${indent}  two\n${indent}  lines\n`;
    const isBlock = typeof value === 'object' && value && entriesOf(value).length > 0;
    if (!isBlock || this.pick(false, false, true)) {
      const text = this.#shared(value, () => ` ${this.#yamlFlow(value, path, indent)}`);
      return `${text}${this.comment(outer, ' # ')}\n`;
    }
    if (!parentIsMap && this.pick(true, false))
      return ` ${this.yaml(value, path, `${indent}  `, false).trimStart()}`;
    const step = parentIsMap && !isMap(value) ? this.pick('', '  ') : this.pick('  ', '    ');
    const text = this.#shared(
      value,
      () => `${this.comment(path, ' # ')}\n${this.yaml(value, path, indent + step)}`,
    );
    return text.endsWith('\n') ? text : `${text}\n`;
  }

  yaml(value, path = [], indent = '', startsLine = true) {
    // A map can merge an earlier one whose keys it all has.
    const [id, anchor] =
      [...this.#anchors].find(([id]) => {
        const base = JSON.parse(id);
        return isMap(value) && isMap(base) && Object.keys(base).every((key) => key in value);
      }) ?? [];
    const base = anchor && this.pick(true, false) ? JSON.parse(id) : undefined;
    const lines = entriesOf(value)
      .filter(([key, each]) => !base || JSON.stringify(base[key]) !== JSON.stringify(each))
      .map(([key, each], i) => {
        const above = i > 0 || startsLine ? this.comment(path, `${indent}# `, '\n') : '';
        const rest = this.#yamlValue(each, [...path, key], indent, isMap(value));
        return `${above}${indent}${isMap(value) ? `${key}:` : '-'}${rest}${this.pick('', '', '\n')}`;
      });
    return (base ? `${indent}<<: *${anchor}\n` : '') + lines.join('');
  }

  #tomlInline(value, path) {
    if (value === 'two\nlines\n') return this.pick(JSON.stringify(value), '"""\ntwo\nlines\n"""');
    if (typeof value !== 'object') return JSON.stringify(value);
    return this.#brackets(value, path, '', {
      marker: '#',
      allowsLines: !isMap(value),
      printItem: (key, each) =>
        (isMap(value) ? `${key} = ` : '') + this.#tomlInline(each, [...path, key]),
    });
  }

  /** Returns the lines of a table's values, and the blocks of the tables within it. */
  #tomlTable(table, path, header, prefix) {
    let [lines, blocks] = ['', ''];
    for (const [key, value] of entriesOf(table)) {
      const [inner, name] = [
        [...path, key],
        [...header, key],
      ];
      const isFilled = typeof value === 'object' && entriesOf(value).length > 0;
      const form = this.pick('header', 'inline', 'dotted');
      if (isMap(value) && form === 'header') {
        const own = this.#tomlTable(value, inner, name, []);
        const isImplicit = !own.lines && own.blocks && this.pick(true, false);
        const title = isImplicit ? '' : `\n[${name.join('.')}]${this.comment(inner, ' # ')}\n`;
        blocks += title + own.lines + own.blocks;
      } else if (isMap(value) && isFilled && form === 'dotted') {
        const own = this.#tomlTable(value, inner, name, [...prefix, key]);
        lines += own.lines;
        blocks += own.blocks;
      } else if (Array.isArray(value) && isFilled && value.every(isMap) && form !== 'inline') {
        for (const item of value) {
          const own = this.#tomlTable(item, inner, name, []);
          blocks += `[[${name.join('.')}]]\n${own.lines}${own.blocks}`;
        }
      } else {
        lines += `${this.comment(path, '# ', '\n')}${[...prefix, key].join('.')} = `;
        lines += `${this.#tomlInline(value, inner)}${this.comment(path, ' # ')}\n`;
      }
    }
    return { lines, blocks };
  }

  toml(value) {
    const { lines, blocks } = this.#tomlTable(value, [], [], []);
    return lines + blocks;
  }
}
