// The service under test. Each hook follows plan.json and records its call in events.jsonl. Both files
// are in the working folder.
import { execFile, spawn } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { openService } from '@keelkit/service';
import { ALLOCATED_MIB, COMMANDS, LINE_COUNT, LONG_LINE } from './commands.js';
import { recordEvent } from './record-event.js';

const allocated = [];
let isHealthy = true;
let failedChecks = 0;

const block = (ms) => Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

const runCommand = (...args) => promisify(execFile)(process.execPath, [process.argv[1], ...args]);

async function waitForFile(name, { signal }) {
  while (!existsSync(name)) await sleep(50, 0, { signal });
}

async function runHook(hook, context, details) {
  const plan = JSON.parse(readFileSync('plan.json', 'utf8'))[hook] ?? {};
  if (plan.waitFor) {
    recordEvent('waiting');
    await waitForFile(plan.waitFor, context);
  }
  if (plan.moreMs) context.requestAdditionalTime(plan.moreMs);
  if (plan.sleepMs) await sleep(plan.sleepMs);
  if (plan.blockMs) block(plan.blockMs);
  if (plan.throws) throw new Error(plan.throws);
  if (context.args.includes(plan.refusesArg))
    throw new Error(`Unknown argument ${plan.refusesArg}`);
  if (plan.exitCode) context.exitCode = plan.exitCode;
  recordEvent(hook, details);
}

const ACTIONS = {
  [COMMANDS.crash]: () =>
    void setTimeout(() => {
      throw new Error('A planned crash');
    }, 200),
  [COMMANDS.fail]: ({ stop }) => stop(7),
  [COMMANDS.finish]: ({ stop }) => stop(0),
  [COMMANDS.block]: () =>
    void setTimeout(() => {
      recordEvent('blocking');
      block(600_000);
    }, 200),
  [COMMANDS.print]({ log }) {
    log('plain, 100% grün');
    log.warn('careful');
    log.error('two\nlines');
    console.log('printed');
  },
  [COMMANDS.spawn]() {
    const options = { detached: true, stdio: 'ignore' };
    recordEvent('child', {
      child: spawn(process.execPath, ['-e', 'setTimeout(() => {}, 6e5)'], options).pid,
    });
  },
  [COMMANDS.failHealthChecks]() {
    isHealthy = false;
  },
  // Only memory that has been written to is resident.
  [COMMANDS.allocate]: () =>
    void setTimeout(() => allocated.push(Buffer.alloc(ALLOCATED_MIB * 2 ** 20, 1)), 200),
  [COMMANDS.restart]: async ({ name }) => (await openService(name)).restart({ args: ['again'] }),
  [COMMANDS.restartFromChild]: ({ name }) => runCommand('restart', '--name', name, '--', 'again'),
  [COMMANDS.updateFromChild]({ name }) {
    const flags = ['--name', name, '--cwd', process.cwd(), '--start-timeout', '30'];
    return runCommand('install', '--update', ...flags, '--', 'new');
  },
  [COMMANDS.printAndCrash]: ({ log }) =>
    void setTimeout(() => {
      const writers = [log, log.warn, console.log, console.error];
      for (let index = 0; index < LINE_COUNT; index++) writers[index % 4](`line ${index}`);
      log.warn(LONG_LINE);
      throw new Error('A planned crash');
    }, 200),
};

export const definition = {
  start: (context) =>
    runHook('start', context, {
      args: context.args,
      instance: context.instance,
      env: process.env,
      uid: process.getuid?.(),
    }),
  stop: (context) => runHook('stop', context),
  shutdown: (context) => runHook('shutdown', context),
  pause: (context) => runHook('pause', context),
  continue: (context) => runHook('continue', context),
  // The next two are hooks only if the install turns them on.
  reload: (context) => runHook('reload', context),
  async health(context) {
    if (isHealthy) return;
    // After the first failure, the service stays up and unhealthy until the check lets it go on.
    if (failedChecks++ > 0) await waitForFile('fail-again', context);
    throw new Error('No database');
  },
  async customCommand(code, context) {
    await runHook('command', context, { code });
    await ACTIONS[code]?.(context);
  },
};
