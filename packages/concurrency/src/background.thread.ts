// The program of a BackgroundWorker's thread. It is started by path, so it is built as its own file.
import { workerData } from 'node:worker_threads';
import { serializeError } from '@keelkit/errors';
import { isAbortedBy } from './tasks/cancellation.js';
import type { WorkContext } from './threads/background-worker.js';
import { tellParentOfLocks } from './threads/holdings.js';
import { explainCloneError, MOST_UNREAD, type Job, type Report } from './threads/protocol.js';
import { revive } from './threads/revive.js';

type Work = (input: unknown, context: WorkContext<unknown>) => unknown;

/** A parent that is blocked reads no output or progress, and may be waiting for this thread. */
const PATIENCE_MS = 2000;

const { moduleUrl, exportName, input, cancelled, unread, port } = workerData as Job;

function send(report: Report): void {
  try {
    port.postMessage(report);
  } catch (error) {
    throw explainCloneError(error, `the ${report.type} of "${exportName}"`);
  }
}

let isParentStuck = false;

/** Holds a chatty function back, so that its reports cannot fill the memory or the parent's time. */
function progress(value: unknown): void {
  if (Atomics.load(cancelled, 0) !== 0) return;
  send({ type: 'progress', value });
  const count = Atomics.add(unread, 0, 1) + 1;
  if (count < MOST_UNREAD) isParentStuck = false;
  else
    isParentStuck ||=
      Atomics.wait(unread, 0, count, PATIENCE_MS) === 'timed-out' &&
      Atomics.load(unread, 0) === count;
}

/** A signal that is right even in a loop that never awaits, as reading it reads shared memory. */
function createSignal(): AbortSignal {
  const controller = new AbortController();
  const { signal } = controller;
  let isAborted = false;
  function look(): boolean {
    if (!isAborted && Atomics.load(cancelled, 0) !== 0) {
      isAborted = true;
      controller.abort();
    }
    return isAborted;
  }
  port.on('message', look);
  return Object.defineProperties(signal, {
    aborted: { get: look },
    throwIfAborted: {
      value() {
        if (look()) throw signal.reason;
      },
    },
  });
}

async function load(): Promise<Work> {
  const module = (await import(moduleUrl)) as Record<string, unknown>;
  // Node finds only some of a CommonJS module's names.
  const commonJs = module.default as Record<string, unknown> | undefined;
  const work = [module[exportName], commonJs?.[exportName]].find((f) => typeof f === 'function');
  if (work) return work as Work;
  const names = Object.keys(module).join(', ') || 'nothing';
  throw new TypeError(`it exports no function "${exportName}", but ${names}`);
}

async function runJob(): Promise<void> {
  const signal = createSignal();
  let work: Work | undefined;
  try {
    work = await load();
    signal.throwIfAborted();
    send({ type: 'result', value: await work(revive(input), { signal, progress }) });
  } catch (error) {
    // The parent has the reason for a cancellation already.
    if (isAbortedBy(signal, error)) return;
    send({ type: work ? 'error' : 'cannot-load', error: serializeError(error) });
  }
}

/** Node 20.19 drops the output that a thread has queued when it exits. */
async function exitAfterOutput(): Promise<void> {
  setTimeout(() => process.exit(), PATIENCE_MS);
  for (const stream of [process.stdout, process.stderr]) {
    if (stream.writableLength > 0) await new Promise((resolve) => stream.write('', resolve));
  }
  process.exit();
}

tellParentOfLocks((buffer) => send({ type: 'lock', buffer }));
// Node's own report of an error from a timer or a callback would lose its class.
process.on('uncaughtException', (error) => {
  if (process.listenerCount('uncaughtException') > 1) return;
  send({ type: 'error', error: serializeError(error) });
  process.exit(1);
});
void runJob().then(exitAfterOutput);
