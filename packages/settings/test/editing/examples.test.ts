import { readFileSync } from 'node:fs';
import { setting } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import { describe, expect, test } from 'vitest';
import { edited, openFile } from '../support/open-file.js';

const table = { host: setting.string(), port: setting.integer(), tags: setting.list() };
const schema = { ...table, any: setting.json(), '*': table };

const setPort = (settings) => settings.set('port', 2);
const unset = (key) => (settings) => settings.unset(key);
const setTags = (tags) => (settings) => settings.set('tags', tags);
const setIn = (name, key, value) => (settings) => settings.section(name).set(key, value);

function testEdits(format, cases) {
  test.each(cases)('%s', async (_, before, change, after) => {
    expect(await edited(format, before, schema, change)).toBe(after);
  });
}

describe('JSON', () => {
  testEdits(json, [
    ['one value changes', '{ "Port" :1/* c */ }', setPort, '{ "Port" :2/* c */ }'],
    [
      'a comma goes before a comment',
      '{\n\t"host": "a" // c\n}',
      setPort,
      '{\n\t"host": "a", // c\n\t"port": 2\n}',
    ],
    [
      'a trailing comma is kept',
      '{\r\n  "host": "a",\r\n}',
      setPort,
      '{\r\n  "host": "a",\r\n  "port": 2,\r\n}',
    ],
    [
      'the last key takes its comma with it',
      '{\n  "host": "a",\n  // c\n  "port": 1\n}',
      unset('port'),
      '{\n  "host": "a"\n  // c\n}',
    ],
    [
      'one line stays one line',
      '{"tags": ["a", "b", "c"]}',
      setTags(['z', 'a', 'b']),
      '{"tags": ["z", "a", "b"]}',
    ],
    ['a file of only comments gains an object', '// c\n', setPort, '// c\n{\n  "port": 2\n}\n'],
    [
      'line ends of only CR are kept',
      '{\r  "host": "a"\r}\r',
      setPort,
      '{\r  "host": "a",\r  "port": 2\r}\r',
    ],
  ]);
});

test('a whole number that a program wrote as a float is an integer, but 1.000 is not', async () => {
  const { settings } = await openFile(json, '{ "port": 8080.0, "a": { "port": 1.000 } }', schema);
  expect(settings.get('port')).toBe(8080);
  expect(() => settings.section('a').get('port')).toThrow('expected an integer, found "1.000"');
});

test.each([
  ['3.10', '3.1'],
  ['[2.0]', '[2]'],
  ['9007199254740993', '9007199254740992'],
])('with no schema, %s can be changed to %s, which is the same number', async (old, text) => {
  const change = (settings) => settings.set('v', text);
  expect(await edited(json, `{"v":${old}}`, undefined, change)).toBe(`{"v":${text}}`);
});

test('a wrong spelling is replaced by setting the same number', async () => {
  expect(await edited(json, '{"port":2e0}', schema, setPort)).toBe('{"port":2}');
});

describe('YAML', () => {
  testEdits(yaml, [
    ['quotes are kept', "host:   'a'  # c", (s) => s.set('host', "it's"), "host:   'it''s'  # c"],
    ['an empty value is filled', 'port:  # c\n', setPort, 'port: 2  # c\n'],
    [
      'a list keeps its comments',
      'tags:\n- a # c\n- b\n',
      setTags(['a', 'no', '1.10']),
      'tags:\n- a # c\n- "no"\n- "1.10"\n',
    ],
    ['an emptied list stays a list', 'tags:\n  - a\nport: 1\n', setTags([]), 'tags: []\nport: 1\n'],
    [
      'the indentation is followed',
      'a:\n    port: 1\n',
      setIn('b', 'port', 2),
      'a:\n    port: 1\nb:\n    port: 2\n',
    ],
    [
      'a key goes before the end marker',
      '---\nhost: a\n...\n',
      setPort,
      '---\nhost: a\nport: 2\n...\n',
    ],
    ['an empty document gains a key', '--- # c\n', setPort, '--- # c\nport: 2\n'],
    ['a comment stays beside its key', 'tags: [] # c\n', setTags(['a']), 'tags: # c\n  - a\n'],
    [
      'the comment of a block of text stays',
      'host: | # c\n  a\n',
      (s) => s.set('host', 'b'),
      'host: b # c\n',
    ],
    [
      'a comment does not join the text above',
      'host: |\n  a\ntags:\n  - p\n  # - q\n',
      unset('tags'),
      'host: |\n  a\n# - q\n',
    ],
    ['a comment keeps its blank', 'tags: [a, # c\n  b]\n', setTags(['b']), 'tags: [ # c\n  b]\n'],
    ['an empty map becomes a block', '{}\n', setPort, 'port: 2\n'],
    ['a comment survives its key', 'port: 1 # c\nhost: a\n', unset('port'), '# c\nhost: a\n'],
    [
      'an alias keeps the old value',
      'port: &p 1\na:\n  port: *p\n',
      setPort,
      'port: &p 2\na:\n  port: 1\n',
    ],
    [
      'a change of an alias leaves the anchor',
      'a: &x\n  host: 1.10\nb: *x\n',
      setIn('b', 'port', 2),
      'a: &x\n  host: 1.10\nb:\n  host: 1.10\n  port: 2\n',
    ],
    [
      'a merged key is overridden',
      'a: &x {port: 1}\nb:\n  <<: *x\n',
      setIn('b', 'port', 2),
      'a: &x {port: 1}\nb:\n  <<: *x\n  port: 2\n',
    ],
    [
      'a merge keeps the old values',
      'a: &x {port: 1}\nb:\n  <<: *x\n',
      setIn('a', 'port', 2),
      'a: &x {port: 2}\nb:\n  <<: { port: 1 }\n',
    ],
    [
      'unsetting an override keeps the merge',
      'a: &x {port: 1}\nb:\n  <<: *x\n  port: 2\n',
      (s) => s.section('b').unset('port'),
      'a: &x {port: 1}\nb:\n  <<: *x\n',
    ],
    [
      'a merged key can be unset',
      'a: &x {port: 1, host: h}\nb:\n  <<: *x\n',
      (s) => s.section('b').unset('port'),
      'a: &x {port: 1, host: h}\nb:\n  host: h\n',
    ],
    [
      'a removed anchor leaves its value',
      'host: &h a\nb: {host: *h}\n',
      unset('host'),
      'b: {host: a}\n',
    ],
  ]);

  test.each([
    ['host: !env HOST', /line 1, column 7: .*!env/],
    ['host: !!js/function "() => 1"', /js\/function/],
    ['host: a\n---\nhost: b', /line 2, column 1: it has more than one document/],
    [
      Array.from({ length: 30 }, (_, i) => `k${i + 1}: &a${i + 1} [*a${i}, *a${i}]\n`).reduce(
        (text, line) => text + line,
        'k0: &a0 x\n',
      ),
      /aliases add more than the limit/,
    ],
  ])('the valid file %# is refused, and not counted as damaged', async (text, message) => {
    const error = await openFile(yaml, text).catch((error) => error);
    expect(error.code).toBe('SETTINGS_READ_FAILED');
    expect(error.message).toMatch(message);
  });

  test('an alias within its own anchor is an error', async () => {
    await expect(openFile(yaml, 'a: &x\n  b: *x')).rejects.toThrow(/line 2, column 6: no complete/);
  });
});

