import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { findExecutable, run, start, type RunOptions, type StartOptions } from '@keelkit/process';
import type { TestContext } from 'vitest';
import { afterTest } from '../../../../test/support/after-test.js';
import { startScript } from '../../../../test/support/node.js';

export const posix = process.platform !== 'win32';
export const packageFolder = new URL('../..', import.meta.url);
/** Keeps Node alive far longer than a test may take, so a test that waits for its exit fails. */
export const STAY = 'setTimeout(() => {}, 600_000)';

export const node = (code: string, options?: RunOptions, ...args: string[]) =>
  run(process.execPath, ['--eval', code, '--', ...args], options);

export const sh = (script: string, options?: RunOptions) => run('sh', ['-c', script], options);

/** Runs a program that exits at once. */
export const runNothing = (options?: RunOptions) =>
  posix ? run('true', [], options) : node('0', options);

/** Starts a program, which is ended with the current test. A concurrent test passes its context. */
export function started(
  command: string,
  args: string[],
  options?: StartOptions,
  context?: TestContext,
) {
  const child = start(command, args, options);
  afterTest(() => child.kill(), context);
  return child;
}

export const startedNode = (code: string, options?: StartOptions) =>
  started(process.execPath, ['--eval', code], options);

export const startedSh = (script: string, options?: StartOptions, context?: TestContext) =>
  started('sh', ['-c', script], options, context);

/** Starts a separate Node process that runs `prelude`, imports the package, and then runs `code`. */
export const startParent = (code: string, { prelude = '', args = [] as string[], env = {} } = {}) =>
  startScript(
    packageFolder,
    `${prelude};
    const { run, start, startDetached, findExecutable } = await import('@keelkit/process');
    ${code}`,
    args,
    env,
  );

export const failureOf = (promise: Promise<unknown>) =>
  promise.then(
    () => Promise.reject(new Error('Expected the promise to reject')),
    (error) => error,
  );

export async function textsOf(lines: AsyncIterable<{ text: string }>) {
  const texts: string[] = [];
  for await (const { text } of lines) texts.push(text);
  return texts;
}

/** Asks the system directly, so the answer does not depend on the package. A zombie is dead. */
export function isAlive(pid: number) {
  if (!(pid > 1)) throw new Error(`${pid} is not the pid of a child`);
  if (!posix) {
    try {
      return process.kill(pid, 0);
    } catch {
      return false;
    }
  }
  if (process.platform === 'linux') {
    try {
      return /^State:\s+[^ZX\s]/m.test(readFileSync(`/proc/${pid}/status`, 'utf8'));
    } catch (error) {
      if (['ENOENT', 'ESRCH'].includes(error.code)) return false;
      throw error;
    }
  }
  const { stdout, error } = spawnSync('ps', ['-o', 'state=', '-p', `${pid}`], { encoding: 'utf8' });
  if (error) throw error;
  return /^[^Z]/.test(stdout.trim());
}

/** The pids that a script has printed. Any that are left are ended with the current test. */
export function pidsIn(text: string, context?: TestContext) {
  const pids = Array.from(text.matchAll(/pid (\d+)/g), (match) => Number(match[1]));
  afterTest(() => pids.filter(isAlive).forEach((pid) => process.kill(pid, 'SIGKILL')), context);
  return pids;
}

/** Blocks the event loop. */
export const block = (ms: number) =>
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, ms);

export async function until(condition: () => unknown) {
  while (!condition()) await sleep(10);
}

export function script(folder: string, name: string, text: string, mode = 0o755) {
  writeFileSync(join(folder, name), text, { mode });
  return join(folder, name);
}

/** Leaves a process in a new session. Node is the fallback, because it is much slower to start. */
const START_IN_NEW_SESSION = findExecutable('setsid')
  ? `setsid sh -c 'sleep 600 >/dev/null 2>&1 & echo pid $!'`
  : `"${process.execPath}" -e 'const c = child_process.spawn("sleep", ["600"], { detached: true, stdio: "ignore" });
    console.log("pid " + c.pid); c.unref()'`;

/**
 * A script that prints the pids of five processes: the shell, two children, an orphan that has
 * closed the pipes, and an orphan in another session.
 */
export const PROCESS_TREE = `echo pid $$
  sleep 600 & echo pid $!
  (sleep 600 >/dev/null 2>&1 & echo pid $!)
  ${START_IN_NEW_SESSION}
  sh -c 'echo pid $$; echo ready; exec sleep 600' &
  wait`;

/** Private pid and mount namespaces with a /proc of their own. All their processes end with them. */
const UNSHARE = ['--mount', '--pid', '--fork', '--kill-child', '--mount-proc'];

export const canUseNamespaces = () => spawnSync('unshare', [...UNSHARE, 'true']).status === 0;

/** Runs a shell script in private namespaces, where `$NODE` is Node and can import the package. */
export const inNamespaces = (script: string, env: Record<string, string>) =>
  run('unshare', [...UNSHARE, 'sh', '-c', 'eval "$SCRIPT"'], {
    cwd: packageFolder,
    env: { ...env, SCRIPT: script, NODE: process.execPath },
    timeoutMs: 60_000,
  });
