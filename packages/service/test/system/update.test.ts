import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test, type TestContext } from 'vitest';
import { sandboxWithManagers } from '../support/fake-managers.js';
import { eventually, isRoot } from '../support/sandbox.js';

const START = `async start({ args, log }) {
  note('start', ...args, process.env.REGION ?? '-');
  log('Started with', ...args);
  if (args[0] === 'bad') throw new Error('A bad argument.');
  if (args[0] === 'slow') await sleep(30_000);
},`;

function setUp(context: TestContext, manager: string, members = '') {
  const box = sandboxWithManagers({ context });
  const app = box.program(START + members);
  const folder = dirname(box.runFolder());
  const registration = {
    systemd: join(box.folder, 'config/systemd/user/greeter.service'),
    launchd: join(box.folder, 'Library/LaunchAgents/greeter.plist'),
  }[manager];
  const paths = () => [
    ...fs.readdirSync(folder).flatMap((name) => (name === 'run' ? [] : join(folder, name))),
    ...(registration ? [registration] : []),
  ];
  return {
    box,
    app,
    folder,
    install: (...args: string[]) =>
      app.ok('install', '--update', '--manager', manager, '--scope', 'user', ...args),
    update: (...args: string[]) => app.ok('install', '--update', ...args),
    contents: () => paths().map((path) => [path, fs.readFileSync(path, 'utf8')]),
    stamps: () => paths().map((path) => fs.statSync(path).ctimeMs),
    lastStart: () => box.notes().findLast((note) => note.startsWith('start')),
  };
}

