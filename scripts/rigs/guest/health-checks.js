// Checks of the watchdog, the health hook and the memory limit, which every real manager must pass.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { ALLOCATED_MIB, COMMANDS, MEMORY_LIMIT_MIB } from './commands.js';
import { isAlive, runUnchecked, until } from './programs.js';
import { RESTART } from './recovery-lists.js';
import { scenario } from './scenario.js';

/** The watchdog allows one and a half times `healthTimeoutMs`, so it acts well within `OVER_LIMIT_MS`. */
export const WATCHED = { healthIntervalMs: 1000, healthTimeoutMs: 6000 };
export const OVER_LIMIT_MS = 12_000;

export async function checkHealth(managerTools) {
  /** Waits until the first run has ended and the second is running, and returns the status then. */
  async function untilRecovered(probe) {
    await until(() => !isAlive(probe.events[0].pid));
    await managerTools.recover?.(probe);
    return probe.untilRunning(2);
  }

  for (const { name, recovery, readReason, reason } of managerTools.watchdogs) {
    await scenario(
      `watchdog (${name}): a blocking hook and an idle service live, and a blocked loop is killed`,
      async (createProbe) => {
        const probe = createProbe(`watched-${name}`);
        probe.plan({ command: { blockMs: OVER_LIMIT_MS } });
        const options = { ...WATCHED, controlTimeoutMs: 60_000, recovery, start: true };
        const service = await probe.install(options);
        await service.customCommand(200);
        await sleep(OVER_LIMIT_MS);
        assert.deepEqual(probe.hooks, ['start', 'command']);
        assert.ok(isAlive(probe.events[0].pid));

        probe.plan({});
        await service.customCommand(COMMANDS.block);
        const { lastExit } = await untilRecovered(probe);
        assert.deepEqual(probe.hooks, ['start', 'command', 'command', 'blocking', 'start']);
        if (readReason) await until(async () => reason.test(await readReason(probe)));
        else assert.match(lastExit.error, reason);
      },
    );
  }

  await scenario(
    'health: a failed check fails status --check, and three in a row are a failure',
    async (createProbe) => {
      const probe = createProbe('unhealthy');
      const check = () => runUnchecked(process.execPath, probe.cliArgs('status', '--check'));
      // The second failing check waits for a signal, for as long as the commands here may take.
      const options = { healthIntervalMs: 500, healthTimeoutMs: 300_000, recovery: RESTART };
      const service = await probe.install({ ...options, start: true });
      const passed = await check();
      assert.equal(passed.exitCode, 0, passed.stderr);

      await service.customCommand(COMMANDS.failHealthChecks);
      await until(async () => (await service.status()).health === 'unhealthy');
      const failed = await check();
      assert.equal(failed.exitCode, 1);
      assert.match(failed.stdout, /No database/);
      assert.equal(await managerTools.state(probe), 'running');

      probe.signal('fail-again');
      const { lastExit } = await untilRecovered(probe);
      assert.deepEqual(probe.hooks, ['start', 'command', 'stop', 'start']);
      assert.equal(lastExit.exitCode, 1);
      assert.match(lastExit.error, /3 health checks in a row.*No database/);
      await until(async () => (await service.status()).health === 'healthy');
    },
  );

  await scenario('memory limit: a service over it is stopped as a failure', async (createProbe) => {
    const probe = createProbe('large');
    const recovery = { ...RESTART, maxMemoryBytes: MEMORY_LIMIT_MIB * 2 ** 20 };
    const service = await probe.install({ recovery, start: true });
    await service.customCommand(COMMANDS.allocate);
    const { lastExit } = await untilRecovered(probe);
    assert.deepEqual(probe.hooks, ['start', 'command', 'stop', 'start']);
    const [, used] = /uses ([\d.]+) MiB .* over its limit/.exec(lastExit.error) ?? [];
    assert.ok(Number(used) >= ALLOCATED_MIB, lastExit.error);
  });
}
