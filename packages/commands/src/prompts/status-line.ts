// Keeps one line at the bottom of a terminal up to date, below whatever else is printed.
import { clearInterval, setInterval } from 'node:timers';
import type { OutputStream } from '../context.js';

const FRAME_INTERVAL_MS = 80;
const CLEAR_LINE = '\r\x1b[K';

/** Returns the line's text, for a frame of the animation and a number of columns. */
export type Render = (frame: number, width: number) => string;

const lines = new WeakMap<OutputStream, StatusLine>();

/** Calls `listener` before each write to the stream. Returns a function that stops that. */
function beforeWrite(
  stream: OutputStream,
  listener: (data: string | Uint8Array) => void,
): () => void {
  const ownDescriptor = Reflect.getOwnPropertyDescriptor(stream, 'write');
  const original = stream.write.bind(stream);
  let isActive = true;
  const patched: OutputStream['write'] = (...args) => {
    if (isActive) listener(args[0]);
    return original(...args);
  };
  stream.write = patched;
  return () => {
    isActive = false;
    // If other code has replaced the method since, that replacement is left in place.
    if (stream.write !== patched) return;
    if (ownDescriptor) Reflect.defineProperty(stream, 'write', ownDescriptor);
    else Reflect.deleteProperty(stream, 'write');
  };
}

/**
 * Clack's spinner reads the keyboard, hooks signals and can exit the process. This line only writes, and
 * never hides the cursor, so the terminal needs no repair however the process ends.
 */
export class StatusLine {
  readonly #screen: OutputStream;
  /** Only the newest is shown. */
  readonly #renderers: Render[] = [];
  #cleanups: (() => void)[] = [];
  #pauses = 0;
  #isVisible = false;
  #isWriting = false;
  /** Whether other output has left a line unfinished, which drawing would erase. */
  #isMidLine = false;
  #drawnAt = 0;

  private constructor(screen: OutputStream) {
    this.#screen = screen;
  }

  static of(screen: OutputStream): StatusLine {
    const line = lines.get(screen) ?? new StatusLine(screen);
    lines.set(screen, line);
    return line;
  }

  /** Shows a text until the returned function is called. Writes to `stdout` appear above it. */
  show(render: Render, stdout: OutputStream): () => void {
    if (this.#renderers.push(render) === 1) this.#start(stdout);
    this.#draw();
    return () => {
      this.#renderers.splice(this.#renderers.indexOf(render), 1);
      this.#erase();
      if (this.#isMidLine) this.#screen.write('\n');
      if (this.#renderers.length === 0) for (const cleanup of this.#cleanups) cleanup();
    };
  }

  /** Hides the line until the returned function is called. */
  pause(): () => void {
    this.#pauses++;
    this.#erase();
    return () => {
      this.#pauses--;
      this.#isMidLine = false;
    };
  }

  /** Draws the line if a frame is due. Work that blocks the event loop also blocks the timer. */
  refresh(): void {
    if (performance.now() - this.#drawnAt >= FRAME_INTERVAL_MS) this.#draw();
  }

  #start(stdout: OutputStream): void {
    const timer = setInterval(() => this.#draw(), FRAME_INTERVAL_MS).unref();
    const streams = [...new Set([this.#screen, stdout, process.stdout, process.stderr])];
    this.#cleanups = [
      () => clearInterval(timer),
      ...streams
        .filter(({ isTTY }) => isTTY)
        .map((stream) => beforeWrite(stream, (data) => this.#makeRoom(data))),
    ];
  }

  #makeRoom(data: string | Uint8Array): void {
    if (this.#isWriting || data.length === 0) return;
    this.#erase();
    this.#isMidLine = data.at(-1) !== '\n' && data.at(-1) !== 0x0a;
  }

  #draw(): void {
    const render = this.#renderers.at(-1);
    if (!render || this.#pauses > 0 || this.#isMidLine) return;
    this.#drawnAt = performance.now();
    // Some terminals wrap as soon as the last column is filled.
    const width = (this.#screen.columns || 80) - 1;
    this.#write(CLEAR_LINE + render(Math.floor(this.#drawnAt / FRAME_INTERVAL_MS), width));
    this.#isVisible = true;
  }

  #erase(): void {
    if (this.#isVisible) this.#write(CLEAR_LINE);
    this.#isVisible = false;
  }

  #write(text: string): void {
    this.#isWriting = true;
    this.#screen.write(text);
    this.#isWriting = false;
  }
}
