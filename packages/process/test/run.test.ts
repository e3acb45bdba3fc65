import { getEventListeners } from 'node:events';
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { run, start, type OutputLine } from '@keelkit/process';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { isAlive, node, runNothing, startedNode, startParent, STAY } from './support/children.js';

test('both streams are captured whole, however much they hold', async () => {
  const result = await node('console.error("e".repeat(2e6)); console.log("o".repeat(2e6))');
  expect(result).toEqual({
    stdout: `${'o'.repeat(2e6)}\n`,
    stderr: `${'e'.repeat(2e6)}\n`,
    exitCode: 0,
  });
});

test('arguments, folder and environment arrive as they are', async () => {
  const cwd = tempFolder();
  const args = ['a b', '"; echo $HOME', '', '*'];
  const code = 'console.log(JSON.stringify([process.argv.slice(1), process.cwd(), process.env]))';
  const { stdout } = await node(code, { cwd, env: { ADDED: '1', HOME: undefined } }, ...args);
  const [seen, folder, env] = JSON.parse(stdout);
  expect([seen, folder, env.ADDED, env.HOME, env.PATH]).toEqual([
    args,
    cwd,
    '1',
    undefined,
    process.env.PATH,
  ]);
});

test('stdin is closed after any input, which the program need not read', async () => {
  const echo = 'process.stdin.pipe(process.stdout)';
  expect((await node(echo)).stdout).toBe('');
  expect((await node(echo, { input: 'é' })).stdout).toBe('é');
  expect((await node('0', { input: new Uint8Array(5e6) })).exitCode).toBe(0);
});

test('lines are whole across split characters, split line ends and the other stream', async () => {
  const lines: OutputLine[] = [];
  const code = `(async () => {
    for (const [fd, hex] of [[1, '61c3'], [2, '650a'], [1, 'a90d'], [1, '0a0a7a']]) {
      fs.writeSync(fd, Buffer.from(hex, 'hex'));
      await new Promise((resolve) => setTimeout(resolve, 20));
    }
  })()`;
  await node(code, { onLine: (line) => lines.push(line) });
  const of = (name: string) =>
    lines.filter(({ stream }) => stream === name).map(({ text }) => text);
  expect([of('stdout'), of('stderr')]).toEqual([['aé', '', 'z'], ['e']]);
});

test('a grandchild that keeps the pipe open does not delay the run', async () => {
  const code = `const child = child_process.spawn(process.execPath, ['-e', '${STAY}'], { stdio: 'inherit' });
    child.unref(); console.log(child.pid)`;
  const pid = Number((await node(code)).stdout);
  expect(pid).toBeGreaterThan(1);
  expect(process.kill(pid, 'SIGKILL')).toBe(true);
});

test('an exit code is an error unless it is declared valid', async () => {
  const code = 'console.error("why"); process.exitCode = 3';
  const error = await node(code).catch((thrown) => thrown);
  expect(error).toMatchObject({ code: 'PROCESS_EXIT_CODE', exitCode: 3, stderr: 'why\n' });
  expect(error.message).toMatch(/--eval ".*" -- exited with code 3\nwhy$/);
  expect((await node(code, { validExitCodes: [3] })).exitCode).toBe(3);
  expect((await node(code, { validExitCodes: 'any' })).exitCode).toBe(3);
});

describe('the program has ended by the time the run rejects', () => {
  const reason = new Error('stop');

  test('on an abort, even if it ignores SIGTERM', async () => {
    const controller = new AbortController();
    let pid = 0;
    function onLine({ text }: OutputLine) {
      pid = Number(text);
      controller.abort(reason);
    }
    const code = `process.on('SIGTERM', () => {}); console.log(process.pid); ${STAY}`;
    await expect(node(code, { signal: controller.signal, onLine })).rejects.toBe(reason);
    expect([pid > 1, isAlive(pid)]).toEqual([true, false]);
  });

  test('when onLine throws', async () => {
    function onLine() {
      throw reason;
    }
    await expect(node(`console.log(1); ${STAY}`, { onLine })).rejects.toBe(reason);
  });

  test('on a timeout, or too much output', async () => {
    await expect(node(STAY, { timeoutMs: 1 })).rejects.toMatchObject({
      code: 'PROCESS_TIMEOUT',
      signal: 'SIGTERM',
    });
    await expect(
      node(`console.log('abcdef'); ${STAY}`, { maxOutputBytes: 4 }),
    ).rejects.toMatchObject({
      code: 'PROCESS_OUTPUT_LIMIT',
      stdout: 'abcd',
    });
  });
});

