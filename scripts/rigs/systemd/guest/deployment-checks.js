import assert from 'node:assert/strict';
import { copyFileSync, mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { listServices } from '@keelkit/service';
import { COMMANDS } from '../../guest/commands.js';
import { BUNDLE } from '../../guest/probe-service.js';
import { scenario } from '../../guest/scenario.js';
import { MAIN_PROCESSES, managerTools, show, systemctl } from './manager-tools.js';

export async function checkDeployment() {
  await scenario(
    'update: a service follows its link, needs no old release, and survives a bad one',
    async (createProbe) => {
      const probe = createProbe('linked');
      const link = join(probe.folder, 'current');
      const entryOf = (release) => join(probe.folder, release, 'app.mjs');
      function deploy(release) {
        rmSync(link, { force: true });
        symlinkSync(release, link);
        return probe.cli('install', '--update', '--start', '--recovery', 'restart/0/none');
      }
      for (const release of ['first', 'second', 'bad']) mkdirSync(join(probe.folder, release));
      for (const release of ['first', 'second']) copyFileSync(BUNDLE, entryOf(release));
      writeFileSync(
        entryOf('bad'),
        `if (process.argv[2] === 'run') throw new Error('A bad release');
        await import('../second/app.mjs');`,
      );
      probe.program = entryOf('current');

      await deploy('first');
      await deploy('second');
      rmSync(join(probe.folder, 'first'), { recursive: true });
      await systemctl('restart', probe);
      assert.deepEqual(probe.hooks, ['start', 'stop', 'start', 'stop', 'start']);

      await assert.rejects(deploy('bad'), { message: /A bad release/ });
      await deploy('second');
      await probe.cli('status', '--check', '--min-uptime', '10');
      assert.deepEqual(probe.hooks.slice(5), ['stop', 'start']);
    },
  );

  for (const { mainProcess, recovery } of MAIN_PROCESSES) {
    await scenario(`update: from inside the service (${mainProcess})`, async (createProbe) => {
      const probe = createProbe(`self-${mainProcess}`);
      const options = { recovery, controlTimeoutMs: 60_000, args: ['old'], start: true };
      const service = await probe.install(options);
      await service.customCommand(COMMANDS.updateFromChild);
      await probe.untilRunning(2);
      assert.deepEqual(probe.hooks, ['start', 'command', 'stop', 'start']);
      const { pid, args } = probe.events.at(-1);
      assert.deepEqual(args, ['new']);
      // The new options have no recovery, and so no supervisor.
      assert.equal(Number((await show(probe)).MainPID), pid);
    });
  }

  await scenario(
    'update: a service that depends on the updated one runs again, and both are listed',
    async (createProbe) => {
      const [base, top] = [createProbe('lower'), createProbe('upper')];
      await base.install();
      await top.install({ dependencies: ['lower'], start: true });
      await base.install({ update: true, args: ['new'] });
      for (const probe of [base, top]) {
        assert.deepEqual(probe.hooks, ['start', 'stop', 'start']);
        assert.equal(await managerTools.state(probe), 'running');
      }

      await systemctl('stop', top);
      const listed = (await listServices({ scope: 'system' }))
        .filter(({ name }) => [base.name, top.name].includes(name))
        .map(({ name, manager, state, pid }) => [name, manager, state, pid]);
      assert.deepEqual(listed, [
        ['lower', 'systemd', 'running', base.events.at(-1).pid],
        ['upper', 'systemd', 'stopped', null],
      ]);
    },
  );
}
