import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { collectWarnings, encrypted, entry, inClass } from './support/dot-net.js';
import { add, config, home, open, read, textsOf, write } from './support/home.js';

const inRoot = (body: string) => `<configuration>\n${body}</configuration>`;

test.each([
  ['appSettings', '#'],
  ['userSettings', '#'],
  ['applicationSettings', '#'],
  ['My.Settings', '<userSettings>#</userSettings>'],
  ['My.Settings', '<applicationSettings>#</applicationSettings>'],
  ['sections', '<userSettings>#</userSettings>'],
])('an encrypted <%s> in %s is reported once, and a save leaves it alone', async (name, place) => {
  const warnings = collectWarnings();
  write(home.roaming, inRoot(place.replace('#', encrypted(name))));
  const recover = vi.fn();
  const settings = await open({ recover });
  settings.set('a', '1');
  settings.section('My.Settings').set('b', '2');
  await settings.save();

  const again = await open({ recover });
  expect([again.get('a'), again.section('My.Settings').get('b')]).toEqual(['1', '2']);
  again.removeSection('My.Settings');
  await again.save();
  expect(read(home.roaming)).toContain(encrypted(name));
  expect(recover).not.toHaveBeenCalled();

  const message = expect.stringContaining(`<${name}> is encrypted`) as string;
  expect(warnings).toEqual([{ code: 'SETTINGS_ENCRYPTED', message }]);
  expect(again.validate()).toEqual([]);
  const errors = again.validate({ strict: true });
  expect(errors).toMatchObject([{ code: 'SETTINGS_READ_FAILED', file: home.roaming, line: 2 }]);
});

test.each([
  ['appSettings', '<appSettings file="x.config"/><appSettings file="./x.config"/>'],
  ['appSettings', '<appSettings configSource="x.config"/>'],
  ['My.Settings', '<userSettings><My.Settings configSource="x.config"/></userSettings>'],
])('an included file with an encrypted <%s> is named: %s', async (name, body) => {
  const warnings = collectWarnings();
  const file = write('x.config', encrypted(name));
  const settings = await open({ defaults: write('app.config', inRoot(body)) });
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining(file)]);
  expect(settings.validate({ strict: true })).toMatchObject([{ file }]);
});

test('plain entries within an encrypted element are overridden, not changed', async () => {
  collectWarnings();
  const element = `<appSettings configProtectionProvider="Rsa">${add({ a: '1', b: '1' })}</appSettings>`;
  write(home.roaming, inRoot(element));
  const settings = await open();
  settings.set('a', '2');
  settings.unset('b');
  await settings.save();
  expect(textsOf(await open())).toEqual({ a: '2' });
  expect(read(home.roaming)).toContain(element);
});

test('encrypted content that would not be read anyway is not reported', async () => {
  const warnings = collectWarnings();
  write(home.roaming, inRoot(encrypted('connectionStrings')));
  expect([(await open()).validate({ strict: true }), warnings]).toEqual([[], []]);
});

const writeOld = (content: string) => write('Demo.exe_Url_a/1.0.0.0/user.config', content);
const importOld = async () =>
  (await open({ version: '2' })).importUserConfig(join(home.folder, 'Demo.exe'));

test('an encrypted file is imported only after it has been decrypted', async () => {
  const warnings = collectWarnings();
  const file = writeOld(config(encrypted('My.Settings')));
  expect([await importOld(), existsSync(home.roaming)]).toEqual([[], false]);
  expect(warnings.at(-1)!.message).toContain(`${file} were skipped. Nothing was imported`);
  writeOld(inClass(entry('a', '1')));
  expect(await importOld()).toEqual([file]);
});

test('an import of a partly encrypted file takes the rest, and says how to repeat it', async () => {
  const warnings = collectWarnings();
  const file = writeOld(config(`${encrypted('Hidden')}<Plain>${entry('a', '1')}</Plain>`));
  expect(await importOld()).toEqual([file]);
  expect((await open()).section('Plain').get('a')).toBe('1');
  expect(warnings.at(-1)!.message).toContain(`remove importedFrom from ${home.roaming}`);

  writeOld(inClass(entry('b', '2'), 'Hidden'));
  write(home.roaming, read(home.roaming).replace(/importedFrom="[^"]*"/, ''));
  await importOld();
  expect((await open()).section('Hidden').get('b')).toBe('2');
});
