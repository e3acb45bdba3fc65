import { readFileSync } from 'node:fs';
import { setting } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import fc from 'fast-check';
import { parse as parseJsonc } from 'jsonc-parser';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { parse as parseYaml } from 'yaml';
import { tempFolder } from '../../../../test/support/files.js';
import { openFile } from '../support/open-file.js';
import { Layout } from '../support/layouts.js';

const keys = { a: setting.json(), b: setting.json(), c: setting.json() };
const schema = { ...keys, s: { ...keys, t: keys }, u: keys };

const READERS = {
  json(text) {
    const errors = [];
    const value = parseJsonc(text, errors, { allowTrailingComma: true });
    expect(errors).toEqual([]);
    return value;
  },
  yaml: (text) => parseYaml(text, { merge: true, maxAliasCount: -1 }) ?? {},
  toml: (text) => parseToml(text.replaceAll('\r\n', '\n')),
};

/** Few values and keys, so that many are equal, and an edit often keeps a part of the old value. */
function arbitraries(format) {
  const simple = fc.constantFrom(1, 2.5, true, 'word', 'no', '', 'two\nlines\n', '# a: [b], "c\'');
  const scalar =
    format === toml ? simple : fc.oneof({ arbitrary: simple, weight: 6 }, fc.constant(null));
  const { value } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 3 },
      scalar,
      fc.array(tie('value'), { maxLength: 3 }),
      fc.array(tie('map'), { maxLength: 3 }),
      tie('map'),
    ),
    map: fc.dictionary(fc.constantFrom('a', 'b', 'c'), tie('value'), { noNullPrototype: true }),
  }));
  const table = (more = {}) =>
    fc.record(
      { a: value, ...more, b: value, c: value },
      { requiredKeys: [], noNullPrototype: true },
    );
  const change = fc.record({
    type: fc.constantFrom('set', 'set', 'set', 'unset', 'remove'),
    path: fc.constantFrom([], [], ['s'], ['s', 't'], ['u']),
    key: fc.constantFrom('a', 'b', 'c'),
    value,
  });
  return {
    values: table({ s: table({ t: table() }), u: table() }),
    choices: fc.array(fc.nat(5), { minLength: 300, maxLength: 300 }),
    changes: fc.array(change, { minLength: 1, maxLength: 3 }),
    lineEnd: fc.constantFrom('\n', '\r\n'),
    endsLine: fc.boolean(),
  };
}

/** Makes a change both in the settings and in plain objects. Returns the path that it replaces. */
function applyChange(settings, model, { type, path, key, value }) {
  const sectionAt = (names) => names.reduce((section, name) => section.section(name), settings);
  const modelAt = (names) => names.reduce((table, name) => table?.[name], model);
  if (type === 'remove' && path.length > 0) {
    sectionAt(path.slice(0, -1)).removeSection(path.at(-1));
    delete modelAt(path.slice(0, -1))?.[path.at(-1)];
    return path;
  }
  if (type === 'set') {
    sectionAt(path).set(key, value);
    path.reduce((table, name) => (table[name] ??= {}), model)[key] = value;
  } else {
    sectionAt(path).unset(key);
    delete modelAt(path)?.[key];
  }
  return [...path, key];
}

test.each([json, yaml, toml])(
  'in any layout of $name, a save changes the right values and keeps the comments around them',
  async (format) => {
    const folder = tempFolder();
    const read = READERS[format.name];
    await fc.assert(
      fc.asyncProperty(fc.record(arbitraries(format)), async (input) => {
        const layout = new Layout(input.choices);
        const lines = layout[format.name](input.values).replaceAll('\n', input.lineEnd);
        const before = input.endsLine || format === yaml ? lines : lines.trimEnd();
        const { settings, file } = await openFile(format, before, schema, folder);
        const model = JSON.parse(JSON.stringify(input.values));
        // Unsetting a key that overrides a merged one brings that back, which the model does not know.
        fc.pre(
          !before.includes('<<') ||
            input.changes.every(
              ({ type, path }) => type === 'set' || (type === 'remove' && path.length > 0),
            ),
        );
        const replaced = input.changes.map((change) => applyChange(settings, model, change));
        let after = '';
        try {
          await settings.save();
          after = readFileSync(file, 'utf8');
          expect(read(after)).toEqual(model);
          const isWithin = (path) => (outer) => outer.every((name, i) => path[i] === name);
          const kept = layout.comments.filter(({ path }) => !replaced.some(isWithin(path)));
          expect(kept.filter(({ text }) => !after.includes(text))).toEqual([]);
          if (before.includes('\r\n') && before.trim()) expect(after).not.toMatch(/(?<!\r)\n/);
        } catch (cause) {
          const changes = JSON.stringify(input.changes);
          throw new Error(`${cause.message}\n${changes}\n${before}\nbecame\n${after}`, { cause });
        }
      }),
    );
  },
);
