import { execFile } from 'node:child_process';
import * as fs from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { openSettingsSync, setting, type Recovery } from '@keelkit/settings';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { FORMATS } from './support/formats.js';
import * as support from './support/home.js';
import { collectWarnings, filesHolding, pathsInHome, watchEvents } from './support/observe.js';

const { home, needsRoot, needsUnix, NOBODY, open, startApp, textsOf, write } = support;

describe.each(FORMATS)('an emptied $name file', ({ open }) => {
  async function saveThenEmpty(recover: boolean, remains = '') {
    const recoveries: Recovery[] = [];
    const options = { recover: recover && ((recovery: Recovery) => recoveries.push(recovery)) };
    const settings = await open(options);
    await settings.update('a', () => 'quince');
    write(settings.paths.roaming, remains);
    return { settings, options, recoveries };
  }

  test.each(['', ' \n '])('is restored on opening, with recover (%j)', async (remains) => {
    const { options, recoveries } = await saveThenEmpty(true, remains);
    expect(textsOf(await open(options))).toEqual({ a: 'quince' });
    expect(recoveries).toMatchObject([{ restored: true }]);
  });

  test('is damage to a watch and is restored at a save, with recover', async () => {
    const { settings } = await saveThenEmpty(true);
    const next = watchEvents(settings);
    expect(await next()).toMatchObject({ code: 'SETTINGS_MALFORMED' });
    expect(settings.get('a')).toBe('quince');
    await settings.update('b', () => 'x');
    expect(await next()).toMatchObject([{ key: 'b' }]);
    expect(textsOf(await open())).toEqual({ a: 'quince', b: 'x' });
  });

  test('holds no settings without recover, but its last good copy outlives later saves', async () => {
    const { settings } = await saveThenEmpty(false);
    expect(await watchEvents(settings)()).toMatchObject([{ key: 'a', newValue: undefined }]);
    const migrated = await open({ version: '1', migrations: { 1: () => {} } });
    await migrated.update('b', () => 'x');
    expect(textsOf(await open())).toEqual({ b: 'x' });
    expect(filesHolding('quince')).toEqual([expect.stringMatching(/\.last-good-\d+T\d+Z$/)]);
  });

  test('is not restored if the app removed its last key, or the user the file', async () => {
    const settings = await open({ recover: () => expect.unreachable() });
    await settings.update('a', () => 'x');
    await settings.update('a', () => undefined);
    await settings.update('b', () => 'x');
    fs.rmSync(settings.paths.roaming);
    await settings.update('c', () => 'x');
    expect(textsOf(settings)).toEqual({ c: 'x' });
  });
});

describe('under sudo', () => {
  const BECOME_USER = `process.setgroups([]); process.setgid(${NOBODY}); process.setuid(${NOBODY});`;

  function giveHomeToUser() {
    for (const path of [home.folder, ...pathsInHome()]) fs.lchownSync(path, NOBODY, NOBODY);
    vi.stubEnv('SUDO_UID', String(NOBODY));
  }

  const ownedByOthers = () =>
    pathsInHome().filter((path) => {
      const { uid, gid } = fs.lstatSync(path);
      return uid !== NOBODY || gid !== NOBODY;
    });

  test("every folder and file that is created is the user's, in every scope", async (context) => {
    needsRoot(context);
    giveHomeToUser();
    const options = {
      schema: { a: setting.string(), token: setting.secret() },
      project: { files: ['.config/demo/demo.xml'], from: home.folder },
    };
    const settings = await open(options);
    for (const scope of ['roaming', 'local', 'project'] as const) settings.set('a', 'x', { scope });
    settings.set('token', 'x');
    await settings.save();
    write(home.roaming, '');
    await settings.update('a', () => 'y');
    write(home.local, '<damaged');
    await open({ ...options, recover: () => {} });
    expect(pathsInHome().filter((path) => fs.statSync(path).isFile())).toHaveLength(8);
    expect(ownedByOthers()).toEqual([]);
  });

  test("a file that is created through a link is the user's", async (context) => {
    needsRoot(context);
    for (const folder of [dirname(home.roaming), join(home.folder, 'dotfiles')])
      fs.mkdirSync(folder, { recursive: true });
    fs.symlinkSync('../../dotfiles/demo.xml', home.roaming);
    giveHomeToUser();
    await (await open()).update('a', () => 'x');
    expect(ownedByOthers()).toEqual([]);
  });

  // Linux ignores the flag with which macOS locks a file, so there only the file's owner is tested.
  test.for(['linux', 'darwin'])(
    'a root process that holds the lock, or is killed with it, locks nobody out on %s',
    async (platform, context) => {
      needsRoot(context);
      context.skip(process.platform !== 'linux', 'it needs Linux');
      giveHomeToUser();
      const start = `Object.defineProperty(process, 'platform', { value: '${platform}' });
        const settings = await openSettings({ app: 'demo' });`;
      const root = startApp(`${start} process.stdin.resume();
        await settings.update('a', () => new Promise(() => console.log('holding')));`);
      const user = startApp(`${start} ${BECOME_USER}
        await new Promise((resolve) => process.stdin.once('data', resolve));
        const update = (options) => settings.update('a', () => 'saved', options);
        console.log('first', await update({ timeoutMs: 100 }).catch(({ cause }) => cause.code));
        await new Promise((resolve) => process.stdin.on('end', resolve));
        console.log('second', await update());`);
      await root.shows('holding');
      user.child.stdin!.write('go');
      await user.shows('first');
      root.child.kill('SIGKILL');
      await root.ended;
      user.child.stdin!.end();
      const first = platform === 'linux' ? 'WAIT_TIMEOUT' : 'saved';
      expect((await user.ended).stdout).toBe(`first ${first}\nsecond saved\n`);
    },
  );
});

