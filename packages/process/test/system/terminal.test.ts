// Ctrl+C and `interactive`, on a real pseudo-terminal.
import { fileURLToPath } from 'node:url';
import { findExecutable } from '@keelkit/process';
import { describe, test, type TestContext } from 'vitest';
import { terminal } from '../../../../test/support/terminal.js';
import { packageFolder } from '../support/children.js';

const CTRL_C = '\x03';
const CTRL_BACKSLASH = '\x1c';
const hasTerminal = process.platform === 'linux' && findExecutable('script') !== undefined;

/** In `code`, `sh(options)` runs `script`. */
function inTerminal(context: TestContext, code: string, script: string) {
  const CODE = `import { run } from '@keelkit/process';
    const sh = (options) => run('sh', ['-c', process.env.SCRIPT], options);
    const modes = async () => (await run('stty', ['-g'], { stdin: 'inherit' })).stdout;
    ${code}`;
  const command = `"${process.execPath}" --input-type=module -e "$CODE"`;
  return terminal(command, { CODE, SCRIPT: script }, fileURLToPath(packageFolder), context);
}

describe.runIf(hasTerminal).concurrent('after Ctrl+C', () => {
  const options = `{ output: 'inherit', killAfterMs: 60_000, signal: globalThis.signal }`;
  const slowCleanUp = `trap 'echo second signal; exit' TERM; trap 'sleep 0.4; echo saved; exit' INT
    echo ready; while :; do sleep 0.05; done`;

  test.for([
    ['has no handler', '', 130],
    [
      'exits in its handler',
      `process.on('SIGINT', () => process.exit(process.listenerCount('SIGINT')))`,
      1,
    ],
    ['uses signal-exit', `(await import('signal-exit')).onExit(() => {})`, 130],
    [
      'has two copies of the package and uses signal-exit',
      `(await import('signal-exit')).onExit(() => {});
      (await import(import.meta.resolve('@keelkit/process') + '?copy')).start('sleep', ['600'])`,
      130,
    ],
    [
      'aborts the run',
      `const controller = new AbortController(); globalThis.signal = controller.signal;
      setTimeout(() => process.prependOnceListener('SIGINT', () => controller.abort()))`,
      0,
    ],
  ] as const)('a program can clean up if its parent %s', async ([, before, status], context) => {
    const code = `${before}; const running = sh(${options}).catch(() => {});
      setTimeout(console.log, 20, 'listening'); await running;`;
    const screen = inTerminal(context, code, `sleep 0.1; ${slowCleanUp}`);
    let seen = await screen.shows('ready');
    if (!seen.includes('listening')) seen += await screen.shows('listening');
    seen += await screen.answer(CTRL_C, 'saved');
    context.expect([seen.includes('second signal'), await screen.closed]).toEqual([false, status]);
  });

  test('a program that goes on is still asked to end', async (context) => {
    const script = `trap : INT; trap 'echo asked; exit' TERM; echo ready; while :; do sleep 0.05; done`;
    const screen = inTerminal(
      context,
      `await sh({ output: 'inherit', killAfterMs: 1000 })`,
      script,
    );
    await screen.shows('ready');
    await screen.answer(CTRL_C, 'asked');
    context.expect(await screen.closed).toBe(130);
  });

  test("a shell's background commands, which ignore it, are not waited for", async (context) => {
    const code = `await sh({ output: 'inherit', killAfterMs: 600_000 })`;
    const screen = inTerminal(context, code, `sh -c 'echo ready; exec sleep 600' & wait`);
    await screen.shows('ready');
    screen.type(CTRL_C);
    context.expect(await screen.closed).toBe(130);
  });
});

describe.runIf(hasTerminal).concurrent('an interactive program', () => {
  const editor = `trap 'echo got INT' INT; trap 'echo got QUIT' QUIT; [ -t 0 -a -t 1 -a -t 2 ] && echo editing
    until read line; do :; done; echo "read $line"`;
  const stay = `console.log('back'); setTimeout(() => {}, 600_000)`;

  test('alone gets Ctrl+C and Ctrl+\\, until it has ended', async (context) => {
    const screen = inTerminal(context, `await sh({ interactive: true }); ${stay}`, editor);
    await screen.shows('editing');
    await screen.answer(CTRL_C, 'got INT');
    await screen.answer(CTRL_BACKSLASH, 'got QUIT');
    await screen.answer('plums\r', 'read plums');
    await screen.shows('back');
    screen.type(CTRL_C);
    context.expect(await screen.closed).toBe(130);
  });

  test("is not disturbed by the app's listeners, which come back in order", async (context) => {
    const code = `const calls = [], note = (name) => () => calls.push(name), removed = note('removed');
      process.on('SIGINT', note('on')).once('SIGINT', note('once')).once('SIGINT', removed);
      const editing = sh({ interactive: true });
      process.off('SIGINT', removed).on('SIGINT', () => console.log('calls', calls.splice(0).join(), 'end'));
      await editing; ${stay}`;
    const screen = inTerminal(context, code, editor);
    await screen.shows('editing');
    const seen = (await screen.answer(CTRL_C, 'got INT')) + (await screen.answer('\r', 'back'));
    context.expect(seen).not.toContain('calls');
    context.expect(await screen.answer(CTRL_C, 'end')).toContain('calls on,once end');
    context.expect(await screen.answer(CTRL_C, 'end')).toContain('calls on end');
  });

  test('that Ctrl+C ends fails its run, and its parent goes on', async (context) => {
    const code = `await sh({ interactive: true }).catch((error) => console.log(error.code, error.signal))`;
    // A shell can lose a signal that arrives just before `exec`, so the program itself says when it runs.
    const program = `exec node --eval 'console.log("editing"); setTimeout(() => {}, 600_000)'`;
    const screen = inTerminal(context, code, program);
    await screen.shows('editing');
    await screen.answer(CTRL_C, 'PROCESS_KILLED SIGINT');
    context.expect(await screen.closed).toBe(0);
  });

  test('that is killed in raw mode leaves the modes as they were', async (context) => {
    const code = `const before = await modes();
      await sh({ interactive: true }).catch(() => {}); const restored = await modes();
      await sh({ stdin: 'inherit' }).catch(() => {});
      console.log('same', before === restored, before === await modes(), 'end')`;
    const screen = inTerminal(context, code, 'stty raw -echo; kill -KILL $$');
    context.expect(await screen.shows('end')).toContain('same true false');
  });

  test('takes the keys from an open prompt, and gives them back', async (context) => {
    const code = `const { createInterface } = await import('node:readline/promises');
      const prompt = createInterface(process.stdin, process.stdout);
      await prompt.question('first?'); await sh({ interactive: true });
      console.log('raw', process.stdin.isRaw, 'answer', await prompt.question('second?'), 'end'); prompt.close()`;
    const screen = inTerminal(context, code, editor);
    await screen.shows('first?');
    await screen.answer('\r', 'editing');
    await screen.answer(CTRL_C, 'got INT');
    await screen.answer('plums\r', 'read plums');
    await screen.shows('second?');
    context.expect(await screen.answer('pears\r', 'end')).toContain('raw true answer pears');
    context.expect(await screen.closed).toBe(0);
  });
});
