import { setImmediate } from 'node:timers';
import { isBytes, isMap, isSet } from '../kinds.js';
import type { Command } from '../model/model.js';
import { toJson, toText } from './format-value.js';
import type { Io } from './io.js';
import { write, writeLine } from './write.js';

type Items = Iterable<unknown> | AsyncIterable<unknown>;

const EVENT_LOOP_INTERVAL_MS = 20;

/** Unlike `Date.now` and `performance.now`, this keeps running under a fake clock. */
const nowMs = (): number => process.uptime() * 1000;

function isPrintedItemByItem(result: unknown, json: boolean | undefined): boolean {
  if (typeof result !== 'object' || result === null || isBytes(result)) return false;
  if (json && (Array.isArray(result) || isMap(result) || isSet(result))) return false;
  return Symbol.iterator in result || Symbol.asyncIterator in result;
}

/** Calls `visit` with each item, until it returns `false` or the command is interrupted. */
async function forEachItem(
  items: Items,
  { interrupt }: Io,
  visit: (item: unknown) => boolean | Promise<boolean>,
): Promise<void> {
  let pausedAt = nowMs();
  for await (const item of items) {
    // If a command has handled an interrupt and returned a complete result, that result is still printed.
    const isComplete = interrupt.isSignalUsed && Array.isArray(items);
    if (interrupt.failure && !isComplete) return;
    if (!(await visit(item))) return;
    if (nowMs() - pausedAt < EVENT_LOOP_INTERVAL_MS) continue;
    // Writes can finish without a turn of the event loop, and Ctrl+C is delivered only in such a turn.
    await new Promise((resolve) => setImmediate(resolve));
    pausedAt = nowMs();
  }
}

/**
 * Prints what a command returned: an iterable one item at a time, bytes as they are, and an object as
 * JSON. With `--json`, an array, a map or a set is one document, and any other iterable prints one
 * document on each line. Otherwise, `table` prints the records among the items as a table.
 */
export async function printResult(
  result: unknown,
  io: Io,
  table?: Command['table'],
): Promise<void> {
  const { stdout, json } = io;
  if (result === undefined || (result === null && !json)) return;
  const isList = isPrintedItemByItem(result, json);
  // The chunks of a Node stream are not lines, even when they are text.
  const isStream = Reflect.get(Object(result), 'readableObjectMode') === false;

  function printItem(item: unknown): Promise<boolean> {
    if (json) return writeLine(stdout, toJson(item, isList ? 0 : 2));
    if (isBytes(item) || isStream) return write(stdout, item as string | Uint8Array);
    return writeLine(stdout, toText(item));
  }

  const items = isList ? (result as Items) : [result];
  if (!table || json || isStream || isBytes(result)) return forEachItem(items, io, printItem);

  const { printTable } = await import('../table/index.js');
  const rows: unknown[] = [];
  try {
    await forEachItem(items, io, (item) => {
      rows.push(item);
      return true;
    });
  } finally {
    // The rows that a generator has yielded before it failed are printed too.
    if (!io.interrupt.failure || io.interrupt.isSignalUsed) await printTable(rows, table, io);
  }
}
