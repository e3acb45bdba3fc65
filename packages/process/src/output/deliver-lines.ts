import type { Execution } from '../execution/execution.js';
import type { OutputLine } from '../options/types.js';
import { LineReader } from './line-reader.js';

export const isPromise = (value: unknown): value is PromiseLike<unknown> =>
  typeof (value as PromiseLike<unknown> | undefined)?.then === 'function';

/** Passes each line to `onLine`. The run is not over until it, and then `finish`, are done. */
export function deliverLines(
  execution: Execution,
  onLine: (line: OutputLine) => unknown,
  finish?: () => Promise<void>,
): void {
  const reader = new LineReader(execution.output);

  async function deliverAll(): Promise<void> {
    while (true) {
      const lines = await reader.read();
      if (!lines) break;
      // An iterator that must survive an `await` is not optimised away, and slows every line.
      for (let index = 0; index < lines.length; index++) {
        const returned = onLine(lines[index]!);
        if (!isPromise(returned)) continue;
        await returned;
        if (execution.isOver) return;
      }
      if (execution.isOver) return;
    }
    if (reader.fault) execution.interrupt(reader.fault);
  }

  const delivered = deliverAll().finally(() => execution.output.log.detach(reader.cursor));
  execution.waitFor(finish ? delivered.then(finish) : delivered);
}
