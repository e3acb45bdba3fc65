import { once } from 'node:events';
import { PassThrough } from 'node:stream';
import { StringDecoder } from 'node:string_decoder';
import { deserialize, serialize } from 'node:v8';
import { checkSignalName, isData } from '../options/check-options.js';
import type { OutputStreamName } from '../options/types.js';
import { SimulatedChild } from '../simulation/simulated-child.js';
import type { LaunchRequest } from '../simulation/substitutes.js';
import { afterDelay, afterIo, type Cancel } from '../waiting/timers.js';
import { recordInput, type CallRecord } from './call-record.js';
import { writeUnread } from './unread-output.js';

/** How much input a fake can leave unread before the writer has to wait, as with a pipe. */
const INPUT_BUFFER_BYTES = 64 * 1024;
const LONGEST_TIMER_MS = 2 ** 31 - 1;
/** These signals do not end a program that has no handler. */
const HARMLESS_SIGNALS = /^SIG(CHLD|CONT|URG|WINCH|STOP|TSTP|TTIN|TTOU)$/;

/** Copies a message as the IPC channel does. */
function copy(message: unknown): unknown {
  if (!['string', 'number', 'boolean', 'object'].includes(typeof message)) {
    throw new TypeError(`A message cannot be of type ${typeof message}`);
  }
  return deserialize(serialize(message));
}

/** The process of a fake program: its streams, its signals and its channel. */
export class FakeChild extends SimulatedChild {
  /** What the program reads as its stdin. */
  readonly input = new PassThrough({ highWaterMark: INPUT_BUFFER_BYTES });
  /** The messages for the program, each in an array, as a stream cannot hold `null`. */
  readonly inbox = new PassThrough({ objectMode: true });
  readonly #request: LaunchRequest;
  readonly #call: CallRecord;
  readonly #onError: (error: unknown) => void;
  readonly #controller = new AbortController();
  readonly #decoder = new StringDecoder();
  readonly #handlers = new Map<string, () => unknown>();
  readonly #stopKeepingAlive: Cancel;

  constructor(request: LaunchRequest, call: CallRecord, onError: (error: unknown) => void) {
    super(request.options);
    this.#request = request;
    this.#call = call;
    this.#onError = onError;
    // Like a real program, a fake keeps this process alive.
    this.#stopKeepingAlive = afterDelay(LONGEST_TIMER_MS, () => undefined);
    this.setMaxListeners(0);
    if (this.stdin) this.stdin.on('finish', () => this.input.end());
    else this.input.end();
    if (this.connected) this.once('disconnect', () => this.inbox.end());
    else this.inbox.end();
    this.once('exit', () => {
      this.#stopKeepingAlive();
      this.#controller.abort(new Error('The fake program has ended'));
      // A fake that is waiting for input must not go on as if it had got all of it.
      this.input.destroy();
      this.inbox.destroy();
    });
  }

  /** Aborts when the program has ended. */
  get ended(): AbortSignal {
    return this.#controller.signal;
  }

  /** Runs some of the program's code. An error fails the run, unless the program has already ended. */
  execute(code: () => unknown): void {
    new Promise((resolve) => resolve(code())).catch((error: unknown) => {
      if (!this.isRunning) return;
      try {
        this.#onError(error);
      } finally {
        this.exit(1);
      }
    });
  }

  /** Resolves after a turn of the event loop, so that even an endless writer can be ended. */
  async write(bytes: Buffer, stream: OutputStreamName): Promise<void> {
    const signal = this.ended;
    signal.throwIfAborted();
    const pipe = this[stream];
    if (!pipe) writeUnread(this.#request, stream, bytes);
    else if (bytes.length > 0 && !pipe.push(bytes))
      await once(this, `${stream} wanted`, { signal });
    await new Promise<void>((resolve) => afterIo(resolve));
    signal.throwIfAborted();
  }

  handleSignal(name: string, handler: () => unknown): void {
    checkSignalName(name);
    if (name === 'SIGKILL') throw new TypeError('SIGKILL cannot be handled');
    this.#handlers.set(name, handler);
  }

  sendToParent(message: unknown): void {
    if (!this.#request.options.ipc)
      throw new TypeError('The program was started without ipc: true');
    if (this.connected) this.emit('message', copy(message));
  }

  override send(message: unknown, done: (error: Error | null) => void): boolean {
    this.inbox.write([copy(message)]);
    this.#call.messages.push(copy(message));
    return super.send(message, done);
  }

  override kill(signal: NodeJS.Signals): boolean {
    if (this.isRunning) this.#call.signals.push(signal);
    return super.kill(signal);
  }

  override unref(): void {
    this.#stopKeepingAlive();
  }

  protected override onInput(bytes: Buffer, done: () => void): void {
    // Input that was given as data is in the record from the start.
    if (!isData(this.#request.options.input)) recordInput(this.#call, this.#decoder.write(bytes));
    if (this.input.write(Buffer.from(bytes))) return done();
    const finish = (): void => {
      this.input.off('drain', finish).off('close', finish);
      done();
    };
    this.input.on('drain', finish).on('close', finish);
  }

  protected override onSignal(signal: NodeJS.Signals): void {
    const handler = this.#handlers.get(signal);
    if (handler) this.execute(handler);
    else if (!HARMLESS_SIGNALS.test(signal)) this.exit(signal);
  }
}
