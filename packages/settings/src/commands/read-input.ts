import { MAX_FILE_BYTES, OVER_THE_LIMIT } from '../read-bytes.js';
import { usageError, type Context } from './context.js';

async function readAll(stdin: Context['stdin']): Promise<string> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stdin) {
    chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
    size += chunks.at(-1)!.length;
    if (size > MAX_FILE_BYTES) throw usageError(`Standard input is ${OVER_THE_LIMIT}.`);
  }
  try {
    // The decoder drops a byte order mark.
    return new TextDecoder('utf-8', { fatal: true }).decode(Buffer.concat(chunks));
  } catch {
    throw usageError('Standard input is not UTF-8 text.');
  }
}

/** Asks for a key's value, or reads it from a pipe without the line break that ends it. */
export async function readValue(key: string, secret: boolean, context: Context): Promise<string> {
  const text = context.stdin.isTTY
    ? await context.ask(`Value of ${key}`, { secret })
    : (await readAll(context.stdin)).replace(/\r?\n$/, '');
  // A program before this one in a pipeline prints nothing if it fails, and that must not clear the key.
  if (text === '') throw usageError(`No value was given for ${key}, so it is unchanged.`);
  return text;
}
