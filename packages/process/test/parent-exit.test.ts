import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { findExecutable } from '@keelkit/process';
import { describe, expect, onTestFinished, test } from 'vitest';
import {
  PROCESS_TREE,
  isAlive,
  packageFolder,
  pidsIn,
  posix,
  startParent,
  until,
} from './support/children.js';

const NONE = Array(5).fill(false);

/** Starts a parent that runs a tree of five processes. It runs `before` and `after` around that. */
async function parentWith({ before = '', after = '', tree = PROCESS_TREE }) {
  const { child, ended, shows } = startParent(
    `${before};
    const tree = start('sh', ['-c', process.argv[1]], { tee: true, killAfterMs: 200 });
    await tree.waitForLine('ready');
    ${after};
    console.log('waiting');
    await tree.result;`,
    { args: [tree] },
  );
  async function outcome() {
    const { stdout, exitCode } = await ended;
    const handlerOutput = stdout.match(/^handler.*/gm) ?? [];
    return {
      status: child.signalCode ?? exitCode,
      living: pidsIn(stdout).map(isAlive),
      handlerOutput,
    };
  }
  async function send(signal: NodeJS.Signals) {
    await shows('waiting');
    child.kill(signal);
  }
  return { outcome, send, shows };
}

describe.runIf(posix)('no orphans are left, and the exit status is the same', () => {
  test.each([
    ['process.exit(7)', 7],
    ['throw new Error("crash")', 1],
    ['await new Promise(() => void Promise.reject(new Error("crash")))', 1],
  ])('after %s', async (after, status) => {
    const { outcome } = await parentWith({ after, tree: `trap "" TERM; ${PROCESS_TREE}` });
    expect(await outcome()).toEqual({ status, living: NONE, handlerOutput: [] });
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'] as const)('after %s', async (signal) => {
    const { outcome, send } = await parentWith({
      before: `process.on('exit', () => console.log('handler'))`,
    });
    await send(signal);
    expect(await outcome()).toEqual({ status: signal, living: NONE, handlerOutput: [] });
  });

  describe.each(['before', 'after'])('with a handler added %s the start', (when) => {
    test('that exits later, as the only listener', async () => {
      const { outcome, send } = await parentWith({
        [when]: `process.on('SIGTERM', () => setTimeout(() => {
          console.log('handler', process.listenerCount('SIGTERM'), tree.sendSignal('SIGCONT'));
          process.exit(5);
        }, 100))`,
      });
      await send('SIGTERM');
      expect(await outcome()).toEqual({
        status: 5,
        living: NONE,
        handlerOutput: ['handler 1 true'],
      });
    });

    test('that takes the first signal only', async () => {
      const { outcome, send, shows } = await parentWith({
        [when]: `process.prependOnceListener('SIGINT', () => setTimeout(console.log, 100, 'handler'))`,
      });
      await send('SIGINT');
      await shows('handler');
      await send('SIGINT');
      expect(await outcome()).toEqual({
        status: 'SIGINT',
        living: NONE,
        handlerOutput: ['handler'],
      });
    });

    test('from signal-exit, which raises the signal again', async () => {
      const { outcome, send } = await parentWith({
        [when]: `(await import('signal-exit')).onExit(() => void console.log('handler'))`,
      });
      await send('SIGTERM');
      expect(await outcome()).toEqual({
        status: 'SIGTERM',
        living: NONE,
        handlerOutput: ['handler'],
      });
    });
  });

  test('after all listeners were removed', async () => {
    const { outcome, send } = await parentWith({ after: `process.removeAllListeners('SIGTERM')` });
    await send('SIGTERM');
    expect(await outcome()).toEqual({ status: 'SIGTERM', living: NONE, handlerOutput: [] });
  });

  test('with a second copy of the package', async () => {
    const { outcome, send } = await parentWith({
      after: `const copy = await import(import.meta.resolve('@keelkit/process') + '?copy');
        console.log('pid', copy.start('sleep', ['600']).pid)`,
    });
    await send('SIGTERM');
    expect(await outcome()).toEqual({
      status: 'SIGTERM',
      living: [...NONE, false],
      handlerOutput: [],
    });
  });

  test('if the signal comes with the very start of the program, or with its end', async () => {
    // If the parent has already died, $PPID is the init process, which must not be signalled.
    const signalParent = 'echo pid $$; [ $PPID -gt 1 ] && kill $PPID';
    for (const script of [`${signalParent}; exec sleep 600`, signalParent]) {
      const { child, ended } = startParent(
        `await run('sh', ['-c', process.argv[1]], { output: 'inherit' }); console.log('went on')`,
        { args: [script] },
      );
      await once(child, 'exit');
      const { stdout } = await ended;
      expect([child.signalCode, pidsIn(stdout).map(isAlive)]).toEqual(['SIGTERM', [false]]);
      expect(stdout).not.toContain('went on');
    }
  });
});

