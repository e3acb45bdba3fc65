import { existsSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { $, run, runSync, start, startDetached } from '@keelkit/process';
import { fakeProcesses } from '@keelkit/process/testing';
import { expect, onTestFinished, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, posix, startParent } from './support/children.js';

test('the longest key matches, and a list serves successive calls', async () => {
  using _ = fakeProcesses({
    git: 'any',
    'git commit -m "a b"': 'long',
    '/opt/git': 'path',
    'git pull': ['1', '2'],
  });
  const commands = [
    ['git'],
    ['/usr/bin/git', 'commit', '-m', 'a b', '-q'],
    ['/opt/git'],
    ['C:\\git.exe', 'pull'],
    ['git', 'pull'],
    ['git', 'pull'],
  ];
  const outputs = commands.map((words) => $.sync`${words}`.stdout);
  expect(outputs).toEqual(['any', 'long', 'path', '1', '2', '2']);
});

test('calls are recorded, with their input, signals and messages', async () => {
  using fake = fakeProcesses({ a: 'é', b: {}, c: { hang: true } });
  await $({ cwd: 'sub', env: { A: '1' }, input: 'in' })`a ${'x y'}`.pipe`b`;
  const child = start('c', [], { ipc: true });
  await child.send({ n: 1 });
  await child.kill();
  const shared = { cwd: resolve('sub'), env: { A: '1' }, signals: [], messages: [] };
  expect(fake.calls).toEqual([
    { command: 'a', args: ['x y'], input: 'in', ...shared },
    { command: 'b', args: [], input: 'é', ...shared },
    expect.objectContaining({ signals: ['SIGTERM'], messages: [{ n: 1 }] }),
  ]);
});

test.runIf(posix)('a real program runs only on request, or after restore', async () => {
  const file = join(tempFolder(), 'made');
  let late;
  {
    using fake = fakeProcesses({ 'echo real': { real: true } });
    for (const entry of [run, runSync, startDetached]) {
      const error = await failureOf((async () => entry('touch', [file], { secrets: [file] }))());
      expect(error).toBeInstanceOf(TypeError);
      expect(error.message).toMatch(/^No fake matches touch "\*\*\*"; the fakes are: "echo real"/);
    }
    expect((await $`echo real`).stdout).toBe('real\n');
    expect(fake.calls).toHaveLength(4);
    late = $`touch ${file}`;
  }
  await expect(late).rejects.toThrow('restored before this command started');
  expect(existsSync(file)).toBe(false);
  expect((await $`echo a`).stdout).toBe('a\n');
  using _ = fakeProcesses({}, { unmatched: 'run' });
  expect(runSync('echo', ['b']).stdout).toBe('b\n');
});

test('the latest set is used, and restoring it kills its programs', async () => {
  using _ = fakeProcesses({ a: 'outer' });
  const inner = fakeProcesses({ a: { hang: true } });
  const child = start('a');
  inner.restore();
  inner.restore();
  expect((await child.outcome).signal).toBe('SIGKILL');
  expect((await run('a')).stdout).toBe('outer');
});

test('no signal is sent for a fake', async ({ onTestFinished }) => {
  const kill = vi.spyOn(process, 'kill').mockReturnValue(true);
  onTestFinished(() => kill.mockRestore());
  using _ = fakeProcesses({ a: { hang: true } });
  const child = start('a', [], { killOnCrash: true });
  child.sendSignal('SIGCONT');
  await child.kill();
  await child.kill();
  expect(kill).not.toHaveBeenCalled();
  expect(child.pid).toBeGreaterThan(2 ** 22);
});

test('a fake keeps this process alive, unless it is detached, and can inherit its streams', async () => {
  const { ended } = startParent(`const { fakeProcesses } = await import('@keelkit/process/testing');
    fakeProcesses({ a: { stdout: 'out', stderr: 'err', hang: true } });
    await startDetached('a');
    const controller = new AbortController();
    setInterval(() => process.stderr.bytesWritten && controller.abort(), 20).unref();
    await run('a', [], { output: 'inherit', signal: controller.signal }).catch(() => console.log('!'));`);
  expect(await ended).toEqual({ exitCode: 0, stdout: 'out!\n', stderr: 'err' });
});

test("a fake's own error fails the run, and is thrown again by restore", async () => {
  const error = new Error('wrong arguments');
  const fake = fakeProcesses({
    a() {
      throw error;
    },
    b: async () => 'b',
    c: { hang: true },
    d: () => 1 as never,
  });
  expect(await failureOf(run('a'))).toBe(error);
  expect(() => runSync('a')).toThrow(error);
  expect(() => runSync('b')).toThrow('cannot be async');
  expect(() => runSync('c')).toThrow('would never return');
  await expect(run('d')).rejects.toThrow('such as { exitCode: 1 }');
  expect(() => fake.restore()).toThrow(error);
  expect(() => fake.restore()).not.toThrow();
});

test.each([
  [{ a: { exitcode: 1 } }, /fake for "a".*nearest option is exitCode/],
  [{ a: { stdout: 1 } }, /output must be/],
  [{ a: [] }, /must not be empty/],
  [{ a: undefined }, /must be, or return/],
  [{ 'a | b': '' }, /needs a shell/],
  [['a'], /takes an object/],
])('a bad fake is refused (%#)', (fakes, message) => {
  expect(() => fakeProcesses(fakes as never)).toThrow(message);
});

test('code that backs off between commands can be tested under fake timers', async () => {
  using fake = fakeProcesses({ a: [{ exitCode: 1 }, 'done'] });
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const backOff = () => new Promise((resolve) => setTimeout(resolve, 60_000));
  const result = run('a').catch(() => backOff().then(() => run('a')));
  await vi.waitFor(() => expect(vi.getTimerCount()).toBe(1));
  await vi.advanceTimersByTimeAsync(60_000);
  expect([(await result).stdout, fake.calls.length]).toEqual(['done', 2]);
});

test('in a worker thread, a fake can be interactive, but a real program cannot', async () => {
  const code = `import { run } from '@keelkit/process';
    import { fakeProcesses } from '@keelkit/process/testing';
    fakeProcesses({ editor: {}, node: { real: true } });
    console.log((await run('editor', [], { interactive: true })).exitCode);
    await run('node', ['-v'], { interactive: true }).catch((error) => console.log(error.message));`;
  const { ended } = startParent(
    `new (await import('node:worker_threads')).Worker(process.argv[1], { eval: true })`,
    { args: [code] },
  );
  expect((await ended).stdout).toMatch(/^0\ninteractive: true needs the main thread/);
});
