import type { ChildProcessWithoutNullStreams } from 'node:child_process';
import { Capture } from './capture.js';
import type { OutputLine, RunOptions } from './options.js';
import type { Outcome } from './process-error.js';

/** How long a program has to end after SIGTERM. */
const KILL_AFTER_MS = 2000;
/** How long to go on reading after the exit, if something that it started holds the pipes open. */
const DRAIN_MS = 100;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
export const DEFAULT_MAX_OUTPUT_BYTES = 256 * 1024 * 1024;

/** Why this side ended the program. */
export type Interruption = 'timeout' | 'output' | { readonly thrown: unknown };

export interface Ending extends Outcome {
  readonly interruption: Interruption | undefined;
}

/** Feeds and reads a started program. Resolves once it has exited and its output has been read. */
export function supervise(
  child: ChildProcessWithoutNullStreams,
  options: RunOptions,
): Promise<Ending> {
  const { signal, onLine, timeoutMs = Infinity } = options;
  const timers: NodeJS.Timeout[] = [];
  let room = options.maxOutputBytes ?? DEFAULT_MAX_OUTPUT_BYTES;
  let interruption: Interruption | undefined;
  let listening = true;

  const hasExited = (): boolean => child.exitCode !== null || child.signalCode !== null;
  const onAbort = (): void => interrupt({ thrown: signal!.reason });

  function interrupt(reason: Interruption): void {
    if (interruption) return;
    interruption = reason;
    if (hasExited()) return;
    child.kill();
    timers.push(setTimeout(() => child.kill('SIGKILL'), KILL_AFTER_MS));
  }

  function armTimeout(leftMs: number): void {
    function onTimer(): void {
      if (leftMs > LONGEST_TIMER_MS) armTimeout(leftMs - LONGEST_TIMER_MS);
      else if (!hasExited()) interrupt('timeout');
    }
    timers.push(setTimeout(onTimer, Math.min(leftMs, LONGEST_TIMER_MS)));
  }

  function capture(stream: OutputLine['stream']): Capture {
    function deliver(text: string): void {
      try {
        if (listening) onLine!({ text, stream });
      } catch (thrown) {
        listening = false;
        interrupt({ thrown });
      }
    }
    const captured = new Capture(onLine && deliver);
    child[stream].on('error', (thrown) => interrupt({ thrown }));
    child[stream].on('data', (chunk: Buffer) => {
      if (room > 0) captured.write(chunk.subarray(0, room));
      if ((room -= chunk.length) < 0) interrupt('output');
    });
    return captured;
  }

  const stdout = capture('stdout');
  const stderr = capture('stderr');
  // A program is free not to read its input.
  child.stdin.on('error', () => undefined).end(options.input ?? '');
  child.on('error', (thrown) => interrupt({ thrown }));
  if (timeoutMs !== Infinity) armTimeout(timeoutMs);
  if (signal?.aborted) onAbort();
  signal?.addEventListener('abort', onAbort);

  function letGo(): void {
    child.stdout.destroy();
    child.stderr.destroy();
  }
  // All that it wrote is in the pipes by now, and the loop reads them before an immediate runs.
  child.on('exit', () => timers.push(setTimeout(() => setImmediate(letGo), DRAIN_MS)));

  return new Promise((resolve) => {
    child.on('close', (exitCode, signalName) => {
      timers.forEach(clearTimeout);
      signal?.removeEventListener('abort', onAbort);
      stdout.end();
      stderr.end();
      resolve({
        stdout: stdout.text,
        stderr: stderr.text,
        exitCode: exitCode ?? undefined,
        signal: signalName ?? undefined,
        interruption,
      });
    });
  });
}