test.runIf(posix).each(['process.exit()', 'process.kill(process.pid)'])(
  'a program can log all it wants while it cleans up after %s, and tee shows it',
  async (end) => {
    const script = `trap 'seq 5000 | while read n; do echo $n >&2; done; echo saved; exit' TERM
      sleep 600 & echo ready; wait`;
    const { ended } = startParent(
      `const options = { tee: { stdout: process.stdout }, killAfterMs: Infinity };
      await start('sh', ['-c', process.argv[1]], options).waitForLine('ready');
      ${end}`,
      { args: [script] },
    );
    expect((await ended).stdout).toBe('ready\nsaved\n');
  },
);

test('nothing is hooked on import, or after the last run, however it ends', async () => {
  const { ended } = startParent(
    `const seen = [hooks()];
    await Promise.all([run('node', ['-e', '0']), run('node', ['-e', '0'])]);
    seen.push(hooks());
    await run('keelkit-no-such-program').catch(() => seen.push(hooks()));
    const child = start('node', ['-e', 'setTimeout(() => {}, 600000)']);
    seen.push(hooks());
    await child.kill();
    seen.push(hooks());
    console.log(seen.map((each) => each === before).join());`,
    {
      prelude: `await new Promise(setImmediate);
        const hooks = () => ['SIGINT', 'SIGTERM', 'SIGHUP', 'exit', 'newListener', 'removeListener']
          .map((name) => process.listenerCount(name)).join();
        const before = hooks()`,
    },
  );
  expect((await ended).stdout).toBe('true,true,true,false,true\n');
});

test.runIf(posix)('in a loop of short runs the hooks stay, and go once it has ended', async () => {
  const { ended } = startParent(`
    const hooked = () => process.listenerCount('SIGTERM') > 0;
    for (let loop = 0; loop < 2; loop++) {
      while (!hooked()) await run('true');
      while (hooked()) await new Promise((resolve) => setTimeout(resolve, 50));
      console.log('gone');
    }`);
  expect(await ended).toEqual({ exitCode: 0, stdout: 'gone\ngone\n', stderr: '' });
});

describe.runIf(process.platform === 'linux')('on a real terminal', () => {
  function inTerminal(code: string, script: string) {
    const command = `exec "${process.execPath}" --input-type=module -e "$CODE"`;
    const env = {
      ...process.env,
      SHELL: '/bin/sh',
      SCRIPT: script,
      CODE: `import { run } from '@keelkit/process'; ${code}`,
    };
    const terminal = spawn('script', ['-qec', command, '/dev/null'], { cwd: packageFolder, env });
    onTestFinished(() => void terminal.kill('SIGKILL'));
    const state = {
      screen: '',
      type: (keys: string) => terminal.stdin.write(keys),
      closed: once(terminal, 'close'),
    };
    terminal.stdout.on('data', (text) => (state.screen += text));
    return state;
  }

  test('a program can prompt, though its stdin is closed', async ({ skip }) => {
    skip(!findExecutable('script'), "util-linux's script is absent");
    const terminal = inTerminal(
      `console.log(JSON.stringify((await run('sh', ['-c', process.env.SCRIPT])).stdout))`,
      'printf "Password: " >/dev/tty; read answer </dev/tty; echo "got $answer"',
    );
    await until(() => terminal.screen.includes('Password: '));
    terminal.type('sesame\r');
    await terminal.closed;
    expect(terminal.screen).toContain('"got sesame\\n"');
  });

  test('Ctrl+C ends the parent by SIGINT, and all of the tree', async ({ skip }) => {
    skip(!findExecutable('script'), "util-linux's script is absent");
    const terminal = inTerminal(
      `await run('sh', ['-c', process.env.SCRIPT], { tee: true })`,
      PROCESS_TREE,
    );
    await until(() => terminal.screen.includes('ready'));
    terminal.type('\x03');
    const [status] = await terminal.closed;
    expect([status, pidsIn(terminal.screen).map(isAlive)]).toEqual([130, NONE]);
    expect(terminal.screen).not.toContain('Error');
  });
});

test.runIf(posix)('a program that Node has reaped but not reported gets no signal', async () => {
  const { ended } = startParent(
    `const { spawn, execFileSync } = await import('node:child_process');
    const other = spawn('true').on('exit', () => process.exit(7));
    const { pid } = start('true', [], { killAfterMs: Infinity });
    const isZombie = (each) => /^\\s*Z/.test(execFileSync('ps', ['-o', 'state=', '-p', String(each)]));
    while (![other.pid, pid].every(isZombie));
    const { kill } = process;
    process.kill = (target, signal) => (signal && console.log(signal), kill(target, signal));`,
  );
  expect(await ended).toMatchObject({ exitCode: 7, stdout: '' });
});
