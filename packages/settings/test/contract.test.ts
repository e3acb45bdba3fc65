// What every format guarantees.
import { readdirSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { FileLock } from '@keelkit/concurrency/fs';
import { setting, type Migration, type Recovery, type Section } from '@keelkit/settings';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { FORMATS } from './support/formats.js';
import { failureOf, read, textsOf, write } from './support/home.js';
import { expectToMatchModel } from './support/model.js';
import { filesHolding, watchEvents } from './support/observe.js';

const HAND_WRITTEN = {
  xml: `<!-- mine -->\r\n<configuration>\r\n\t<userSettings>\r\n\t\t<add  key='Size' value='17' /> <!-- why -->\r\n\r\n\t\t<add key="other" value="x"/>\r\n\t\t<sections><section name="look"><add key="font" value="mono"/></section></sections>\r\n\t</userSettings>\r\n</configuration>`,
  json: `// mine\r\n{\r\n\t"Size" :  17, // why\r\n\r\n\t"other": [1.50,2],\r\n\t"look": {"font":"mono",},\r\n}`,
  yaml: `# mine\r\nSize:   17 # why\r\n\r\nother: [1.50,2]\r\nlook:\r\n     font: mono`,
  toml: `# mine\r\nSize  =  17 # why\r\n\r\nother = [1.50,2]\r\n[ look ]\r\n   font="mono"`,
};

const AWKWARD_TEXTS = [
  ...['__proto__', 'constructor', 'toString', 'a.b', 'a b', ' a ', '<<', '*a', '&a', '!a', '#a'],
  ...['- a', 'a: b', '? a', '---', '...', '~', 'null', 'no', 'true', '1.10', '0x1F', '1e3', '007'],
  ...['2026-01-31', '[1]', '{"a":1}', '"', "'", '"""', "'''", '\\', '\\n', '\n', 'a\r\nb', '\t'],
  ...['a\n  b\n\n', '<a>&amp;]]>', '/* a */', '\u0085', '\u2028', '\uFEFF', '\u00a0', '😀', '\x7f'],
];

const EVERY_KIND = {
  text: setting.string(),
  secret: setting.secret(),
  number: setting.number(),
  huge: setting.number(),
  tiny: setting.number(),
  integer: setting.integer(),
  flag: setting.boolean(),
  choice: setting.enum(['1.10', 'no']),
  date: setting.date(),
  farDate: setting.date(),
  texts: setting.list(),
  none: setting.list(),
  dates: setting.list(setting.date()),
  matrix: setting.list(setting.list(setting.number())),
  points: setting.list(z.object({ x: z.number() })),
  json: setting.json(),
  jsonText: setting.json(),
  emptyObject: setting.json(),
  checked: setting.json(z.union([z.string(), z.number()])),
  object: z.object({ version: z.string(), on: z.boolean() }),
  digits: z.string(),
  big: z.bigint(),
  moment: z.date(),
};

const VALUES = {
  text: '',
  secret: ' 007 ',
  number: -1.5,
  huge: 1e21,
  tiny: 5e-324,
  integer: Number.MAX_SAFE_INTEGER,
  flag: false,
  choice: '1.10',
  date: new Date('2026-01-31T12:00:00.001Z'),
  farDate: new Date(8e15),
  texts: ['1.10', 'a, b', '', 'true'],
  none: [],
  dates: [new Date(0)],
  matrix: [[1, 2.5], []],
  points: [{ x: 1 }, { x: 2 }],
  json: JSON.parse('{"A":1,"a":[{"":"2"},[true]],"__proto__":{"a.b":{}}}'),
  jsonText: '[1]',
  emptyObject: {},
  checked: '12',
  object: { version: '1.10', on: true },
  digits: '0012',
  big: 2n ** 70n,
  moment: new Date(1),
};

const rename =
  (from: string, to: string): Migration =>
  (roaming) => {
    const value = roaming.get(from);
    if (value !== undefined) roaming.set(to, value);
    roaming.unset(from);
  };

describe.each(FORMATS)('$name', ({ name, open, print, damaged }) => {
  const writeRoaming = async (text: string) => write((await open()).paths.roaming, text);

  test('updates from several objects lose no count, and saves lose no key', async () => {
    const schema = { stats: { runs: setting.integer({ default: 0 }) } };
    const all = await Promise.all([1, 2, 3].map(() => open({ schema })));
    await Promise.all(
      all.flatMap((settings, id) => {
        settings.set(`key${id}`, 'x');
        return [settings.save(), settings.section('stats').update('runs', (runs) => runs + 1)];
      }),
    );
    const expected = { key0: 'x', key1: 'x', key2: 'x', stats: { runs: 3 } };
    expect((await open({ schema })).toObject()).toEqual(expected);
  });

  test('a wait for the lock ends with its timeout or signal, and the change stays pending', async () => {
    const file = await writeRoaming(print({ a: 'old' }));
    const settings = await open();
    settings.set('a', 'new');
    const guard = await new FileLock(file).acquire();
    const timedOut = { code: 'SETTINGS_WRITE_FAILED', file, cause: { code: 'WAIT_TIMEOUT' } };
    await expect(settings.save({ timeoutMs: 1 })).rejects.toMatchObject(timedOut);
    await expect(settings.update('b', () => 'x', { timeoutMs: 1 })).rejects.toMatchObject(timedOut);
    const controller = new AbortController();
    const { signal } = controller;
    const waits = [settings.save({ signal }), settings.update('b', () => 'x', { signal })];
    const unlimited = settings.save();
    controller.abort('stop');
    expect(await Promise.all(waits.map((wait) => failureOf(() => wait)))).toEqual(['stop', 'stop']);
    expect(read(file)).toBe(print({ a: 'old' }));
    guard.release();
    await unlimited;
    expect(textsOf(await open())).toEqual({ a: 'new' });
  });

  test('a save changes no other byte, and a new key can be removed without a trace', async () => {
    const file = await writeRoaming(`\uFEFF${HAND_WRITTEN[name]}`);
    const settings = await open({ schema: { size: setting.integer(), added: setting.string() } });
    settings.set('size', 42);
    settings.section('LOOK').set('Font', 'serif');
    await settings.save();
    const expected = `\uFEFF${HAND_WRITTEN[name]}`.replace('17', '42').replace('mono', 'serif');
    expect(read(file)).toBe(expected);
    await settings.update('added', () => 'x');
    expect(read(file)).not.toMatch(/[^\r]\n/);
    await settings.update('added', () => undefined);
    expect(read(file)).toBe(expected);
  });

  test('opening, and a save that makes no difference, write nothing', async () => {
    const file = await writeRoaming(HAND_WRITTEN[name]);
    const settings = await open({ version: '1.0.0', schema: { size: setting.integer() } });
    settings.set('size', 17);
    settings.section('missing').unset('a');
    settings.removeSection('absent');
    await settings.save();
    expect(read(file)).toBe(HAND_WRITTEN[name]);
    expect(readdirSync(dirname(file))).toHaveLength(1);
  });

  test('a watch reports typed changes at any depth, damage, a wrong value and a removal', async () => {
    const withPort = (port: unknown) => print({ env: { prod: { port } } });
    const file = await writeRoaming(withPort(1));
    const settings = await open({ schema: { env: { '*': { port: setting.integer() } } } });
    const next = watchEvents(settings);
    const place = { section: 'env.prod', key: 'port' };
    write(file, withPort(2));
    expect(await next()).toEqual([{ ...place, oldValue: 1, newValue: 2 }]);
    write(file, damaged);
    expect(await next()).toMatchObject({ code: 'SETTINGS_MALFORMED', file, line: 3 });
    expect(settings.section('env').section('prod').get('port')).toBe(2);
    write(file, withPort('x'));
    expect(await next()).toMatchObject({ code: 'SETTINGS_INVALID_VALUE', ...place });
    rmSync(file);
    expect(await next()).toEqual([{ ...place, oldValue: 2, newValue: undefined }]);
  });

  test('migrations run once and in order, and one that throws changes nothing', async () => {
    const file = await writeRoaming(print({ colour: 'blue' }));
    const ran: string[] = [];
    const migrations: Record<string, Migration> = {
      '10.0.0': (roaming) => {
        ran.push('10');
        const accent = roaming.get('look')!;
        roaming.unset('look');
        roaming.section('look').section('dark').set('accent', accent);
      },
      '2.0.0': (...files) => (ran.push('2'), rename('colour', 'look')(...files)),
    };
    const failing = { ...migrations, '11.0.0': () => Promise.reject(new Error('no')) };
    await expect(open({ version: '11.0.0', migrations: failing })).rejects.toMatchObject({
      code: 'SETTINGS_MIGRATION_FAILED',
    });
    expect(read(file)).toBe(print({ colour: 'blue' }));
    ran.length = 0;
    const options = { version: '10.0.0', migrations };
    await Promise.all([open(options), open(options)]);
    await (await open({ version: '1.0.0' })).update('old', () => 'x');
    expect((await open(options)).toObject()).toEqual({
      old: 'x',
      look: { dark: { accent: 'blue' } },
    });
    expect(ran).toEqual(['2', '10']);
  });

  test.each([
    ['a list', setting.list(), ['1.10', 'a, b']],
    ['an object', setting.json(), { x: 1, X: '1', inner: { list: [true], empty: {} } }],
    ['a list of objects', setting.json(), [{ x: 1 }, { x: 2 }]],
    ['a number', setting.number(), 1.5],
    ['a date', setting.date(), new Date(5)],
    ['a text that looks like an object', setting.string(), '{"a":1}'],
  ])('two migrations rename a key that holds %s', async (_, kind, value) => {
    const old = await open({ version: '1', schema: { a: kind } });
    await old.update('a', () => value as never);
    const migrations = { 2: rename('a', 'b'), 3: rename('b', 'c') };
    const settings = await open({ version: '3', migrations, schema: { c: kind } });
    expect(settings.toObject()).toEqual({ c: value });
    expect(settings.validate({ strict: true })).toEqual([]);
  });

  test('with no schema, a renamed text that holds JSON is still a text', async () => {
    await (await open({ version: '1' })).update('a', () => '{"x":1}');
    const settings = await open({ version: '2', migrations: { 2: rename('a', 'b') } });
    expect(settings.toObject()).toEqual({ b: '{"x":1}' });
  });

  test('damage is an error with its place, and no save overwrites it', async () => {
    const settings = await open();
    const file = write(settings.paths.roaming, damaged);
    const error = await failureOf(open);
    expect(error).toMatchObject({ code: 'SETTINGS_MALFORMED', file, line: 3 });
    expect(error.message).toContain(`${file}, line 3, column `);
    await expect(settings.update('a', () => 'x')).rejects.toMatchObject({ code: error.code });
    expect(read(file)).toBe(damaged);
  });

  test.each([
    ['a syntax error', damaged],
    ['zeros', '\0'.repeat(64)],
  ])('a file with %s is recovered on opening and at a save', async (_, content) => {
    const recoveries: Recovery[] = [];
    const options = { recover: (recovery: Recovery) => recoveries.push(recovery) };
    const first = await open(options);
    await first.update('a', () => '1');
    write(first.paths.roaming, content);
    expect(textsOf(await open(options))).toEqual({ a: '1' });
    write(first.paths.roaming, content);
    await first.update('b', () => '2');
    expect(textsOf(await open())).toEqual({ a: '1', b: '2' });
    expect(recoveries.map(({ restored }) => restored)).toEqual([true, true]);
    expect(filesHolding(content)).toEqual(recoveries.map(({ setAside }) => setAside).sort());
  });

  test('a wrong value fails its own get, with the file, line, section and key', async () => {
    const text = print({ ok: 1, env: { prod: { host: 'h', port: '12abc' } } });
    const file = await writeRoaming(text);
    const line = text.split('\n').findIndex((each) => each.includes('12abc')) + 1;
    const schema = { ok: setting.integer(), env: { prod: { port: setting.integer() } } };
    const settings = await open({ schema });
    const prod = settings.section('env').section('prod');
    const error = await failureOf(() => prod.get('port'));
    expect(error).toMatchObject({ code: 'SETTINGS_INVALID_VALUE', file, line, key: 'port' });
    expect(error.message).toBe(
      `Cannot read "port" of section "env.prod" in ${file}, line ${line}: expected an integer, found "12abc"`,
    );
    expect(settings.get('ok')).toBe(1);
    expect(settings.validate({ strict: true })).toMatchObject([
      { key: 'port', section: 'env.prod', line },
      { key: 'host', section: 'env.prod', line: line - 1, code: 'SETTINGS_UNKNOWN_KEY' },
    ]);
  });

  test('every kind of setting comes back as it was set, copied, or set from its text', async () => {
    const schema = { '*': EVERY_KIND };
    const settings = await open({ schema });
    for (const [key, value] of Object.entries(VALUES))
      settings.section('set').set(key as never, value as never);
    expect(settings.section('set').toObject({ reveal: true })).toEqual(VALUES);
    await settings.save();
    settings.copySection('set', 'copied');
    for (const { key, text } of settings.section('set').list({ reveal: true }))
      settings.section('typed').setText(key, text);
    await settings.save();
    const reopened = await open({ schema });
    for (const each of ['set', 'copied', 'typed'])
      expect(reopened.section(each).toObject({ reveal: true }), each).toEqual(VALUES);
  });

  test('any text comes back as a section, a key and a value', async () => {
    const anyText = fc.string({ unit: 'grapheme', minLength: 1, maxLength: 6 });
    const texts = [...AWKWARD_TEXTS, ...fc.sample(anyText, 20).map((text, i) => text + i)];
    const settings = await open();
    for (const text of texts) settings.section(text).set(text, text);
    await settings.save();
    const expected = Object.fromEntries(texts.map((text) => [text, { [text]: text }]));
    expect(JSON.stringify((await open()).toObject())).toBe(JSON.stringify(expected));
    expect(Object.keys(Object.prototype)).toEqual([]);
  });

  test.each(['\0', '\x1b', '\ud800', '\uffff'])('%j is kept, or refused at once', async (text) => {
    const settings = await open();
    try {
      settings.set(text, text);
    } catch (error) {
      expect(error).toMatchObject({ code: 'SETTINGS_INVALID_VALUE', key: text });
      return;
    }
    await settings.save();
    expect(textsOf(await open())).toEqual({ [text]: text });
  });

  test('a nested section is copied and removed with all that is in it, in both scopes', async () => {
    const settings = await open();
    const env = settings.section('env');
    env.section('prod').section('db').set('host', 'far');
    env.section('prod').section('db').set('cache', 'here', { scope: 'local' });
    env.section('prod').addSection('empty');
    await settings.save();
    env.copySection('PROD', 'test');
    env.removeSection('prod');
    await settings.save();
    const reopened = await open();
    expect(reopened.toObject()).toEqual({
      env: { test: { db: { host: 'far', cache: 'here' }, empty: {} } },
    });
    const db = reopened.section('env').section('test').section('db');
    expect([db.explain('host')?.layer, db.explain('cache')?.layer]).toEqual(['roaming', 'local']);
  });

  test('sections nest 32 deep; a deeper one is refused in code and in a file', async () => {
    const deepest = (top: Section) =>
      Array.from({ length: 32 }).reduce<Section>((section) => section.section('s'), top);
    const settings = await open();
    await deepest(settings).update('a', () => 'x');
    expect(deepest(await open()).get('a')).toBe('x');
    expect(() => deepest(settings).section('s')).toThrow(RangeError);
    const tree = Array.from({ length: 33 }).reduce<object>((s) => ({ s }), { a: 'x' });
    const file = write(settings.paths.roaming, print({ ...tree }));
    await expect(open({ recover: true })).rejects.toMatchObject({
      code: 'SETTINGS_READ_FAILED',
      file,
    });
  });

  test('any sequence of operations, saves and reopenings behaves like a tree of maps', () =>
    expectToMatchModel(open, { sharesNames: name !== 'xml' }));
});
