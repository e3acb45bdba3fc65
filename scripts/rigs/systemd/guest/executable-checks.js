import assert from 'node:assert/strict';
import { copyFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS } from '../../guest/commands.js';
import { call } from '../../guest/programs.js';
import { scenario } from '../../guest/scenario.js';
import { alice } from './account-checks.js';
import { MAIN_PROCESSES, managerTools, show, systemctl } from './manager-tools.js';

const EXECUTABLE = '/opt/probe';

export async function checkExecutable() {
  for (const { mainProcess, recoveryFlag } of MAIN_PROCESSES) {
    await scenario(
      `one file: a single executable reloads, recovers and upgrades (${mainProcess})`,
      async (createProbe) => {
        const probe = createProbe(`sea-${mainProcess}`);
        const file = join(probe.folder, 'agent');
        const cli = (...words) => call(file, probe.cliArgs(...words).slice(1));
        const flags = ['--update', '--start', '--user', 'alice', '--recovery', recoveryFlag];
        copyFileSync(EXECUTABLE, file);
        await cli('install', ...flags, '--', 'a b');
        const { pid, uid, args, env } = await probe.event('start');
        assert.deepEqual([uid, args, env.NODE_OPTIONS], [alice.uid, ['a b'], undefined]);
        assert.equal(Number((await show(probe)).MainPID) === pid, mainProcess === 'host');

        await systemctl('reload', probe);
        await cli('command', String(COMMANDS.crash));
        await probe.untilRunning(2);
        assert.deepEqual(probe.hooks, ['start', 'reload', 'command', 'start']);

        copyFileSync(EXECUTABLE, `${file}.new`);
        renameSync(`${file}.new`, file);
        await cli('install', ...flags, '--', 'new');
        assert.deepEqual((await probe.event('start', 3)).args, ['new']);
        await cli('uninstall');
        assert.deepEqual(probe.hooks.slice(4), ['stop', 'start', 'stop']);
        assert.deepEqual(await managerTools.leftovers(probe), []);
        rmSync(file);
      },
    );
  }
}