describe.concurrent('install --update', () => {
  test.for(['embedded', 'systemd', 'launchd'])(
    'installs, changes, does nothing, and rolls back under %s',
    async (manager, context) => {
      const { box, app, folder, install, update, contents, stamps, lastStart } = setUp(
        context,
        manager,
        `afterInstall() { note('step'); },`,
      );
      await install('--start', '--env', 'REGION=eu', '--env', 'OLD=1', '--', 'one');
      const options = ['--env', 'REGION=private', '--recovery', 'restart/5/none/0', '--', 'two'];
      const output = await update(...options);
      expect(output).toMatch(/args: changed.*env REGION: changed.*env OLD: removed.*restarted/s);
      expect(output).not.toMatch(/private|two/);
      expect(box.notes()).toEqual(['step', 'start one eu', 'stop', 'start two private']);

      const [before, { pid }] = [stamps(), await app.status()];
      expect(JSON.parse(await update('--json', ...options))).toMatchObject({ pid, changes: [] });
      expect(stamps()).toEqual(before);

      fs.appendFileSync(join(folder, 'supervisor.program.cjs'), '// Of another version.\n');
      const old = contents();
      const failed = await app.run('install', '--update', '--start-mode', 'manual', '--', 'bad');
      expect(failed.exitCode).toBe(1);
      expect(failed.stderr).toMatch(/The update failed.*A bad argument.*It was rolled back/s);
      expect(contents()).toEqual(old);
      expect(lastStart()).toBe('start two private');
      expect(await app.status()).toMatchObject({ state: 'running' });
      if (manager === 'systemd')
        expect(box.calls().findLast((call) => /able /.test(call))).toMatch(/^enable/);
      expect(await app.ok('logs')).toContain('Started with one');
      await app.ok('uninstall');
      expect(box.allLeftovers()).toEqual([]);
    },
  );

  test('leaves a stopped service stopped, and refuses another manager', async (context) => {
    const { box, app, install, update, contents } = setUp(context, 'launchd');
    await install();
    const old = contents();
    const { stderr } = await app.run('install', '--update', '--dry-run', '--description', 'New');
    expect(stderr).toContain('leave it stopped:\n  description: "greeter" -> "New"');
    const refused = await app.run('install', '--update', '--manager', 'embedded');
    expect(refused.stderr).toContain(
      'cannot change the manager of greeter from launchd to embedded',
    );
    expect(contents()).toEqual(old);
    await update('--', 'two');
    expect(await update('--', 'two')).toContain('is up to date. Its code is not compared');
    expect(box.notes()).toEqual([]);
    await update('--start', '--', 'two');
    expect(box.notes()).toEqual(['start two -']);
    await app.ok('uninstall');
  });

  test('restarts for new code, even without canStop, and keeps a pause', async (context) => {
    const { box, app, install, update } = setUp(context, 'embedded', 'canStop: false,');
    await install('--start');
    await app.ok('pause');
    fs.writeFileSync(app.file, fs.readFileSync(app.file));
    expect(await update()).toContain('is up to date');
    fs.appendFileSync(app.file, '\n// A new version.');
    expect(await update()).toMatch(/its code: changed.*is paused/s);
    expect(box.notes()).toEqual(['start -', 'pause', 'stop', 'start -', 'pause']);
    await app.ok('uninstall');
  });

  test('restarts when a link leads to another release', async (context) => {
    const box = sandboxWithManagers({ context });
    for (const release of ['1', '2'])
      box.program(
        `start() { note(import.meta.url.split('/').at(-2)); },`,
        `${release}/greeter.mjs`,
      );
    const link = join(box.folder, 'current');
    const app = box.commandLine(join(link, 'greeter.mjs'));
    for (const release of ['1', '2']) {
      fs.rmSync(link, { force: true });
      fs.symlinkSync(release, link);
      await app.ok('install', '--update', '--start', '--manager', 'embedded');
    }
    expect(box.notes()).toEqual(['1', 'stop', '2']);
    await app.ok('uninstall');
  });

  test('repairs an update that was killed, and rolls back to what ran before it', async (context) => {
    const { app, folder, install, contents, lastStart } = setUp(context, 'systemd');
    await install('--start', '--', 'one');
    const old = contents();
    const killed = app.launch('install', '--update', '--stop-timeout', '0.1', '--', 'slow');
    await eventually(lastStart, context).toBe('start slow -');
    killed.child.kill('SIGKILL');
    await killed.ended;
    process.kill((await app.status()).pid, 'SIGKILL');
    const record = JSON.parse(fs.readFileSync(join(folder, 'service.json'), 'utf8'));
    expect(record).toMatchObject({ format: 1, phase: 'installed', args: ['slow'] });

    expect((await app.run('install', '--update', '--', 'bad')).stderr).toContain('rolled back');
    expect(contents()).toEqual(old);
    expect(lastStart()).toBe('start one -');
    await app.ok('uninstall');
  });

  test('does not start a service that was stopped after a killed update', async (context) => {
    const { app, install, update, lastStart } = setUp(context, 'embedded');
    await install('--start', '--', 'one');
    const killed = app.launch('install', '--update', '--stop-timeout', '0.1', '--', 'slow');
    await eventually(lastStart, context).toBe('start slow -');
    killed.child.kill('SIGKILL');
    await killed.ended;
    await app.run('stop');
    expect(await update('--', 'two')).toMatch(/an earlier update: not finished.*is stopped/s);
    await app.ok('uninstall');
  });

  describe('after a rollback that could not start the service', () => {
    async function failAnUpdate(context: TestContext) {
      const tools = setUp(context, 'embedded');
      const { app, install } = tools;
      await install('--start');
      const code = fs.readFileSync(app.file, 'utf8');
      fs.writeFileSync(app.file, code.replace("args[0] === 'bad'", 'true'));
      expect((await app.run('install', '--update')).stderr).toContain('greeter is stopped');
      fs.writeFileSync(app.file, code);
      return tools;
    }

    test('the next update starts it', async (context) => {
      const { app, update } = await failAnUpdate(context);
      expect(await update()).toMatch(/left it stopped\nIt was started\.\ngreeter is running/);
      expect(await update()).toContain('is up to date');
      await app.ok('uninstall');
    });

    test('it is not restarted if it has been started since', async (context) => {
      const { app, folder, update } = await failAnUpdate(context);
      await app.ok('start');
      const { pid } = await app.status();
      expect(JSON.parse(await update('--json'))).toMatchObject({ pid, changes: [] });
      expect(fs.readdirSync(folder)).not.toContain('update.json');
      await app.ok('uninstall');
    });

    test.for(['stop', 'start stop'])('it stays stopped after: %s', async (verbs, context) => {
      const { app, update } = await failAnUpdate(context);
      for (const verb of verbs.split(' ')) await app.ok(verb);
      expect(JSON.parse(await update('--json'))).toMatchObject({ state: 'stopped', changes: [] });
      await app.ok('uninstall');
    });
  });

  test('starts the count of failures again', async (context) => {
    const { box, app, install } = setUp(context, 'embedded');
    for (const version of ['one', 'two']) {
      await install('--start', '--recovery', 'restart/0/none', '--', version);
      process.kill((await app.status()).pid, 'SIGKILL');
      await eventually(app.status, context).toMatchObject({ state: 'running', restarts: 1 });
    }
    expect(box.notes()).toEqual([
      'start one -',
      'start one -',
      'stop',
      'start two -',
      'start two -',
    ]);
    await app.ok('uninstall');
  });

  test.for(['embedded', 'systemd'])(
    'from inside leaves it running under %s',
    async (manager, context) => {
      const { box, app, install, lastStart } = setUp(
        context,
        manager,
        `customCommand(code) {
        // A manager does not pass the sandbox's folders on to the service.
        Object.assign(process.env, JSON.parse(fs.readFileSync('folders.json', 'utf8')));
        const entry = process.argv[1];
        installService({ entry, definition: this, update: true, args: code === 200 ? ['new'] : [] })
          .catch((error) => note(error.code));
      },`,
      );
      const folders = Object.entries(box.env()).filter(([, value]) =>
        value?.startsWith(box.folder),
      );
      box.write('folders.json', JSON.stringify(Object.fromEntries(folders)));
      await install('--start');
      fs.appendFileSync(app.file, '\n// A new version.');
      await app.ok('command', '201');
      await eventually(box.notes, context).toEqual(['start -', 'stop', 'start -']);
      await app.ok('start');
      await app.ok('command', '200');
      if (manager === 'systemd') await eventually(lastStart, context).toBe('start new -');
      else await eventually(box.notes, context).toContain('SERVICE_UNSUPPORTED');
      await eventually(async () => (await app.status()).state, context).toBe('running');
      await app.ok('uninstall');
    },
  );

  test('works in a detached child of the service', async (context) => {
    const { app, install, lastStart } = setUp(
      context,
      'embedded',
      `customCommand() {
        const words = [process.argv[1], 'install', '--update', '--', 'new'];
        process.getBuiltinModule('child_process').spawn(process.execPath, words, { detached: true, stdio: 'ignore' });
      },`,
    );
    await install('--start');
    await app.ok('command', '200');
    await eventually(lastStart, context).toBe('start new -');
    await app.ok('uninstall');
  });

  test('rolls back all of several services, and starts their dependents again', async (context) => {
    const box = sandboxWithManagers({ context });
    const app = box.program(START);
    const deploy = box.commandLine(
      box.module(
        'deploy.mjs',
        `import { installServices, listServices } from '@keelkit/service';
        const shared = { entry: 'greeter.mjs', manager: 'systemd', scope: 'user', update: true };
        const db = (arg) => ({ name: 'db', args: [arg] });
        const web = (arg) => ({ name: 'web', args: [arg], dependencies: ['db'] });
        await installServices([db('db1'), web('web1')], { ...shared, start: true });
        await installServices([db('db2'), web('bad'), { name: 'new' }], shared).catch((error) => note(error.code));
        await installServices([db('db3')], shared);
        note(...(await listServices()).map(({ name, state }) => name + ':' + state));`,
      ),
    );
    await deploy.ok();
    const notes = box.notes().filter((note) => note !== 'stop');
    expect(notes.slice(-4)).toEqual([
      'SERVICE_INSTALL_FAILED',
      'start db3 -',
      'start web1 -',
      'db:running web:running',
    ]);
    expect(notes.slice(-6, -4).sort()).toEqual(['start db1 -', 'start web1 -']);
    for (const name of ['web', 'db']) await app.ok('uninstall', '--name', name);
  });

  test.skipIf(!isRoot)('keeps the account, and refuses another', async (context) => {
    const { app, update } = setUp(context, 'systemd');
    await app.ok('install', '--account', 'LocalService');
    expect(JSON.parse(await update('--json', '--', 'x'))).toMatchObject({
      account: 'daemon',
      scope: 'system',
    });
    const { stderr } = await app.run('install', '--update', '--user', 'root');
    expect(stderr).toContain('cannot change the account of greeter from daemon to root');
    await app.ok('uninstall');
  });
});
