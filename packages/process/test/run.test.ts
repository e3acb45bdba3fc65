import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { run, splitCommand, type OutputLine, type RunOptions } from '@keelkit/process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';

const node = (code: string, options?: RunOptions, ...args: string[]) =>
  run(process.execPath, ['--eval', code, '--', ...args], options);
const STAY = 'setInterval(() => {}, 1000)';

function isAlive(pid: number) {
  try {
    return process.kill(pid, 0);
  } catch {
    return false;
  }
}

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

test('a grandchild that keeps the pipe open does not hold the run up', async () => {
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

describe.runIf(process.platform !== 'win32')('on POSIX', () => {
  test('a death by signal is named', async () => {
    await expect(node('process.kill(process.pid, "SIGKILL")')).rejects.toMatchObject({
      code: 'PROCESS_KILLED',
      signal: 'SIGKILL',
    });
  });

  test.each([
    ['keelkit-no-such-program', '.', /no such program is on the PATH/],
    ['./missing', '.', /no such file/],
    ['./plain', '.', /permission to execute/],
    ['./script', '.', /interpreter/],
    ['sh', 'nowhere', /no folder .*nowhere/],
  ])('%s in %s cannot start, for its own reason', async (command, cwd, message) => {
    const folder = tempFolder();
    writeFileSync(join(folder, 'plain'), '');
    writeFileSync(join(folder, 'script'), '#!/no/such/shell\n', { mode: 0o755 });
    const error = await run(command, [], { cwd: join(folder, cwd) }).catch((thrown) => thrown);
    expect(error.code).toBe('PROCESS_START_FAILED');
    expect(error.message).toMatch(message);
  });
});

describe('splitCommand', () => {
  test('groups by quotes, and keeps backslashes', () => {
    expect(splitCommand(` C:\\bin\\x.exe --a="b c"'"' '' "a|b" `)).toEqual([
      'C:\\bin\\x.exe',
      '--a=b c"',
      '',
      'a|b',
    ]);
  });

  test('gives back any words that were quoted', () => {
    const quote = (word: string) => `'${word.replaceAll("'", `'"'"'`)}'`;
    fc.assert(
      fc.property(fc.array(fc.string()), (words) => {
        expect(splitCommand(`x ${words.map(quote).join(' ')}`)).toEqual(['x', ...words]);
      }),
    );
  });

  test.each([
    ['  ', /names no program/],
    ['a "b', /quote at column 3/],
    ['a | b', /"\|" at column 3 needs a shell/],
  ])('refuses %j', (command, message) => {
    expect(() => splitCommand(command)).toThrow(message);
  });
});
