import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '@keelkit/settings';
import { describe, expect, test } from 'vitest';
import { sharedFile } from '../../../test/support/files.js';
import { entry, inClass } from './support/dot-net.js';
import { add, home, open, read, textsOf, write } from './support/home.js';

const listOf = (...items: string[]) =>
  `<ArrayOfString>${items.map((item) => `<string>${item}</string>`).join('')}</ArrayOfString>`;
const appSettings = (attributes: string, body = '') =>
  `<configuration><appSettings ${attributes}>${body}</appSettings></configuration>`;

test('an App.config provides its merged keys and its settings class', async (context) => {
  const schema = {
    'Demo.Properties.Settings': {
      Dark: setting.boolean(),
      Title: setting.string(),
      Recent: setting.list(),
    },
  };
  const settings = await open({ defaults: sharedFile(context, 'settings/app.config'), schema });
  expect(['host', 'port', 'gone', 'old'].map((key) => settings.get(key))).toEqual([
    'localhost',
    '8080',
    undefined,
    undefined,
  ]);
  expect(settings.explain('port')?.file).toBe(sharedFile(context, 'settings/site.config'));
  const own = settings.section('Demo.Properties.Settings');
  expect([own.get('Dark'), own.get('Title'), own.get('Recent')]).toEqual([
    true,
    '',
    ['a.txt', 'b.txt'],
  ]);
});

test("a configSource provides only that file's keys", async (context) => {
  expect(textsOf(await open({ defaults: sharedFile(context, 'settings/sourced.config') }))).toEqual(
    { port: '8080' },
  );
});

test('the four keys of a real Web.config are read', async (context) => {
  const settings = await open({
    defaults: sharedFile(context, 'xml/real/dotnet-sqldb-tutorial__Web.config'),
  });
  expect(textsOf(settings)).toEqual({
    'webpages:Version': '3.0.0.0',
    'webpages:Enabled': 'false',
    ClientValidationEnabled: 'true',
    UnobtrusiveJavaScriptEnabled: 'true',
  });
  expect(settings.sections()).toEqual([]);
});

test('file= is merged and may be missing; configSource replaces and must exist', async () => {
  const openWith = (attributes: string) =>
    open({
      defaults: write('app.config', appSettings(attributes, add({ a: '1', b: '1', c: '1' }))),
    });
  write('Config/Site.config', `<appSettings>${add({ b: '2' })}<remove key="C"/></appSettings>`);
  expect(textsOf(await openWith('file="config\\site.CONFIG"'))).toEqual({ a: '1', b: '2' });
  expect(textsOf(await openWith('file="none"'))).toEqual({ a: '1', b: '1', c: '1' });
  expect(textsOf(await openWith('configSource="Config/Site.config"'))).toEqual({ b: '2' });
  await expect(openWith('configSource="none"')).rejects.toThrow(
    `line 1: its configSource, ${join(home.folder, 'none')}, does not exist`,
  );
  write('loop.config', '<appSettings file="loop.config"/>');
  await expect(openWith('file="loop.config"')).rejects.toThrow('cannot have "file"');
});

test('an included file is overridden, and never written', async () => {
  const content = `<appSettings>${add({ a: '1', b: '1' })}</appSettings>`;
  const included = write('site.config', content);
  write(home.roaming, appSettings(`configSource="${included}"`));
  const settings = await open();
  settings.set('a', '2');
  settings.unset('b');
  await settings.save();
  expect([textsOf(await open()), read(included)]).toEqual([{ a: '2' }, content]);
});

test('a settings class is recognized by its content, whatever its name', async () => {
  write(
    home.roaming,
    `<configuration>
      <applicationSettings><Outer_x002B_Inner>${entry('a', 'app')}</Outer_x002B_Inner></applicationSettings>
      <userSettings><sections>${entry('a', 'class')}</sections>${add({ a: 'own' })}</userSettings>
    </configuration>`,
  );
  await (await open()).section('new').update('a', () => 'added');
  const settings = await open();
  expect(settings.get('a')).toBe('own');
  expect(settings.sections().map((name) => [name, settings.section(name).get('a')])).toEqual([
    ['Outer+Inner', 'app'],
    ['sections', 'class'],
    ['new', 'added'],
  ]);
});

