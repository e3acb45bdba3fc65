import assert from 'node:assert/strict';
import { COMMANDS, LINE_COUNT } from '../../guest/commands.js';
import { call, until } from '../../guest/programs.js';
import { scenario } from '../../guest/scenario.js';
import { alice, startSystemdOfAlice } from './account-checks.js';
import { MAIN_PROCESSES } from './manager-tools.js';

export async function checkUserScope() {
  for (const { mainProcess, recoveryFlag } of MAIN_PROCESSES) {
    await scenario(
      `the user scope: the lines before a crash, the watchdog and a restart from inside (${mainProcess})`,
      async (createProbe) => {
        const probe = createProbe(`own-${mainProcess}`);
        const cli = (...words) =>
          call(process.execPath, probe.cliArgs(...words), { ...alice, maxBuffer: Infinity });
        const untilRunning = async (count) => {
          const { pid } = await probe.event('start', count);
          await until(async () => {
            const status = JSON.parse(await cli('status', '--json'));
            return status.state === 'running' && status.pid === pid;
          });
        };
        await startSystemdOfAlice();
        const flags = ['--recovery', recoveryFlag, '--recovery-reset', '0'];
        await cli('install', '--scope', 'user', '--start', '--health-interval', '3', ...flags);

        await cli('command', String(COMMANDS.printAndCrash));
        await untilRunning(2);
        const log = await cli('logs', '--lines', String(LINE_COUNT + 100));
        assert.equal(log.match(/ line \d+$/gm).length, LINE_COUNT);
        assert.match(log, /Error: A planned crash/);

        await cli('command', String(COMMANDS.block));
        await untilRunning(3);
        await cli('command', String(COMMANDS.restart));
        await untilRunning(4);
        assert.deepEqual(probe.events.at(-1).args, ['again']);
        await cli('uninstall');
      },
    );
  }
}
