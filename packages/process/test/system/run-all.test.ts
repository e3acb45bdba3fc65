import { run } from '@keelkit/process';
import { describe, expect, test } from 'vitest';
import { isAlive, packageFolder, pidsIn, posix } from '../support/children.js';
import { startRunAll } from '../support/run-all.js';

describe.runIf(posix)('runAll in a process of its own', () => {
  test('goes on when its stdout is closed', async () => {
    const { child, ended, shows } = startRunAll(
      `const results = await runAll(['seq 200000', 'seq 200000']);
      console.error(results.map(({ status }) => status).join());`,
    );
    await shows('1');
    child.stdout.destroy();
    expect(await ended).toMatchObject({ exitCode: 0, stderr: 'succeeded,succeeded\n' });
  });

  test('mixes no lines when stdout and stderr are one slow pipe', async () => {
    const CODE = `import { runAll } from '@keelkit/process';
      const line = (letter) => 'yes ' + letter.repeat(30000) + ' | head -n 100';
      await runAll([['a', line('a')], ['b', line('b') + ' >&2']].map(([name, script]) => ({ name, command: ['sh', '-c', script] })));`;
    const pipeline = '"$NODE" --input-type=module -e "$CODE" 2>&1 | dd bs=512 2>/dev/null';
    const env = { CODE, NODE: process.execPath, FORCE_COLOR: undefined };
    const { stdout } = await run('sh', ['-c', pipeline], { cwd: packageFolder, env });
    const lines = stdout.split('\n').slice(0, -1);
    expect(lines).toHaveLength(200);
    expect(lines.filter((line) => /^\[(.)\] \1{30000}$/.test(line))).toHaveLength(200);
  });

  test.each([
    ['SIGTERM', false, 'process.kill(process.pid)'],
    ['SIGTERM', true, 'process.kill(process.pid)'],
    ['process.exit', true, 'process.exit(7)'],
  ])('prints all output when %s ends it, with grouped: %s', async (_, grouped, end) => {
    const { ended } = startRunAll(
      `const script = 'trap "echo bye plum; printf last; exit" TERM; sleep 600 & echo pid $!; wait';
      await runAll([shell('a', script)], { grouped: ${grouped}, secrets: ['plum'], onLine: () => ${end} });`,
    );
    const { stdout } = await ended;
    expect(stdout).toMatch(/^\[a\] pid \d+\n\[a\] bye \*\*\*\n\[a\] last\n$/);
    expect(pidsIn(stdout).map(isAlive)).toEqual([false]);
  });

  const LINES = 'yes $(printf %0999d 0) | head -c 300000000';
  test.each([
    ['lines', false, LINES, 300_000 * 1004],
    ['grouped lines', true, LINES, 300_000 * 1004],
    ['one endless line', false, 'head -c 300000000 /dev/zero', 300_000_000 + 36 * 5],
  ])('prints 300 MB of %s in a heap of 100 MB', async (_, grouped, script, bytes) => {
    const { ended } = startRunAll(
      `const { Writable } = await import('node:stream');
      let bytes = 0;
      const stdout = new Writable({ write(chunk, _, done) { bytes += chunk.length; setImmediate(done); } });
      await runAll([shell('a', '${script}')], { grouped: ${grouped}, printTo: { stdout } });
      console.log(bytes);`,
      { NODE_OPTIONS: `${process.env.NODE_OPTIONS ?? ''} --max-old-space-size=100` },
    );
    expect(await ended).toEqual({ exitCode: 0, stdout: `${bytes}\n`, stderr: '' });
  });
});
