// Service checks that apply only to Windows.
import assert from 'node:assert/strict';
import { closeSync, existsSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { previewInstall } from '@keelkit/service';
import { COMMANDS } from '../../guest/commands.js';
import { call, isAlive, until, untilState } from '../../guest/programs.js';
import { RESTART } from '../../guest/recovery-lists.js';
import { scenario } from '../../guest/scenario.js';
import { ProbeService } from '../../guest/probe-service.js';
import {
  ERROR_PROCESS_ABORTED,
  readKey,
  sc,
  sendControl,
  SERVICES,
  managerTools,
} from './manager-tools.js';

export async function checkWindowsService() {
  await scenario('the registry has the options', async (createProbe) => {
    const probe = createProbe('shown');
    await probe.install({
      displayName: 'Shown name',
      startMode: 'manual',
      account: 'LocalService',
      env: { A: 'b' },
      dependencies: ['Db', 'Web@1'],
    });
    const key = await readKey(`${SERVICES}\\shown`);
    assert.deepEqual(
      [key.DisplayName, key.Start, key.ObjectName, key.Environment, key.DependOnService],
      ['Shown name', '0x3', 'NT AUTHORITY\\LocalService', 'A=b', 'Db\\0Web$1'],
    );
    assert.match(key.ImagePath, /^"C:\\Program Files\\nodejs\\node.exe" "C:\\my project\\/);
  });

  await scenario('the arguments of sc start replace the permanent ones', async (createProbe) => {
    const probe = createProbe('given');
    await probe.install({ args: ['always'] });
    await sc('start', probe, 'once', 'grün');
    assert.deepEqual((await probe.event('start')).args, ['once', 'grün']);
  });

  await scenario(
    "Windows's own controls pause and continue a service, and send it a command",
    async (createProbe) => {
      const probe = createProbe('controlled');
      probe.plan({ pause: { waitFor: 'go' } });
      await probe.install({ start: true });
      const [PAUSE, CONTINUE] = [2, 3];
      assert.ok(sendControl(probe, PAUSE));
      assert.equal(await managerTools.state(probe), 'pausing');
      probe.signal('go');
      await untilState(managerTools, probe, 'paused');
      assert.ok(sendControl(probe, CONTINUE));
      await untilState(managerTools, probe, 'running');
      assert.ok(sendControl(probe, 200));
      assert.equal((await probe.event('command')).code, 200);
      assert.deepEqual(probe.hooks, ['start', 'waiting', 'pause', 'continue', 'command']);
    },
  );

  await scenario(
    'a start hook that blocks is killed, and start and status say so',
    async (createProbe) => {
      const probe = createProbe('stuck');
      probe.plan({ start: { blockMs: 600_000 } });
      const service = await probe.install({ startTimeoutMs: 500, recovery: RESTART });
      await assert.rejects(service.start(), {
        code: 'SERVICE_START_FAILED',
        message: /blocked past its time limit/,
      });
      assert.match((await service.status()).lastExit.error, /blocked past its time limit/);
      assert.equal(await managerTools.exitCode(probe), 1);
    },
  );

  for (const command of ['crash', 'fail'])
    await scenario(
      `a failure that needs recovery does not report a stop (${command})`,
      async (createProbe) => {
        const probe = createProbe(`recovered-${command}`);
        const service = await probe.install({ start: true, recovery: RESTART });
        await service.customCommand(COMMANDS[command]);
        await until(() => !isAlive(probe.events[0].pid));
        await untilState(managerTools, probe, 'stopped');
        assert.equal(await managerTools.exitCode(probe), ERROR_PROCESS_ABORTED);
      },
    );

  await scenario(
    'a blocked stop hook reports its stop, so that no recovery follows',
    async (createProbe) => {
      const probe = createProbe('unrecovered');
      probe.plan({ stop: { blockMs: 600_000 } });
      const service = await probe.install({ start: true, recovery: RESTART, stopTimeoutMs: 500 });
      await assert.rejects(service.stop(), { code: 'SERVICE_TIMEOUT' });
      assert.equal(await managerTools.exitCode(probe), 1);
    },
  );

  await scenario(
    'a blocked service whose pipe is full still has a state, and can be stopped',
    async (createProbe) => {
      const probe = createProbe('full');
      const env = { NODE_PENDING_PIPE_INSTANCES: '2' };
      const service = await probe.install({
        manager: 'embedded',
        env,
        start: true,
        stopTimeoutMs: 500,
      });
      await service.customCommand(COMMANDS.block);
      await probe.event('blocking');
      for (let asked = 0; asked < 4; asked++)
        assert.equal((await service.status()).state, 'running');
      await assert.rejects(service.stop(), { code: 'SERVICE_TIMEOUT' });
    },
  );

  await scenario(
    'the host replaces its status file even while a reader has it open',
    async (createProbe) => {
      const service = await createProbe('read').install({ manager: 'embedded', start: true });
      const statusFile = join(process.env.LOCALAPPDATA, 'keelkit/services/read/run/status.json');
      const fd = openSync(statusFile);
      setTimeout(closeSync, 100, fd);
      await service.pause();
      assert.equal(JSON.parse(readFileSync(statusFile, 'utf8')).state, 'paused');
    },
  );

  await scenario(
    'a blocked service with a recovery list is killed by stop',
    async (createProbe) => {
      const probe = createProbe('stubborn');
      const service = await probe.install({ start: true, recovery: RESTART, stopTimeoutMs: 500 });
      await service.customCommand(COMMANDS.block);
      await probe.event('blocking');
      await assert.rejects(service.stop(), { code: 'SERVICE_TIMEOUT' });
      assert.equal(isAlive(probe.events[0].pid), false);
    },
  );

  await scenario(
    "a user's account, every recovery action and delayed start are accepted",
    async (createProbe) => {
      const probe = createProbe('everything');
      const actions = ['restart', 'run', 'reboot', 'none'].map((type) => ({ type }));
      const user = process.env.USERNAME;
      await probe.install({
        user,
        password: 'unused',
        startMode: 'delayed',
        recovery: { actions, command: ['page.cmd'] },
      });
      const key = await readKey(`${SERVICES}\\everything`);
      assert.deepEqual([key.ObjectName, key.DelayedAutoStart], [`.\\${user}`, '0x1']);
    },
  );

  await scenario(
    "the recovery command can be a batch file, and runs in the service's folder",
    async (createProbe) => {
      const probe = createProbe('paged');
      writeFileSync(join(probe.folder, 'page.cmd'), '@echo %1 %KEELKIT_FAILURE_COUNT% >>paged');
      const recovery = { actions: [{ type: 'run', delayMs: 0 }], command: ['page.cmd', 'n%1%'] };
      const paged = () =>
        existsSync(join(probe.folder, 'paged')) &&
        readFileSync(join(probe.folder, 'paged'), 'utf8');
      // Wine does not run recovery actions, so this check runs the registered command itself.
      const service = await probe.install({ recovery });
      const preview = await previewInstall({ ...probe.installOptions, recovery });
      const line = JSON.parse(preview.match(/"command": (".*")/)[1]).replace('%1%', '3');
      await call('cmd', ['/s', '/c', `"${line}"`], {
        cwd: 'C:\\windows\\system32',
        windowsVerbatimArguments: true,
      });
      assert.equal(paged(), 'n3 3 \r\n');
      await service.uninstall();

      await (
        await probe.install({ manager: 'embedded', recovery, start: true })
      ).customCommand(COMMANDS.crash);
      await until(() => paged().endsWith('n1 1 \r\n'));
    },
  );

  await scenario('each line is reported as an event of its level', async (createProbe) => {
    const probe = createProbe('talk');
    const service = await probe.install({ start: true });
    await service.customCommand(COMMANDS.print);
    await service.stop();
    const events = readFileSync('C:\\wine.log', 'utf8').matchAll(
      /:(\w+):eventlog:ReportEventW L"(.*)"/g,
    );
    assert.deepEqual(Array.from(events, ([, level, text]) => `${level} ${text}`).slice(-7), [
      'trace talk has started.',
      'trace plain, 100% gr\\00fcn',
      'warn careful',
      'err two\\n',
      'err lines',
      'trace printed',
      'trace talk has stopped.',
    ]);
  });

  await scenario(
    'the embedded manager restarts a service after a crash, and keeps its log',
    async (createProbe) => {
      const probe = createProbe('embedded');
      await probe.cli('install', '--manager', 'embedded', '--recovery', 'restart/0', '--start');
      const service = await probe.open();
      await service.pause();
      await service.customCommand(COMMANDS.crash);
      await probe.event('start', 2);
      await service.stop();
      assert.deepEqual(probe.hooks, ['start', 'pause', 'command', 'start', 'stop']);
      assert.match(await probe.cli('logs'), /A planned crash/);
    },
  );

  await scenario(
    'status answers if the process ends while its pipe is busy',
    async (createProbe) => {
      const probe = createProbe('ending');
      const env = { NODE_PENDING_PIPE_INSTANCES: '1' };
      const service = await probe.install({ manager: 'embedded', env, start: true });
      const { pid } = await probe.event('start');
      await service.customCommand(COMMANDS.block);
      // The request that gets no answer takes the only instance of the pipe, so the next has to wait.
      await until(async () => (await service.status()).health === 'unresponsive');
      await Promise.all([service.status(), sleep(100).then(() => process.kill(pid))]);
      await until(async () => (await service.status()).state === 'stopped');
      assert.deepEqual(probe.hooks, ['start', 'command', 'blocking']);
    },
  );

  await scenario('boot: an automatic and a manual service are installed', async () => {
    await new ProbeService('automatic').install();
    await new ProbeService('manual').install({ startMode: 'manual' });
  });
}

export async function checkAfterReboot() {
  await scenario('boot: an automatic service starts, and a manual one stays stopped', async () => {
    await until(
      async () => (await managerTools.state(new ProbeService('automatic'))) === 'running',
    );
    assert.deepEqual(
      ['automatic', 'manual'].map((name) => new ProbeService(name).hooks),
      [['start'], []],
    );
  });
}
