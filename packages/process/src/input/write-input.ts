import type { Readable } from 'node:stream';
import type { Execution } from '../execution/execution.js';
import { isData } from '../options/check-options.js';
import { afterIo } from '../waiting/timers.js';
import type { InputPipe } from './input-pipe.js';

type Data = string | Uint8Array;
export type Input = Data | Iterable<Data> | AsyncIterable<Data>;

const MAX_UNAWAITED_WRITES = 4096;

interface Source {
  next(): IteratorResult<Data> | Promise<IteratorResult<Data>>;
  /** Must work while a `next` is pending, which an iterator's `return` does not. */
  release(): unknown;
}

const isNodeStream = (input: object): input is Readable => 'pipe' in input && 'destroy' in input;

/** Reads this process's stdin. Releasing it must not close it, but must let this process exit. */
function openOwnStdin(stream: Readable): Source {
  let wake = (): void => undefined;
  const onEvent = (): void => wake();
  const events = ['readable', 'end', 'close', 'error'];
  for (const event of events) stream.on(event, onEvent);
  return {
    async next() {
      for (;;) {
        if (stream.errored) throw stream.errored;
        const value = stream.read() as Data | null;
        if (value !== null) return { value };
        if (stream.readableEnded || stream.destroyed) return { value: undefined, done: true };
        await new Promise<void>((resolve) => {
          wake = resolve;
        });
      }
    },
    release() {
      for (const event of events) stream.off(event, onEvent);
      // Node stops reading stdin only on a 'pause' event, and only a flowing stream emits one. The
      // stream can flow again in the next tick, once it has noticed that the listeners are gone.
      afterIo(() => stream.resume().pause());
    },
  };
}

function open(input: Exclude<Input, Data>): Source {
  if ('getReader' in input) {
    const reader = (input as ReadableStream<Data>).getReader();
    return {
      next: () => reader.read() as ReturnType<Source['next']>,
      release: () => reader.cancel(),
    };
  }
  if (isNodeStream(input) && 'fd' in input && input.fd === 0) return openOwnStdin(input);
  const iterator =
    Symbol.asyncIterator in input ? input[Symbol.asyncIterator]() : input[Symbol.iterator]();
  return {
    next: () => iterator.next(),
    release: () =>
      isNodeStream(input) ? input.on('error', () => undefined).destroy() : iterator.return?.(),
  };
}

/** Writes `input` no faster than the program reads it, and releases it when stdin closes. */
export function writeInput(execution: Execution, pipe: InputPipe, input: Input): void {
  if (isData(input)) {
    void pipe.write(input);
    return pipe.end();
  }
  const source = open(input);
  let isOpen = true;
  pipe.onClose(() => {
    isOpen = false;
    // The source is no longer needed, so a failure to release it is ignored.
    new Promise((resolve) => resolve(source.release())).catch(() => undefined);
  });

  async function copy(): Promise<void> {
    for (let count = 1; isOpen; count++) {
      const step = await source.next();
      if (step.done) return pipe.end();
      const written = pipe.write(step.value);
      // Bytes are always awaited, because a source may reuse its buffer. Strings are awaited now and
      // then, because endless empty ones would never fill the pipe and would block the event loop.
      const mustWait =
        typeof step.value !== 'string' || pipe.isFull || count % MAX_UNAWAITED_WRITES === 0;
      if (mustWait && !(await written)) return;
    }
  }

  // stdin stays open after a failure, or the program would treat partial input as complete.
  copy().catch((thrown: unknown) => {
    if (isOpen) execution.interrupt({ thrown });
  });
}
