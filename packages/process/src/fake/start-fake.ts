import { finished } from 'node:stream/promises';
import { StringDecoder } from 'node:string_decoder';
import { LineSplitter } from '../output/line-splitter.js';
import type { LaunchRequest } from '../simulation/substitutes.js';
import { Countdown } from '../waiting/countdown.js';
import { afterIo } from '../waiting/timers.js';
import { checkExitCode, readBehavior, writesOf } from './behavior.js';
import { startingFacts } from './call-record.js';
import type { FakeChild } from './fake-child.js';
import type { FakeBehavior, FakeFunction, FakeProgram } from './types.js';

function createProgram(child: FakeChild, request: LaunchRequest): FakeProgram {
  const stdin: AsyncIterable<Buffer> = {
    [Symbol.asyncIterator]: () => child.input.iterator({ destroyOnReturn: false }),
  };
  return {
    ...startingFacts(request),
    stdin,
    signal: child.ended,
    async readInput() {
      const chunks = [];
      for await (const bytes of stdin) chunks.push(bytes);
      return Buffer.concat(chunks).toString();
    },
    async *lines() {
      const splitter = new LineSplitter('stdout', new StringDecoder(), Infinity);
      for await (const bytes of stdin) for (const { text } of splitter.write(bytes)) yield text;
      for (const { text } of splitter.end()) yield text;
    },
    write(data, stream = 'stdout') {
      const written = child.write(Buffer.from(data), stream);
      // A write need not be awaited.
      written.catch(() => undefined);
      return written;
    },
    onSignal: (name, handler) => child.handleSignal(name, handler),
    exit(exitCode = 0) {
      checkExitCode(exitCode);
      child.exit(exitCode);
    },
    send: (message) => child.sendToParent(message),
    async *messages() {
      const boxes = child.inbox.iterator({ destroyOnReturn: false }) as AsyncIterable<[unknown]>;
      for await (const [message] of boxes) yield message;
    },
  };
}

async function act(child: FakeChild, behavior: FakeBehavior, ready?: Promise<void>): Promise<void> {
  const { delayMs = 0, hang, signal, exitCode = 0 } = behavior;
  for (const [data, stream] of writesOf(behavior)) await child.write(Buffer.from(data), stream);
  await ready;
  if (hang || !child.isRunning) return;
  const exit = (): void => child.exit((signal as NodeJS.Signals | undefined) ?? exitCode);
  if (delayMs === 0) return exit();
  const countdown = new Countdown(delayMs, exit);
  child.once('exit', () => countdown.stop());
}

/** Lets a fake program run, once the caller has had time to connect to its process. */
export function startFake(
  child: FakeChild,
  fake: FakeBehavior | FakeFunction,
  request: LaunchRequest,
): void {
  const program = createProgram(child, request);
  async function main(): Promise<void> {
    if (typeof fake === 'function') return act(child, readBehavior(await fake(program)));
    // A description reads all of `input`, so that the call's record has it.
    const inputRead = finished(child.input.resume()).catch(() => undefined);
    return act(child, fake, request.options.stdin === 'pipe' ? undefined : inputRead);
  }
  afterIo(() => child.isRunning && child.execute(main));
}
