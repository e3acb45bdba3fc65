import { EventEmitter } from 'node:events';
import { Readable, Writable } from 'node:stream';
import type { Child } from '../launch/child.js';
import { inputModeOf, outputModeOf } from '../options/streams.js';
import type { OutputStreamName, StartOptions } from '../options/types.js';
import { Countdown } from '../waiting/countdown.js';
import { afterIo } from '../waiting/timers.js';

/** Far above the pids that any system gives out, so that even `process.kill` reaches no process. */
const FIRST_PID = 2_000_000_000;
let count = 0;

/** Stands in for a `ChildProcess` where no process is started. On its own, it does nothing. */
export class SimulatedChild extends EventEmitter implements Child {
  readonly pid = FIRST_PID + ++count;
  readonly stdin: Writable | null;
  readonly stdout: Readable | null;
  readonly stderr: Readable | null;
  exitCode: number | null = null;
  signalCode: NodeJS.Signals | null = null;
  connected: boolean;

  constructor(options: StartOptions) {
    super();
    const pipeFor = (stream: OutputStreamName): Readable | null =>
      outputModeOf(options, stream) === 'pipe'
        ? new Readable({ read: () => this.emit(`${stream} wanted`) })
        : null;
    const write = (bytes: Buffer, _: string, done: () => void): void => this.onInput(bytes, done);
    this.stdin = inputModeOf(options) === 'pipe' ? new Writable({ write }) : null;
    this.stdout = pipeFor('stdout');
    this.stderr = pipeFor('stderr');
    this.connected = options.ipc === true;
  }

  get isRunning(): boolean {
    return this.exitCode === null && this.signalCode === null;
  }

  /** Ends the program with an exit code, or as if a signal had ended it. */
  exit(status: number | NodeJS.Signals): void {
    if (!this.isRunning) return;
    if (typeof status === 'number') this.exitCode = status;
    else this.signalCode = status;
    this.stdin?.destroy();
    this.stdout?.push(null);
    this.stderr?.push(null);
    this.disconnect();
    this.emit('exit');
  }

  kill(signal: NodeJS.Signals): boolean {
    if (!this.isRunning) return false;
    afterIo(() => this.isRunning && this.onSignal(signal));
    return true;
  }

  /** Does what ending a tree does for a real program. */
  async end(killSignal: string, killAfterMs: number): Promise<void> {
    if (!this.kill(killSignal as NodeJS.Signals)) return;
    const countdown = new Countdown(killAfterMs, () => this.kill('SIGKILL'));
    await new Promise((resolve) => this.once('exit', resolve));
    countdown.stop();
  }

  send(_message: unknown, done: (error: Error | null) => void): boolean {
    done(null);
    return true;
  }

  disconnect(): void {
    if (!this.connected) return;
    this.connected = false;
    this.emit('disconnect');
  }

  unref(): void {
    // Nothing here keeps this process alive.
  }

  protected onInput(_bytes: Buffer, done: () => void): void {
    done();
  }

  protected onSignal(signal: NodeJS.Signals): void {
    this.exit(signal);
  }
}