describe('TOML', () => {
  testEdits(toml, [
    ['one value changes', 'port=0x1  # c\nany = 1.0', setPort, 'port=2  # c\nany = 1.0'],
    [
      'a global key goes before the tables',
      '#:schema x\n\n# c\n[a]\n',
      setPort,
      '#:schema x\nport = 2\n\n# c\n[a]\n',
    ],
    [
      'a dotted table stays dotted',
      'a.host = "h"\nport = 1\n',
      setIn('a', 'port', 2),
      'a.host = "h"\na.port = 2\nport = 1\n',
    ],
    [
      'an inline table stays inline',
      'a = { host = "h" }\n',
      setIn('a', 'port', 2),
      'a = { host = "h", port = 2 }\n',
    ],
    ['comments survive their key', '# c\nport = 1 # d\n', unset('port'), '# c\n# d\n'],
    [
      'a list of tables gains an item',
      '[[any]] # c\nn = 1\n',
      (s) => s.set('any', [{ n: 1 }, { n: 2 }]),
      '[[any]] # c\nn = 1\n\n[[any]]\nn = 2\n',
    ],
    ['a large number is a float', '', (s) => s.set('any', 1e20), 'any = 100000000000000000000.0\n'],
  ]);

  test.each([
    'a = 1\na = 2',
    'a = 1\n[a]',
    '[a]\n[a]',
    'a.b = 1\n[a]',
    'a = {}\na.b = 1',
    '[a]\n[[a]]',
    '[[a]]\n[a]',
    '\na = { b = 1, b = 2 }',
  ])('%j defines a name twice', async (text) => {
    await expect(openFile(toml, text)).rejects.toThrow(/line 2, .* is already defined/);
  });

  test('null is refused when it is set', async () => {
    const { settings } = await openFile(toml, '', schema);
    expect(() => settings.set('any', [null])).toThrow('Cannot set "any": TOML cannot hold null');
  });
});

describe.each([
  [json, (text) => `{"host": "${text}"}`, (n) => `{"any": ${'['.repeat(n)}${']'.repeat(n)}}`],
  [yaml, (text) => `host: "${text}"\n`, (n) => `any: ${'['.repeat(n)}${']'.repeat(n)}`],
  [toml, (text) => `host = "${text}"\n`, (n) => `any = ${'['.repeat(n)}${']'.repeat(n)}`],
])('a file in $name', (format, withHost, nested) => {
  test.each([
    ['UTF-8 with a BOM', (text) => Buffer.from(`\uFEFF${text}`)],
    ['UTF-16LE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
    ['UTF-16BE', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
  ])('is read and saved as %s', async (_, encode) => {
    const { settings, file } = await openFile(format, encode(withHost('é😀\uFFFD')), schema);
    await settings.update('host', (host) => `${host}ü`);
    expect(readFileSync(file)).toEqual(encode(withHost('é😀\uFFFDü')));
  });

  test('is refused if a save would lose its bytes', async () => {
    await expect(openFile(format, Buffer.from(withHost('é'), 'latin1'))).rejects.toThrow(
      /line 1, column \d+: it is not valid UTF-8/,
    );
  });

  test('can nest 100 levels, and no more', async () => {
    const { settings } = await openFile(format, nested(99), schema);
    const deepest = settings.get('any');
    expect(JSON.stringify(deepest)).toHaveLength(198);
    expect(() => settings.set('any', [deepest])).toThrow('more than 100 levels');
    for (const levels of [100, 200_000])
      await expect(openFile(format, nested(levels), schema)).rejects.toThrow(
        'more than 100 levels',
      );
  });
});
