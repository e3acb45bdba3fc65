import assert from 'node:assert/strict';
import { COMMANDS, MEMORY_LIMIT_MIB } from '../../guest/commands.js';
import { call } from '../../guest/programs.js';
import { scenario } from '../../guest/scenario.js';
import { MAIN_PROCESSES, managerTools, show, unitOf } from './manager-tools.js';

export async function checkOutOfMemory() {
  for (const { mainProcess, recovery } of MAIN_PROCESSES) {
    await scenario(
      `out of memory: the kernel kills the host, and it is recovered (${mainProcess})`,
      async (createProbe) => {
        const probe = createProbe(`greedy-${mainProcess}`);
        const service = await probe.install({ recovery, start: true });
        const before = await show(probe);
        // The guest has no swap, so the kernel has to kill the largest process of the unit.
        const limit = `MemoryMax=${MEMORY_LIMIT_MIB}M`;
        await call('systemctl', ['set-property', '--runtime', await unitOf(probe), limit]);

        await service.customCommand(COMMANDS.allocate);
        const { lastExit, restarts } = await probe.untilRunning(2);
        assert.match(await managerTools.log(probe), /killed by the OOM killer/);
        assert.deepEqual(probe.hooks, ['start', 'command', 'start']);
        assert.equal(restarts, 1);
        const after = await show(probe);
        assert.equal(after.ActiveState, 'active');
        if (mainProcess === 'supervisor') {
          assert.deepEqual([lastExit.signal, after.MainPID], ['SIGKILL', before.MainPID]);
        }
      },
    );
  }
}
