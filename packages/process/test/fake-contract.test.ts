// Each test runs against real programs, and against fakes that are written to do the same.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { $, ProcessRunner, run, runAll, runSync, start, startDetached } from '@keelkit/process';
import { fakeProcesses, type Fake } from '@keelkit/process/testing';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, posix, script, textsOf, until } from './support/children.js';

const PROGRAMS: Record<string, [real: string | undefined, fake: Fake]> = {
  greet: ['echo "hello $1 $NAME"', ({ args, env }) => `hello ${args[0]} ${env.NAME}\n`],
  fail: [
    'echo one; echo two; echo bad hunter2 >&2; exit 3',
    { stdout: ['one', 'two'], stderr: 'bad hunter2\n', exitCode: 3 },
  ],
  crash: ['kill -USR2 $$', { signal: 'SIGUSR2' }],
  missing: [undefined, { startError: 'ENOENT' }],
  serve: ['echo ready; exec sleep 600', { stdout: ['ready'], hang: true }],
  stubborn: [
    'trap "" TERM; echo ready; exec sleep 600',
    ({ onSignal }) => {
      onSignal('SIGTERM', () => {});
      return { stdout: 'ready\n', hang: true };
    },
  ],
  tidy: [
    'trap "echo saved; exit 7" TERM; sleep 600 & echo ready; wait',
    ({ onSignal, write, exit }) => {
      onSignal('SIGTERM', () => write('saved\n').then(() => exit(7)));
      return { stdout: 'ready\n', hang: true };
    },
  ],
  answer: [
    'while read line; do echo "got $line"; done',
    async ({ lines, write }) => {
      for await (const line of lines()) await write(`got ${line}\n`);
    },
  ],
  copy: [
    'exec cat',
    async ({ stdin, write }) => {
      for await (const bytes of stdin) await write(bytes);
    },
  ],
  flood: [
    'exec yes 2>/dev/null',
    async ({ write }) => {
      while (true) await write('y\n'.repeat(20_000));
    },
  ],
  first: [
    'exec head -n 1',
    async ({ lines }) => {
      for await (const line of lines()) return `${line}\n`;
    },
  ],
  double: [
    `exec "${process.execPath}" -e 'process.on("message", (m) => process.send([m, m]))'`,
    async ({ messages, send }) => {
      for await (const message of messages()) send([message, message]);
    },
  ],
};

