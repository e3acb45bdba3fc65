import { join } from 'node:path';
import { isListening, type Connection } from '../control/connection.js';
import type { Progress } from '../host/lifecycle.js';
import { DEFAULT_TIMEOUT_MS, GRACE_MS, loadTimeoutMs } from '../host/settings.js';
import { ServiceError, toFailure, type ServiceErrorCode } from '../service-error.js';
import { idOf } from '../store/home.js';
import {
  removeFile,
  removeNote,
  tryReadNote,
  tryWriteNote,
  type ExitNote,
} from '../store/notes.js';
import type { ServiceRecord } from '../store/record.js';
import type { Child, ChildEnd } from './child.js';
import type { StopOrder } from './protocol.js';

const WATCH_MS = 250;

const isSettled = (progress?: Progress): boolean =>
  progress?.state === 'running' || progress?.state === 'paused';

/** One process of the service, as the supervisor sees it. It is killed once it is overdue. */
export class HostRun {
  readonly #child: Child;
  readonly #pid: number | undefined;
  readonly #record: ServiceRecord;
  readonly #runFolder: string;
  #link: Connection | undefined;
  #progress: Progress | undefined;
  #order: StopOrder | undefined;
  #deadline: number;
  #watchdog: NodeJS.Timeout | undefined;
  #wasKilled = false;

  constructor(child: Child, record: ServiceRecord, runFolder: string, startTimeoutMs?: number) {
    this.#child = child;
    this.#pid = child.pid;
    this.#record = record;
    this.#runFolder = runFolder;
    this.#deadline =
      performance.now() + loadTimeoutMs(startTimeoutMs ? { startTimeoutMs } : record.settings);
    this.#watch();
  }

  /** `undefined` once it has exited. */
  get pid(): number | undefined {
    return this.#child.pid;
  }

  get progress(): Progress | undefined {
    return this.#progress;
  }

  onProgress(progress: Progress, link: Connection): void {
    if (!this.#link && this.#order) link.send(this.#order);
    this.#link = link;
    this.#take(progress, progress.remainingMs);
    this.#watch();
  }

  stop(order: StopOrder): void {
    this.#order = order;
    this.#link?.send(order);
    // A host that is blocked never hears of it.
    const limitMs = this.#record.settings.stopTimeoutMs ?? DEFAULT_TIMEOUT_MS;
    this.#deadline = Math.max(this.#deadline, performance.now() + limitMs);
    this.#watch();
  }

  kill(): void {
    this.#wasKilled = true;
    this.#child.kill();
  }

  /** Waits for its end. `log` is told of one that the host could not log itself. */
  async finish(log: (text: string) => void): Promise<ExitNote> {
    const end = await this.#child.ended;
    // Its last report can still be on its way.
    await this.#link?.closed;
    clearInterval(this.#watchdog);
    const { exitCode, signal } = end;
    const own = exitCode === null ? undefined : tryReadNote(this.#runFolder, 'exit');
    if (own && own.pid === this.#pid) return { ...own, exitCode };

    this.#readNote();
    const error = this.#explain(end);
    log(error.message);
    const hasStarted = this.#progress?.hasStarted ?? false;
    const note = { pid: this.#pid, exitCode, signal, hasStarted, error: toFailure(error) };
    tryWriteNote(this.#runFolder, 'exit', note);
    // No console starts beside a supervisor, so this needs no lock, and spares the next host one.
    if (this.#progress || !(await isListening(this.#runFolder, 'control'))) {
      removeFile(join(this.#runFolder, 'control.sock'));
      removeNote(this.#runFolder, 'status');
    }
    return note;
  }

  #take(progress: Progress, remainingMs: number): void {
    this.#progress = progress;
    if (!isSettled(progress)) this.#deadline = performance.now() + remainingMs;
  }

  /** A host that has blocked from its start has never got to connect. */
  #readNote(): void {
    const note = this.#link ? undefined : tryReadNote(this.#runFolder, 'status');
    if (note && note.pid === this.#pid) this.#take(note, note.deadline - Date.now());
  }

  #watch(): void {
    clearInterval(this.#watchdog);
    if (!this.pid || (this.#link && isSettled(this.#progress) && !this.#order)) return;
    this.#watchdog = setInterval(() => {
      this.#readNote();
      const isDue = this.#order ?? !isSettled(this.#progress);
      if (isDue && performance.now() > this.#deadline + GRACE_MS) this.kill();
    }, WATCH_MS);
  }

  #explain({ exitCode, signal, error }: ChildEnd): ServiceError {
    const say = (code: ServiceErrorCode, how: string): ServiceError =>
      new ServiceError(code, `${idOf(this.#record)} ${how}.`);
    if (error)
      return say(
        'SERVICE_MANAGER_FAILED',
        `cannot be run in ${this.#record.cwd}: ${error.message}`,
      );
    if (!this.#wasKilled) {
      return say(
        'SERVICE_MANAGER_FAILED',
        signal ? `was ended by ${signal}` : `exited with code ${exitCode}`,
      );
    }
    const hook = this.#progress?.hook;
    const what = hook ? `finish its ${hook} hook` : this.#progress ? 'stop' : 'reach runService';
    return say('SERVICE_TIMEOUT', `did not ${what} in time, and was killed`);
  }
}
