import { run, runSync } from '@keelkit/process';
import { describe, expect, test } from 'vitest';
import { failureOf, isAlive, pidsIn, posix, startedSh, startParent } from './support/children.js';

const thrownBy = (...call: Parameters<typeof runSync>) =>
  failureOf((async () => runSync(...call))());

describe.runIf(posix)('runSync', () => {
  test.each<Parameters<typeof runSync>>([
    ['cat', [], { input: 'é\n' }],
    ['cat', [], { input: Buffer.of(0x82), encoding: 'cp437' }],
    ['cat', [], { input: Buffer.of(0xff), encoding: 'buffer' }],
    ['cat', [], { timeoutMs: Infinity, maxOutputBytes: Infinity }],
    ['true', [], { input: 'x'.repeat(5e6), maxOutputBytes: 0 }],
    ['printenv', [], { extendEnv: false, env: { A: 'b' } }],
    ['echo a >&2; exit 3', [], { shell: true, validExitCodes: [3], stdout: 'ignore' }],
  ])('returns what run does (%#)', async (...call) => {
    expect(runSync(...call)).toStrictEqual(await run(...call));
  });

  test.each<Parameters<typeof runSync>>([
    ['sh', ['-c', 'echo hunter2; echo b >&2; exit 3'], { secrets: ['hunter2'] }],
    ['sh', ['-c', 'kill -USR2 $$'], {}],
    ['keelkit-no-such-program', [], {}],
    ['true', [], { cwd: '/no/such/folder' }],
    ['true', ['x'.repeat(3e6)], {}],
    [
      'yes',
      ['hunter2'],
      { maxOutputBytes: 12, secrets: ['hunter2'], killSignal: 'SIGTERM', stderr: 'ignore' },
    ],
    ['sleep', ['600'], { timeoutMs: 0, killSignal: 'SIGTERM' }],
  ])('throws what run does (%#)', async (...call) => {
    const fields = ({ name, code, message, command, exitCode, stdout, stderr }) => [
      name,
      code,
      message,
      command,
      stdout,
      stderr,
      code === 'PROCESS_OUTPUT_LIMIT' || exitCode,
    ];
    const error = await thrownBy(...call);
    expect(fields(error)).toEqual(fields(await failureOf(run(...call))));
    expect(error.stack).toMatch(/\n {4}at .*run-sync.test.ts/);
  });

  test('a timeout ends a program that ignores SIGTERM, and its children', async () => {
    const script = 'trap "" TERM; sleep 600 & echo pid $!; wait';
    let error;
    // On a busy machine, the script may not have got far enough.
    for (let timeoutMs = 100; !error?.stdout; timeoutMs *= 2) {
      error = await thrownBy('sh', ['-c', script], { timeoutMs });
    }
    expect(error).toMatchObject({ code: 'PROCESS_TIMEOUT', signal: 'SIGKILL' });
    expect(pidsIn(error.stdout).map(isAlive)).toEqual([false]);
  });

  test('prints for verbose and dryRun before it returns', async () => {
    const { ended } = startParent(
      `const { runSync } = await import('@keelkit/process');
      runSync('echo', ['a'], { verbose: 'full' });
      runSync('false', [], { dryRun: true });
      runSync('echo', ['b'], { verbose: true, stdout: 'inherit' });
      process.exit();`,
      { env: { NO_COLOR: '1' } },
    );
    const stderr = '$ echo a\n[echo] a\n$ false  # dry run\n$ echo b\n';
    expect(await ended).toEqual({ exitCode: 0, stdout: 'b\n', stderr });
  });
});

test.each<object>([
  { onLine() {} },
  { tee: true },
  { all: true },
  { ipc: true },
  { prefix: 'a' },
  { signal: AbortSignal.abort() },
  { idleTimeoutMs: 0 },
  { killAfterMs: 1 },
  { killOnCrash: true },
  { interactive: true },
  { capture: false },
  { stdin: 'pipe' },
  { input: ['a'] },
])('runSync refuses %o', (options) => {
  const call = () => runSync('node', [], options);
  expect(call).toThrow(TypeError);
  expect(call).toThrow(new RegExp(`${Object.keys(options)[0]}.* in a synchronous run`));
});

test.runIf(posix)('runSync at its timeout does not wait for another tree to end', async () => {
  const options = { stdin: 'pipe', killAfterMs: 60_000 } as const;
  const other = startedSh('trap "echo asked" TERM; echo up; read _; read _', options);
  await other.waitForLine('up');
  const killed = other.kill();
  await other.waitForLine('asked');
  expect((await thrownBy('sleep', ['60'], { timeoutMs: 20 })).code).toBe('PROCESS_TIMEOUT');
  expect(isAlive(other.pid!)).toBe(true);
  other.sendSignal('SIGKILL');
  await killed;
});
