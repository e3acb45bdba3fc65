import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { installService, type Recovery, type Service } from '@keelkit/service';
import { expect, onTestFinished, test } from 'vitest';
import { eventually, parentOf, sandbox } from './support/sandbox.js';

const RESTART = { type: 'restart', delayMs: 0 } as const;
const STARTS_A_CHILD = `start() { process.getBuiltinModule('child_process').spawn('sleep', ['1000']).unref(); note('start'); }`;

async function install(recovery: Recovery | undefined, members = '', env = {}) {
  const box = sandbox();
  const command = [
    process.execPath,
    box.module('page.mjs', 'note("paged", process.argv[2], process.env.KEELKIT_FAILURE_COUNT)'),
    'a b',
  ];
  const entry = box.program(members).file;
  return {
    box,
    service: await installService({
      entry,
      recovery: { command, ...recovery },
      env,
      start: true,
      onWarning() {},
    }),
  };
}

async function kill(service: Service) {
  const { pid } = await service.status();
  expect(pid).toBeGreaterThan(1);
  process.kill(pid!, 'SIGKILL');
  return pid;
}

async function killAndAwaitRestart(service: Service) {
  const killed = await kill(service);
  await eventually(() =>
    service.status().then(({ state, pid }) => state === 'running' && pid !== killed),
  ).toBe(true);
}

test('with no recovery, a killed service is stopped, and so are its children', async () => {
  const { box, service } = await install(undefined, STARTS_A_CHILD);
  expect(box.processes()).toHaveLength(3);
  await kill(service);
  await eventually(box.processes).toEqual([]);
  expect(await service.status()).toMatchObject({
    state: 'stopped',
    pid: null,
    lastExit: { exitCode: null, signal: 'SIGKILL' },
  });
});

test('each failure gets its action, the last one repeats, and the count survives the supervisor', async () => {
  const { box, service } = await install({
    actions: [RESTART, { type: 'none' }, { type: 'run', delayMs: 10 }],
  });
  await killAndAwaitRestart(service);
  for (let failure = 2; failure <= 4; failure++) {
    await service.start();
    await kill(service);
    await eventually(box.processes).toEqual([]);
  }
  expect(box.notes()).toEqual(['start', 'start', 'start', 'paged a b 3', 'start', 'paged a b 4']);
  expect(
    (await service.logs()).filter(({ level }) => level === 'warn').map(({ text }) => text),
  ).toEqual([
    'Failure 1 of greeter: the action restart follows in 0 s.',
    'Failure 3 of greeter: the action run follows in 0.01 s.',
    'Failure 4 of greeter: the action run follows in 0.01 s.',
  ]);
});

test('with a reset period of 0, every failure is the first', async () => {
  const { box, service } = await install({ actions: [RESTART, { type: 'none' }], resetAfterMs: 0 });
  for (let failure = 1; failure <= 3; failure++) await killAndAwaitRestart(service);
  await service.uninstall();
  expect(box.notes()).toEqual(['start', 'start', 'start', 'start', 'stop']);
  expect(box.leftovers()).toEqual([]);
});

test.each([
  ['the reset period', 1000, () => Date.now() - 1000],
  ['a boot', Infinity, () => 0],
])('the count starts again after %s', async (_, resetAfterMs, time) => {
  const { box, service } = await install({ actions: [RESTART, { type: 'none' }], resetAfterMs });
  const file = join(box.runFolder(), 'failures.json');
  writeFileSync(file, JSON.stringify({ count: 1, time: time() }));
  await killAndAwaitRestart(service);
  expect(JSON.parse(readFileSync(file, 'utf8')).count).toBe(1);
  await service.stop();
});

test('during a restart delay the state is starting; stop cancels the restart, and start skips the delay', async () => {
  const { box, service } = await install({ actions: [{ type: 'restart', delayMs: 3_600_000 }] });
  for (const verb of ['start', 'stop'] as const) {
    await kill(service);
    await eventually(() => service.status()).toMatchObject({ state: 'starting', pid: null });
    await service[verb]();
  }
  expect(box.notes()).toEqual(['start', 'start']);
  expect(box.processes()).toEqual([]);
});

test.each([
  ['an uncaught exception', 'setTimeout(() => { throw new Error("late"); })', ['start', 'start']],
  ['stopping itself with a code', 'stop(3)', ['start', 'stop', 'start']],
  ['process.exit(2)', 'setTimeout(() => process.exit(2), 10)', ['start', 'start']],
])('%s is a failure', async (_, code, notes) => {
  const { box, service } = await install(
    { actions: [RESTART] },
    `customCommand(_, { stop }) { ${code}; }`,
  );
  await service.customCommand(200);
  await eventually(box.notes).toEqual(notes);
  await service.stop();
});

