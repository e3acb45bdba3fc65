import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setting, type Migration, type Schema } from '@keelkit/settings';
import Conf from 'conf';
import Configstore from 'configstore';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { JSON_FORMAT, NATIVE_FORMATS, TOML, XML, YAML_FORMAT } from './support/formats.js';
import { failureOf, home, open, read, write } from './support/home.js';

const BY_NAME = { json: JSON_FORMAT, yaml: YAML_FORMAT, toml: TOML };
type Name = keyof typeof BY_NAME;

/** Opens a file in which the key "a" has a value, exactly as it was typed. */
async function openWith(name: Name, typed: string, kind: Schema[string]) {
  const text = { json: `{"a": ${typed}}`, yaml: `a: ${typed}\n`, toml: `a = ${typed}\n` }[name];
  write(`config/demo/config.${name}`, text);
  return BY_NAME[name].open({ schema: { a: kind as z.ZodType } });
}

describe.each(NATIVE_FORMATS)('$name', ({ open, print, parse }) => {
  test('another library reads numbers, booleans, lists and objects', async () => {
    const values = { n: 1.5, on: true, text: '8', list: [1, 2], point: { x: 1, tags: ['a'] } };
    const schema = {
      n: setting.number(),
      on: setting.boolean(),
      text: setting.string(),
      list: setting.list(setting.integer()),
      point: z.object({ x: z.number(), tags: z.array(z.string()) }),
    };
    const settings = await open({ schema: { ...schema, typed: schema } });
    for (const [key, value] of Object.entries(values)) settings.set(key as never, value as never);
    const texts = { n: ' 1.5', on: 'yes', text: '8', list: '1, 2', point: '{"x":1,"tags":["a"]}' };
    for (const [key, text] of Object.entries(texts)) settings.section('typed').setText(key, text);
    await settings.save();
    expect(parse(read(settings.paths.roaming))).toEqual({ ...values, typed: values });
  });

  test('with no schema, values read as text, and one that is replaced keeps its type', async () => {
    const file = write((await open()).paths.roaming, print({ n: 1, on: true, list: [1], s: '1' }));
    const settings = await open();
    expect(settings.toObject()).toEqual({ n: '1', on: 'true', list: '[1]', s: '1' });
    const texts = { n: '2', on: 'maybe', list: '[1,2]', s: '2', added: '3' };
    for (const [key, text] of Object.entries(texts)) settings.set(key, text);
    await settings.save();
    expect(parse(read(file))).toEqual({ n: 2, on: 'maybe', list: [1, 2], s: '2', added: '3' });
  });

  test('a migration that rewrites an undeclared object leaves an object', async () => {
    const file = write((await open()).paths.roaming, print({ point: { x: 1 } }));
    const addY: Migration = (roaming) =>
      roaming.set('point', JSON.stringify({ ...JSON.parse(roaming.get('point')!), y: 2 }));
    await open({ version: '2', migrations: { 2: addY } });
    expect(parse(read(file))).toMatchObject({ point: { x: 1, y: 2 } });
  });
});