test('the environment can be replaced, and the program is still found', async () => {
  const options = { env: { ONLY: '1' }, extendEnv: false, cwd: pathToFileURL(tempFolder()) };
  const { stdout } = await run('node', ['--print', 'JSON.stringify(process.env)'], options);
  // Node passes this one variable on to every child, and `npm run coverage` sets it.
  expect(JSON.parse(stdout)).toEqual({ ONLY: '1', NODE_V8_COVERAGE: process.env.NODE_V8_COVERAGE });
});

test('a signal that is already aborted starts nothing', async () => {
  const file = join(tempFolder(), 'made');
  const signal = AbortSignal.abort('no');
  await expect(node('fs.writeFileSync(process.argv[1], "")', { signal }, file)).rejects.toBe('no');
  expect(startedNode('0', { signal }).pid).toBeUndefined();
  expect(existsSync(file)).toBe(false);
});

test('runs that share a signal put one listener on it, and leave none', async () => {
  const { signal } = new AbortController();
  const runs = Array.from({ length: 12 }, () => runNothing({ signal }));
  expect(getEventListeners(signal, 'abort')).toHaveLength(1);
  await Promise.all(runs);
  expect(getEventListeners(signal, 'abort')).toHaveLength(0);
});

test('no timer outlasts a run, and one longer than Node can set does not fire at once', async () => {
  const { ended } = startParent(`
    const limits = { timeoutMs: 2 ** 40, idleTimeoutMs: 2 ** 40, killAfterMs: 2 ** 40 };
    console.log((await run('node', ['-p', '1'], limits)).exitCode);
    await start('node', ['-e', '${STAY}'], limits).kill();`);
  expect(await ended).toEqual({ exitCode: 0, stdout: '0\n', stderr: '' });
});

test("output: 'inherit' shares this process's streams", async () => {
  const { ended } = startParent(`
    const code = 'console.log("out"); console.error("err")';
    console.log(JSON.stringify(await run('node', ['-e', code], { output: 'inherit' })));`);
  expect(await ended).toEqual({
    exitCode: 0,
    stdout: 'out\n{"stdout":"","stderr":"","exitCode":0}\n',
    stderr: 'err\n',
  });
});

test.each([
  [[''], /name or a path/],
  [['node', { cwd: '.' }], /array of strings/],
  [['node', ['a', 1]], /index 1 is of type number/],
  [['node', ['hunter2\0']], /index 0 holds a NUL character$/],
  [['node', [], { env: { A: 'hunter2\0' } }], /^The variable A holds a NUL character$/],
  [['node', [], { input: 5 }], /input must be/],
  [['node', [], { input: '', stdin: 'inherit' }], /not both/],
  [['node', [], { stdin: 'text' }], /give data as input/],
  [['node', [], { timeoutMs: NaN }], /timeoutMs must be a number/],
  [['node', [], { idleTimeoutMs: '5' }], /idleTimeoutMs must be a number/],
  [['node', [], { killSignal: 'TERM' }], /not the name of a signal/],
  [['node', [], { signal: 'SIGTERM' }], /must be an AbortSignal/],
  [['node', [], { validExitCodes: 1 }], /validExitCodes/],
  [['node', [], { secrets: 'hunter2' }], /secrets must be an array/],
  [['node', [], { encoding: 'klingon' }], /"klingon" is unknown/],
  [['node', [], { tee: { write() {} } }], /tee must be/],
  [['node', [], { tee: 'x.log' }], /tee must be/],
  [['node', [], { timeout: 100 }], /no option timeout; use timeoutMs/],
  [['node', [], { shell: 5 }], /shell must be/],
  [['node', [], { capture: 'no' }], /capture must be/],
  [['node', [], { output: 'inherit', tee: true }], /tee needs the output/],
])('misuse %j is refused', async (args, message) => {
  expect(() => Reflect.apply(start, undefined, args)).toThrow(message);
  await expect(Reflect.apply(run, undefined, args)).rejects.toThrow(message);
});
