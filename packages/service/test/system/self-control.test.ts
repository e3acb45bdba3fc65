import * as fs from 'node:fs';
import { join } from 'node:path';
import { describe, test } from 'vitest';
import { terminal } from '../../../../test/support/terminal.js';
import { sandboxWithManagers } from '../support/fake-managers.js';
import { eventually, parentOf, sandbox } from '../support/sandbox.js';

const CHILD = `process.getBuiltinModule('node:child_process')`;
const OPEN = `(await (await import('@keelkit/service')).openService('greeter'))`;
const RESTART_AT_ONCE = `recovery: { actions: [{ type: 'restart', delayMs: 0 }] },`;

describe.concurrent('a restart from inside', () => {
  const CALLERS = {
    'the hook itself': `await ${OPEN}.restart({ args: ['again'] })`,
    'a child with an empty environment': `${CHILD}.execFileSync(process.execPath, [process.argv[1], 'restart', '--', 'again'],
      { env: { ...process.env, KEELKIT_RUN_FOLDER: undefined } })`,
    'a detached child that a timer waits for': `setTimeout(() => ${CHILD}.spawnSync(process.execPath,
      [process.argv[1], 'restart', '--', 'again'], { detached: true }))`,
    "the hook, without the supervisor's socket": `fs.rmSync(process.env.KEELKIT_RUN_FOLDER + '/supervisor.sock');
      await ${OPEN}.restart({ args: ['again'] })`,
    'a detached child': `setTimeout(() => ${CHILD}.spawn(process.execPath, [process.argv[1], 'restart', '--', 'again'],
      { detached: true, stdio: 'ignore' }).unref())`,
  };
  test.for([
    ...Object.keys(CALLERS).map((caller) => ['embedded', caller]),
    ['systemd', 'the hook itself'],
    ['launchd', 'the hook itself'],
  ])('under %s, by %s, brings the service back', async ([manager, caller], context) => {
    const box = sandboxWithManagers({ context });
    const { ok, status } = box.program(`async customCommand() { ${CALLERS[caller]}; }`);
    await ok('install', '--start', '--manager', manager, '--scope', 'user', '--env=PATH');
    const before = await status();
    await ok('command', '128');
    await eventually(box.notes, context).toEqual(['start', 'stop', 'start again']);
    await eventually(status, context).toMatchObject({ state: 'running', restarts: 0 });
    context.expect((await status()).pid).not.toBe(before.pid);
    await ok('uninstall');
  });

  test('the program of a recovery action can start the service', async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(
      `recovery: { actions: [{ type: 'run', delayMs: 0 }], command: [process.execPath, process.argv[1], 'start'] }`,
    );
    await ok('install', '--start');
    process.kill((await status()).pid, 'SIGKILL');
    await eventually(box.notes, context).toEqual(['start', 'start']);
    await ok('uninstall');
  });
});

