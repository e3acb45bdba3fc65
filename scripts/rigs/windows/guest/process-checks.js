import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { $, findExecutable, run, runAll, runSync, start } from '@keelkit/process';
import { call, isAlive, until } from '../../guest/programs.js';
import { inFolder } from './in-folder.js';

const node = process.execPath;
const ECHO = 'console.log(JSON.stringify(process.argv.slice(2)))';
const WORDS = [
  ...['plain', '', 'two words', 'a"b', '"', '\\"', 'end\\', 'two ends \\\\', 'grün 日本'],
  ...[
    'a&b',
    'a|b',
    '<a>',
    '(a)',
    '^',
    '!PATH!',
    'a,b;c=d',
    '"&echo x>injected&"',
    '%PATH%',
    '100%',
    '%%',
    '%1',
  ],
];

/** Starts a detached child, which is outside the job object that Node uses to end its children. */
const PARENT = `const child = require('child_process').spawn(process.execPath, ['-e', 'setTimeout(() => {}, 6e5)'], { detached: true, stdio: 'ignore' });
  console.log(process.pid, child.pid);`;

/** Writes a .cmd shim like the one that npm writes for a package's program. */
function writeShim(folder, name, source) {
  writeFileSync(join(folder, `${name}.cjs`), source);
  writeFileSync(join(folder, name), '#!/bin/sh\n');
  writeFileSync(join(folder, `${name}.cmd`), `@echo off\r\n"${node}" "%~dp0${name}.cjs" %*\r\n`);
  return join(folder, `${name}.cmd`);
}

export async function checkProcess() {
  await inFolder('process: arguments reach a program unchanged', async (cwd) => {
    writeFileSync(join(cwd, 'echo.cjs'), ECHO);
    const words = [...WORDS, 'line\nbreak'];
    assert.deepEqual(JSON.parse((await run(node, ['echo.cjs', ...words], { cwd })).stdout), words);
  });

  await inFolder('process: values stay text under cmd.exe', async (cwd) => {
    writeFileSync(join(cwd, 'echo.cjs'), ECHO);
    const { stdout } = await $({ cwd, shell: true })`cd . && ${node} echo.cjs ${WORDS}`;
    assert.deepEqual(JSON.parse(stdout), WORDS);
    assert.equal(existsSync(join(cwd, 'injected')), false);
  });

  await inFolder('process: runSync and runAll run a .cmd file', async (cwd) => {
    const shim = writeShim(cwd, 'show', ECHO);
    assert.deepEqual(JSON.parse(runSync(shim, ['a&b'], { cwd }).stdout), ['a&b']);
    const results = await runAll(
      [
        [shim, 'a'],
        [shim, 'b'],
      ],
      { cwd, printTo: false },
    );
    assert.deepEqual(
      results.map(({ exitCode }) => exitCode),
      [0, 0],
    );
  });

  await inFolder('process: arguments reach a .cmd file unchanged, and run nothing', async (cwd) => {
    const shim = writeShim(cwd, 'show', ECHO);
    const arrived = [];
    for (const word of WORDS)
      arrived.push((await run(shim, [word, 'next'], { cwd, validExitCodes: 'any' })).stdout.trim());
    assert.deepEqual(
      arrived,
      WORDS.map((word) => JSON.stringify([word, 'next'])),
    );
    assert.deepEqual(JSON.parse((await run(shim, WORDS, { cwd })).stdout), WORDS);
    assert.equal(existsSync(join(cwd, 'injected')), false);
    await assert.rejects(run(shim, ['line\nbreak']), /has a line break/);
  });

  await inFolder(
    'process: a .cmd file is found by PATHEXT, and its exit code is reported',
    async (cwd) => {
      const shim = writeShim(cwd, 'tool', 'process.exit(300)');
      const env = { Path: `"${cwd}"` };
      assert.equal(findExecutable('tool', { env }), shim);
      await assert.rejects(run('tool', [], { env }), { exitCode: 300 });
      await assert.rejects(run('tool', [], { cwd }), { code: 'PROCESS_START_FAILED' });
    },
  );

  await inFolder('process: no output is lost, and input arrives', async () => {
    const input = 'grün\r\n'.repeat(500_000);
    const { stdout, stderr } = await run(
      node,
      ['-e', "process.stdin.pipe(process.stdout); console.error('last')"],
      { input },
    );
    assert.ok(stdout === input, `${stdout.length} of ${input.length} characters`);
    assert.equal(stderr, 'last\n');
  });

  await inFolder('process: a kill ends the tree behind a .cmd file', async (cwd) => {
    const child = start(writeShim(cwd, 'parent', PARENT));
    const pids = (await child.waitForLine(/\d+ \d+/)).text.split(' ').map(Number);
    assert.deepEqual(pids.map(isAlive), [true, true]);
    await child.kill();
    await until(() => !pids.some(isAlive));
  });

  await inFolder(
    "process: a parent's exit ends the tree, except for a detached process",
    async (cwd) => {
      const shim = writeShim(cwd, 'parent', PARENT);
      writeFileSync(
        join(cwd, 'main.mjs'),
        `import { start, startDetached } from '@keelkit/process';
      const { pid } = await startDetached(process.execPath, ['-e', 'setTimeout(() => {}, 6e5)']);
      console.log(pid, (await start(${JSON.stringify(shim)}).waitForLine(/\\d+ \\d+/)).text);
      process.exit();`,
      );
      const [detached, ...pids] = (await call(node, ['main.mjs'], { cwd })).split(' ').map(Number);
      await until(() => !pids.some(isAlive));
      assert.ok(isAlive(detached));
      process.kill(detached);
    },
  );

  await inFolder('process: a timeout ends a program, and keeps its output', async () => {
    const running = run(node, ['-e', "console.log('so far'); setTimeout(() => {}, 6e5)"], {
      timeoutMs: 8000,
    });
    await assert.rejects(running, { code: 'PROCESS_TIMEOUT', stdout: 'so far\n' });
  });
}
