// The built-in commands `find` and `more`.
import type { ReadStream } from 'node:tty';
import { UserError, interruptedError, usageError, write, writeLine } from '../core.js';
import type { Interrupt } from '../run/interrupt.js';
import type { Io } from '../run/io.js';
import { LineTooLongError, MAX_LINE_LENGTH, readLines } from './read-lines.js';

export interface FindFlags {
  readonly ignoreCase?: boolean;
  readonly invert?: boolean;
  readonly count?: boolean;
}

const CTRL_C = '\x03';
const CTRL_D = '\x04';
const ESCAPE = '\x1b';
const CLEAR_LINE = '\r\x1b[K';

async function* readInputLines(command: string, io: Io): AsyncGenerator<string> {
  if (io.stdin().isTTY)
    throw usageError(`${command} needs an input: COMMAND | ${command}, or ${command} < FILE.`);
  try {
    yield* readLines(io.stdin(), 64 * MAX_LINE_LENGTH);
  } catch (error) {
    throw error instanceof LineTooLongError
      ? new UserError(`Cannot read the input: ${error.message}.`)
      : error;
  }
}

/**
 * Prints the matching lines unchanged, even with `--json`. Finding nothing is not a failure, because a
 * failure would end a script.
 */
export async function find(text: string, flags: FindFlags, io: Io): Promise<number | undefined> {
  const normalize = (each: string): string => (flags.ignoreCase ? each.toLowerCase() : each);
  const wanted = normalize(text);
  let count = 0;
  for await (const line of readInputLines('find', io)) {
    if (io.interrupt.reason) break;
    const containsText = normalize(line).includes(wanted);
    const isSelected = flags.invert ? !containsText : containsText;
    if (!isSelected) continue;
    count++;
    if (flags.count) continue;
    if (!(await writeLine(io.stdout, line))) break;
  }
  return flags.count ? count : undefined;
}

/** Waits for one key. The end of the input and an interrupt both count as `q`. */
function readKey(keyboard: ReadStream, interrupt: Interrupt): Promise<string> {
  const wasRaw = keyboard.isRaw;
  return new Promise((resolve) => {
    function onKey(key: unknown = 'q'): void {
      keyboard.off('data', onKey).off('end', onKey).setRawMode(wasRaw).pause();
      // This is deferred because `subscribe` can call its listener before it returns.
      void Promise.resolve().then(() => unsubscribe());
      resolve(String(key));
    }
    keyboard.setRawMode(true).on('data', onKey).on('end', onKey).resume();
    const unsubscribe = interrupt.subscribe(() => onKey());
  });
}

/**
 * Space shows the next screen, Enter shows the next line, and q quits. Without a terminal, it
 * prints everything.
 */
export async function more(io: Io): Promise<void> {
  // Nothing else in the shell needs this library, so scripts do not pay for loading it.
  const { default: stringWidth } = await import('fast-string-width');
  const { stdout } = io;
  const keyboard = stdout.isTTY && io.keyboard().isTTY ? (io.keyboard() as ReadStream) : undefined;
  const rowsPerScreen = (): number => (keyboard ? Math.max((stdout.rows || 24) - 1, 1) : Infinity);
  let rowsLeft = rowsPerScreen();
  for await (const line of readInputLines('more', io)) {
    if (io.interrupt.reason) return;
    const rows = keyboard ? Math.ceil(stringWidth(line) / (stdout.columns || 80)) || 1 : 0;
    if (rows > rowsLeft && rowsLeft < rowsPerScreen()) {
      const pressed = readKey(keyboard!, io.interrupt);
      await write(stdout, '-- More --');
      const key = await pressed;
      await write(stdout, CLEAR_LINE);
      if (key === CTRL_C) throw interruptedError();
      if (['q', 'Q', ESCAPE, CTRL_D].includes(key)) return;
      rowsLeft = /^[\r\n]/.test(key) ? rows : rowsPerScreen();
    }
    rowsLeft -= rows;
    if (!(await writeLine(stdout, line))) return;
  }
}
