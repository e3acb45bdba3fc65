// An error of the machine or of the target fails no file: the work waits, and says why once.
import * as fs from 'node:fs';
import { FileLock } from '@keelkit/concurrency/fs';
import { expect, test } from 'vitest';
import {
  at,
  dropFragments,
  dropInOrder,
  eventually,
  hotfolder,
  idsIn,
  list,
  read,
  sh,
  shell,
  start,
  startWithFaults,
  status,
  tree,
  write,
} from '../support/app.js';
import { entry, KEYED, run, RUN, TARGET, TRUE, WATCH } from '../support/run.js';

test('with too few descriptors, commands wait for each other', () => {
  dropFragments(40);
  const message = 'The command of --exec cannot run.*too many open files';
  // The commands keep their descriptors until one is missing. The count only guards against a hang.
  const job = sh(`for _ in $(seq 300); do grep -q '${message}' errors && exit; sleep .2; done`);
  const { status: exitCode } = shell(
    `ulimit -n 64; hotfolder ${RUN.join(' ')} --jobs 40 --exec '${job}' 2> errors`,
  );
  expect([exitCode, list('in/done').length]).toEqual([0, 40]);
  expect(read('errors').match(new RegExp(message, 'g'))).toHaveLength(1);
});

test.each(['--exec', '--check'])(
  'a program for %s that is missing for a moment is waited for',
  async (flag) => {
    const { shows, child, ended } = start(...WATCH, ...TARGET, flag, sh('true'));
    await shows('Watching');
    fs.renameSync(at('job.sh'), at('away'));
    dropFragments(3);
    await eventually(status).toMatchObject({
      exitCode: 1,
      blocked: [expect.stringContaining('Cannot start ./job.sh')],
    });
    fs.renameSync(at('away'), at('job.sh'));
    await eventually(status).toMatchObject({ exitCode: 0, done: 3, failed: 0, blocked: [] });
    child.kill();
    expect((await ended).stderr.match(/Cannot start/g)).toHaveLength(1);
  },
);

test.each([
  ['out of the drop folder', '^rename \\S*/in/old.xml'],
  ['onto the target', '^rename \\S* \\S*/t.xml'],
  ['into done/', '^rename \\S* \\S*/done/old.xml'],
])('a rename %s that is busy is repeated, and the order holds', async (_, matching) => {
  dropInOrder({ 'old.xml': entry(1, 'old'), 'new.xml': entry(1, 'new') });
  const { exitCode, stderr } = await startWithFaults({ matching, times: 3 }, ...RUN, ...KEYED)
    .ended;
  expect([exitCode, tree('in'), read('t.xml')]).toEqual([
    0,
    ['done/new.xml', 'done/old.xml'],
    expect.stringContaining('"new"'),
  ]);
  expect(stderr.split('\n')).toEqual([expect.stringContaining('resource busy'), '']);
});

test('a watcher goes on past a file that it cannot move, and takes that file later', async () => {
  write('busy', '');
  dropInOrder({ a: 'x', b: 'x' });
  const { shows } = startWithFaults(
    { matching: '^rename \\S*/in/a ', code: 'EPERM', whileExists: 'busy' },
    ...WATCH,
    ...TRUE,
  );
  await shows('Done: b');
  fs.rmSync(at('busy'));
  await shows('Done: a');
  expect(list('in/failed')).toEqual([]);
});

test('a rename that fails but takes effect neither loses nor repeats a merge', async () => {
  const ids = dropFragments(2);
  const { exitCode } = await startWithFaults(
    { matching: '^rename \\S* \\S*(\\d|/t).xml$', code: 'EIO', takesEffect: true },
    ...RUN,
    ...TARGET,
  ).ended;
  expect([exitCode, idsIn('t.xml'), tree('in')]).toEqual([0, ids, ['done/0.xml', 'done/1.xml']]);
});

test('a merge is not lost if its rename fails, the journal cannot be removed, and the target changes', async () => {
  dropFragments(1);
  await startWithFaults(
    { matching: '^rename \\S* \\S*/t.xml|^rm \\S*journal.json', code: 'EPERM' },
    ...RUN,
    ...TARGET,
  ).ended;
  write('t.xml', '<t><a id="7"/></t>');
  await run(...TARGET);
  expect([idsIn('t.xml'), list('.')]).toEqual([
    [0, 7],
    ['in', 't.xml'],
  ]);
});

