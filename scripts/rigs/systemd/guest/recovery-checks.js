import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS } from '../../guest/commands.js';
import { isAlive, until, untilState } from '../../guest/programs.js';
import { scenario } from '../../guest/scenario.js';
import { show, systemctl, managerTools } from './manager-tools.js';

const restart = (delayMs) => ({ type: 'restart', delayMs });

/** Recovery lists, by who runs them. systemd runs a list only if all its actions are the same restart. */
const LISTS = {
  systemd: (delayMs) => ({ actions: [restart(delayMs)] }),
  supervisor: (delayMs) => ({ actions: [restart(delayMs), { type: 'none' }] }),
};

export async function checkRecovery() {
  await scenario(
    'recovery: systemd restarts after a kill and a failure, not after exit code 0',
    async (createProbe) => {
      const probe = createProbe('again');
      const service = await probe.install({ recovery: LISTS.systemd(0), args: ['always'] });
      await service.start({ args: ['once'] });
      process.kill((await probe.event('start')).pid, 'SIGKILL');
      assert.deepEqual((await probe.event('start', 2)).args, ['always']);
      await service.customCommand(COMMANDS.fail);
      await probe.event('start', 3);
      assert.equal((await show(probe)).NRestarts, '2');
      await service.customCommand(COMMANDS.finish);
      await untilState(managerTools, probe, 'stopped');
      await service.start();
      assert.equal(await managerTools.state(probe), 'running');
    },
  );

  await scenario(
    'the recovery list runs in order: restart, restart later, run a program',
    async (createProbe) => {
      const probe = createProbe('list');
      const command = ['/bin/sh', '-c', 'echo "$KEELKIT_FAILURE_COUNT" > paged'];
      const actions = [restart(0), restart(5000), { type: 'run', delayMs: 0 }];
      const service = await probe.install({ start: true, recovery: { actions, command } });
      const { MainPID } = await show(probe);
      for (const count of [1, 2, 3]) {
        const { pid } = await probe.event('start', count);
        await until(async () => (await show(probe)).StatusText === 'running');
        assert.deepEqual(
          [(await service.status()).pid, (await show(probe)).MainPID],
          [pid, MainPID],
        );
        await service.customCommand(COMMANDS.crash);
      }
      await untilState(managerTools, probe, 'stopped');
      assert.equal(readFileSync(join(probe.folder, 'paged'), 'utf8'), '3\n');
      const [, , , crashed, restarted] = probe.events;
      assert.ok(restarted.time - crashed.time >= 5000);
    },
  );

  await scenario('recovery: with backoff, each delay is longer', async (createProbe) => {
    const probe = createProbe('backoff');
    const recovery = { actions: [restart(2000)], backoff: { factor: 4 } };
    const service = await probe.install({ start: true, recovery });
    for (const [index, delayMs] of [2000, 8000].entries()) {
      await service.customCommand(COMMANDS.crash);
      const { restarts } = await probe.untilRunning(index + 2);
      const [crashed, restarted] = probe.events.slice(-2);
      assert.ok(restarted.time - crashed.time >= delayMs);
      assert.equal(restarts, index + 1);
    }
  });

  for (const [who, list] of Object.entries(LISTS)) {
    await scenario(`recovery by ${who}: stop cancels a pending restart`, async (createProbe) => {
      const probe = createProbe(`due-${who}`);
      const service = await probe.install({ start: true, recovery: list(600_000) });
      await service.customCommand(COMMANDS.crash);
      await until(() => !isAlive(probe.events[0].pid));
      await until(async () => (await service.status()).isRecovering);
      assert.equal((await service.status()).state, 'starting');
      await service.stop();
      assert.equal(await managerTools.state(probe), 'stopped');
    });

    await scenario(
      `recovery by ${who}: a stop that fails is not recovered`,
      async (createProbe) => {
        const probe = createProbe(`asked-${who}`);
        probe.plan({ stop: { exitCode: 3, moreMs: 60_000, sleepMs: 10_000 } });
        await probe.install({ start: true, recovery: list(0), stopTimeoutMs: 1000 });
        await systemctl('stop', probe);
        assert.deepEqual(
          [await managerTools.state(probe), await managerTools.exitCode(probe)],
          ['stopped', 3],
        );
        assert.deepEqual(probe.hooks, ['start', 'stop']);
      },
    );

    await scenario(
      `recovery by ${who}: a start that fails with nobody waiting is tried again`,
      async (createProbe) => {
        const probe = createProbe(`retry-${who}`);
        probe.plan({ start: { throws: 'No database' } });
        const service = await probe.install({ recovery: list(3000) });
        await systemctl('start', probe, '--no-block');
        await until(async () => (await service.status()).lastExit);
        probe.plan({});
        await untilState(managerTools, probe, 'running');
        assert.deepEqual(probe.hooks, ['start']);
      },
    );
  }

  await scenario('processes that a service leaves running end with it', async (createProbe) => {
    const probe = createProbe('parent');
    const service = await probe.install({ start: true });
    await service.customCommand(COMMANDS.spawn);
    const { child } = await probe.event('child');
    assert.ok(isAlive(child));
    await service.stop();
    await until(() => !isAlive(child));
    assert.equal(probe.events[0].env.NOTIFY_SOCKET, undefined);
  });
}
