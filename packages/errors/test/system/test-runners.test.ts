// Runs a user's tests of the packages in the real Jest and Vitest. Those replace timers and clocks,
// and under Jest or jsdom, the classes that Node's own modules use are not the global ones.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { test, type TestContext } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { homeIn, startNode } from '../../../../test/support/node.js';

const root = fileURLToPath(new URL('../../../..', import.meta.url));
const PACKAGES = ['commands', 'concurrency', 'errors', 'service', 'settings', 'xml'];

type Runner = 'jest' | 'vitest';
type Setup = [environment: 'node' | 'jsdom', fakeTimers: 'before' | 'after' | 'never'];

const ALL_SETUPS = (['node', 'jsdom'] as const).flatMap((environment) =>
  (['before', 'after', 'never'] as const).map((when): Setup => [environment, when]),
);

/** `ALL_SETUPS=1` tries every combination. */
const SETUPS: Record<Runner, Setup[]> = process.env.ALL_SETUPS
  ? { jest: ALL_SETUPS, vitest: ALL_SETUPS }
  : {
      jest: [
        ['node', 'before'],
        ['jsdom', 'after'],
      ],
      vitest: [
        ['node', 'after'],
        ['jsdom', 'before'],
      ],
    };

const COMMANDS = {
  jest: ['--experimental-vm-modules', join(root, 'node_modules/jest/bin/jest.js'), '--runInBand'],
  vitest: [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--no-file-parallelism'],
};
const REPORT_FLAGS = {
  jest: ['--json', '--outputFile=report.json', '--forceExit'],
  vitest: ['--reporter=json', '--outputFile=report.json'],
};

function testFile(runner: Runner, [environment, when]: Setup) {
  // The pragma is put together here, or Vitest would apply it to this file.
  return `/** @${runner}-environment ${environment} */
    const clock = ${runner === 'jest' ? 'import.meta.jest' : 'vi'};
    if (${when === 'before'}) clock.useFakeTimers({ now: 0 });
    const { defineTests } = await import('./user-tests.js');
    if (${when === 'after'}) clock.useFakeTimers();
    defineTests({ test, expect, clock: ${when === 'never' ? 'undefined' : 'clock'} });`;
}

function createProject(runner: Runner, context: TestContext) {
  const folder = tempFolder(context);
  cpSync(new URL('test-runners', import.meta.url), folder, { recursive: true });
  mkdirSync(join(folder, 'node_modules/@keelkit'), { recursive: true });
  for (const name of PACKAGES) {
    symlinkSync(join(root, 'packages', name), join(folder, 'node_modules/@keelkit', name));
  }
  const jest = { transform: {}, testTimeout: 30_000, cacheDirectory: join(folder, 'cache') };
  // Vitest leaves installed packages to Node, but would transform these links.
  const vitest = `{ globals: true, testTimeout: 30_000, server: { deps: { external: [/\\/dist\\//] } } }`;
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ type: 'module', jest }));
  writeFileSync(join(folder, 'vitest.config.js'), `export default { test: ${vitest} };`);
  for (const setup of SETUPS[runner]) {
    writeFileSync(join(folder, `${setup.join('-')}.test.js`), testFile(runner, setup));
  }
  return folder;
}

interface FileReport {
  name: string;
  message: string;
  assertionResults: { title: string; status: string; failureMessages: string[] }[];
}

test.concurrent.for(['jest', 'vitest'] as const)(
  'real work finishes under %s, with fake timers and in jsdom',
  { timeout: 600_000 },
  async (runner, context) => {
    const cwd = createProject(runner, context);
    const env = { ...process.env, ...homeIn(cwd) };
    const args = [...COMMANDS[runner], ...REPORT_FLAGS[runner]];
    const { exitCode, stderr } = await startNode(args, { cwd, env }, context).ended;

    const files: FileReport[] = JSON.parse(
      readFileSync(join(cwd, 'report.json'), 'utf8'),
    ).testResults;
    const failures = files.flatMap(({ name, message, assertionResults: tests }) =>
      tests.length === 0
        ? `${name}: ${message}`
        : tests
            .filter(({ status }) => status !== 'passed')
            .map(({ title, failureMessages }) => `${name}: ${title}: ${failureMessages}`),
    );
    context.expect(failures).toEqual([]);
    context.expect(files).toHaveLength(SETUPS[runner].length);
    context.expect(exitCode, stderr).toBe(0);
  },
);
