import { getEventListeners } from 'node:events';
import { existsSync, readdirSync, readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { inspect } from 'node:util';
import { ProcessError, runAll } from '@keelkit/process';
import { fakeProcesses } from '@keelkit/process/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, isAlive, pidsIn, posix, PROCESS_TREE } from './support/children.js';
import { script, startedSh, until } from './support/children.js';
import { awaitFile, screen, shell } from './support/run-all.js';

beforeEach(() => {
  vi.stubEnv('NO_COLOR', '1');
  return () => void vi.unstubAllEnvs();
});

const printTo = false;
const statuses = (results) => results.map(({ status }) => status);

describe.runIf(posix)('commands', () => {
  test('are strings, arrays or objects, and their results keep the order given', async () => {
    const cwd = tempFolder();
    const spaced = script(cwd, 'my tool', '#!/bin/sh\necho tool $#');
    const results = await runAll(
      [
        shell('last', `${awaitFile('done')}; echo last; echo note >&2`),
        `echo "a  b" $HOME`,
        ['echo', 'c; d'],
        { command: 'echo e' },
        { command: spaced, args: [] },
        { command: ['touch'], args: ['done'] },
      ],
      { cwd, printTo },
    );
    expect(results[0]).toMatchObject({ name: 'last', status: 'succeeded', exitCode: 0 });
    expect(results.map(({ stdout, stderr }) => stdout + stderr)).toEqual([
      'last\nnote\n',
      'a  b $HOME\n',
      'c; d\n',
      'e\n',
      'tool 0\n',
      '',
    ]);
    expect(await runAll([])).toEqual([]);
  });

  test('without a name get a short, distinct one that shows no secret', async () => {
    const long = ['true', 'a'.repeat(30), 'lint'];
    const commands = ['true', '/usr/bin/env true', 'true', long, ['true', 'a\nb'], 'true hunter2'];
    const results = await runAll(commands, { printTo, secrets: ['hunter2'] });
    expect(results.map(({ name }) => name)).toEqual([
      'true',
      'env true',
      'true #2',
      'true aaaaaa…aaaaaaa lint',
      'true a b',
      'true ***',
    ]);
  });

  test('replace the shared options, but add to env and secrets', async () => {
    const [cwd, other] = [realpathSync(tempFolder()), realpathSync(tempFolder())];
    const out = screen();
    const show = 'echo $A $B $(pwd) $(cat)';
    const own = { cwd: other, env: { B: 'own' }, secrets: ['pear'], input: undefined };
    const shared = { cwd, env: { A: 'a', B: 'b' }, secrets: ['plum'], input: 'plum pear' };
    await runAll([shell('1', show), shell('2', show, own)], {
      ...shared,
      ...out.options,
      concurrency: 1,
    });
    expect(out.lines()).toEqual([`[1] a b ${cwd} *** pear`, `[2] a own ${other} *** ***`]);
  });

  test('are read by a shell on request', async () => {
    const commands = ['echo $A | tr a b', ['echo $A', '$A'], { command: 'echo $A', shell: false }];
    const results = await runAll(commands, { shell: true, env: { A: 'a' }, printTo });
    expect(results.map(({ stdout }) => stdout)).toEqual(['b\n', 'a $A\n', '$A\n']);
  });

  test('have `all` in their results, whether they succeed or fail', async () => {
    const commands = [shell('a', 'echo a >&2'), shell('b', 'echo b; exit 1')];
    const { results } = await failureOf(runAll(commands, { all: true, keepGoing: true, printTo }));
    expect(results.map(({ all }) => all)).toEqual(['a\n', 'b\n']);
  });

  test('run side by side, but no more of them than the limit', async () => {
    const cwd = tempFolder();
    const step = (name, wait) => shell(name, `echo + >>log; touch ${name}; ${wait}; echo - >>log`);
    const commands = [
      step('a', awaitFile('d')),
      ...['b', 'c', 'd'].map((n) => step(n, awaitFile('a'))),
    ];
    await runAll(commands, { cwd, printTo, concurrency: 2 });
    expect(readFileSync(join(cwd, 'log'), 'utf8').replaceAll('\n', '')).toBe('++-+-+--');
  });

  test('have no limit on output, unless they capture it', async () => {
    const command = 'head -c 300000 /dev/zero';
    const limits = { maxOutputBytes: 1000, keepBytes: 1000 };
    for (const printing of [{ printTo }, screen().options] as const) {
      const [result] = await runAll([command], { ...limits, ...printing });
      expect(() => result.stdout).toThrow(/capture: true/);
    }
    const [captured] = await runAll([command], { printTo, keepBytes: 1000, capture: true });
    expect(captured.stdout).toHaveLength(300_000);
  });
});

describe.runIf(posix)('a failure', () => {
  test('ends every tree, starts nothing more, and is the error', async () => {
    const cwd = tempFolder();
    const out = screen();
    const onLine = ({ text }) => text === 'ready' && script(cwd, 'ready', '');
    const commands = [
      shell('server', PROCESS_TREE, { onLine }),
      shell('bad', `sleep 600 >&- 2>&- & echo pid $!; ${awaitFile('ready')}; echo why; exit 3`),
      'touch queued',
    ];
    const error = await failureOf(runAll(commands, { cwd, ...out.options, concurrency: 2 }));
    const pids = pidsIn(out.text());
    expect(pids).toHaveLength(6);
    expect(pids.filter(isAlive)).toEqual([]);
    expect(error).toBeInstanceOf(ProcessError);
    expect(error).toMatchObject({ code: 'PROCESS_EXIT_CODE', exitCode: 3 });
    expect(error.stdout).toContain('why\n');
    expect(error.stack).toMatch(/why\n\s+at .*run-all\.test\.ts/);
    expect(readdirSync(cwd)).toEqual(['ready']);
  });

  test('can be a failed start, a timeout, or an error of onLine', async () => {
    const thrown = new Error('mine');
    const onLine = () => Promise.reject(thrown);
    const errorOf = (command) => failureOf(runAll(['sleep 600', command], { printTo }));
    expect((await errorOf('no-such-program')).code).toBe('PROCESS_START_FAILED');
    expect((await errorOf({ command: 'sleep 600', timeoutMs: 1 })).code).toBe('PROCESS_TIMEOUT');
    expect(await errorOf({ command: 'echo', onLine })).toBe(thrown);
  });

  test('ends a program that was to feed a queued command', async () => {
    const input = startedSh('exec sleep 600');
    await failureOf(runAll(['false', { command: 'cat', input }], { printTo, concurrency: 1 }));
    expect(isAlive(input.pid)).toBe(false);
  });

  test('with keepGoing is announced, and one error reports them all', async () => {
    const out = screen();
    const commands = [
      { name: 'lint', command: 'sh -c "echo bad plum; exit 2"' },
      shell('build', 'echo built plum'),
      { name: 'test', command: 'no-such-program' },
    ];
    const options = { ...out.options, keepGoing: true, concurrency: 1, secrets: ['plum'] };
    const error = await failureOf(runAll(commands, options));
    expect(error).toBeInstanceOf(ProcessError);
    expect(error).toMatchObject({ code: 'PROCESS_COMMANDS_FAILED', exitCode: 2 });
    const lint = 'sh -c "echo bad ***; exit 2" exited with code 2';
    expect(error.message.split('\n')).toEqual([
      '2 of 3 commands failed: lint, test',
      `[lint] ${lint}`,
      '  bad ***',
      expect.stringMatching(/^\[test\] Cannot start no-such-program/),
    ]);
    expect(error.errors.map(({ code }) => code)).toEqual([
      'PROCESS_EXIT_CODE',
      'PROCESS_START_FAILED',
    ]);
    expect(error.results).toMatchObject([
      { name: 'lint', status: 'failed', exitCode: 2, stdout: 'bad ***\n', error: error.errors[0] },
      { name: 'build', status: 'succeeded', exitCode: 0, stdout: 'built plum\n' },
      { name: 'test', status: 'failed', exitCode: undefined },
    ]);
    expect(inspect(error, { depth: 9 })).not.toContain('plum');
    expect(out.lines().slice(0, 3)).toEqual([
      '[lint]  bad ***',
      `[lint]  ${lint}`,
      '[build] built ***',
    ]);
  });
});

describe.runIf(posix)('killOthersOnExit', () => {
  const beside = (tests: string) => [
    shell('server', 'echo pid $$; touch up; exec sleep 600'),
    shell('tests', `${awaitFile('up')}; ${tests}`, { killOthersOnExit: true }),
    'true',
  ];

  test('ends a server when its tests pass, which is a success', async () => {
    const results = await runAll(beside('true'), { cwd: tempFolder(), printTo, concurrency: 2 });
    expect(statuses(results)).toEqual(['killed', 'succeeded', 'skipped']);
    expect(pidsIn(results[0].stdout).map(isAlive)).toEqual([false]);
  });

  test('ends it when they fail, even with keepGoing', async () => {
    const options = { cwd: tempFolder(), printTo, concurrency: 2, keepGoing: true } as const;
    const { results, errors } = await failureOf(runAll(beside('exit 4'), options));
    expect(statuses(results)).toEqual(['killed', 'failed', 'skipped']);
    expect(errors).toMatchObject([{ exitCode: 4 }]);
  });

  test('for all commands lets the first to exit end the rest', async () => {
    const results = await runAll(['sleep 600', 'true'], { printTo, killOthersOnExit: true });
    expect(statuses(results)).toEqual(['killed', 'succeeded']);
  });

  test('does not hide the failure of a command that had already exited', async () => {
    const cwd = tempFolder();
    // The run of `bad` stays open until the other command's run has ended it or left it alone.
    let badPid = 0;
    async function onLine({ text }) {
      badPid = Number(text);
      await until(() => !existsSync(`/proc/${badPid}`) && !isAlive(badPid));
      script(cwd, 'exited', '');
      await until(() => existsSync(join(cwd, 'ended')));
    }
    const commands = [
      shell('bad', 'echo $$; exit 5', { onLine }),
      shell('good', `${awaitFile('exited')}; ${awaitFile('armed')}`, { killOthersOnExit: true }),
      shell('witness', 'trap "touch ended; exit" TERM; touch armed; sleep 600 & wait', {
        killAfterMs: 200,
      }),
    ];
    expect((await failureOf(runAll(commands, { cwd, printTo }))).exitCode).toBe(5);
  });
});

describe.runIf(posix)('a signal', () => {
  test.each([false, true])('ends all, with keepGoing: %s', async (keepGoing) => {
    const cwd = tempFolder();
    const out = screen();
    const controller = new AbortController();
    const { signal } = controller;
    const reason = new Error('enough');
    const onLine = () => controller.abort(reason);
    const commands = [shell('a', 'printf "pid $$\\nunfinished"; exec sleep 600'), 'touch queued'];
    const options = {
      cwd,
      ...out.options,
      signal,
      onLine,
      keepGoing,
      grouped: true,
      concurrency: 1,
    };
    expect(await failureOf(runAll(commands, options))).toBe(reason);
    expect(pidsIn(out.text()).map(isAlive)).toEqual([false]);
    expect(out.lines()[1]).toMatch(/^\[a\] +unfinished$/);

    expect(await failureOf(runAll(['touch late'], { cwd, signal }))).toBe(reason);
    expect(readdirSync(cwd)).toEqual([]);
    expect(getEventListeners(signal, 'abort')).toEqual([]);
  });

  test("of one command is that command's failure", async () => {
    const commands = [{ command: 'sleep 600', signal: AbortSignal.abort('no') }, 'true'];
    const { results, errors } = await failureOf(runAll(commands, { printTo, keepGoing: true }));
    expect(statuses(results)).toEqual(['failed', 'succeeded']);
    expect(errors).toEqual(['no']);
  });
});

test('fake programs stand in for the commands', async () => {
  using fake = fakeProcesses({ serve: { stdout: 'up\n', hang: true }, check: { exitCode: 2 } });
  const out = screen();
  expect((await failureOf(runAll(['serve', 'check'], out.options))).exitCode).toBe(2);
  expect(out.lines()).toEqual(['[serve] up']);
  expect(fake.calls.map(({ signals }) => signals)).toEqual([['SIGTERM'], []]);
});

describe('misuse starts nothing', () => {
  async function refusalOf(command, options = {}) {
    const cwd = tempFolder();
    const first = [process.execPath, '--eval', 'fs.writeFileSync("started", "")'];
    const all = { cwd, concurrency: 1, ...options };
    const error = await failureOf(runAll([first, command], all));
    expect(readdirSync(cwd)).toEqual([]);
    return `${error.name}: ${error.message}`;
  }

  test.each([
    ['', /names no program/],
    ['a && b', /needs a shell/],
    ['echo "a', /never closed/],
    [[], /program must be/],
    [['echo', 1], /is of type number/],
    [undefined, /must be a string or an array/],
    [{ name: 'a' }, /must be a string or an array/],
    [{ command: 'echo', args: 'a' }, /args must be an array/],
    [{ command: 'echo', name: 'a\nb' }, /name must be/],
    [{ command: 'echo', cdw: '.' }, /no option cdw; the nearest option is cwd/],
    [{ command: 'echo', keepGoing: true }, /keepGoing/],
    [{ command: 'echo', secrets: 'a' }, /secrets must be/],
    [{ command: 'echo', stdin: 'pipe' }, /needs start/],
    [{ command: 'echo', name: 'a', prefix: 'b' }, /name or prefix/],
    [{ command: 'echo', killSignal: 'NOPE' }, /not the name of a signal/],
  ])('the command %j', async (command, cause) => {
    const refusal = await refusalOf(command);
    expect(refusal).toMatch(/^TypeError: The command at index 1 /);
    expect(refusal).toMatch(cause);
  });

  test.each([
    [{ concurency: 2 }, /^TypeError: .*concurency/],
    [{ concurrency: '2' }, /^TypeError: concurrency/],
    [{ concurrency: 0 }, /^RangeError: concurrency/],
    [{ concurrency: 1.5 }, /^RangeError: concurrency/],
    [{ concurrency: NaN }, /^RangeError: concurrency/],
    [{ keepGoing: 'yes' }, /^TypeError: keepGoing/],
    [{ printTo: true }, /^TypeError: printTo/],
    [{ printTo: { stdout: 'log.txt' } }, /^TypeError: printTo/],
    [{ signal: 'SIGTERM' }, /^TypeError: signal/],
    [{ input: new Set(['a']).values() }, /^TypeError: .*only once/],
    [{ prefix: 'a' }, /^TypeError: .*share a prefix/],
    [{ grouped: true, stderr: 'inherit' }, /^TypeError: .*grouped/],
    [{ grouped: true, output: 'inherit' }, /^TypeError: .*grouped/],
    [{ encoding: 'nope' }, /^RangeError: .*encoding/],
  ])('the options %j', async (options, expected) => {
    expect(await refusalOf('echo', options)).toMatch(expected);
  });

  test('and shows no secret', async () => {
    const refusal = await refusalOf('login p\\"um | cat', { secrets: ['p\\"um'] });
    expect(refusal).toContain('"login *** | cat"');
    await expect(runAll('echo' as never)).rejects.toThrow('must be an array');
  });
});
