import * as fs from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import { dirname } from 'node:path';
import timers from 'node:timers';
import { setting, type SettingChange } from '@keelkit/settings';
import { expect, onTestFinished, test, vi } from 'vitest';
import { add, config, home, needsUnix, open, section, startApp, write } from './support/home.js';

/** Starts a watch. Unless `polls` is set, polling is stopped, so only the system's events count. */
async function watch(options = {}, { polls = false } = {}) {
  const settings = await open(options);
  const spy = vi.spyOn(timers, 'setInterval');
  syncBuiltinESMExports();
  const events: (SettingChange[] | Error)[] = [];
  const watcher = settings.watch((changes) => events.push(changes), {
    onError: (error) => events.push(error),
  });
  if (!polls) clearInterval(spy.mock.results[0]!.value);
  spy.mockRestore();
  syncBuiltinESMExports();
  onTestFinished(() => watcher.close());
  async function next() {
    while (events.length === 0) await new Promise((resolve) => setTimeout(resolve, 5));
    return events.shift();
  }
  return { settings, next };
}

const change = (key: string, oldValue: unknown, newValue: unknown, section?: string) => ({
  section,
  key,
  oldValue,
  newValue,
});
const withA = (a: string) => config(add({ a }));

test('changed, added and removed keys come with their old and new values', async () => {
  write(home.roaming, config(add({ same: '1', size: '1', gone: 'x' })));
  const { settings, next } = await watch({
    schema: { size: setting.integer(), same: setting.integer() },
  });
  write(home.roaming, config(add({ same: ' 01', size: '2' }) + section('S', { added: 'y' })));
  expect(await next()).toEqual([
    change('size', 1, 2),
    change('gone', 'x', undefined),
    change('added', undefined, 'y', 'S'),
  ]);
  expect(settings.getText('size')).toBe('2');
});

test.each<[string, (content: string) => void]>([
  ['writes in place', (content) => write(home.roaming, content)],
  [
    'renames a new file over it',
    (content) => fs.renameSync(write(`${home.roaming}.tmp`, content), home.roaming),
  ],
  [
    'renames the old file away',
    (content) => {
      fs.renameSync(home.roaming, `${home.roaming}~`);
      write(home.roaming, content);
    },
  ],
  [
    'replaces the whole folder',
    (content) => {
      fs.rmSync(dirname(home.roaming), { recursive: true });
      write(home.roaming, content);
    },
  ],
])('each save is detected from an editor that %s', async (_, save) => {
  write(home.roaming, withA('0'));
  const { next } = await watch();
  for (let count = 1; count < 5; count++) {
    save(withA(String(count)));
    expect(await next()).toEqual([change('a', String(count - 1), String(count))]);
  }
});

test('a new file in folders that did not exist is detected, and so is its removal', async () => {
  const { next } = await watch();
  write(home.roaming, withA('roaming'));
  await next();
  await startApp(
    `await (await openSettings({ app: 'demo' })).update('a', () => 'local', { scope: 'local' });`,
  ).ended;
  expect(await next()).toEqual([change('a', 'roaming', 'local')]);
  fs.rmSync(home.local);
  expect(await next()).toEqual([change('a', 'local', 'roaming')]);
});

test("a link's target and an included file are watched", async (context) => {
  needsUnix(context);
  const included = write('more/site.config', '<appSettings/>');
  const content = (a: string) =>
    `<configuration><appSettings file="${included}">${add({ a })}</appSettings></configuration>`;
  const target = write('dotfiles/demo.xml', content('0'));
  fs.mkdirSync(dirname(home.roaming), { recursive: true });
  fs.symlinkSync(target, home.roaming);
  const { next } = await watch();
  for (const a of ['1', '2']) {
    write(target, content(a));
    expect(await next()).toMatchObject([{ newValue: a }]);
  }
  write(included, `<appSettings>${add({ a: '3' })}</appSettings>`);
  expect(await next()).toEqual([change('a', '2', '3')]);
});

test('the poll finds a change that sends no event to the folder', async (context) => {
  needsUnix(context);
  const otherName = write('elsewhere/name', withA('0'));
  fs.mkdirSync(dirname(home.roaming), { recursive: true });
  fs.linkSync(otherName, home.roaming);
  const { next } = await watch({}, { polls: true });
  for (const a of ['1', '22']) {
    write(otherName, withA(a));
    expect(await next()).toMatchObject([{ newValue: a }]);
  }
});

test('a save by the same object is reported; a pending or hidden change is not', async () => {
  write(home.local, config(add({ hidden: 'local' })));
  const { settings, next } = await watch();
  settings.set('pending', 'x');
  await settings.update('hidden', () => 'roaming');
  await settings.update('a', () => '1');
  expect(await next()).toEqual([change('a', undefined, '1')]);
  expect(settings.get('pending')).toBe('x');
});

test('damage and a wrong value are errors, and a fix is compared with the last good value', async () => {
  write(home.roaming, withA('1'));
  const { settings, next } = await watch({ schema: { a: setting.integer() } });
  write(home.roaming, '<configuration>');
  expect(await next()).toMatchObject({ code: 'SETTINGS_MALFORMED' });
  expect(settings.get('a')).toBe(1);
  write(home.roaming, withA('x'));
  expect(await next()).toMatchObject({ code: 'SETTINGS_INVALID_VALUE' });
  write(home.roaming, withA('2'));
  expect(await next()).toEqual([change('a', 1, 2)]);
});

test.each([
  'settings.watch(console.log).close()',
  'settings.watch(console.log)[Symbol.dispose]()',
  'settings.watch(console.log, { persistent: false })',
  'settings.watch(console.log, { signal: AbortSignal.abort() })',
  'settings.watch(console.log, { signal: AbortSignal.timeout(50) })',
])('the process ends after %s', async (code) => {
  const { ended } = startApp(`const settings = await openSettings({ app: 'demo' }); ${code};`);
  expect(await ended).toEqual({ exitCode: 0, stdout: '', stderr: '' });
});

test('a required key is reported missing if it is removed or a new section lacks it, but not if its section is removed', async () => {
  write(home.roaming, config(section('a', { host: '1' })));
  const { next } = await watch({ schema: { '*': { host: setting.string({ required: true }) } } });
  write(home.roaming, config(section('a', {})));
  expect(await next()).toMatchObject({ code: 'SETTINGS_MISSING_VALUE', section: 'a' });
  write(home.roaming, config(section('a', { host: '2' }) + section('b', {})));
  expect(await next()).toMatchObject({ code: 'SETTINGS_MISSING_VALUE', section: 'b' });
  expect(await next()).toEqual([change('host', '1', '2', 'a')]);
  write(home.roaming, config(''));
  expect(await next()).toEqual([change('host', '2', undefined, 'a')]);
});
