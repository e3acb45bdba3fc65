import assert from 'node:assert/strict';
import { until } from '../../guest/programs.js';
import { RESTART } from '../../guest/recovery-lists.js';
import { scenario } from '../../guest/scenario.js';
import { MAIN_PROCESSES, managerTools, show, systemctl } from './manager-tools.js';

export async function checkReload() {
  for (const { mainProcess, recovery } of MAIN_PROCESSES) {
    await scenario(
      `reload: systemctl reload and SIGHUP to the ${mainProcess}, also with a hook that fails`,
      async (createProbe) => {
        const probe = createProbe(`hup-${mainProcess}`);
        const untilLogged = (text) =>
          until(async () => (await managerTools.log(probe)).includes(text));
        const service = await probe.install({ canReload: true, recovery, start: true });
        const { pid } = await probe.event('start');
        const mainPid = Number((await show(probe)).MainPID);
        assert.ok(mainPid > 1);
        assert.equal(mainPid === pid, mainProcess === 'host');

        probe.plan({ reload: { sleepMs: 2000 } });
        await systemctl('reload', probe);
        assert.deepEqual(probe.hooks, ['start', 'reload']);
        probe.plan({ reload: { throws: 'Line 3 is wrong' } });
        await assert.rejects(systemctl('reload', probe));
        await untilLogged('Line 3 is wrong');

        probe.plan({ reload: { throws: 'Line 4 is wrong' } });
        process.kill(mainPid, 'SIGHUP');
        await untilLogged('Line 4 is wrong');
        probe.plan({});
        process.kill(mainPid, 'SIGHUP');
        assert.equal((await probe.event('reload', 2)).pid, pid);

        await service.reload();
        assert.deepEqual(probe.hooks, ['start', 'reload', 'reload', 'reload']);
        assert.equal(await managerTools.state(probe), 'running');
      },
    );
  }

  await scenario(
    'SIGHUP to a service that does not reload runs the stop hook, and recovery follows',
    async (createProbe) => {
      const probe = createProbe('hung-up');
      await probe.install({ recovery: RESTART, start: true });
      process.kill((await probe.event('start')).pid, 'SIGHUP');
      const { lastExit } = await probe.untilRunning(2);
      assert.deepEqual(probe.hooks, ['start', 'stop', 'start']);
      assert.match(lastExit.error, /received SIGHUP/);
    },
  );
}
