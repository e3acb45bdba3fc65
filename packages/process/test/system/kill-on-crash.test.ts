// CRASH_KILLS sets how many parents are killed at a random moment.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import fc from 'fast-check';
import { describe, expect, onTestFinished, test } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { startNode } from '../../../../test/support/node.js';
import {
  canUseNamespaces,
  inNamespaces,
  isAlive,
  packageFolder,
  pidsIn,
  PROCESS_TREE,
  startParent,
  STAY,
} from '../support/children.js';

const KILLS = Number(process.env.CRASH_KILLS ?? 6);
const eventually = <T>(get: () => T) => expect.poll(get, { timeout: 30_000, interval: 20 });

/** Lists the living processes whose file in /proc holds a text. */
const processesWith = (file: 'environ' | 'cmdline', text: string) =>
  readdirSync('/proc')
    .filter((name) => {
      try {
        return /^\d+$/.test(name) && readFileSync(`/proc/${name}/${file}`, 'utf8').includes(text);
      } catch {
        return false;
      }
    })
    .map(Number);

/** The prefix of a process's marks starts with its pid. */
const watchersOf = (pid: number, platform = 'linux') =>
  processesWith('cmdline', `keelkit-watcher\0${platform}\0${pid.toString(36)}-`);

const startTree = (options = '') =>
  `const tree = start('sh', ['-c', process.env.SCRIPT], { killOnCrash: true, killAfterMs: 200, tee: true, ${options} });
  await tree.waitForLine('ready');`;

async function parentWith(code: string, { script = PROCESS_TREE, prelude = '', env = {} } = {}) {
  const parent = startParent(`${code}; console.log('waiting'); ${STAY}`, {
    prelude,
    env: { SCRIPT: script, ...env },
  });
  await parent.shows('waiting');
  /** `ended` also shows that the watcher holds neither of the parent's pipes. */
  async function crash() {
    parent.child.kill('SIGKILL');
    return pidsIn((await parent.ended).stdout);
  }
  return { ...parent, pid: parent.child.pid!, crash };
}

async function expectToEnd(pids: number[], count = 5) {
  expect(pids).toHaveLength(count);
  await eventually(() => pids.filter(isAlive)).toEqual([]);
}

