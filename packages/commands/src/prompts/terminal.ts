// Lends the terminal to one prompt of @clack/prompts, and restores it however the prompt ends.
import { PassThrough, Writable } from 'node:stream';
import { setImmediate } from 'node:timers';
import type { ReadStream } from 'node:tty';
import { TextDecoder } from 'node:util';
import type { OutputStream } from '../context.js';
import { UserError, interruptedError } from '../core.js';
import type { Io } from '../run/io.js';

/** The options that connect a prompt of @clack/prompts to the terminal. */
export interface Connection {
  readonly input: PassThrough;
  readonly output: Writable;
  readonly signal: AbortSignal;
  readonly withGuide: false;
}

/** Shows a prompt. `fail` closes it with an error. */
export type ShowPrompt<T> = (
  connection: Connection,
  fail: (error: unknown) => void,
) => Promise<T | symbol>;

const CTRL_C = '\x03';
const CTRL_Z = '\x1a';
const SHOW_CURSOR = '\x1b[?25h';
const EXIT_CODES = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

const inputEndedError = (cause?: unknown): UserError =>
  new UserError('The input ended before the question was answered.', cause ? { cause } : {});

/** A terminal that has not been given a size reports 0, at which clack would wrap after each letter. */
function createOutput(screen: OutputStream): Writable {
  const output = new Writable({
    decodeStrings: false,
    write(text: string, _encoding, done) {
      screen.write(text);
      done();
    },
  });
  return Object.defineProperties(output, {
    columns: { get: () => screen.columns || 80 },
    rows: { get: () => screen.rows || 24 },
  });
}

/**
 * Calls `close` before a signal has its effect, and shows the cursor if the process exits. Returns a
 * function that stops listening, which `close` must call.
 */
function watchProcess(screen: OutputStream, close: (exitCode: number) => void): () => void {
  const onExit = (): unknown => screen.write(SHOW_CURSOR);
  const listeners = Object.entries(EXIT_CODES).map(([signal, exitCode]) => {
    function listener(): void {
      close(exitCode);
      if (process.listenerCount(signal) === 0) process.kill(process.pid, signal);
    }
    process.prependListener(signal as NodeJS.Signals, listener);
    return { signal, listener };
  });
  process.on('exit', onExit);
  return () => {
    process.off('exit', onExit);
    for (const { signal, listener } of listeners) process.off(signal, listener);
  };
}

/** Passes keys to `onKeys` in raw mode. Returns a function that leaves the keyboard as it was. */
function readKeys(
  io: Io,
  onKeys: (keys: string) => void,
  onEnd: (cause?: unknown) => void,
): () => void {
  const resumeStdin = io.suspendStdin?.();
  const keyboard = io.keyboard() as Partial<Pick<ReadStream, 'isRaw' | 'setRawMode'>> & PassThrough;
  const wasRaw = Boolean(keyboard.isRaw);
  const wasFlowing = keyboard.readableFlowing === true && keyboard.listenerCount('data') > 0;
  const decoder = new TextDecoder();
  const onData = (data: string | Uint8Array): void =>
    onKeys(typeof data === 'string' ? data : decoder.decode(data, { stream: true }));
  keyboard.setRawMode?.(true);
  keyboard.on('data', onData).on('end', onEnd).on('error', onEnd).resume();
  return () => {
    // The error listener is removed last, because this fails on a terminal that has been closed.
    keyboard.setRawMode?.(wasRaw);
    keyboard.off('data', onData).off('end', onEnd).off('error', onEnd);
    if (!wasFlowing) keyboard.pause();
    resumeStdin?.();
  };
}

/** Rejects with the signal's reason if it aborts. Ctrl+C and Escape interrupt the whole run. */
export function runPrompt<T>(io: Io, signal: AbortSignal, show: ShowPrompt<T>): Promise<T> {
  signal.throwIfAborted();
  return new Promise((resolve, reject: (error: unknown) => void) => {
    const screen = io.stderr();
    const controller = new AbortController();
    let isOpen = true;
    let isShown = true;
    let hasSeenCtrlC = false;

    function release(): void {
      isOpen = false;
      signal.removeEventListener('abort', onAbort);
      stopReading();
      stopWatching();
    }
    function fail(error: unknown): void {
      if (!isOpen) return;
      release();
      if (isShown) controller.abort();
      reject(error);
    }
    function interrupt(exitCode?: number): void {
      if (!isOpen) return;
      const reason = interruptedError(exitCode);
      fail(reason);
      io.interrupt.abortRun(reason);
    }
    const onAbort = (): void => fail(signal.reason);

    // Ctrl+D, or Ctrl+C during a validation, closes clack's line editor but leaves its prompt waiting.
    function setRawMode(isRaw: boolean): void {
      if (!isRaw) setImmediate(() => (hasSeenCtrlC ? interrupt() : fail(inputEndedError())));
    }
    const input = Object.assign(new PassThrough(), { isTTY: true, setRawMode });
    function onKeys(keys: string): void {
      hasSeenCtrlC ||= keys.includes(CTRL_C);
      // Clack does not resume after Ctrl+Z. An Enter from before the prompt opened arrives as LF.
      input.write(keys.replaceAll(CTRL_Z, '').replace(/\r?\n/g, '\r'));
    }
    function onResult(result: T | symbol): void {
      isShown = false;
      if (!isOpen) return;
      if (typeof result === 'symbol') return interrupt();
      release();
      resolve(result);
    }

    const stopReading = readKeys(io, onKeys, (cause) => fail(inputEndedError(cause)));
    const stopWatching = watchProcess(screen, interrupt);
    signal.addEventListener('abort', onAbort);
    const connection = {
      input,
      output: createOutput(screen),
      signal: controller.signal,
      withGuide: false,
    } as const;
    new Promise<T | symbol>((settle) => settle(show(connection, fail))).then(onResult, fail);
  });
}