test('a save that runs out of file descriptors, at any step, does not break later ones', async (context) => {
  needsUnix(context);
  const limited = `ulimit -n 128; exec "$0" --input-type=module --eval "$1"`;
  const code = `import fs from 'node:fs'; import { openSettings } from '@keelkit/settings';
    const settings = await openSettings({ app: 'demo' });
    for (let free = 0; free < 6; free++) {
      settings.set('key' + free, 'x');
      const taken = [];
      try { for (;;) taken.push(fs.openSync('/dev/null')); } catch {}
      for (const fd of taken.splice(0, free)) fs.closeSync(fd);
      const outcome = await settings.save().then(() => 'saved', ({ code }) => code);
      for (const fd of taken) fs.closeSync(fd);
      await settings.save();
      console.log(outcome);
    }`;
  const cwd = new URL('..', import.meta.url);
  const { stdout } = await promisify(execFile)('sh', ['-c', limited, process.execPath, code], {
    cwd,
  });
  expect(stdout).toMatch(/^(SETTINGS_(WRITE|READ)_FAILED\n)+(saved\n)+$/);
  expect((await open()).keys()).toHaveLength(6);
  expect(fs.readdirSync(dirname(home.roaming))).toEqual(['user.config', 'user.config.last-good']);
});

test('a process that had no descriptor at its first save, and is killed later, leaves no lock', async (context) => {
  needsUnix(context);
  const limited = `ulimit -n 128; exec "$0" --input-type=module --eval "$1"`;
  const code = `import fs from 'node:fs'; import { openSettings } from '@keelkit/settings';
    const settings = await openSettings({ app: 'demo' });
    const taken = [];
    try { for (;;) taken.push(fs.openSync('/dev/null')); } catch {}
    await settings.update('a', () => 'x').catch(() => {});
    for (const fd of taken) fs.closeSync(fd);
    await settings.update('a', () => process.kill(process.pid, 'SIGKILL'));`;
  const cwd = new URL('..', import.meta.url);
  await expect(
    promisify(execFile)('sh', ['-c', limited, process.execPath, code], { cwd }),
  ).rejects.toMatchObject({ signal: 'SIGKILL' });
  expect(await (await open()).update('a', () => 'saved', { timeoutMs: 30_000 })).toBe('saved');
});

test('an unknown option gets one warning, which names the nearest', async () => {
  const warnings = collectWarnings();
  for (let count = 0; count < 2; count++) {
    const settings = await open({ cwd: home.folder, shcema: {} } as object);
    openSettingsSync({ app: 'demo', ...{ cwd: home.folder } });
    settings.set('a', 'x', { scop: 'local' } as object);
    settings.list({ revael: true } as object);
    settings.explain('a', { revael: true } as object);
    await settings.save({ timeout: 5 } as object);
  }
  const expected = [
    ['openSettings', 'cwd', 'portable'],
    ['openSettings', 'shcema', 'schema'],
    ['set', 'scop', 'scope'],
    ['list', 'revael', 'reveal'],
    ['explain', 'revael', 'reveal'],
    ['save', 'timeout', 'timeoutMs'],
  ];
  expect(warnings).toEqual(
    expected.map(([subject, name, nearest]) => ({
      code: 'SETTINGS_UNKNOWN_OPTION',
      message: `${subject} has no option "${name}"; the nearest is "${nearest}". It is ignored.`,
    })),
  );
});

test('saves that overlap share one lock and one write', async (context) => {
  context.skip(process.platform !== 'linux', "it counts Linux's file events");
  const folder = dirname(write(home.roaming, ''));
  const names: unknown[] = [];
  const watcher = fs.watch(folder, (_, name) => names.push(name));
  onTestFinished(() => watcher.close());
  const settings = await open();
  const saves = Array.from({ length: 50 }, (_, i) => {
    settings.set(`key${i}`, 'x');
    return settings.save();
  });
  await saves.at(-1);
  expect((await open()).keys()).toHaveLength(50);
  await Promise.all(saves);
  write(join(folder, 'end'), '');
  while (!names.includes('end')) await sleep(5);
  const count = (name: string) => names.filter((each) => each === name).length;
  // A lock appears and disappears.
  expect([count(basename(home.roaming)), count('user.config.lock')]).toEqual([1, 2]);
});

test('a save that begins during a write waits for a write of its own change', async () => {
  const settings = await open();
  const saves: Promise<void>[] = [];
  for (let i = 0; i < 20; i++) {
    settings.set(`key${i}`, 'x');
    saves.push(
      settings.save().then(() => expect(support.read(home.roaming)).toContain(`key${i}"`)),
    );
    await sleep(i % 2);
  }
  await Promise.all(saves);
});
