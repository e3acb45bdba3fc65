// Starts the rehearsal's programs, each as a process group of its own, and ends them.
import { spawn } from 'node:child_process';

const TIMEOUT_MS = 10 * 60_000;
const running = new Set();
let interrupted = false;

/** Gives `{ child, output, ended, kill }`. `ended` never rejects. */
export function start(program, args, { cwd, env, isCleanUp = false }) {
  if (!isCleanUp) throwIfInterrupted();
  const child = spawn(program, args, {
    cwd,
    env,
    detached: true,
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  const output = { stdout: '', stderr: '' };
  for (const name of ['stdout', 'stderr']) {
    child[name].setEncoding('utf8').on('data', (text) => (output[name] += text));
  }
  child.on('error', (error) => (output.stderr += error.message));

  function kill() {
    if (!(child.pid > 1) || !running.has(handle)) return;
    try {
      process.kill(-child.pid, 'SIGKILL');
    } catch {
      // The group is gone already.
    }
    // A process that has left the group could keep these open.
    child.stdout.destroy();
    child.stderr.destroy();
  }
  const timer = setTimeout(kill, TIMEOUT_MS);
  const ended = new Promise((resolve) => {
    child.on('close', (exitCode, signal) => {
      clearTimeout(timer);
      running.delete(handle);
      resolve({ exitCode: exitCode ?? signal, ...output });
    });
  });
  const handle = { child, output, ended, kill, isCleanUp };
  running.add(handle);
  return handle;
}

/** Resolves to the program's stdout. Throws, with all that it wrote, unless it exits with 0. */
export async function run(program, args, options) {
  const { exitCode, stdout, stderr } = await start(program, args, options).ended;
  if (exitCode === 0) return stdout;
  throw new Error(`${[program, ...args].join(' ')} ended with ${exitCode}:\n${stdout}${stderr}`);
}

export async function endPrograms() {
  const all = [...running];
  for (const { kill, isCleanUp } of all) if (!isCleanUp) kill();
  await Promise.all(all.map(({ ended }) => ended));
}

/** Ends what runs, and from now on starts only what cleans up. */
export function interrupt() {
  interrupted = true;
  void endPrograms();
}

export function throwIfInterrupted() {
  if (interrupted) throw new Error('The rehearsal was interrupted');
}