test("a save keeps a class in .NET's format", async () => {
  write(
    home.roaming,
    inClass(entry('Dark', 'True') + entry('Recent', listOf('a'), 'Xml') + entry('Gone', '')),
  );
  const schema = {
    'My.Settings': { Dark: setting.boolean(), Recent: setting.list(), New: setting.string() },
  };
  const settings = await open({ schema });
  const own = settings.section('My.Settings');
  own.set('Dark', false);
  own.set('Recent', ['a', '<b']);
  own.set('New', 'x');
  own.unset('Gone');
  await settings.save();
  expect(read(home.roaming)).toBe(
    inClass(
      entry('Dark', 'false') + entry('Recent', listOf('a', '&lt;b'), 'Xml') + entry('New', 'x'),
    ),
  );
});

test("a class's dates, typed lists and other XML can be read", async () => {
  const xml = '<Size><W>1</W></Size>';
  write(
    home.roaming,
    inClass(
      entry('When', '01/02/2024 10:30:00') +
        entry('Ids', '<ArrayOfInt><int>7</int></ArrayOfInt>', 'Xml') +
        entry('Size', xml, 'Xml'),
    ),
  );
  const schema = {
    '*': { When: setting.date(), Ids: setting.list(setting.integer()), Size: setting.string() },
  };
  const own = (await open({ schema })).section('my.settings');
  expect([own.get('When'), own.get('Ids'), own.get('Size')]).toEqual([
    new Date(2024, 0, 2, 10, 30),
    [7],
    xml,
  ]);
});

test('a date that was never set is DateTime.MinValue', async () => {
  write(home.roaming, inClass(entry('When', '')));
  const settings = await open({ schema: { '*': { When: setting.date() } } });
  expect(settings.section('My.Settings').get('When')?.getUTCFullYear()).toBe(1);
});

describe('importUserConfig', () => {
  const app = () => join(home.folder, 'Company', 'Demo.exe');
  const writeOld = (hash: string, version: string, more = '') =>
    write(`${app()}_Url_${hash}/${version}/user.config`, inClass(entry('From', version) + more));

  test("takes the highest version that is not above the app's, once", async () => {
    writeOld('aaa', '1.9.0.0');
    const file = writeOld('bbb', '1.10.0.0');
    writeOld('bbb', '1.10.0.1');
    const settings = await open({ version: '1.10.0' });
    expect(await settings.importUserConfig(app())).toEqual([file]);
    expect((await open()).section('My.Settings').get('From')).toBe('1.10.0.0');

    await settings.section('My.Settings').update('From', () => undefined);
    expect(await (await open({ version: '2.0.0' })).importUserConfig(app())).toEqual([]);
    expect((await open()).section('My.Settings').keys()).toEqual([]);
  });

  test("keeps the user's keys, and follows the schema's scopes and kinds", async () => {
    writeOld('aaa', '1.0.0.0', entry('When', '2024-12-31'));
    const schema = { '*': { From: setting.string(), When: setting.date({ scope: 'local' }) } };
    const settings = await open({ version: '1', schema });
    await settings.section('My.Settings').update('From', () => 'mine');
    await settings.importUserConfig(`${app()}_Url_aaa`);
    expect(settings.section('My.Settings').list()).toMatchObject([
      { text: 'mine', layer: 'roaming' },
      { text: '2024-12-31 00:00:00', layer: 'local' },
    ]);
  });

  test('writes nothing when there is nothing to import, and needs a version', async () => {
    expect(await (await open({ version: '1' })).importUserConfig(app())).toEqual([]);
    expect(readdirSync(home.folder)).toEqual([]);
    await expect((await open()).importUserConfig(app())).rejects.toThrow("needs the app's version");
  });
});
