import { realpathSync } from 'node:fs';
import { join } from 'node:path';
import { installService } from '@keelkit/service';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { loggedService } from '../support/logged-service.js';
import { eventually, isInSandbox, sandbox, type Sandbox } from '../support/sandbox.js';

/** It starts a child and an orphan in a session of its own, and prints the three pids. */
const SCRIPT = `#!/bin/sh
trap 'echo reloaded' HUP
trap 'echo bye; exit' TERM INT
sleep 600 &
child=$!
orphan=$(setsid sleep 600 >/dev/null 2>&1 & echo $!)
echo "in $(pwd -P) with $COLOUR $*"
echo "pids $$ $child $orphan"
while :; do wait; done
`;

function scriptService(box: Sandbox, options = '') {
  box.write('server.sh', SCRIPT, 0o755);
  return loggedService(
    box,
    `programService({ command: './server.sh -v', ready: /^pids/, ${options} })`,
  );
}

const pidsIn = (lines: string[]) =>
  lines.filter((line) => line.includes('pids ')).map((line) => line.match(/\d+/g)!.map(Number));
const alive = (box: Sandbox, pids: number[]) => pids.filter((pid) => isInSandbox(pid, box.folder));

test.concurrent(
  'a script is installed, reloaded and stopped with its children',
  async (context) => {
    const box = sandbox({ context });
    const service = scriptService(box, `reloadSignal: 'SIGHUP', env: { COLOUR: 'red' }`);
    await service.ok('install', '--start', '--env', 'COLOUR=blue', '--', 'extra');
    await service.ok('reload');
    await eventually(service.entries, context).toContain('info reloaded');
    const [pids] = pidsIn(await service.entries());
    context.expect(alive(box, pids)).toHaveLength(3);
    await service.ok('stop');
    const entries = await service.entries();
    context.expect(entries[0]).toBe(`info in ${realpathSync(box.folder)} with blue -v extra`);
    context.expect(entries.slice(-2)).toEqual(['info bye', 'info greeter has stopped.']);
    context.expect(alive(box, pids)).toEqual([]);
  },
);

test.concurrent('recovery follows the death of the program, and of the host', async (context) => {
  const box = sandbox({ context });
  const service = scriptService(box, `recovery: { actions: [{ type: 'restart', delayMs: 0 }] }`);
  const runs = async () => pidsIn(await service.entries());
  await service.ok('install', '--start');
  process.kill((await runs())[0][0], 'SIGKILL');
  await eventually(runs, context).toHaveLength(2);
  const { lastExit } = await service.status();
  context.expect(lastExit.exitCode).toBe(137);
  context.expect(lastExit.error).toMatch(/ was ended by SIGKILL\.$/);
  process.kill((await service.status()).pid, 'SIGKILL');
  await eventually(runs, context).toHaveLength(3);
  const earlier = (await runs()).slice(0, 2).flat();
  await eventually(() => alive(box, earlier), context).toEqual([]);
  await service.ok('stop');
});

test.concurrent('a failed start shows the last output', async (context) => {
  const service = loggedService(
    sandbox({ context }),
    `programService({ command: ['sh', '-c', 'echo port in use >&2; exit 2'], ready: 'up' })`,
  );
  const { exitCode, stderr } = await service.run('install', '--start');
  context.expect(exitCode).toBe(1);
  context.expect(stderr).toMatch(/sh exited with code 2 before .*\n +port in use/);
});

test.concurrent('in a console, a bundle runs the program, which dies with it', async (context) => {
  const box = sandbox({ context });
  box.write('app/server.sh', SCRIPT, 0o755);
  const outfile = join(box.folder, 'app/web.cjs');
  const contents = `import { programService, runService } from '@keelkit/service';
    void runService(programService({ command: './server.sh', ready: 'pids' }));`;
  await build({
    stdin: { contents, resolveDir: box.folder },
    outfile,
    bundle: true,
    platform: 'node',
    external: ['koffi'],
    logLevel: 'error',
  });
  const { child, shows, ended } = box.commandLine(outfile).launch();
  await shows('Press Ctrl+C');
  child.kill('SIGKILL');
  const { stdout } = await ended;
  context.expect(stdout).toContain(`in ${realpathSync(box.folder)}/app with`);
  const [pids] = pidsIn(stdout.split('\n'));
  await eventually(() => alive(box, pids), context).toEqual([]);
});

test("a module's program follows the folder and the time limit of its install", async () => {
  const box = sandbox();
  const module = box.write(
    'app/web.mjs',
    `import { programService } from '@keelkit/service';
    const command = ['sh', '-c', 'trap "" TERM; pwd -P; sleep 600'];
    export default programService({ command, ready: '/', cwd: '/', stopTimeoutMs: 600_000 });`,
  );
  const service = await installService({
    module,
    cwd: box.folder,
    stopTimeoutMs: 100,
    start: true,
  });
  await service.stop();
  expect((await service.logs()).map(({ text }) => text)).toEqual([
    realpathSync(box.folder),
    'web has started.',
    'sh did not end within 0.1 s, and was killed.',
    'web has stopped.',
  ]);
});
