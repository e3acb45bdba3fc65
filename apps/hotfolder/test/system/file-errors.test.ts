// A file's own error fails that file after a bounded number of attempts, and the rest go on.
import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import {
  at,
  dropInOrder,
  env,
  idsIn,
  list,
  read,
  sh,
  shell,
  startWithFaults,
  tree,
  write,
} from '../support/app.js';
import { entry, KEYED, run, RUN, TARGET, TRUE } from '../support/run.js';

const expectOnlyFailure = (name: string, reason: string | RegExp) => {
  expect([list('in/done'), list('in/failed')]).toEqual([['good.xml'], [name, `${name}.error.txt`]]);
  expect(read(`in/failed/${name}.error.txt`)).toMatch(reason);
};

test('a file whose merge runs out of memory fails in the same run', async () => {
  env.NODE_OPTIONS = `${env.NODE_OPTIONS ?? ''} --max-old-space-size=48`;
  dropInOrder({
    'big.xml': `<s>${'<a><v>2</v></a>\n'.repeat(300_000)}</s>`,
    'good.xml': entry(1, 'x'),
  });
  expect((await run(...TARGET)).exitCode).toBe(1);
  expectOnlyFailure('big.xml', 'ran out of memory');
});

test.each(['--exec', '--check'])(
  'a file whose %s kills the process fails after four deaths, and no other',
  async (flag) => {
    dropInOrder({
      'good.xml': entry(1, 'a longer file, which is suspected first'),
      'poison.xml': entry(2, 'poison'),
    });
    const flags = [
      ...TARGET,
      '--jobs',
      '2',
      flag,
      sh('if grep -q poison "$1"; then kill -9 $PPID; else sleep .2; fi'),
    ];
    let deaths = 0;
    while ((await run(...flags)).exitCode === null && deaths < 10) deaths++;
    expectOnlyFailure('poison.xml', 'crashed or was killed 4 times');
    // Up to two more deaths are counted against the other file, if both are in one batch.
    expect([deaths <= 6, idsIn('t.xml')]).toEqual([true, [1]]);
  },
);

test('a file whose success is slow to be recorded is not blamed for the next crash', async () => {
  dropInOrder({ 'good.xml': entry(1, 'x'), 'poison.xml': entry(2, 'poison') });
  const command = sh('if grep -q poison "$1"; then kill -9 $PPID; else sleep .2; fi');
  const faults = { matching: 'rename .*running .*ready', times: 3 };
  const runOnce = () =>
    startWithFaults(faults, ...RUN, ...TARGET, '--jobs', '2', '--exec', command).ended;
  for (let deaths = 0; (await runOnce()).exitCode === null && deaths < 10;) deaths++;
  expectOnlyFailure('poison.xml', 'crashed or was killed 4 times');
});

test.each([
  [
    'is nested too deeply',
    '<a>'.repeat(10_000) + '</a>'.repeat(10_000),
    ['--select', '/*'],
    'nest',
  ],
  ['would make --into ambiguous', '<s><t/></s>', ['--into', '//t'], 'finds 2 elements'],
])('a file that %s in the target fails', async (_, content, flags, reason) => {
  dropInOrder({ 'bad.xml': content, 'good.xml': entry(1, 'x') });
  await run(...TARGET, ...flags);
  expectOnlyFailure('bad.xml', new RegExp(`would make the target unusable.*${reason}`));
});

test.each([[['bad.xml', 'good.xml']], [['good.xml', 'bad.xml']]])(
  "a file that does not declare the key's prefix fails, wherever it is in a batch: %j",
  async (names) => {
    const content = {
      'bad.xml': entry(0, 'x'),
      'good.xml': '<s xmlns:p="urn:p"><a p:id="1"/></s>',
    };
    dropInOrder(Object.fromEntries(names.map((name) => [name, content[name]])));
    await run(...TARGET, '--key', '@p:id');
    expectOnlyFailure('bad.xml', 'prefix');
  },
);

test('a file over --max-size fails without running its command', async () => {
  dropInOrder({ 'big.xml': 'x'.repeat(1001), 'good.xml': 'x'.repeat(1000) });
  await run('--max-size', '1kB', '--exec', sh('echo $2 >> runs'));
  expectOnlyFailure('big.xml', 'It has 1001 bytes, and --max-size allows 1000');
  expect(read('runs')).toBe('good.xml\n');
});

test('a file that its command turns into a pipe fails', async () => {
  dropInOrder({ 'pipe.xml': '', 'good.xml': entry(1, 'x') });
  await run(...TARGET, '--exec', sh('[ $2 = good.xml ] || { rm "$1"; mkfifo "$1"; }'));
  expectOnlyFailure('pipe.xml', 'not a regular file');
});

test('output with a name that is not UTF-8, or in a read-only folder, is moved as it is', async () => {
  write('in/a', '');
  const job = sh(`cd "\${1%/*}"; echo x > "$(printf 'caf\\351')"; mkdir sub; chmod 555 sub .`);
  expect((await run('--exec', job)).exitCode).toBe(0);
  expect(fs.readdirSync(at('in/done'), 'latin1').sort()).toEqual(['a', 'caf\xe9', 'sub']);
});

test('a command may remove the folder that its file is in', async () => {
  write('in/a', '');
  expect((await run('--exec', sh('rm -r "${1%/*}"'))).stdout).toContain('1 done, 0 failed');
});

test.each([
  [
    [],
    [
      'done/good.xml',
      'failed/a.xml',
      'failed/a.xml.error.txt',
      'failed/a.xml.output/fine',
      'failed/a.xml.output/stuck',
    ],
  ],
  [KEYED, ['done/a.xml', 'done/a.xml.output/fine', 'done/a.xml.output/stuck', 'done/good.xml']],
])(
  'output that cannot be moved is kept together, and fails a file unless it is merged: %j',
  async (flags, files) => {
    dropInOrder({ 'a.xml': entry(1, 'x'), 'good.xml': entry(2, 'x') });
    const job = sh('[ $2 = good.xml ] || touch "${1%/*}/fine" "${1%/*}/stuck"');
    const faults = { matching: '^rename \\S*/stuck ', code: 'EPERM' };
    const { stdout, stderr } = await startWithFaults(faults, ...RUN, ...flags, '--exec', job).ended;
    expect(tree('in')).toEqual(files);
    expect(stdout + stderr).toContain(
      'a.xml: Cannot move its output stuck: operation not permitted',
    );
  },
);

test('entries that are not regular files are never failures', async () => {
  shell(
    `cd in; mkfifo pipe; ln -s nowhere "$(printf 'link\\374')"; mkdir "$(printf 'folder\\374')"`,
  );
  expect(await run(...TRUE)).toMatchObject({
    exitCode: 0,
    stdout: expect.stringMatching(/^0 done, 0 failed,/),
  });
});

test('a file that may not be moved fails where it is', async () => {
  dropInOrder({ 'a.xml': entry(1, 'x'), 'good.xml': entry(2, 'x') });
  const { exitCode, stdout } = await startWithFaults(
    { matching: '^rename \\S*/in/a.xml', code: 'EPERM' },
    ...RUN,
    ...TRUE,
  ).ended;
  expect([exitCode, tree('in')]).toEqual([1, ['a.xml', 'done/good.xml']]);
  expect(stdout).toContain('Failed: a.xml: Cannot move it: operation not permitted');
});
