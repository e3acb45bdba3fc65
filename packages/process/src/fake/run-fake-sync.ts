import { outputModeOf } from '../options/streams.js';
import type { OutputStreamName } from '../options/types.js';
import { isPromise } from '../output/deliver-lines.js';
import type { LaunchRequest, SyncExit } from '../simulation/substitutes.js';
import { checkExitCode, readBehavior, writesOf } from './behavior.js';
import { startingFacts, type CallRecord } from './call-record.js';
import type { FakeBehavior, FakeFunction, FakeProgram } from './types.js';
import { writeUnread } from './unread-output.js';

function refuseWaiting(): never {
  throw new TypeError(
    'In a synchronous run, a fake cannot be async, wait for stdin or use IPC; it can use input',
  );
}

/** Runs a fake for `runSync`. No time passes: a fake that would take too long times out at once. */
export function runFakeSync(
  fake: FakeBehavior | FakeFunction,
  request: LaunchRequest,
  call: CallRecord,
): SyncExit {
  const { options } = request;
  const chunks: Record<OutputStreamName, Buffer[]> = { stdout: [], stderr: [] };
  const controller = new AbortController();
  let earlyExit: FakeBehavior | undefined;

  function write(data: string | Uint8Array, stream: OutputStreamName = 'stdout'): void {
    if (earlyExit) return;
    if (outputModeOf(options, stream) === 'pipe') chunks[stream].push(Buffer.from(data));
    else writeUnread(request, stream, Buffer.from(data));
  }

  const program: FakeProgram = {
    ...startingFacts(request),
    stdin: { [Symbol.asyncIterator]: refuseWaiting },
    signal: controller.signal,
    readInput: refuseWaiting,
    lines: refuseWaiting,
    send: refuseWaiting,
    messages: refuseWaiting,
    onSignal: () => undefined,
    write(data, stream) {
      // This stops an async function, which goes on after it has been refused.
      controller.signal.throwIfAborted();
      write(data, stream);
      return Promise.resolve();
    },
    exit(exitCode = 0) {
      checkExitCode(exitCode);
      earlyExit ??= { exitCode };
    },
  };
  const returned = typeof fake === 'function' ? fake(program) : fake;
  controller.abort(new Error('The fake program has ended'));
  if (isPromise(returned)) {
    returned.then(undefined, () => undefined);
    refuseWaiting();
  }
  const behavior = earlyExit ?? readBehavior(returned);
  for (const [data, stream] of writesOf(behavior)) write(data, stream);

  const output = { stdout: Buffer.concat(chunks.stdout), stderr: Buffer.concat(chunks.stderr) };
  const { timeoutMs = Infinity, killSignal = 'SIGKILL' } = options;
  const durationMs = behavior.hang ? Infinity : (behavior.delayMs ?? 0);
  if (durationMs > timeoutMs) {
    call.signals.push(killSignal);
    const error = Object.assign(new Error('The fake program timed out'), { code: 'ETIMEDOUT' });
    return { ...output, status: null, signal: killSignal as NodeJS.Signals, error };
  }
  if (durationMs === Infinity) {
    throw new TypeError(
      'This fake hangs, so a synchronous run without timeoutMs would never return',
    );
  }
  const signal = (behavior.signal as NodeJS.Signals | undefined) ?? null;
  return { ...output, status: signal ? null : (behavior.exitCode ?? 0), signal };
}
