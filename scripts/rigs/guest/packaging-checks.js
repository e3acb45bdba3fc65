// Checks of a bundle and of `programService`, which every real manager must pass.
import assert from 'node:assert/strict';
import { copyFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { COMMANDS } from './commands.js';
import { BUNDLE } from './probe-service.js';
import { isAlive, until, untilState } from './programs.js';
import { scenario } from './scenario.js';

const PROGRAM_PROBE = fileURLToPath(new URL('program-probe.js', import.meta.url));

export async function checkPackaging(managerTools) {
  await scenario(
    'one file: a bundle installs, recovers and uninstalls itself, away from the packages',
    async (createProbe) => {
      const probe = createProbe('bundled');
      probe.program = join(probe.folder, 'agent.mjs');
      copyFileSync(BUNDLE, probe.program);
      await managerTools.prepareBundle?.(probe);
      // Under systemd, this list needs the supervisor, which the bundle has to write out.
      await probe.cli('install', '--recovery', 'restart/0/none', '--start', '--', 'a b');
      assert.equal(await managerTools.state(probe), 'running');
      const { pid, args } = await probe.event('start');
      assert.deepEqual(args, ['a b']);

      await probe.cli('command', String(COMMANDS.crash));
      await until(() => !isAlive(pid));
      await managerTools.recover?.(probe);
      await probe.untilRunning(2);
      await probe.cli('uninstall');
      assert.deepEqual(probe.hooks, ['start', 'command', 'start', 'stop']);
      assert.deepEqual(await managerTools.leftovers(probe), []);
    },
  );

  await scenario(
    'programService: the ready line, the log, a stop, a killed host and the exit code',
    async (createProbe) => {
      const probe = createProbe('wrapped');
      probe.program = PROGRAM_PROBE;
      await probe.cli('install', '--start', '--', 'a b');
      assert.deepEqual(probe.events[0]?.args, ['a b']);
      assert.equal(await managerTools.state(probe), 'running');
      await until(async () => (await managerTools.log(probe)).includes('now serving'));

      const service = await probe.open();
      if (managerTools.hasSignals) await service.reload().then(() => probe.event('reload'));
      await service.stop();
      assert.equal(isAlive(probe.events[0].pid), false);
      assert.equal(await managerTools.exitCode(probe), 0);
      if (managerTools.hasSignals) assert.deepEqual(probe.hooks, ['start', 'reload', 'stop']);

      await service.start();
      const { pid, host } = await probe.event('start', 2);
      assert.equal((await service.status()).pid, host);
      process.kill(host, 'SIGKILL');
      await until(() => !isAlive(pid));
      await untilState(managerTools, probe, 'stopped');

      await service.start();
      probe.signal('quit');
      await untilState(managerTools, probe, 'stopped');
      assert.equal(await managerTools.exitCode(probe), 7);
    },
  );
}
