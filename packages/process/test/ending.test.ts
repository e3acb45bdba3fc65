import { describe, expect, test } from 'vitest';
import {
  canUseNamespaces,
  failureOf,
  inNamespaces,
  isAlive,
  packageFolder,
  pidsIn,
  posix,
  sh,
  started,
  startedSh,
  STAY,
} from './support/children.js';

describe.runIf(posix).concurrent('ending a tree', () => {
  test('lets a parent flush through its worker', async (context) => {
    const code = `const worker = child_process.spawn('cat', { stdio: ['pipe', 1, 2] });
      process.on('SIGTERM', () => setTimeout(() => worker.stdin.end('flushed\\n'), 200));
      worker.stdin.write('ready\\n')`;
    const child = started(process.execPath, ['-e', code], { killAfterMs: 60_000 }, context);
    await child.waitForLine('ready');
    await child.kill();
    expect((await failureOf(child.result)).stdout).toBe('ready\nflushed\n');
  });

  test.for([
    ['only waits for it', 'trap : TERM', 1000],
    ['ignores the signal', 'trap "" TERM', 600_000],
  ] as const)('asks a worker too if its parent %s', async ([, trap, killAfterMs], context) => {
    context.skip(process.platform !== 'linux');
    const worker = `trap "echo asked; exit" TERM; echo ready; sleep 600 & wait`;
    const script = `${trap}; env --default-signal sh -c '${worker}'; :`;
    const child = startedSh(script, { killAfterMs }, context);
    await child.waitForLine('ready');
    await child.kill();
    expect((await failureOf(child.result)).stdout).toBe('ready\nasked\n');
  });

  test('spares a detached program whose starter still runs', async (context) => {
    context.skip(!['linux', 'darwin'].includes(process.platform));
    const code = `import { startDetached } from '@keelkit/process';
      for (const extendEnv of [true, false])
        console.log('pid', (await startDetached('sleep', ['600'], { extendEnv })).pid);
      console.log('ready'); ${STAY}`;
    const args = ['--input-type=module', '-e', code];
    const child = started(process.execPath, args, { cwd: packageFolder }, context);
    await child.waitForLine('ready');
    await child.kill();
    const pids = pidsIn((await failureOf(child.result)).stdout, context);
    expect(pids.map(isAlive)).toEqual([true, true]);
  });

  test.for(['linux', 'freebsd'])('needs no free descriptor on %s', async (platform, context) => {
    context.skip(platform === 'linux' && process.platform !== 'linux');
    const CODE = `Object.defineProperty(process, 'platform', { value: '${platform}' });
      const { start } = await import('@keelkit/process'), { openSync } = await import('node:fs');
      const child = start('sh', ['-c', 'sleep 600 & echo pid $!; wait']);
      console.log((await child.waitForLine('pid')).text);
      try { for (;;) openSync('/dev/null'); } catch {}
      await child.kill();`;
    const { stdout } = await sh('ulimit -n 128; exec "$NODE" --input-type=module -e "$CODE"', {
      cwd: packageFolder,
      env: { CODE, NODE: process.execPath },
    });
    expect(pidsIn(stdout, context).map(isAlive)).toEqual([false]);
  });

  test('signals a program that hidepid hides', async (context) => {
    context.skip(!canUseNamespaces(), 'it needs a mount namespace');
    // /proc hides a process whose group is not the reader's, though its user may signal it.
    const CODE = `import { start } from '@keelkit/process'; import { existsSync } from 'node:fs';
      const child = start('setpriv', ['--reuid=65534', 'sh', '-p', '-c', 'echo ready; exec sleep 600']);
      await child.waitForLine('ready');
      process.setgroups([]); process.setgid(65534); process.setuid(65534);
      const isVisible = existsSync('/proc/' + child.pid);
      await child.kill();
      console.log(isVisible, await child.result.catch((error) => error.signal));`;
    const script =
      'mount -t proc -o hidepid=2 proc /proc && "$NODE" --input-type=module -e "$CODE"';
    expect((await inNamespaces(script, { CODE })).stdout).toBe('false SIGTERM\n');
  });
});