describe.runIf(posix).each(['real', 'fake', 'fake, under fake timers,'])('%s programs', (kind) => {
  beforeEach(() => {
    const entries = Object.entries(PROGRAMS);
    if (kind === 'real') {
      const folder = tempFolder();
      for (const [name, [text]] of entries) if (text) script(folder, name, `#!/bin/sh\n${text}\n`);
      vi.stubEnv('PATH', `${folder}:${process.env.PATH}`);
      return () => void vi.unstubAllEnvs();
    }
    const fake = fakeProcesses(Object.fromEntries(entries.map(([name, both]) => [name, both[1]])));
    if (kind !== 'fake') vi.useFakeTimers();
    return () => {
      vi.useRealTimers();
      fake.restore();
    };
  });

  test('succeed through every entry', async () => {
    const options = { env: { NAME: 'b' } };
    const result = { stdout: 'hello a b\n', stderr: '', exitCode: 0 };
    expect(await run('greet', ['a'], options)).toEqual(result);
    expect(await start('greet', ['a'], options).result).toEqual(result);
    expect(await $(options)`greet a`).toEqual(result);
    expect(runSync('greet', ['a'], options)).toEqual(result);
    expect(await new ProcessRunner('greet', ['{0}'], options).run(['a'])).toEqual(result);
    expect(await runAll(['greet a'], { ...options, printTo: false })).toMatchObject([result]);
    const logFile = join(tempFolder(), 'log');
    await startDetached('greet', ['a'], { ...options, logFile });
    vi.useRealTimers();
    await until(() => existsSync(logFile) && readFileSync(logFile, 'utf8') === result.stdout);
  });

  test.each([run, runSync])('fail (%#)', async (entry) => {
    const errorOf = (name: string, options = {}) =>
      failureOf((async () => entry(name, [], options))());
    expect(await errorOf('fail', { secrets: ['hunter2'] })).toMatchObject({
      code: 'PROCESS_EXIT_CODE',
      message: 'fail exited with code 3\n[stdout]\none\ntwo\n[stderr]\nbad ***',
    });
    expect((await entry('fail', [], { validExitCodes: [3] })).exitCode).toBe(3);
    expect(await errorOf('crash')).toMatchObject({ code: 'PROCESS_KILLED', signal: 'SIGUSR2' });
    expect((await errorOf('serve', { timeoutMs: 10 })).code).toBe('PROCESS_TIMEOUT');
    expect((await errorOf('fail', { maxOutputBytes: 2 })).code).toBe('PROCESS_OUTPUT_LIMIT');
    expect(await errorOf('missing')).toMatchObject({
      code: 'PROCESS_START_FAILED',
      message: 'Cannot start missing: no such program is on the PATH',
      cause: { code: 'ENOENT' },
    });
  });

  test('deliver lines, and answer input as it comes', async () => {
    const seen: string[] = [];
    const child = start('answer', [], { stdin: 'pipe', onLine: ({ text }) => seen.push(text) });
    await child.stdin.write('a\n');
    await child.waitForLine('got a');
    void child.stdin.write('b\n');
    child.stdin.end();
    expect(await textsOf(child)).toEqual(['got a', 'got b']);
    expect(seen).toEqual(['got a', 'got b']);
  });

  test.each([
    ['serve', { signal: 'SIGTERM', exitCode: undefined }],
    ['stubborn', { signal: 'SIGKILL' }],
    ['tidy', { exitCode: 7, stdout: 'ready\nsaved\n' }],
  ])('end on kill: %s', async (name, outcome) => {
    const child = start(name, [], {
      killAfterMs: name === 'stubborn' ? 10 : 60_000,
      stdin: 'pipe',
    });
    await child.waitForLine('ready');
    const unread = child.stdin.write('x'.repeat(5e6));
    await child.kill();
    expect(await failureOf(child.result)).toMatchObject({ code: 'PROCESS_KILLED', ...outcome });
    expect(child.sendSignal('SIGHUP')).toBe(false);
    await unread;
  });

  test('end on an abort, a signal, or silence', async () => {
    const controller = new AbortController();
    const options = { signal: controller.signal, onLine: () => controller.abort('enough') };
    expect(await failureOf(run('serve', [], options))).toBe('enough');
    const child = start('serve');
    expect(child.sendSignal('SIGHUP')).toBe(true);
    expect((await child.outcome).signal).toBe('SIGHUP');
    const idle = await failureOf(run('serve', [], { idleTimeoutMs: 10 }));
    expect(idle.code).toBe('PROCESS_IDLE_TIMEOUT');
  });

  test('work in pipes, with much data and with a reader that stops', async () => {
    const input = 'é'.repeat(1e6);
    expect((await $({ input })`copy`.pipe`copy`).stdout === input).toBe(true);
    expect((await $`flood`.pipe`first`).stdout).toBe('y\n');
    expect((await failureOf($`fail`.pipe`copy`)).exitCode).toBe(3);
  });

  test('exchange messages', async () => {
    const child = start('double', [], { ipc: true });
    await child.send(new Set([1]));
    expect(await child.receive()).toEqual([new Set([1]), new Set([1])]);
    child.disconnect();
    expect((await child.result).messages).toEqual([]);
  });

  test('are ended by runAll when another fails', async () => {
    expect((await failureOf(runAll(['serve', 'fail'], { printTo: false }))).exitCode).toBe(3);
  });
});
