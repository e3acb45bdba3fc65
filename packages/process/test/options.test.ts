import { mkdirSync, symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { pathToFileURL } from 'node:url';
import { $, ProcessRunner, run, start, type StartOptions } from '@keelkit/process';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, node, posix, startParent } from './support/children.js';

afterEach(() => void vi.unstubAllEnvs());

test('an unknown option gets one warning, which names the nearest option', async () => {
  const { ended } = startParent(`process.on('warning', (w) => console.log(w.code, w.message));
    const missing = 'keelkit-no-such-program', ignore = () => {};
    for (const options of [{ timeoutMS: 1 }, { timeoutMS: 1 }, { reject: false }, { other: undefined }])
      await run(missing, [], options).catch(ignore);
    await start(missing, [], { killOnCrush: true }).waitForLine('', { singal: 1 }).catch(ignore);
    await startDetached(missing, [], { logfile: 'log' }).catch(ignore);
    findExecutable(missing, { preferlocal: true });`);
  const warnings = (await ended).stdout.matchAll(/^PROCESS_UNKNOWN_OPTION .* (\w+);.* (\w+)$/gm);
  expect(Array.from(warnings, ([, given, nearest]) => `${given} ${nearest}`)).toEqual([
    'timeoutMS timeoutMs',
    'reject validExitCodes',
    'killOnCrush killOnCrash',
    'singal signal',
    'logfile logFile',
    'preferlocal preferLocal',
  ]);
});

test.each<StartOptions>([
  { input: '' },
  { stdin: 'pipe' },
  { onLine: () => {} },
  { tee: true },
  { capture: true },
  { idleTimeoutMs: 0 },
  { waitForPipes: true },
])('interactive refuses %o', (options) => {
  const call = () => start('node', [], { interactive: true, ...options });
  expect(call).toThrow(TypeError);
  expect(call).toThrow(new RegExp(`^${Object.keys(options)[0]}.* with interactive: true`));
});

test('killOnCrash and interactive refuse other values in $', () => {
  expect(() => $({ killOnCrash: 'SIGINT' as never }).start`node`).toThrow(/killOnCrash must/);
  expect(() => $({ interactive: 'yes' as never }).start`node`).toThrow(/interactive must/);
});

test.runIf(posix)('interactive needs no terminal, and leaves no listener', async () => {
  const { ended } = startParent(`const { ProcessRunner } = await import('@keelkit/process');
    const runner = new ProcessRunner('echo', ['plums'], { interactive: true }).on('line', () => {});
    await Promise.all([runner.run(), runner.run(), run('./missing', [], { interactive: true }).catch(() => {})]);
    console.log(process.listenerCount('SIGINT') + process.listenerCount('SIGQUIT'));`);
  expect(await ended).toEqual({ exitCode: 0, stdout: 'plums\nplums\n0\n', stderr: '' });
});

describe.runIf(posix)('PWD', () => {
  const pwdWith = async (options: object) =>
    (await run('printenv', ['PWD'], { ...options, validExitCodes: 'any' })).stdout.trim();

  test('follows cwd, however that is given', async () => {
    vi.stubEnv('PWD', process.cwd());
    const folder = tempFolder();
    mkdirSync(join(folder, 'a/b'), { recursive: true });
    symlinkSync('a/b', join(folder, 'link'));
    for (const cwd of [folder, `${folder}/`, relative('.', folder), pathToFileURL(folder)])
      expect(await pwdWith({ cwd })).toBe(folder);
    expect(await pwdWith({ cwd: folder, env: { ...process.env } })).toBe(folder);
    expect(await pwdWith({ cwd: `${folder}/link` })).toBe(`${folder}/link`);
    expect(await pwdWith({ cwd: `${folder}/link/..` })).toBe(`${folder}/a`);
    const runner = new ProcessRunner('printenv', ['PWD'], { cwd: folder });
    expect((await runner.run()).stdout).toBe(`${folder}\n`);
  });

  test('is left as the caller chose it', async () => {
    vi.stubEnv('PWD', process.cwd());
    expect(await pwdWith({ cwd: '/', env: { PWD: '/chosen' } })).toBe('/chosen');
    expect(await pwdWith({ cwd: '/', env: { PWD: undefined } })).toBe('');
    expect(await pwdWith({ cwd: '/', extendEnv: false })).toBe('');
  });
});

test("a program's stack frames are readable in the message, but are not frames of the stack", async () => {
  const code = `console.log('at least one\\n\\x1b[90m    at grey (a.js:1:2)\\n\\tat Main.run(Main.java:3)');
    (function inChild() { throw new Error('no luck') })()`;
  const error = await failureOf(node('eval(process.env.CODE)', { env: { CODE: code } }));
  expect(error.message.match(/(?<!eval )\bat .*/g)).toEqual(['at least one']);
  expect(error.message).toContain('    | at: inChild (');
  expect(error.stderr).toContain('\n    at inChild (');
});
