import { inspect } from 'node:util';

/** `process.stdout`, or any other writable stream of Node's. */
export interface OutputStream {
  write(text: string, done: (error?: Error | null) => void): unknown;
  once(event: 'error', listener: () => void): unknown;
  off(event: 'error', listener: () => void): unknown;
}

/** Resolves when the line is flushed; to `false` if its reader has gone, as `head` does. */
export function writeLine(stream: OutputStream, text: string): Promise<boolean> {
  return new Promise((resolve, reject) => {
    // A failed write also emits an event, later, which would crash the program if nobody listened.
    const ignore = (): void => undefined;
    stream.once('error', ignore);
    stream.write(text.endsWith('\n') ? text : `${text}\n`, (error) => {
      if (!error) stream.off('error', ignore);
      if (error && !('code' in error && error.code === 'EPIPE')) reject(error);
      else resolve(!error);
    });
  });
}

function toText(value: unknown): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number' || typeof value === 'bigint') return String(value);
  if (typeof value !== 'object') return inspect(value);
  return JSON.stringify(
    value,
    (_, part: unknown) => (typeof part === 'bigint' ? String(part) : part),
    2,
  );
}

/** Prints what a command returned: a list one item at a time, an object as JSON. */
export async function printResult(stream: OutputStream, result: unknown): Promise<void> {
  if (result === undefined || result === null) return;
  const isList =
    typeof result === 'object' && (Symbol.iterator in result || Symbol.asyncIterator in result);
  for await (const item of isList ? (result as AsyncIterable<unknown>) : [result]) {
    if (!(await writeLine(stream, toText(item)))) return;
  }
}
