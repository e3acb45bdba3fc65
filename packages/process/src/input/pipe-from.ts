import type { Execution } from '../execution/execution.js';
import { copyChunk } from '../output/output-log.js';
import { Countdown } from '../waiting/countdown.js';
import type { InputPipe } from './input-pipe.js';

// Once nobody reads the source, it has this long to finish or fail by itself before it is killed.
const QUIET_SOURCE_MS = 2000;
const WRITING_SOURCE_MS = 100;

/** The runs that read each source. A source keeps running for as long as it has one. */
const readersOf = new WeakMap<Execution, Set<Execution>>();

/** Pipes the source's stdout into the target's stdin. The target's run fails if either one does. */
export function pipeFrom(source: Execution, target: Execution, pipe: InputPipe): void {
  const { log } = source.output;
  const cursor = source.output.open();
  const countdowns: Countdown[] = [];
  let killedByUs = false;
  const readers = readersOf.get(source) ?? new Set();
  readers.add(target);
  readersOf.set(source, readers);
  let leaveToOtherReaders!: () => void;
  const leftToOtherReaders = new Promise<void>((resolve) => {
    leaveToOtherReaders = resolve;
  });

  function stopReading(): void {
    log.detach(cursor);
    readers.delete(target);
  }

  function disconnect(): void {
    stopReading();
    if (readers.size > 0) {
      leaveToOtherReaders();
    } else if (!source.isFinishing) {
      killedByUs = true;
      void source.kill();
    }
  }

  function disconnectAfter(delayMs: number): void {
    if (!source.isOver) countdowns.push(new Countdown(delayMs, disconnect));
  }

  async function copy(): Promise<void> {
    if (cursor.skipped) throw source.createError(source.output.droppedFault);
    while (true) {
      const chunk = await log.read(cursor, copyChunk);
      if (!chunk) break;
      if (chunk.stream === 'stderr') continue;
      const wasWritten = await pipe.write(chunk.bytes);
      if (!wasWritten) return disconnectAfter(WRITING_SOURCE_MS);
    }
    // If the source fails, stdin stays open, or the target would treat partial input as complete.
    await source.result.then(
      () => pipe.end(),
      () => undefined,
    );
  }

  source.onOver(() => countdowns.forEach((countdown) => countdown.stop()));
  pipe.onClose(() => disconnectAfter(QUIET_SOURCE_MS));
  target.onInterrupt(async () => {
    stopReading();
    if (!source.isOver && readers.size === 0) await source.kill();
  });
  target.waitFor(copy());
  target.waitFor(
    Promise.race([source.result, leftToOtherReaders]).catch((error: unknown) => {
      if (!killedByUs) throw error;
    }),
  );
}