describe.concurrent('removed sockets', () => {
  const REMOVALS = {
    'its sockets': (run) =>
      ['control.sock', 'supervisor.sock'].forEach((name) => fs.rmSync(join(run, name))),
    'its run folder': (run) => fs.rmSync(run, { recursive: true }),
  };

  test.for(Object.keys(REMOVALS))(
    'without %s, a service runs once and still obeys',
    async (what, context) => {
      const box = sandbox({ context });
      const { ok, status } = box.program();
      await ok('install', '--start');
      const { pid } = await status();
      REMOVALS[what](box.runFolder());
      await ok('start');
      await ok('pause');
      context.expect(await status()).toMatchObject({ state: 'paused', pid });
      await eventually(() => fs.existsSync(join(box.runFolder(), 'supervisor.sock')), context).toBe(
        true,
      );
      REMOVALS[what](box.runFolder());
      await ok('uninstall');
      context.expect([box.notes(), box.processes()]).toEqual([['start', 'pause', 'stop'], []]);
    },
  );

  test('a supervisor that cannot create its socket again is found by its command line', async (context) => {
    const box = sandbox({ context });
    const { ok, launch, status } = box.program();
    await ok('install', '--start');
    const { pid } = await status();
    const processes = [pid, parentOf(pid)];
    for (const each of processes) process.kill(each, 'SIGSTOP');
    REMOVALS['its run folder'](box.runFolder());
    try {
      await ok('start');
      context.expect(await status()).toMatchObject({ state: 'running', pid });
    } finally {
      for (const each of processes) process.kill(each, 'SIGCONT');
    }
    await launch('uninstall').ended;
    context.expect([box.notes(), box.processes()]).toEqual([['start', 'stop'], []]);
  });

  test('a removal during the start does not stop the service, and a later one loses no new line', async (context) => {
    const box = sandbox({ context });
    const { ok } = box.commandLine(
      box.module(
        'greeter.mjs',
        `if (process.argv.includes('--installed')) fs.rmSync(${JSON.stringify(box.runFolder())} + '/supervisor.sock');
        await runService({ start() {}, stop() { note('stop'); }, customCommand() {
          fs.rmSync(process.env.KEELKIT_RUN_FOLDER, { recursive: true });
          console.log('still here');
        } });`,
      ),
    );
    await ok('install', '--start');
    await eventually(() => fs.existsSync(join(box.runFolder(), 'supervisor.sock')), context).toBe(
      true,
    );
    await ok('command', '128');
    context
      .expect([await ok('logs'), box.notes()])
      .toEqual([context.expect.stringContaining('still here'), []]);
    await ok('uninstall');
  });

  test('a command right after the removal of the run folder reaches the host', async (context) => {
    const box = sandbox({ context });
    const { ok, run } = box.program('canStop: false');
    await ok('install', '--start');
    REMOVALS['its run folder'](box.runFolder());
    context.expect((await run('stop')).stderr).toContain('does not accept stop');
    await ok('uninstall');
  });

  test('a command reaches a host that restores its files while the manager is being asked', async (context) => {
    const box = sandboxWithManagers({ context });
    const { ok, run, status } = box.program('canStop: false');
    await ok('install', '--start', '--manager', 'systemd', '--scope', 'user');
    const { pid } = await status();
    context.expect(pid).toBeGreaterThan(1);
    // The next call of systemctl, and no later one, resumes the host and waits for its files.
    box.write(
      'slow/systemctl',
      `#!/bin/sh
      rm "$0"
      kill -CONT ${pid}
      until [ -e ${box.runFolder()}/status.json ]; do sleep 0.02; done
      exec ${box.folder}/bin/systemctl "$@"`,
      0o755,
    );
    process.kill(pid, 'SIGSTOP');
    REMOVALS['its run folder'](box.runFolder());
    box.setEnv({ PATH: `${box.folder}/slow:${box.env().PATH}` });
    const { stderr } = await run('stop');
    await ok('uninstall');
    context.expect(stderr).toContain('does not accept stop');
  });

  test("a service whose name begins with another's is not taken for it", async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program();
    await ok('install', '--name', 'mail');
    await ok('install', '--name', 'mail relay', '--start');
    context.expect(await status('--name', 'mail')).toMatchObject({ state: 'stopped' });
    await ok('uninstall', '--name', 'mail');
    context.expect(box.notes()).toEqual(['start']);
    await ok('uninstall', '--name', 'mail relay');
  });

  test('a run in a console is not joined by a second one', async (context) => {
    const box = sandbox({ context });
    const { ok, run, launch } = box.program();
    const first = launch();
    await eventually(box.notes, context).toEqual(['start']);
    fs.rmSync(join(box.runFolder(), 'control.sock'));
    context.expect((await run()).stderr).toMatch(/already running/);
    await ok('stop');
    context.expect([(await first.ended).exitCode, box.notes()]).toEqual([0, ['start', 'stop']]);
  });
});