const BIG = '9007199254740993';
const READINGS: [Name, string, Schema[string], unknown][] = [
  ['yaml', 'no', setting.string(), 'no'],
  ['yaml', 'False', setting.string(), 'False'],
  ['yaml', 'no', setting.boolean(), false],
  ['yaml', '1.10', setting.string(), '1.10'],
  ['yaml', '1.10', setting.enum(['1.1', '1.10']), '1.10'],
  ['yaml', '1.10', z.string(), '1.10'],
  ['yaml', '1.10', z.coerce.string(), '1.10'],
  ['yaml', '1.10', setting.number(), 1.1],
  ['yaml', '0123', setting.string(), '0123'],
  ['yaml', '0x1F', setting.string(), '0x1F'],
  ['yaml', '0x1F', setting.integer(), 31],
  ['yaml', '0x1F', z.bigint(), 31n],
  ['yaml', '2026-01-31', setting.string(), '2026-01-31'],
  ['yaml', '[no, 1.10, 0x1F, true]', setting.list(), ['no', '1.10', '0x1F', 'true']],
  ['yaml', '[no, 1.10, 0x1F]', z.array(z.string()), ['no', '1.10', '0x1F']],
  ['yaml', '[[1.10]]', setting.list(setting.list()), [['1.10']]],
  ['yaml', 'a, b', setting.list(), ['a', 'b']],
  ['yaml', '{v: 1.10, n: 1.10}', z.object({ v: z.string(), n: z.number() }), { v: '1.10', n: 1.1 }],
  ['yaml', '[{v: 1.10}]', setting.list(z.object({ v: z.string() })), [{ v: '1.10' }]],
  ['yaml', '{v: 1.10}', setting.json(z.record(z.string(), z.string())), { v: '1.10' }],
  ['yaml', '', setting.integer({ default: 7 }), 7],
  ['yaml', '~', setting.string(), undefined],
  ['yaml', '"null"', setting.string(), 'null'],
  ['json', 'null', setting.list({ default: ['x'] }), ['x']],
  ['json', 'null', setting.json({ default: 1 }), null],
  ['json', 'null', z.string().nullable().default('x'), null],
  ['json', 'null', z.coerce.number().default(3), 3],
  ['json', '"80"', setting.integer(), 80],
  ['json', '"80"', z.union([z.number(), z.string()]), '80'],
  ['json', '1.10', setting.string(), '1.10'],
  ['json', BIG, setting.string(), BIG],
  ['json', BIG, z.bigint(), BigInt(BIG)],
  ['json', `{"id": ${BIG}}`, z.object({ id: z.string() }), { id: BIG }],
  ['yaml', BIG, z.bigint(), BigInt(BIG)],
  ['toml', BIG, z.bigint(), BigInt(BIG)],
  ['toml', '9_007_199_254_740_993', z.bigint(), BigInt(BIG)],
  ['toml', '0x20000000000001', z.bigint(), BigInt(BIG)],
  ['toml', '1_000', setting.integer(), 1000],
  ['toml', '1_000.5', setting.number(), 1000.5],
  ['toml', '[0x1F, 0o17, 0b11, +1_000]', setting.list(setting.integer()), [31, 15, 3, 1000]],
  ['toml', '1_000', z.number(), 1000],
  ['toml', '1.10', setting.string(), '1.10'],
  ['toml', '2026-01-31 12:00:00+01:00', setting.date(), new Date('2026-01-31T11:00Z')],
  ['toml', '2026-01-31', z.date(), new Date('2026-01-31')],
];

test.each(READINGS)('%s: %s is read as its schema says (%#)', async (name, typed, kind, value) => {
  expect((await openWith(name, typed, kind)).get('a')).toEqual(value);
});

test.each<[Name, string, Schema[string]]>([
  ['yaml', '[a, b]', setting.string()],
  ['json', '["a"]', z.string()],
  ['toml', '{ b = 1 }', setting.string()],
  ['yaml', '{b: 1}', setting.list()],
  ['yaml', '[a, null]', setting.list()],
  ['yaml', '1_000', setting.integer()],
  ['yaml', '.inf', setting.number()],
  ['toml', 'nan', setting.json()],
  ['json', '1.5', setting.integer()],
  ['json', 'true', setting.number()],
  ['json', BIG, setting.integer()],
  ['json', BIG, z.number()],
  ['toml', '0x20000000000001', setting.integer()],
  ['toml', '9_007_199_254_740_993', z.number()],
])('%s: %s is an error with its place (%#)', async (name, typed, kind) => {
  const settings = await openWith(name, typed, kind);
  expect(await failureOf(() => settings.get('a'))).toMatchObject({
    code: 'SETTINGS_INVALID_VALUE',
    file: settings.paths.roaming,
    line: 1,
    key: 'a',
  });
});

