import * as fs from 'node:fs';
import { join } from 'node:path';
import { previewInstall } from '@keelkit/service';
import { describe, test } from 'vitest';
import { startNode } from '../../../../test/support/node.js';
import { sandboxWithManagers } from '../support/fake-managers.js';
import { eventually, parentOf, sandbox } from '../support/sandbox.js';

const RESTART_AT_ONCE = `recovery: { actions: [{ type: 'restart', delayMs: 0 }] },`;
const WATCHED = `healthIntervalMs: 50, healthTimeoutMs: 2000,`;
const BLOCKS_ON_COMMAND = `customCommand() { setTimeout(block, 50); },`;

const readUnit = (box) =>
  fs.readFileSync(join(box.folder, 'config/systemd/user/greeter.service'), 'utf8');

describe.concurrent('the watchdog', () => {
  test('a blocked service is killed, and recovered', async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(WATCHED + RESTART_AT_ONCE + BLOCKS_ON_COMMAND);
    await ok('install', '--start');
    await ok('command', '128');
    await eventually(status, context).toMatchObject({
      state: 'running',
      restarts: 1,
      lastExit: {
        signal: 'SIGKILL',
        error: 'greeter blocked its event loop for too long, and was killed.',
      },
    });
    await ok('uninstall');
  });

  test('so is one that blocks as soon as it has started', async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(
      `${WATCHED} health() { block(); }, start() { process.nextTick(() => setImmediate(block)); }`,
    );
    await ok('install', '--start');
    await eventually(status, context).toMatchObject({
      state: 'stopped',
      lastExit: { signal: 'SIGKILL' },
    });
    await ok('uninstall');
  });

  test('in a console, the process ends', async (context) => {
    const box = sandbox({ context });
    const { exitCode, stderr } = await box
      .program(`${WATCHED} start() { setTimeout(block, 50); }`)
      .run();
    context
      .expect([exitCode, stderr])
      .toEqual([null, context.expect.stringContaining('is blocked')]);
  });

  test('a hook may block for its own time, and a suspended service is not taken for blocked', async (context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(`${WATCHED} customCommand() { block(3500); }`);
    await ok('install', '--start');
    const { pid } = await status();
    await ok('command', '128');
    const processes = [parentOf(pid), pid];
    for (const each of processes) process.kill(each, 'SIGSTOP');
    await new Promise((resolve) => setTimeout(resolve, 3500));
    for (const each of processes) process.kill(each, 'SIGCONT');
    await ok('status', '--check');
    context.expect(await status()).toMatchObject({ pid, restarts: 0 });
    await ok('uninstall');
  });

  test("under systemd, it is systemd's own", async (context) => {
    const box = sandboxWithManagers({ context });
    const { ok } = box.program(WATCHED);
    await ok('install', '--start', '--manager', 'systemd', '--scope', 'user');
    context.expect(readUnit(box)).toContain('\nWatchdogSec=3000ms\n');
    const heartbeats = () =>
      box.systemd
        .notifications('greeter.service')
        .filter((line) => line === 'WATCHDOG_USEC=3000000 WATCHDOG=1');
    await eventually(() => heartbeats().length, context).toBeGreaterThan(1);
    await ok('uninstall');
  });
});

describe.concurrent("a unit's ExecReload waits for the hook, and reports its failure", () => {
  const RELOADS = `start() {}, canReload: true, reload() { note('reload'); if (fs.existsSync('bad')) throw new Error('Line 3 is wrong'); }`;
  function installerOf(box) {
    box.module('greeter.mjs', `export default { ${RELOADS} };`);
    return box.commandLine(
      box.module('install.mjs', `await runInstaller({ module: 'greeter.mjs' });`),
    );
  }

  test.for([
    ['for a program', (box) => box.program(RELOADS), []],
    ['for a module', installerOf, []],
    ['with a supervisor', (box) => box.program(RELOADS), ['--recovery', 'restart/0/none']],
  ])('%s', async ([, create, flags], context) => {
    const box = sandboxWithManagers({ context });
    const { ok } = create(box);
    await ok('install', '--start', '--manager', 'systemd', '--scope', 'user', ...flags);
    const unit = readUnit(box);
    context.expect(unit.includes('\nOOMPolicy=continue\n')).toBe(flags.length > 0);
    const [, ...words] = /^ExecReload=(.*)/m
      .exec(unit)[1]
      .match(/"[^"]*"/g)
      .map((word) => JSON.parse(word));
    const reload = () => startNode(words, { cwd: box.folder, env: box.env() }, context).ended;
    context.expect(await reload()).toMatchObject({ exitCode: 0 });
    box.write('bad', '');
    context
      .expect(await reload())
      .toMatchObject({ exitCode: 1, stderr: context.expect.stringContaining('Line 3 is wrong') });
    context.expect(box.notes()).toEqual(['reload', 'reload']);
    await ok('uninstall');
  });
});