test('a check that refuses the target by itself fails no file, and is logged once', async () => {
  const ids = dropFragments(1);
  write('runs', '');
  const { child, shows, ended } = start(
    ...WATCH,
    ...TARGET,
    '--check',
    sh('echo >> runs; [ -e up ] || { echo down; false; }'),
  );
  await eventually(() => read('runs').length).toBeGreaterThan(6);
  write('up', '');
  await shows('Done: 0.xml');
  child.kill();
  expect([idsIn('t.xml'), (await ended).stderr]).toEqual([
    ids,
    expect.stringMatching(/^down\ndown\n.*fails the check without any new file.*\nInterrupted.\n$/),
  ]);
});

test('a check that fails only once fails no file', async () => {
  const ids = dropFragments(1);
  await run(...TARGET, '--check', sh('! mkdir once'));
  expect(idsIn('t.xml')).toEqual(ids);
});

test('a check that refuses an empty target still fails a bad first file', async () => {
  dropInOrder({ 'a.xml': entry(1, 'bad'), 'b.xml': entry(2, 'good') });
  await run(...TARGET, '--check', sh('grep -q good "$1" && ! grep -q bad "$1"'));
  expect([idsIn('t.xml'), list('in/failed')]).toEqual([[2], ['a.xml', 'a.xml.error.txt']]);
});

test.each([
  ['removed and made again', 'rm -rf in; mkdir in'],
  ['renamed', 'mv in old; mkdir in'],
  ['gone for a while', 'rm -rf in; sleep 1; [ ! -e in ] && mkdir in'],
  ['emptied', 'rm -rf in/.hotfolder in/done'],
])('a watcher follows a drop folder that is %s', async (_, command) => {
  const { shows } = start(...WATCH, ...TARGET);
  await shows('Watching');
  expect(shell(command).status).toBe(0);
  dropFragments(1);
  await shows('Done: 0.xml');
  expect([idsIn('t.xml'), list('in/done')]).toEqual([[0], ['0.xml']]);
});

test.each(['t.xml', 'in/.hotfolder/outbox'])(
  'a stop does not wait for the lock on %s',
  async (path) => {
    const { child, shows, ended } = start(...WATCH, ...TARGET);
    await shows('Watching');
    await new FileLock(at(path)).run(async () => {
      dropFragments(1);
      await shows('Waiting for the lock');
      child.kill('SIGTERM');
      expect(await ended).toMatchObject({
        exitCode: 143,
        stdout: expect.stringContaining('1 left for the next run'),
      });
    });
    await run(...TARGET);
    expect([idsIn('t.xml'), list('in/done')]).toEqual([[0], ['0.xml']]);
  },
);

test('a SIGTERM that reaches the command too fails no file', async () => {
  write('in/a', '');
  const { exitCode } = await run('--exec', sh('kill $PPID $$'));
  expect([exitCode, list('in/failed')]).toEqual([143, []]);
});

test.for(['done', 'failed'])(
  '%s/ on another file system is refused before any file is taken',
  async (name, context) => {
    const isOtherDevice =
      fs.statSync('/dev/shm', { throwIfNoEntry: false })?.dev !== fs.statSync(at('in')).dev;
    context.skip(!fs.existsSync('/dev/shm') || !isOtherDevice, 'there is no second file system');
    const elsewhere = fs.mkdtempSync('/dev/shm/keelkit-');
    context.onTestFinished(() => fs.rmSync(elsewhere, { recursive: true }));
    fs.symlinkSync(elsewhere, at(`in/${name}`));
    dropFragments(1);
    const { exitCode, stderr } = await run(...TARGET);
    expect([exitCode, idsIn('t.xml'), list('in')[0]]).toEqual([1, [], '0.xml']);
    expect(stderr).toContain(`${name} is on another file system`);
  },
);

test.each([
  [['merge', 't.xml', 'pipe.xml']],
  [['merge', 't.xml', 'pipe.xml', '--dry-run']],
  [['run', 'in', '--target', 'pipe.xml']],
])('a target that is not a regular file is refused: %j', async (args) => {
  write('t.xml', entry(1, 'x'));
  shell('mkfifo pipe.xml');
  expect(await hotfolder(...args)).toMatchObject({
    exitCode: 1,
    stderr: expect.stringContaining('not a regular file'),
  });
});