test('neither a stop from outside nor stopping itself with code 0 is a failure', async () => {
  const { box, service } = await install(
    { actions: [RESTART] },
    'exitCode: 7, customCommand: (_, { stop }) => stop(0)',
  );
  const waysToStop = [
    () => service.stop(),
    async () => process.kill((await service.status()).pid!, 'SIGTERM'),
    async () => process.kill(parentOf((await service.status()).pid!), 'SIGTERM'),
    () => service.customCommand(200),
  ];
  const exitCodes: unknown[] = [];
  for (const stop of waysToStop) {
    await service.start();
    await stop();
    await eventually(box.processes).toEqual([]);
    exitCodes.push((await service.status()).lastExit!.exitCode);
  }
  expect(exitCodes).toEqual([7, 7, 7, 0]);
  expect(box.notes()).toEqual(waysToStop.flatMap(() => ['start', 'stop']));
});

test('a restart whose start hook fails is the next failure, and gets the permanent arguments', async () => {
  const hook =
    'start({ args }) { note("start", ...args); if (args.length === 0) throw new Error("no"); }';
  const box = sandbox();
  const recovery = { actions: [RESTART, RESTART, { type: 'none' as const }] };
  const service = await installService({ entry: box.program(hook).file, recovery });
  await service.start({ args: ['once'] });
  await kill(service);
  await eventually(box.processes).toEqual([]);
  expect(box.notes()).toEqual(['start once', 'start', 'start']);
});

test('a recovery program that is missing is logged', async () => {
  const recovery: Recovery = {
    actions: [{ type: 'run', delayMs: 0 }],
    command: 'no-such-pager now',
  };
  // A folder on PATH that this user cannot read would turn the error into EACCES.
  const { box, service } = await install(recovery, '', { PATH: '/usr/bin:/bin' });
  await kill(service);
  await eventually(box.processes).toEqual([]);
  expect((await service.logs()).at(-1)!.text).toMatch(
    /^The recovery program no-such-pager failed: .*ENOENT/,
  );
});

test('the embedded manager refuses the reboot action', async () => {
  const box = sandbox();
  const { exitCode, stderr } = await box
    .program()
    .run('install', '--manager', 'embedded', '--recovery', 'restart/0/reboot/0');
  expect(exitCode).toBe(1);
  expect(stderr).toEqual(expect.stringContaining('embedded cannot reboot'));
  expect(box.leftovers()).toEqual([]);
});

test('when its supervisor is killed, a service stops cleanly and its children end too', async () => {
  const { box, service } = await install({ actions: [RESTART] }, STARTS_A_CHILD);
  process.kill(parentOf((await service.status()).pid!), 'SIGKILL');
  await eventually(box.processes).toEqual([]);
  expect(box.notes()).toEqual(['start', 'stop']);
  expect((await service.status()).state).toBe('stopped');
  expect((await service.logs()).map(({ text }) => text)).toContain(
    'The supervisor has gone, so the service stops.',
  );
  await service.start();
  await service.uninstall();
  expect(box.processes()).toEqual([]);
  expect(box.leftovers()).toEqual([]);
});

test('status says why a service whose supervisor was killed has stopped', async () => {
  const { box, service } = await install(undefined);
  process.kill(parentOf((await service.status()).pid!), 'SIGKILL');
  await eventually(box.processes).toEqual([]);
  expect((await service.status()).lastExit).toMatchObject({
    exitCode: 1,
    error: 'The supervisor has gone, so the service stops.',
  });
});

test('stale files of a killed service and supervisor do not count as running, and their pid is never signalled', async () => {
  const { box, service } = await install({ actions: [RESTART] });
  const pid = (await service.status()).pid!;
  const supervisor = parentOf(pid);
  for (const each of [pid, supervisor]) process.kill(each, 'SIGSTOP');
  for (const each of [pid, supervisor]) process.kill(each, 'SIGKILL');
  await eventually(box.processes).toEqual([]);

  const bystander = spawn('sleep', ['1000'], { env: { PATH: process.env.PATH } });
  onTestFinished(() => void bystander.kill());
  const statusFile = join(box.runFolder(), 'status.json');
  writeFileSync(
    statusFile,
    readFileSync(statusFile, 'utf8').replace(`:${pid},`, `:${bystander.pid},`),
  );
  expect(await service.status()).toMatchObject({ state: 'stopped', pid: null });
  await service.restart();
  await service.uninstall();
  expect(bystander.signalCode).toBe(null);
  expect(box.leftovers()).toEqual([]);
});
