import * as fs from 'node:fs';
import { join } from 'node:path';
import { beforeEach, expect, onTestFinished, test } from 'vitest';
import {
  dropFragments,
  env,
  eventually,
  exec,
  folder,
  hotfolder,
  idsIn,
  list,
  notes,
  npmStart,
  start,
  write,
} from './support/app.js';

const WATCH = ['in', '--settle', '0.1'];

beforeEach(() => {
  write('t.xml', '<t/>');
  fs.mkdirSync(join(folder, 'in'));
});

test('watch takes what is there and what comes, and SIGTERM lets a running job finish', async () => {
  write('in/early', '');
  const { child, shows, ended } = start(
    'watch',
    ...WATCH,
    '--json',
    ...exec('note(name); if (name === "late") until("go")'),
  );
  await shows('Done: early');
  write('in/late', '');
  await eventually(notes).toEqual(['early', 'late']);
  write('in/too-late', '');
  child.kill('SIGTERM');
  write('go', '');
  const { exitCode, stdout } = await ended;
  expect([exitCode, JSON.parse(stdout), list('in')]).toEqual([
    143,
    expect.objectContaining({ done: 2, unfinished: 0 }),
    ['done', 'failed', 'too-late'],
  ]);
});

test('it waits for a broken target to be mended', async () => {
  const { shows } = start('watch', ...WATCH, '--target', 't.xml');
  await shows('Watching');
  write('t.xml', '<t>');
  const ids = dropFragments(3);
  await shows('the files wait until that is mended');
  write('t.xml', '<t/>');
  await eventually(() => list('in/done').length).toBe(3);
  expect([idsIn('t.xml'), list('in/failed')]).toEqual([ids, []]);
});

test('it picks up changed settings, and keeps its own if they are wrong', async () => {
  const set = (name: string, value: string) =>
    hotfolder('--profile', 'p', 'config', 'set', name, value);
  await set('pattern', '*.a');
  await set('exec', exec('note("old " + name)')[1]);
  for (const name of ['1.a', '2.b']) write(`in/${name}`, '');
  const { shows } = start('watch', ...WATCH, '--profile', 'p');
  await shows('Done: 1.a');

  await set('exec', 'no-such-program');
  await shows('The settings stay as they were: --exec names no-such-program');
  await set('exec', exec('note("new " + name)', 'new.cjs')[1]);
  await set('pattern', '*.b');
  await shows('Done: 2.b');
  expect(notes()).toEqual(['old 1.a', 'new 2.b']);
});

test('the service runs watch with a profile, pauses, rescans, and lets a job finish as it stops', async () => {
  const service = async (...args: string[]) => {
    const result = await hotfolder('service', ...args);
    expect(result, args.join(' ')).toMatchObject({ exitCode: 0, stderr: '' });
    return result.stdout;
  };
  const state = async () => JSON.parse(await service('status', '--json')).state;
  await hotfolder(
    'config',
    'set',
    'exec',
    exec('note(name); if (name === "2.xml") until("go")')[1],
    '--profile',
    'p',
  );
  try {
    await service(
      'install',
      '--profile',
      'p',
      '--start',
      '--stop-timeout',
      '6',
      '--',
      ...WATCH,
      '--target',
      't.xml',
    );
    dropFragments(1);
    await eventually(() => list('in/done')).toEqual(['0.xml']);

    await service('pause');
    dropFragments(1, 'in', 1);
    await service('command', '200');
    expect([await state(), notes()]).toEqual(['paused', ['0.xml']]);
    await service('continue');
    dropFragments(1, 'in', 2);
    await eventually(notes).toContain('2.xml');

    const stopping = service('stop');
    await eventually(state).toBe('stopping');
    // Past the stop hook's own time, which it has to extend.
    const timer = setTimeout(write, 7000, 'go', '');
    onTestFinished(() => clearTimeout(timer));
    await stopping;
    expect(idsIn('t.xml')).toEqual([0, 1, 2]);
    expect(await service('logs')).toMatch(
      /Created: 0.xml[^]*Scanning the folder again[^]*Done: 2.xml[^]*3 done, 0 failed/,
    );
  } finally {
    write('go', '');
    await service('uninstall');
  }
  expect(await state()).toBe('not-installed');
});

test.each([
  [[], 'Give the folder and the flags of watch after --'],
  [['--', 'in', '--exce', 'x'], 'Did you mean "--exec"'],
  [['--', 'in', '--postgres', 'postgres://a:hunter2@127.0.0.1/db'], 'may not hold a password'],
  [['--env', 'PGPASSWORD=hunter2', '--', 'in'], 'Use --password-file'],
  [
    ['--start', '--rollback', '--', 'none', '--target', 't.xml'],
    'did not start: Cannot use the folder none',
  ],
])('service install %j installs nothing', async (args, message) => {
  expect(await hotfolder('service', 'install', ...args)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining(message),
  });
  const state = join(env.XDG_STATE_HOME!, 'keelkit');
  expect([
    fs.readdirSync(join(state, 'services')),
    fs.readFileSync(join(state, 'install.log'), 'utf8').includes('hunter2'),
  ]).toEqual([[], false]);
});

test('npm start shows the whole story, reinstalls nothing and leaves nothing', async () => {
  const { exitCode, stdout, stderr } = await npmStart();
  expect([exitCode, stderr]).toEqual([0, '']);
  expect(stdout).toMatch(
    /^\+ {8}<assemblyIdentity name="Example.Mail"[^]*Failed: broken.config[^]*Done: late.config[^]*Uninstalled hotfolder/m,
  );
  expect([fs.readdirSync(env.TMPDIR!), fs.readdirSync(env.HOME!)]).toEqual([[], []]);
  const pid = Number(/as process (\d+)/.exec(stdout)![1]);
  expect(() => process.kill(pid, 0)).toThrow('ESRCH');
});
