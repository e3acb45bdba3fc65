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
      for (const line of lines) {
        const returned = onLine(line);
        if (!isPromise(returned)) continue;
        await returned;
        if (execution.isOver) return;
      }
      if (execution.isOver) return;
    }
    if (reader.fault) execution.interrupt(reader.fault);
    if (finish) await finish();
  }

  execution.waitFor(deliverAll().finally(() => execution.output.log.detach(reader.cursor)));
}
