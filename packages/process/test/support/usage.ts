import {
  $,
  ProcessError,
  ProcessRunner,
  run,
  runSync,
  start,
  type RunOptions,
  type RunResult,
} from '@keelkit/process';
import { fakeProcesses } from '@keelkit/process/testing';

declare const options: RunOptions;
export const plain: RunResult = await run('a', [], options);
export const text: string = (await run('a', [], { encoding: 'latin1' })).stdout;
export const bytes: Uint8Array = (await run('a', [], { encoding: 'buffer' })).stdout;
export const piped: string = (await start('b', [], { input: start('a') }).result).stdout;

const runner = new ProcessRunner('a', ['{0}'], { encoding: 'buffer' });
export const inherited: Uint8Array = (await runner.run([1])).stdout;
export const replaced: string = (await runner.run({ a: 'b' }, { encoding: 'utf8' })).stdout;
export const usual: string = (await new ProcessRunner('a').run([], { timeoutMs: 1 })).stdout;

interface Job {
  file: string;
}
declare const job: Job;
await runner.on('line', (_, { values }) => values.file ?? values[0]).run(job);

await using child = start('a', [], { stdin: 'pipe' });
for await (const line of child) await child.stdin.write(line.text);

export const all: string | undefined = (await run('a', [], { all: true })).all;
export const allOfTag: Uint8Array = (await $({ all: true })({ encoding: 'buffer' })`a`.pipe`b`).all;
export const last: Uint8Array = (await $`a ${1} ${[plain, 'b']}`.pipe($({ encoding: 'buffer' })`b`))
  .stdout;
export const now: string = runSync('a').stdout + $({ cwd: '.' }).sync`a`.stdout;

export const wrappedRun: typeof run = (c, a, o) => run(c, a, { ...o, cwd: '/tmp' });
export const loggedRun: typeof run = async (c, a, o) => run(c, a, o);
export const wrappedStart: typeof start = (c, a, o) => start(c, a, { ...o, cwd: '/tmp' });
export const called = [run.call(undefined, 'a'), start.call(undefined, 'a')];
export const bound = [run.bind(undefined, 'a')(), start.bind(undefined, 'a')()];

declare const caught: unknown;
export const failures: readonly unknown[] | undefined =
  caught instanceof ProcessError ? caught.errors : [];
export const names: string[] | undefined =
  caught instanceof ProcessError ? caught.results?.map(({ name }) => name) : [];

export const derived: string = (await $({ prefix: 'a' })({ prefix: null, signal: null })`a`).stdout;

using fake = fakeProcesses({ a: ['a', { exitCode: 1 }], b: async ({ write }) => write('b') });
export const calls: readonly string[] = fake.calls.flatMap(({ args }) => args);

// @ts-expect-error: a missing value is no argument
await $`a ${undefined}`;
// @ts-expect-error: the option is cwd
$({ folder: '.' });
// @ts-expect-error: nothing could call it
runSync('a', [], { onLine() {} });
// @ts-expect-error: bytes are not text
export const wrong: string = (await run('a', [], { encoding: 'buffer' })).stdout;
// @ts-expect-error: nothing could write to it
await run('a', [], { stdin: 'pipe' });
// @ts-expect-error: the option is timeoutMs
await run('a', [], { timeout: 5 });
// @ts-expect-error: there is no such event
runner.on('data', () => {});