describe.runIf(process.platform === 'linux')('killOnCrash', () => {
  test(
    `leaves no survivor of ${KILLS} parents that get SIGKILL while they start programs`,
    async () => {
      const delays = fc.sample(fc.integer({ min: 0, max: 60 }), KILLS);
      for (const [index, delayMs] of delays.entries()) {
        const tag = randomUUID();
        const script = `${index % 2 ? 'trap "" TERM;' : ''} ${PROCESS_TREE}`;
        const { child, shows } = startParent(
          `${startTree()} console.log('waiting');
        for (;;) start('sh', ['-c', process.env.SCRIPT], { killOnCrash: true, killAfterMs: 200 });`,
          { env: { SCRIPT: script, TAG: tag } },
        );
        const living = () => processesWith('environ', tag);
        onTestFinished(() => living().forEach((pid) => process.kill(pid, 'SIGKILL')));
        await shows('waiting');
        await sleep(delayMs);
        expect(living().length).toBeGreaterThan(5);
        child.kill('SIGKILL');
        await eventually(() => [living(), watchersOf(child.pid!)]).toEqual([[], []]);
      }
    },
    120_000 + KILLS * 5000,
  );

  test('ends the tree when the heap runs out', async () => {
    const { ended } = startParent(
      `${startTree()} for (const all = []; ; ) all.push([all.length]);`,
      {
        env: { SCRIPT: PROCESS_TREE, NODE_OPTIONS: '--max-old-space-size=32' },
      },
    );
    const { stdout, stderr } = await ended;
    expect(stderr).toContain('out of memory');
    await expectToEnd(pidsIn(stdout));
  });

  test('survives SIGKILL of the whole process group', async () => {
    const code = `import { start } from '@keelkit/process'; ${startTree()} process.kill(-process.pid, 'SIGKILL')`;
    const options = { cwd: packageFolder, env: { ...process.env, SCRIPT: PROCESS_TREE } };
    const args = ['--input-type=module', '-e', code];
    const { stdout } = await startNode(args, { ...options, detached: true }).ended;
    await expectToEnd(pidsIn(stdout));
  });

  test.each([
    ['true', 'worker lives\n'],
    ["'SIGKILL'", undefined],
  ])('set to %s lets a parent clean up before its workers end, or not', async (how, note) => {
    const file = join(tempFolder(), 'note');
    const script = `trap 'sleep 0.2; kill -0 $w && echo worker lives > ${file}; exit' INT
      env --default-signal sleep 600 & w=$!; echo pid $$ pid $w ready; wait`;
    const options = `killOnCrash: ${how}, killSignal: 'SIGINT', killAfterMs: 60_000`;
    await expectToEnd(await (await parentWith(startTree(options), { script })).crash(), 2);
    expect(existsSync(file) ? readFileSync(file, 'utf8') : undefined).toBe(note);
  });

  test('finds a program that has cleared its environment, whatever its name', async () => {
    const name = join(tempFolder(), 'a) Z 1\n$(b) *');
    const script = `cp /bin/sh '${name}'; exec env -i '${name}' -c 'sleep 600 & echo pid $$ pid $! ready; wait'`;
    await expectToEnd(await (await parentWith(startTree(), { script })).crash(), 2);
  });

  test('spares other runs, what a finished run left behind, and detached programs', async () => {
    const inner = `import { startDetached } from '@keelkit/process';
      console.log('pid', (await startDetached('sleep', ['600'])).pid, 'pid', process.pid, 'ready'); ${STAY}`;
    const { pid, crash } = await parentWith(
      `console.log('pid', start('sleep', ['600']).pid);
      await run('sh', ['-c', 'sleep 600 >/dev/null 2>&1 & echo pid $!'], { killOnCrash: true, tee: true });
      ${startTree()}`,
      {
        script: `exec "${process.execPath}" --input-type=module -e "$INNER"`,
        env: { INNER: inner },
      },
    );
    expect(watchersOf(pid)).toHaveLength(1);
    const pids = await crash();
    await eventually(() => watchersOf(pid)).toEqual([]);
    expect(pids.map(isAlive)).toEqual([true, true, true, false]);
  });

  test('never signals a process that has been given the same pid', async ({ skip }) => {
    skip(!canUseNamespaces(), 'it needs a pid namespace');
    // The parent is stopped, so the watcher still knows the program when its pid is used again.
    const code = `import { start } from '@keelkit/process'; import { writeFileSync } from 'node:fs';
      writeFileSync(process.env.FILE, start('sleep', ['600'], { killOnCrash: 'SIGKILL' }).pid + '\\n');
      process.kill(process.pid, 'SIGSTOP');`;
    const script = `"$NODE" --input-type=module -e "$CODE" & parent=$!
      until grep -q 'State:.T' /proc/$parent/status; do sleep 0.05; done
      read program < "$FILE"
      watcher=$(grep -l 'keelkit-[w]atcher' /proc/[0-9]*/cmdline 2>/dev/null | cut -d/ -f3)
      [ "$program" -gt 1 ] && [ "$watcher" -gt 1 ] || exit
      kill -STOP $watcher; kill -KILL $parent $program
      while [ -e /proc/$program ]; do sleep 0.05; done
      echo $((program - 1)) > /proc/sys/kernel/ns_last_pid; sleep 600 &
      [ $! = $program ] && echo reused
      kill -CONT $watcher
      while [ -e /proc/$watcher ]; do sleep 0.05; done
      grep -q 'State:.S' /proc/$program/status && echo lives`;
    const { stdout } = await inNamespaces(script, { CODE: code, FILE: join(tempFolder(), 'pid') });
    expect(stdout).toBe('reused\nlives\n');
  });

  test('starts a new watcher if the first one dies', async () => {
    const { pid, crash, child, shows } = await parentWith(
      `${startTree()} process.stdin.on('data', () => console.log('answer'))`,
    );
    const [first] = watchersOf(pid);
    process.kill(first!, 'SIGKILL');
    await eventually(() => watchersOf(pid).filter((each) => each !== first)).not.toEqual([]);
    child.stdin!.write('?');
    await shows('answer');
    await expectToEnd(await crash());
  });

  test('ends the tree of a worker thread that is terminated', async () => {
    const worker = `import('@keelkit/process').then(async ({ start }) => {
      ${startTree('tee: false, onLine: ({ text }) => (globalThis.seen += text + " ")')}
      (await import('node:worker_threads')).parentPort.postMessage(globalThis.seen) })`;
    const { pid, crash } = await parentWith(
      `const worker = new (await import('node:worker_threads')).Worker(process.env.WORKER, { eval: true });
      console.log(await new Promise((resolve) => worker.on('message', resolve)));
      await worker.terminate();`,
      { env: { WORKER: worker } },
    );
    await eventually(() => watchersOf(pid)).toEqual([]);
    expect((await crash()).filter((each) => !isAlive(each))).toHaveLength(5);
  });

  test('works from the list of `ps`', async () => {
    const { crash } = await parentWith(startTree(), {
      script: 'trap "" TERM; sleep 600 & echo pid $$ pid $! ready; wait',
      prelude: `Object.defineProperty(process, 'platform', { value: 'freebsd' })`,
    });
    await expectToEnd(await crash(), 2);
  });

  test('works in a minified bundle, under the inspector, with no usable execPath', async () => {
    const outfile = join(tempFolder(), 'app.cjs');
    const contents = `import { start } from '@keelkit/process'; process.execPath = '/nowhere';
      (async () => { ${startTree()} process.kill(process.pid, 'SIGKILL') })()`;
    const stdin = { contents, resolveDir: fileURLToPath(packageFolder) };
    await build({ stdin, outfile, format: 'cjs', bundle: true, minify: true, platform: 'node' });
    const env = { ...process.env, SCRIPT: PROCESS_TREE, NODE_OPTIONS: '--inspect=127.0.0.1:0' };
    await expectToEnd(pidsIn((await startNode([outfile], { env }).ended).stdout));
  });

  test('starts no watcher unless it is used, and lets the process exit', async () => {
    const code = `import { run } from '@keelkit/process'; import { once } from 'node:events';
      await run('true'); console.log('plain'); await once(process.stdin.resume(), 'end');
      await run('true', [], { killOnCrash: true });`;
    const child = spawn(process.execPath, ['--input-type=module', '-e', code], {
      cwd: packageFolder,
    });
    onTestFinished(() => void child.kill('SIGKILL'));
    await once(child.stdout, 'data');
    expect(watchersOf(child.pid!)).toEqual([]);
    child.stdin.end();
    expect(await once(child, 'close')).toEqual([0, null]);
    await eventually(() => watchersOf(child.pid!)).toEqual([]);
  });

  test('warns, and still runs the program, where no watcher can work', async ({ skip }) => {
    skip(!canUseNamespaces(), 'it needs a mount namespace');
    const CODE = `import { run } from '@keelkit/process';
      for (const text of ['a', 'b']) await run('echo', [text], { killOnCrash: true, tee: true })`;
    const script = 'mount -t tmpfs none /proc && "$NODE" --input-type=module -e "$CODE"';
    const { stdout, stderr } = await inNamespaces(script, { CODE });
    expect([stdout, stderr.match(/killOnCrash has no effect/g)?.length]).toEqual(['a\nb\n', 1]);
  });
});