test('a list of unquoted texts survives getText, a copy and a rename', async () => {
  write('config/demo/config.yaml', 'old: [1.10, 0x1F, no]\ns:\n  list: [1.10, 0x1F, no]\n');
  const schema = { renamed: setting.list(), '*': { list: setting.list() } };
  const rename: Migration = (roaming) => roaming.set('renamed', roaming.get('old')!);
  const settings = await YAML_FORMAT.open({ schema, version: '2', migrations: { 2: rename } });
  settings.copySection('s', 'copied');
  settings.section('typed').setText('list', settings.section('s').getText('list')!);
  await settings.save();
  const list = ['1.10', '0x1F', 'no'];
  expect((await YAML_FORMAT.open({ schema })).toObject()).toEqual({
    renamed: list,
    s: { list },
    copied: { list },
    typed: { list },
  });
});

test('a big integer in an object keeps its digits when another member changes', async () => {
  const settings = await openWith('json', `{"id": ${BIG}, "n": 1}`, setting.json());
  await settings.update('a', (old) => ({ ...(old as object), n: 2 }));
  expect(read(settings.paths.roaming)).toBe(`{"a": {"id": ${BIG}, "n": 2}}`);
});

test('TOML has no null, so set refuses it', async () => {
  const settings = await TOML.open({ schema: { a: setting.json() } });
  expect(() => settings.set('a', { b: [null] })).toThrow(/^Cannot set "a": .*null/);
});

test('null for a key that takes it hides the default after a save', async () => {
  const schema = { a: z.number().nullable().default(1) };
  await (await YAML_FORMAT.open({ schema })).update('a', () => null);
  expect((await YAML_FORMAT.open({ schema })).get('a')).toBeNull();
});

test('a file that conf wrote opens in place, and conf reads it after a save', async () => {
  const cwd = join(home.folder, 'config/demo-nodejs');
  const confOptions = { cwd, projectVersion: '2.0.0', migrations: { '2.0.0': () => {} } };
  const conf = new Conf<Record<string, unknown>>(confOptions);
  conf.set({ runs: 1, recent: ['a'], unknown: null });
  conf.set('window.width', 800);
  const ran: string[] = [];
  const settings = await JSON_FORMAT.open({
    folder: 'demo-nodejs',
    schema: { runs: setting.integer(), recent: setting.list(), window: { width: z.number() } },
    version: '3.0.0',
    migrations: { '2.0.0': () => ran.push('2'), '3.0.0': () => ran.push('3') },
  });
  expect([settings.paths.roaming, ran]).toEqual([conf.path, ['3']]);
  expect(settings.toObject()).toEqual({ runs: 1, recent: ['a'], window: { width: 800 } });
  settings.set('recent', ['a', 'b']);
  settings.section('window').set('width', 900);
  await settings.save();
  expect(new Conf(confOptions).store).toMatchObject({
    runs: 1,
    recent: ['a', 'b'],
    unknown: null,
    window: { width: 900 },
  });
  conf.set('runs', 2);
  settings.reload();
  expect(settings.get('runs')).toBe(2);
});

test('a file that configstore wrote opens in place, and it reads the file after a save', async () => {
  const configPath = join(home.folder, 'config/configstore/demo.json');
  const store = new Configstore('demo', { optOut: false, last: 17 }, { configPath });
  store.set('user.name', 'é');
  const settings = await JSON_FORMAT.open({ folder: 'configstore', fileName: 'demo.json' });
  expect(settings.toObject()).toEqual({ optOut: 'false', last: '17', user: { name: 'é' } });
  settings.set('optOut', 'true');
  settings.section('user').unset('name');
  settings.unset('last');
  await settings.save();
  expect(store.all).toEqual({ optOut: true, user: {} });
});

test("an app that changes its first format keeps the user's files", async () => {
  const schema = { a: setting.list(), b: setting.integer({ scope: 'local' }), c: setting.secret() };
  const old = await open({ schema });
  old.set('a', ['x']);
  old.set('c', 'y');
  await old.save();
  const settings = await open({ schema, formats: [JSON_FORMAT.format, XML.format] });
  expect(settings.toObject({ reveal: true })).toEqual({ a: ['x'], c: 'y' });
  await settings.update('a', () => ['z']);
  await settings.update('b', () => 1);
  expect((await open({ schema })).get('a')).toEqual(['z']);
  expect(existsSync(join(dirname(home.roaming), 'config.json'))).toBe(false);
  expect(JSON.parse(read(settings.paths.local))).toEqual({ b: 1 });
});