describe.concurrent('SIGHUP', () => {
  const RELOADS = `canReload: true, reload() { note('reload'); },`;

  test.for([
    ['runs the stop hook', '', ['start', 'stop'], 'stopped'],
    [
      'runs the stop hook before the recovery',
      RESTART_AT_ONCE,
      ['start', 'stop', 'start'],
      'running',
    ],
    ['reloads', RELOADS, ['start', 'reload'], 'running'],
    [
      "is left to the program's own listener",
      `start() { process.on('SIGHUP', () => note('own')); }`,
      ['own'],
      'running',
    ],
  ])('under a manager, it %s', async ([, members, notes, state], context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(members);
    await ok('install', '--start');
    process.kill((await status()).pid, 'SIGHUP');
    await eventually(box.notes, context).toEqual(notes);
    await eventually(status, context).toMatchObject({ state });
    await ok('uninstall');
  });

  test('the supervisor passes it on, and the command reloads too', async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(RELOADS);
    await ok('install', '--start');
    context.expect(await ok('reload')).toBe('Reloaded greeter.\n');
    process.kill(parentOf((await status()).pid), 'SIGHUP');
    await eventually(box.notes, context).toEqual(['start', 'reload', 'reload']);
    await ok('uninstall');
  });

  test('in a terminal it reloads, until the terminal closes', async (context) => {
    const box = sandbox({ context });
    const { file, status } = box.program(RELOADS);
    const screen = terminal(`${process.execPath} ${file}`, box.env(), box.folder, context);
    await screen.shows('Press Ctrl+C');
    const { pid } = await status();
    process.kill(pid, 'SIGHUP');
    await screen.shows('has reloaded');
    process.kill(parentOf(pid), 'SIGKILL');
    await eventually(box.notes, context).toEqual(['start', 'reload', 'stop']);
  });
});

describe.concurrent('node:cluster', () => {
  const CLUSTER = `
    async start({ args, log }) {
      const cluster = process.getBuiltinModule('node:cluster');
      if (cluster.isPrimary) await Promise.all([1, 2].map(() => new Promise((resolve) => cluster.fork().on('message', resolve))));
      else process.send('ready');
      log.warn(cluster.isPrimary ? 'primary' : 'worker', ...args);
    },
    stop() { note('stop', process.send ? 'worker' : 'primary'); },`;
  const STOPS = ['stop primary', 'stop worker', 'stop worker'];

  test('workers of an installed service run its start and stop hooks', async (context) => {
    const box = sandbox({ context });
    const { ok } = box.program(CLUSTER);
    await ok('install');
    await ok('start', '--', 'once');
    await ok('stop');
    context.expect(box.notes()).toEqual(STOPS);
    context
      .expect((await ok('logs')).match(/warn {2}\w+ once/g).sort())
      .toEqual(['primary', 'worker', 'worker'].map((each) => `warn  ${each} once`));
    await ok('uninstall');
  });

  test("a silent worker with arguments of its own runs the hooks, and its output is the program's", async (context) => {
    const box = sandbox({ context });
    const { ok } = box.program(`name: 'greeter', start() {
      const cluster = process.getBuiltinModule('node:cluster');
      if (cluster.isWorker) return console.log(process.argv.at(-1));
      cluster.setupPrimary({ args: ['--role', 'web'], silent: true });
      cluster.fork().process.stdout.on('data', (text) => note(String(text)));
    }`);
    await ok('install', '--start');
    await eventually(box.notes, context).toEqual(['web\n']);
    await ok('uninstall');
  });

  test('workers in a console run them too', async (context) => {
    const box = sandbox({ context });
    const { ok, launch, status } = box.program(CLUSTER);
    const running = launch();
    await eventually(status, context).toMatchObject({ state: 'running' });
    await ok('stop');
    context.expect([(await running.ended).exitCode, box.notes()]).toEqual([0, STOPS]);
  });
});

test.concurrent.for([3_600_000, -3_600_000])(
  'a step of the wall clock by %i ms cuts off no hook',
  async (stepMs, context) => {
    const box = sandbox({ context });
    const step = box.write(
      'step.cjs',
      `const { now } = Date;
    Date.now = () => now() + (require('node:fs').existsSync(${JSON.stringify(join(box.folder, 'stepped'))}) ? ${stepMs} : 0);`,
    );
    box.setEnv({ NODE_OPTIONS: `${box.env().NODE_OPTIONS ?? ''} --require ${step}` });
    const hook = (name) =>
      `${name}() { fs.rmSync('stepped', { force: true }); block(700); fs.writeFileSync('stepped', ''); block(900); note('${name}'); },`;
    const { ok } = box.program(['start', 'pause', 'stop'].map(hook).join(''));
    await ok('install', '--start');
    await ok('pause');
    await ok('stop');
    context.expect(box.notes()).toEqual(['start', 'pause', 'stop']);
    await ok('uninstall');
  },
);
