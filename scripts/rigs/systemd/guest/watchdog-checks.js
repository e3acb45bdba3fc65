// Checks of systemd's own watchdog, beyond those that every manager must pass.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { OVER_LIMIT_MS, WATCHED } from '../../guest/health-checks.js';
import { scenario } from '../../guest/scenario.js';
import { managerTools, systemctl } from './manager-tools.js';

export async function checkWatchdog() {
  await scenario(
    "watchdog: another account's service outlives a slow start, a pause, a slow reload and a slow stop",
    async (createProbe) => {
      const probe = createProbe('unhurried');
      const slow = { blockMs: OVER_LIMIT_MS };
      probe.plan({ start: slow, reload: slow, stop: slow });
      const limits = { startTimeoutMs: 60_000, controlTimeoutMs: 60_000, stopTimeoutMs: 60_000 };
      const options = { ...WATCHED, ...limits, user: 'alice', canReload: true, start: true };
      const service = await probe.install(options);
      await service.pause();
      await sleep(OVER_LIMIT_MS);
      await service.continue();
      await systemctl('reload', probe);
      await systemctl('stop', probe);
      assert.deepEqual(probe.hooks, ['start', 'pause', 'continue', 'reload', 'stop']);
      assert.doesNotMatch(await managerTools.log(probe), /Watchdog timeout/);
      assert.equal(await managerTools.exitCode(probe), 0);
    },
  );
}
