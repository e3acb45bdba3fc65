import { realpathSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { programService } from '@keelkit/service';
import { createTestHost } from '@keelkit/service/testing';
import { test } from 'vitest';
import { AWKWARD, eventually } from './support/sandbox.js';

const shell = (script: string) => ['sh', '-c', script, 'sh'];

function hostOf(options, hostOptions = {}) {
  const host = createTestHost(
    programService({ name: 'web', autoLog: false, ...options }),
    hostOptions,
  );
  return { host, entries: () => host.logs.map(({ level, text }) => `${level} ${text}`) };
}

test.concurrent('the program gets its arguments, folder and variables', async ({ expect }) => {
  const args = AWKWARD.filter((word) => !word.includes('\n'));
  const { host, entries } = hostOf({
    command: shell('printf "%s\\n" "$@" "$COLOUR"; pwd -P; printf unfinished'),
    args,
    cwd: tmpdir(),
    env: { COLOUR: 'red' },
  });
  await host.start();
  expect(await host.stopped()).toBe(0);
  const texts = [...args, 'red', realpathSync(tmpdir()), 'unfinished'];
  expect(entries()).toEqual(texts.map((text) => `info ${text}`));
});

test.concurrent.for([
  ['echo "now serving"', 'serving', 'info now serving'],
  ['echo "now serving" >&2', /^now \w+$/g, 'error now serving'],
  ['printf "now \\033[1mserving\\n"', 'now serving', 'info now \x1b[1mserving'],
] as const)(
  'the start ends with the ready line: %s',
  async ([script, ready, entry], { expect }) => {
    const { host, entries } = hostOf({
      command: shell(`sleep 0.05; ${script}; exec sleep 600`),
      ready,
    });
    for (const expected of [[entry], [entry, entry]]) {
      await host.start();
      expect([host.state, entries()]).toEqual(['running', expected]);
      await host.stop();
      expect(host.exitCode).toBe(0);
    }
  },
);

test.concurrent.for([
  ['exit 3', 3, 'error sh exited with code 3.'],
  ['kill -KILL $$', 137, 'error sh was ended by SIGKILL.'],
] as const)('"%s" ends the service', async ([script, exitCode, entry], { expect }) => {
  const { host, entries } = hostOf({ command: shell(`seq 20000; ${script}`) });
  await host.start();
  expect(await host.stopped()).toBe(exitCode);
  expect(entries().slice(19_999)).toEqual(['info 20000', entry]);
});

test.concurrent.for([
  [
    { command: 'no-such-program --flag' },
    1,
    /Cannot start no-such-program: no such program is on the PATH/,
  ],
  [
    { command: shell('seq 30; exit 4') },
    4,
    /sh exited with code 4 before .* "up"\. Its last output:\n {2}11\n[^]*30$/,
  ],
  [{ command: ['true'] }, 1, /true exited with code 0 before .* It printed nothing\.$/],
  [
    { command: 'sleep 600', startTimeoutMs: 50 },
    1,
    /sleep did not print a line that matches "up" within 0.05 s.* hold back their output/,
  ],
] as const)('a failed start says why: %j', async ([options, exitCode, message], { expect }) => {
  const { host } = hostOf({ ready: 'up', ...options });
  await expect(host.start()).rejects.toThrow(message);
  expect(host.exitCode).toBe(exitCode);
});

test.concurrent('a stop sends the stop signal, and logs what follows', async ({ expect }) => {
  const script = 'trap "printf bye; exit 9" USR1; echo up; sleep 600 & wait';
  const { host, entries } = hostOf({ command: shell(script), ready: 'up', stopSignal: 'SIGUSR1' });
  await host.start();
  await host.stop();
  expect([host.exitCode, entries()]).toEqual([0, ['info up', 'info bye']]);
});

test.concurrent(
  "a program that ignores it is killed after the host's limit",
  async ({ expect }) => {
    const options = { command: shell('trap "" TERM; echo up; sleep 600'), ready: 'up' };
    const { host, entries } = hostOf(
      { ...options, stopTimeoutMs: 600_000 },
      { stopTimeoutMs: 100 },
    );
    await host.start();
    await host.stop();
    expect(entries().at(-1)).toBe('warn sh did not end within 0.1 s, and was killed.');
  },
);

test.concurrent('a stop before the ready line ends the program', async (context) => {
  const { host } = hostOf({ command: shell('echo $$; exec sleep 600'), ready: 'never' });
  const starting = host.start().catch((error) => error.message);
  await eventually(() => host.logs.length, context).toBe(1);
  await host.stop();
  context.expect(await starting).toContain('it was stopped first');
  context.expect(() => process.kill(Number(host.logs[0].text), 0)).toThrow('ESRCH');
});

test('options are checked at once, and those of a service are passed on', ({ expect }) => {
  const define = (options) => () => programService({ command: 'true', ...options });
  for (const options of [
    { redy: 'up' },
    { start() {} },
    { command: undefined },
    { ready: 1 },
    { canReload: true },
    { health() {} },
  ]) {
    expect(define(options), Object.keys(options)[0]).toThrow(TypeError);
  }
  expect(define({ command: [] })).toThrow('options.command names no program');
  expect(define({ stopSignal: 'TERM' })).toThrow('options.stopSignal must name a signal');
  const passed = { recovery: { actions: [{ type: 'restart' }] }, healthIntervalMs: 5, health() {} };
  expect(define(passed)()).toMatchObject(passed);
});
