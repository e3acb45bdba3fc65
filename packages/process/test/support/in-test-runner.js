// The tests that system/test-runners.test.ts has Jest and Vitest run, with their globals.
/* global test, expect, afterEach */
import { EventEmitter } from 'node:events';
import { pathToFileURL } from 'node:url';
import { inspect } from 'node:util';

/** `fake` installs fake timers before `load` imports the package, or after it. */
export function defineTests({ load, fake, restore, fakesFirst, streamsWork = true }) {
  afterEach(restore);
  const each = (name, body) =>
    test(
      name,
      async () => {
        if (fakesFirst) fake();
        const api = await load();
        if (!fakesFirst) fake();
        await body(api);
      },
      30_000,
    );
  const failureOf = (promise) => promise.catch((error) => error);

  each('runs a program, many times', async ({ run }) => {
    for (let count = 0; count < 12; count++)
      expect((await run('echo', ['plums'])).stdout).toBe('plums\n');
  });

  each('times out', async ({ run }) => {
    const stubborn = ['-c', 'trap "" TERM; sleep 600'];
    const errors = await Promise.all([
      failureOf(run('sh', stubborn, { timeoutMs: 50, killAfterMs: 20 })),
      failureOf(run('sleep', ['600'], { idleTimeoutMs: 20 })),
    ]);
    expect(errors.map(({ code }) => code)).toEqual(['PROCESS_TIMEOUT', 'PROCESS_IDLE_TIMEOUT']);
  });

  each('waits for lines, aborts and kills', async ({ start }) => {
    const controller = new AbortController();
    const { signal } = controller;
    const child = start('sh', ['-c', 'echo up; sleep 600'], { signal, killOnCrash: true });
    const loop = child[Symbol.asyncIterator]();
    expect((await loop.next()).value.text).toBe('up');
    expect((await child.waitForLine('up', { signal })).text).toBe('up');
    const late = await failureOf(child.waitForLine('never', { timeoutMs: 20 }));
    expect(late.code).toBe('PROCESS_TIMEOUT');
    controller.abort('stop');
    expect([await failureOf(child.result), await failureOf(loop.next())]).toEqual(['stop', 'stop']);

    const other = start('sleep', ['600']);
    await other.kill();
    expect((await failureOf(other.result)).signal).toBe('SIGTERM');
  });

  each('takes either kind of URL', async ({ run, findExecutable }) => {
    for (const cwd of [new URL('file:///usr'), pathToFileURL('/usr')]) {
      expect((await run('pwd', [], { cwd, preferLocal: true })).stdout).toBe('/usr\n');
      expect(findExecutable('./bin/env', { cwd })).toBe('/usr/bin/env');
    }
  });

  if (!streamsWork) return;

  each('writes, decodes, pipes and copies', async ({ run, start }) => {
    const input = Uint8Array.of(0x82, 0x80);
    expect((await run('cat', [], { input, encoding: 'cp437' })).stdout).toBe('éÇ');
    expect((await run('cat', [], { input: [input], encoding: 'windows-1252' })).stdout).toBe('‚€');
    let size = 0;
    const write = (bytes, done) => void done(void (size += bytes.length));
    const tee = { stdout: Object.assign(new EventEmitter(), { write }) };
    await run('cat', [], { input: start('head', ['-c', '999999', '/dev/zero']), tee });
    expect(size).toBe(999_999);
  });

  each('runs fake programs, and templates', async ({ $, run }) => {
    const { fakeProcesses } = await import('../../dist/testing.js');
    const programs = fakeProcesses({
      a: { stdout: ['plums'], delayMs: 5 },
      b: ({ readInput }) => readInput(),
      c: { hang: true },
    });
    try {
      expect((await $`a`.pipe`b`).stdout).toBe('plums\n');
      expect((await failureOf(run('c', [], { timeoutMs: 5 }))).code).toBe('PROCESS_TIMEOUT');
    } finally {
      programs.restore();
    }
    expect($.sync`echo ${await $`echo a`}`.stdout).toBe('a\n');
  });

  each("recognises Node's errors", async ({ run, startDetached }) => {
    for (const call of [run, startDetached]) {
      const error = await failureOf(call('no-such-tool', ['quince'], { secrets: ['quince'] }));
      expect(error.code).toBe('PROCESS_START_FAILED');
      expect(inspect(error)).not.toContain('quince');
      expect((await failureOf(call('true', [], { cwd: 5 }))).name).toBe('TypeError');
    }
  });
}
