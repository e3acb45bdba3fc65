import { existsSync, renameSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { expect, test } from 'vitest';
import { home, open, read, textsOf, write } from './support/home.js';

test('a save waits for an update that was called before it', async () => {
  const settings = await open();
  settings.set('a', '1');
  const earlier = [settings.save(), settings.update('n', () => '5')];
  await settings.save();
  expect(textsOf(await open())).toEqual({ a: '1', n: '5' });
  await Promise.all(earlier);
});

test('unsetting a secret also removes a copy that an older version has saved since', async () => {
  const settings = await open({ schema: { token: setting.secret() } });
  await (await open()).update('token', () => 'old');
  settings.unset('token');
  await settings.save();
  expect(read(home.roaming)).not.toContain('token');
});

async function openProject() {
  const old = write('.b.json', '{"n":"5"}');
  const moved = join(home.folder, '.a.json');
  const project = { files: ['.a.json', '.b.json'], from: home.folder };
  const settings = await open({ formats: [json], project });
  return { settings, old, moved, move: () => renameSync(old, moved) };
}

test("a save follows a project's file that moves while it waits for the lock", async () => {
  const { settings, old, moved, move } = await openProject();
  settings.set('n', '6', { scope: 'project' });
  const saving = settings.save();
  move();
  await saving;
  expect([read(moved), existsSync(old)]).toEqual(['{"n":"6"}', false]);
});

test("an update fails if the project's file moves while it computes", async () => {
  const { settings, old, move } = await openProject();
  function compute() {
    move();
    return '6';
  }
  await expect(settings.update('n', compute, { scope: 'project' })).rejects.toThrow(
    'stopped being',
  );
  expect(existsSync(old)).toBe(false);
});
