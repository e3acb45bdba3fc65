// The built package inside the real Jest, Vitest and node:test, with fake timers and under jsdom.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { startNode } from '../../../../test/support/node.js';
import { posix, startParent } from '../support/children.js';

const pathOf = (path: string) => fileURLToPath(new URL(path, import.meta.url));
const tool = (path: string) => pathOf(`../../../../node_modules/${path}`);
const TIMERS = `'setTimeout', 'clearTimeout', 'setImmediate', 'clearImmediate', 'setInterval',
  'clearInterval', 'Date', 'performance', 'hrtime', 'queueMicrotask'`;

/** Writes one test file for each mode. */
function project(header: string, api: string, modes: Record<string, string>[]) {
  const folder = tempFolder();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  for (const [index, { pragma = '', fake = '', rest = '' }] of modes.entries()) {
    writeFileSync(
      join(folder, `${index}.test.js`),
      `/** ${pragma} */
      ${header}
      import { defineTests } from ${JSON.stringify(pathOf('../support/in-test-runner.js'))};
      defineTests({
        load: () => import(${JSON.stringify(pathOf('../../dist/index.js'))}),
        fake: () => { ${fake} },
        restore: () => void ${api}.useRealTimers(),
        ${rest}
      });`,
    );
  }
  return folder;
}

const env = { ...process.env, NO_COLOR: '1' };

describe.runIf(posix)('runs, timeouts, kills and waits work', () => {
  test('in Jest', async () => {
    const pragma = `@jest-environment ${tool('jest-environment-jsdom')}`;
    const cwd = project(`import { jest } from '@jest/globals';`, 'jest', [
      // By default, Jest fakes everything that it can.
      { fake: 'jest.useFakeTimers()', rest: 'fakesFirst: true' },
      { fake: 'jest.useFakeTimers({ legacyFakeTimers: true })' },
      { pragma },
      { pragma, fake: 'jest.useFakeTimers()' },
    ]);
    const args = ['--experimental-vm-modules', tool('jest/bin/jest.js'), '-i', '--transform={}'];
    const { stderr, exitCode } = await startNode(args, { cwd, env }).ended;
    expect(stderr).toContain('28 passed, 28 total');
    expect(exitCode).toBe(0);
  });

  test('in Vitest', async () => {
    const cwd = project('', 'vi', [
      { fake: 'vi.useFakeTimers()' },
      { fake: `vi.useFakeTimers({ toFake: [${TIMERS}] })`, rest: 'fakesFirst: true' },
      { pragma: '@vitest-' + 'environment jsdom', fake: 'vi.useFakeTimers()' },
      // Vitest replaces the `nextTick` that Node's own streams use, and allows that only in threads.
      { fake: `vi.useFakeTimers({ toFake: [${TIMERS}, 'nextTick'] })`, rest: 'streamsWork: false' },
    ]);
    const args = [
      tool('vitest/vitest.mjs'),
      'run',
      '--globals',
      '--pool=threads',
      '--maxWorkers=4',
    ];
    const { stdout, stderr, exitCode } = await startNode(args, { cwd, env }).ended;
    expect(stdout + stderr).toContain('25 passed (25)');
    expect(exitCode).toBe(0);
  });

  test('with the mock timers of node:test, which also patch the timer modules', async () => {
    const { ended } = startParent(
      `const error = await run('sleep', ['600'], { timeoutMs: 20 }).catch((error) => error);
      console.log(error.code, (await run('cat', [], { input: 'plums' })).stdout);`,
      {
        prelude: `(await import('node:test')).mock.timers.enable();
          (await import('node:module')).syncBuiltinESMExports()`,
      },
    );
    expect((await ended).stdout).toContain('PROCESS_TIMEOUT plums\n');
  });
});