describe.concurrent('status', () => {
  test('--check passes only while the service is running and healthy', async (context) => {
    const box = sandbox({ context });
    const { ok, run, status } = box.program(`healthIntervalMs: 50, healthFailureThreshold: 1e6,
      async health() { await sleep(300); if (fs.existsSync('sick')) throw new Error('The disk is full'); }`);
    const check = async () => (await run('status', '--check')).exitCode;
    context.expect(await check()).toBe(1);
    await ok('install', '--start');
    context
      .expect(await ok('status', '--check'))
      .toMatch(
        /^greeter is running .*\nHealth: healthy\nUptime: .*\d+ s\nMemory: [\d.]+ MiB\nRestarts: 0\n$/,
      );
    const sick = box.write('sick', '');
    await eventually(status, context).toMatchObject({ health: 'unhealthy' });
    const failed = await run('status', '--check', '--json');
    context
      .expect([failed.exitCode, JSON.parse(failed.stdout).healthError])
      .toEqual([1, 'The health hook of greeter failed: The disk is full']);
    fs.rmSync(sick);
    await eventually(check, context).toBe(0);
    await ok('pause');
    context.expect(await check()).toBe(1);
    await ok('uninstall');
  });

  test('--min-uptime waits, and fails as soon as the process has been replaced', async (context) => {
    const box = sandbox({ context });
    const { ok, run } = box.program(`${RESTART_AT_ONCE}
      start() { if (fs.existsSync('bad')) setTimeout(() => process.exit(3), 2500); }`);
    await ok('install', '--start');
    const passed = JSON.parse(await ok('status', '--check', '--min-uptime', '2', '--json'));
    context.expect(passed.uptimeMs).toBeGreaterThanOrEqual(1990);
    context.expect(await run('status', '--min-uptime', '2')).toMatchObject({ exitCode: 2 });

    box.write('bad', '');
    await ok('restart');
    const failed = await run('status', '--check', '--min-uptime', '3600');
    context.expect(failed.exitCode).toBe(1);
    context.expect(failed.stderr).toMatch(/before its minimum uptime|is not running/);
    await ok('uninstall');
  });

  test('says that a restart is due, and a failed start says that it has cancelled it', async (context) => {
    const box = sandbox({ context });
    const { ok, run, status } = box.program(
      `start() { if (fs.existsSync('bad')) throw new Error('No database'); }`,
    );
    await ok('install', '--start', '--recovery', 'restart/3600000');
    process.kill((await status()).pid, 'SIGKILL');
    await eventually(status, context).toMatchObject({ state: 'starting', isRecovering: true });
    context.expect(await ok('status')).toContain('Recovery is restarting it.');

    box.write('bad', '');
    context.expect((await run('start')).stderr).toMatch(/now stays stopped.*No database/s);
    context.expect(await status()).not.toHaveProperty('isRecovering');
    context.expect((await run('start')).stderr).not.toContain('stays stopped');
    await ok('uninstall');
  });

  test('--check fails for a blocked service that has no watchdog', async (context) => {
    const box = sandbox({ context });
    const { ok, run, status } = box.program(BLOCKS_ON_COMMAND);
    await ok('install', '--start');
    await ok('command', '128');
    await eventually(status, context).toMatchObject({ state: 'running', health: 'unresponsive' });
    context
      .expect(await run('status', '--check'))
      .toMatchObject({ exitCode: 1, stderr: context.expect.stringContaining('unresponsive') });
    process.kill((await status()).pid, 'SIGKILL');
    await ok('uninstall');
  });
});

describe.concurrent('a failure that the service finds itself', () => {
  const GROWS = `globalThis.kept = Buffer.alloc(300 * 2 ** 20, 1)`;
  test.for([
    [
      'failed health checks',
      `healthIntervalMs: 20, health: () => !globalThis.isSick, customCommand() { globalThis.isSick = true; }`,
      /failed 3 health checks/,
    ],
    [
      'its own memory',
      `customCommand() { ${GROWS}; }`,
      /uses [\d.]+ MiB of memory, which is over its limit of 280 MiB/,
    ],
    [
      "a child's memory",
      `customCommand() { process.getBuiltinModule('node:child_process').spawn(process.execPath, ['-e', '${GROWS}; setInterval(() => {}, 1e6)']); }`,
      /over its limit/,
    ],
  ])('%s sets off recovery, after the stop hook', async ([, members, reason], context) => {
    const box = sandbox({ context });
    const { ok, status } = box.program(RESTART_AT_ONCE + members);
    await ok('install', '--start', '--max-memory', '280');
    await ok('command', '128');
    await eventually(box.notes, context).toEqual(['start', 'stop', 'start']);
    context.expect(await status()).toMatchObject({
      restarts: 1,
      lastExit: { exitCode: 1, error: context.expect.stringMatching(reason) },
    });
    await ok('uninstall');
  });
});

describe('backoff', () => {
  async function delaysOf(recovery) {
    const entry = sandbox().program().file;
    const { actions } = JSON.parse(
      await previewInstall({ entry, manager: 'embedded', recovery }),
    ).recovery;
    return actions.map(({ type, delayMs }) => `${type} ${delayMs}`).join(', ');
  }

  test.for([
    [{ backoff: { maxDelayMs: 5000 } }, 'restart 1000, restart 2000, restart 4000, restart 5000'],
    [
      { actions: [{ type: 'restart', delayMs: 0 }], backoff: { factor: 10, maxDelayMs: 1000 } },
      'restart 0, restart 100, restart 1000',
    ],
    [{ actions: [{ type: 'restart' }, { type: 'none' }], backoff: {} }, 'restart 1000, none 1000'],
  ])('%j repeats the last action with growing delays', async ([recovery, delays], { expect }) => {
    expect(await delaysOf(recovery)).toBe(delays);
  });

  test('a factor that hardly grows is refused', async ({ expect }) => {
    await expect(delaysOf({ backoff: { factor: 1 } })).rejects.toThrow(
      'factor must be 1.1 or more',
    );
  });

  test('the supervisor waits longer after each failure', async (context) => {
    const box = sandbox({ context });
    const { ok } = box.program(
      `start() { note('start'); if (fs.readFileSync('notes', 'utf8').split('\\n').length < 5) setTimeout(() => process.exit(3), 50); }`,
    );
    await ok('install', '--start', '--recovery', 'restart/100', '--recovery-backoff', '0.3');
    await eventually(() => box.notes().length, context).toBe(4);
    context
      .expect((await ok('logs')).match(/(?<=follows in )[\d.]+/g))
      .toEqual(['0.1', '0.2', '0.3']);
    await ok('uninstall');
  });
});
