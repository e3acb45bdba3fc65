import { chmodSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { inspect } from 'node:util';
import { setting, type Migration, type Recovery } from '@keelkit/settings';
import { describe, expect, test, vi } from 'vitest';
import { FORMATS, JSON_FORMAT, TOML, XML, YAML_FORMAT } from './support/formats.js';
import { failureOf, home, needsUnix, open, write } from './support/home.js';
import { filesHolding } from './support/observe.js';

const SECRET = 'hunter2';
const MASK = '********';
const schema = {
  token: setting.secret(),
  name: setting.string(),
  remote: { '*': { apiKey: setting.secret(), host: setting.string() } },
};

const expectHidden = (value: unknown) =>
  expect(inspect(value, { depth: null, showHidden: true, getters: true })).not.toContain(SECRET);

describe.each(FORMATS)('$name', ({ name, open, print }) => {
  test('a secret that is set, updated or copied is only in its own file', async () => {
    const settings = await open({ schema });
    const remote = settings.section('remote');
    await settings.update('token', () => SECRET);
    remote.section('a').set('apiKey', SECRET, { scope: 'local' });
    remote.section('a').set('host', 'h');
    remote.copySection('a', 'b', { scope: 'roaming' });
    await settings.save();
    const file = join(dirname(home.local), `secrets.${name === 'xml' ? 'config' : name}`);
    expect([filesHolding(SECRET), settings.paths.secrets]).toEqual([[file], file]);
    const values = { apiKey: SECRET, host: 'h' };
    expect((await open({ schema })).toObject({ reveal: true })).toEqual({
      token: SECRET,
      remote: { a: values, b: values },
    });
    settings.unset('token');
    settings.removeSection('remote');
    await settings.save();
    expect(filesHolding(SECRET)).toEqual([]);
  });

  test.each(['set', 'update', 'migration'])(
    'a key that has become a secret leaves the other files and their backups by %s',
    async (way) => {
      const old = await open({ version: '1' });
      for (const scope of ['roaming', 'local'] as const) old.set('token', SECRET, { scope });
      await old.save();
      const move: Migration = (roaming, local) =>
        [roaming, local].forEach((file) => file.set('token', file.get('token')!));
      const migrations = way === 'migration' ? { 2: move } : {};
      const settings = await open({ schema, version: '2', migrations });
      expectHidden([settings.list(), settings.validate({ strict: true })]);
      if (way === 'set') settings.set('token', settings.get('token')!);
      if (way === 'update') await settings.update('token', (token) => token);
      await settings.save();
      expect(filesHolding(SECRET)).toEqual([settings.paths.secrets]);
    },
  );

  test('a version of the app that does not know a secret neither shows nor drops it', async () => {
    const file = write((await open({ schema })).paths.secrets!, print({ newer: SECRET }));
    const settings = await open({ schema });
    expectHidden([settings.list(), settings.getText('newer'), settings.explain('newer')]);
    await settings.update('token', () => 'x');
    expect(filesHolding(SECRET)).toEqual([file]);
  });
});

test('the file has mode 600, also after someone has widened it', async (context) => {
  needsUnix(context);
  const settings = await open({ schema });
  for (const token of ['a', 'b']) {
    await settings.update('token', () => token);
    expect(statSync(settings.paths.secrets!).mode & 0o777).toBe(0o600);
    chmodSync(settings.paths.secrets!, 0o644);
  }
});

test('a secret is masked unless it is asked for, and util.inspect does not show it', async () => {
  const settings = await open({ schema });
  settings.set('token', SECRET);
  expect([settings.get('token'), settings.getText('token')]).toEqual([SECRET, SECRET]);
  const show = (options?: { reveal: boolean }) => [
    settings.list(options)[0]!.text,
    settings.explain('TOKEN', options)?.value,
    settings.toObject(options).token,
  ];
  expect(show()).toEqual([MASK, MASK, MASK]);
  expect(show({ reveal: true })).toEqual([SECRET, SECRET, SECRET]);
  expectHidden([settings, settings.section('remote'), JSON.stringify(settings)]);
});

test.each(['variable', 'override'])(
  'no other spelling shows a secret from a %s',
  async (source) => {
    if (source === 'variable') vi.stubEnv('DEMO_REMOTE__PROD__API_KEY', SECRET);
    const overrides = source === 'override' ? { remote: { prod: { 'api-key': SECRET } } } : {};
    const settings = await open({ schema, env: true, overrides });
    const prod = settings.section('remote').section('prod');
    expect(prod.get('apiKey')).toBe(SECRET);
    expectHidden([settings.toObject(), settings.section('remote').list(), prod.list()]);
    expectHidden([prod.explain('api_key'), settings.section('re-mote').toObject()]);
  },
);

test('a secret cannot be written or copied to where it would not be one', async () => {
  const settings = await open({
    schema: { ...schema, own: { token: setting.secret() } },
    project: { files: ['demo.xml'], from: home.folder },
  });
  settings.section('own').set('token', SECRET);
  const errors = await Promise.all([
    failureOf(() => settings.set('token', SECRET, { scope: 'roaming' })),
    failureOf(() => settings.setText('token', SECRET, { scope: 'project' })),
    failureOf(() => settings.update('token', () => SECRET, { scope: 'roaming' })),
    failureOf(() => settings.copySection('own', 'plain')),
  ]);
  expect(errors.map(({ code }) => code)).toEqual(errors.map(() => 'SETTINGS_WRONG_SCOPE'));
  expectHidden(errors);
  await settings.save();
  expect(filesHolding(SECRET)).toEqual([settings.paths.secrets]);
});

test('no error about a wrong secret quotes it', async () => {
  write('state/demo/secrets.json', `{ "token": ["${SECRET}"] }`);
  const stored = await JSON_FORMAT.open({ schema });
  const overridden = await open({ schema, overrides: { token: { value: SECRET } } });
  const errors = await Promise.all([
    failureOf(() => stored.get('token')),
    failureOf(() => stored.toObject()),
    failureOf(() => stored.set('token', [SECRET] as never)),
    failureOf(() => overridden.get('token')),
    failureOf(() => overridden.set('token', `${SECRET}\0`)),
  ]);
  expect(errors.map(({ code }) => code)).toEqual(errors.map(() => 'SETTINGS_INVALID_VALUE'));
  expectHidden([errors, stored.list(), stored.validate({ strict: true })]);
});

test.each([
  [XML, `<configuration><userSettings><add key="token" value="&${SECRET};"/>`],
  [JSON_FORMAT, `{ "token": ${SECRET} }`],
  [YAML_FORMAT, `token: *${SECRET}`],
  [YAML_FORMAT, `token: !${SECRET}`],
  [YAML_FORMAT, `token: |${SECRET}`],
  [YAML_FORMAT, `token: &${SECRET} [*${SECRET}]`],
  [TOML, `token = ${SECRET}`],
])('the error for an unreadable file of secrets does not quote it (%#)', async ({ open }, text) => {
  const file = write((await open({ schema })).paths.secrets!, text);
  const error = await failureOf(() => open({ schema }));
  expect(error).toMatchObject({ file, line: 1 });
  expectHidden(error);
});

test('a recovery sets damaged secrets aside for their owner only', async (context) => {
  needsUnix(context);
  write('state/demo/secrets.json', `{ "token": ${SECRET} }`);
  const recoveries: Recovery[] = [];
  await JSON_FORMAT.open({ schema, recover: (recovery) => recoveries.push(recovery) });
  expectHidden(recoveries);
  expect(filesHolding(SECRET)).toEqual([recoveries[0]!.setAside]);
  expect(statSync(recoveries[0]!.setAside).mode & 0o777).toBe(0o600);
});

test('a migration gets the secrets as a third file, to rename or remove them', async () => {
  const old = await open({ schema, version: '1' });
  for (const name of ['old', 'gone']) {
    old.section('remote').section(name).set('apiKey', `${name} ${SECRET}`);
    old.section('remote').section(name).set('host', name);
  }
  await old.save();
  const rename: Migration = (...files) => {
    for (const remote of files.map((file) => file!.section('remote'))) {
      if (remote.hasSection('old')) remote.copySection('old', 'new');
      for (const name of ['old', 'gone']) remote.removeSection(name);
    }
  };
  const settings = await open({ schema, version: '2', migrations: { 2: rename } });
  expect(settings.toObject({ reveal: true })).toEqual({
    remote: { new: { apiKey: `old ${SECRET}`, host: 'old' } },
  });
  expect(filesHolding(SECRET)).toEqual([settings.paths.secrets]);
});

test('secrets are migrated once, even if another machine has migrated the roaming file', async () => {
  const old = await JSON_FORMAT.open({ schema: { old: setting.secret() }, version: '1' });
  await old.update('old', () => SECRET);
  write(old.paths.roaming, '{ "$meta": { "migratedTo": "2" } }');
  const rename = vi.fn<Migration>((_roaming, _local, secrets) => {
    secrets!.set('token', secrets!.get('old')!, { scope: 'roaming' });
    secrets!.unset('old');
  });
  const options = { schema, version: '2', migrations: { 2: rename } };
  await JSON_FORMAT.open(options);
  expect((await JSON_FORMAT.open(options)).get('token')).toBe(SECRET);
  expect(rename).toHaveBeenCalledOnce();
  expect(filesHolding(SECRET)).toEqual([old.paths.secrets]);
});
