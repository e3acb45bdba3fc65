import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { FileLock } from '@keelkit/concurrency/fs';
import { openSettings } from '@keelkit/settings';
import fc from 'fast-check';
import { beforeEach, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { homeIn, startScript } from '../../../test/support/node.js';

let home: string;
beforeEach(() => {
  home = tempFolder();
  for (const [name, value] of Object.entries(homeIn(home))) vi.stubEnv(name, value);
});

const open = (defaults?: string) => openSettings({ app: 'demo', defaults });
const config = (body: string) =>
  `<configuration><userSettings>${body}</userSettings></configuration>`;

async function userFile(content: string | Uint8Array) {
  const path = (await open()).paths.roaming;
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
  return path;
}

test('local wins over roaming, and roaming over the defaults', async () => {
  const defaults = join(home, 'app.config');
  fs.writeFileSync(defaults, config('<add key="A" value="app"/><add key="b" value="app"/>'));
  const settings = await open(defaults);
  settings.set('a', 'local', { scope: 'local' });
  settings.set('a', 'roaming');
  await settings.save();

  const again = await open(defaults);
  expect(again.keys()).toEqual(['A', 'b']);
  expect(again.explain('A')).toEqual({ value: 'local', layer: 'local', file: again.paths.local });
  again.unset('A', { scope: 'local' });
  expect(again.get('a')).toBe('roaming');
  again.unset('a');
  await again.save();
  expect((await open(defaults)).explain('a')).toEqual({
    value: 'app',
    layer: 'defaults',
    file: defaults,
  });
  expect(fs.readFileSync(again.paths.roaming, 'utf8')).not.toContain('<add');
});

test('opening, and saving nothing, write nothing', async () => {
  await (await open()).save();
  expect(fs.readdirSync(home)).toEqual([]);
});

test('a new file is owner-only, in format 1, which every version must open', async () => {
  const fixture = fs.readFileSync(new URL('fixtures/format-1.config', import.meta.url), 'utf8');
  const settings = await open();
  const note = ' "a" & <b>\né';
  settings.set('Theme', 'dark');
  settings.set('note', note);
  await settings.save();
  expect(fs.readFileSync(settings.paths.roaming, 'utf8')).toBe(fixture);
  if (process.platform !== 'win32')
    expect(fs.statSync(settings.paths.roaming).mode & 0o777).toBe(0o600);
  await userFile(fixture);
  const again = await open();
  expect([again.get('theme'), again.get('note')]).toEqual(['dark', note]);
});

test('any text comes back as it was set', async () => {
  const text = fc.string({
    unit: fc.constantFrom(...'a "\'<&\r\n\té😀', '__proto__'),
    minLength: 1,
  });
  await fc.assert(
    fc.asyncProperty(text, text, async (key, value) => {
      const settings = await open();
      settings.set(key, value);
      await settings.save();
      expect((await open()).get(key)).toBe(value);
    }),
    { numRuns: 40 },
  );
  const settings = await open();
  expect(() => settings.set('k', '\0')).toThrow(
    expect.objectContaining({ code: 'SETTINGS_INVALID_VALUE' }),
  );
});

test("a save keeps the user's encoding, comments, letter case and unknown content", async () => {
  const lines = (...middle: string[]) =>
    Buffer.from(
      [
        '\uFEFF<Configuration>',
        '\t<!-- mine -->',
        '\t<UserSettings>',
        ...middle,
        '\t</UserSettings>',
        '\t<other/>',
        '</Configuration>',
      ].join('\r\n'),
      'utf16le',
    );
  const path = await userFile(
    lines("\t\t<Add Key='A' Value='1'/>", '\t\t<add key="gone" value=""/>'),
  );
  const settings = await open();
  expect(settings.get('a')).toBe('1');
  settings.set('a', '2');
  settings.unset('gone');
  settings.set('new', 'é');
  await settings.save();
  expect(fs.readFileSync(path)).toEqual(
    lines("\t\t<Add Key='A' Value='2'/>", '\t\t<add key="new" value="é"/>'),
  );
});

test.each(['', '\uFEFF\r\n'])('the empty file %j holds no settings', async (content) => {
  await userFile(content);
  expect((await open()).keys()).toEqual([]);
});

test.each([
  ['<configuration>\n<userSettings>', /line 2, column 15/],
  ['\0\0\0\0', /line 1, column 1/],
  ['<project/>', /expected <configuration>/],
  [config('\n<add value="1"/>'), /line 2, column 1: this <add> has no key/],
])('the damaged file %j is named, and never overwritten', async (content, message) => {
  const settings = await open();
  const path = await userFile(content);
  settings.set('k', 'v');
  for (const action of [open, () => settings.save()]) {
    const error = await action().catch((thrown) => thrown);
    expect([error.code, error.message]).toEqual([
      'SETTINGS_MALFORMED',
      expect.stringContaining(path),
    ]);
    expect(error.message).toMatch(message);
  }
  expect(fs.readFileSync(path, 'utf8')).toBe(content);
});

test("the app's own file must exist", async () => {
  await expect(open(join(home, 'none'))).rejects.toMatchObject({ code: 'SETTINGS_READ_FAILED' });
});

test('a change outlives a failed save, and one made during a save is not dropped', async () => {
  const settings = await open();
  const guard = await new FileLock(await userFile('')).acquire();
  settings.set('a', 'first');
  settings.set('b', 'first');
  await expect(settings.save({ timeoutMs: 1 })).rejects.toMatchObject({
    code: 'SETTINGS_WRITE_FAILED',
  });
  const saving = settings.save();
  await new Promise(setImmediate);
  settings.set('b', 'second');
  guard.release();
  await saving;
  await settings.save();
  const again = await open();
  expect([again.get('a'), again.get('b')]).toEqual(['first', 'second']);
});

test('four processes that save at once lose no key', async () => {
  const code = `import { openSettings } from '@keelkit/settings';
    const settings = await openSettings({ app: 'demo' });
    for (let i = 0; i < 20; i++) {
      settings.set(process.argv[1] + i, 'x');
      await settings.save();
    }`;
  await Promise.all(
    [...'abcd'].map((name) => startScript(new URL('..', import.meta.url), code, [name]).ended),
  );
  expect((await open()).keys()).toHaveLength(80);
});

test.each(['', '..', 'a/b'])('%j is no name for an app', async (app) => {
  await expect(openSettings({ app })).rejects.toThrow(TypeError);
});
