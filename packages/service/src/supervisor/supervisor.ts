// Runs the host, keeps its log, ends it when it hangs, and carries out the recovery list. It loads no
// sibling package, as it stays in memory beside every service.
import { join } from 'node:path';
import { tryClaim } from '../control/claim.js';
import { isListening, type Connection } from '../control/connection.js';
import type { LogLevel } from '../definition.js';
import type { Progress } from '../host/lifecycle.js';
import { DEFAULT_TIMEOUT_MS, GRACE_MS, loadTimeoutMs } from '../host/settings.js';
import { formatEntry, tryAppendToLog } from '../log/log-file.js';
import { withPriority } from '../log/priority.js';
import { extendTimeout, takeNotifier } from '../managers/systemd/notify.js';
import { FOREVER_MS } from '../options/values.js';
import { ServiceError, toFailure, type ServiceErrorCode } from '../service-error.js';
import { checkRunFolder } from '../store/folders.js';
import { idOf, logFileIn, runFolderIn } from '../store/home.js';
import {
  removeFile,
  removeNote,
  tryReadNote,
  tryReadStartNote,
  tryWriteNote,
  type ExitNote,
} from '../store/notes.js';
import { readRecord, type ServiceRecord } from '../store/record.js';
import { Child, type ChildEnd } from './child.js';
import type { StopOrder, SupervisorRequest, SupervisorStatus } from './protocol.js';
import { countFailure } from './recovery.js';

/** One process of the service. */
interface Run {
  readonly child: Child;
  link?: Connection;
  progress?: Progress;
  watchdog?: NodeJS.Timeout;
  /** Why the supervisor has killed it. */
  overdue?: string;
}

export class Supervisor {
  readonly #record: ServiceRecord;
  readonly #id: string;
  readonly #runFolder: string;
  readonly #command: readonly string[];
  readonly #env = { ...process.env };
  readonly #notify = takeNotifier();
  readonly #append: ((entries: string) => void) | undefined;
  #run: Run | undefined;
  #order: StopOrder | undefined;
  #recovery: { readonly willRestart: boolean; cancel: () => void } | undefined;

  constructor(folder: string, command: readonly string[]) {
    const record = (this.#record = readRecord(folder));
    const runFolder = (this.#runFolder = runFolderIn(folder));
    this.#id = idOf(record);
    this.#command = command;
    Object.assign(this.#env, record.env);
    if (record.manager !== 'systemd') {
      this.#append = (entries) => tryAppendToLog(logFileIn(runFolder), entries, record.maxLogBytes);
    }
  }

  /** Gives the exit code. */
  async supervise(): Promise<number> {
    checkRunFolder(this.#runFolder);
    const claim = await tryClaim(this.#runFolder, 'supervisor', this.#handle.bind(this));
    // Two starts at once: the other one does the work for both.
    if (!claim) return 0;
    process.on('exit', () => claim.release());
    for (const signal of ['SIGTERM', 'SIGINT', 'SIGHUP']) {
      process.on(signal, () => this.#stop({ isSignal: true }));
    }

    // Whoever waits for a start is told of its failure, and decides what comes next.
    for (let isAwaited = tryReadStartNote(this.#runFolder) !== undefined; ; isAwaited = false) {
      const { exitCode, hasStarted } = await this.#runOnce();
      const isWanted = exitCode === 0 || this.#order || (isAwaited && !hasStarted);
      if (isWanted || !(await this.#recover())) return exitCode ?? 1;
    }
  }

  #handle(request: SupervisorRequest, connection: Connection): SupervisorStatus | undefined {
    if (request.type === 'progress') return this.#onProgress(request.progress, connection);
    if (request.type === 'stop' || request.type === 'kill') this.#stop({ isSignal: false });
    if (request.type === 'kill' && this.#run) this.#kill(this.#run);

    const recovery = this.#recovery;
    if (recovery) {
      const state = recovery.willRestart ? 'starting' : 'stopped';
      return { state, pid: undefined, isRecovering: true };
    }
    const state = this.#run?.progress?.state ?? 'starting';
    const isEnding = this.#order || state === 'stopped' || (this.#run && !this.#run.child.pid);
    return { state: isEnding ? 'stopping' : state, pid: this.#run?.child.pid, isRecovering: false };
  }

  #onProgress(progress: Progress, connection: Connection): undefined {
    const run = this.#run;
    if (!run) return;
    if (!run.link && this.#order) connection.send(this.#order);
    run.link = connection;
    run.progress = progress;
    if (progress.wasAskedToStop) this.#order ??= { isSignal: false };
    const isSettled = progress.state === 'running' || progress.state === 'paused';
    if (isSettled && !this.#order) clearTimeout(run.watchdog);
    else if (!isSettled) this.#watch(run, progress.remainingMs);
  }

  #stop(order: StopOrder): void {
    if (this.#order) return;
    this.#order = order;
    this.#recovery?.cancel();
    const run = this.#run;
    if (!run?.link || !run.child.pid) return;
    run.link.send(order);
    // A host that is blocked never hears of it.
    const { stopTimeoutMs } = this.#record.settings;
    this.#watch(run, Math.max(run.progress!.remainingMs, stopTimeoutMs ?? DEFAULT_TIMEOUT_MS));
  }

  #watch(run: Run, ms: number): void {
    clearTimeout(run.watchdog);
    run.watchdog = setTimeout(() => this.#kill(run), Math.min(ms + GRACE_MS, FOREVER_MS));
  }

  #kill(run: Run): void {
    const hook = run.progress?.hook;
    if (hook) run.overdue = `did not finish its ${hook} hook in time`;
    else run.overdue = run.progress ? 'did not stop in time' : 'did not reach runService in time';
    run.child.kill();
  }

  async #runOnce(): Promise<ExitNote> {
    const { cwd, settings } = this.#record;
    const startTimeoutMs = tryReadStartNote(this.#runFolder)?.startTimeoutMs;
    const child = new Child(this.#command, { cwd, env: this.#env, append: this.#append });
    const run: Run = (this.#run = { child });
    const { pid } = child;
    this.#watch(run, loadTimeoutMs(startTimeoutMs ? { startTimeoutMs } : settings));
    const end = await child.ended;
    // Its last report can still be on its way.
    await run.link?.closed;
    clearTimeout(run.watchdog);

    const own = tryReadNote(this.#runFolder, 'exit');
    if (own && own.pid === pid && end.exitCode !== null) return { ...own, exitCode: end.exitCode };
    const note = this.#explain(run, end, pid);
    await this.#tidyAfterDeath(note);
    return note;
  }

  /** For a host that has left no word of its own. */
  #explain(
    { overdue, progress }: Run,
    { exitCode, signal, error }: ChildEnd,
    pid?: number,
  ): ExitNote {
    let code: ServiceErrorCode = 'SERVICE_MANAGER_FAILED';
    let how = signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;
    if (overdue) [code, how] = ['SERVICE_TIMEOUT', `${overdue}, and was killed`];
    if (error) how = `cannot be run in ${this.#record.cwd}: ${error.message}`;
    const failure = new ServiceError(code, `${this.#id} ${how}.`);
    this.#log('error', failure.message);
    const hasStarted = progress?.hasStarted ?? false;
    return { pid, exitCode, signal, hasStarted, error: toFailure(failure) };
  }

  async #tidyAfterDeath(note: ExitNote): Promise<void> {
    tryWriteNote(this.#runFolder, 'exit', note);
    // No console starts beside a supervisor, so this needs no lock, and spares the next host one.
    if (await isListening(this.#runFolder, 'control')) return;
    removeFile(join(this.#runFolder, 'control.sock'));
    removeNote(this.#runFolder, 'status');
  }

  /** Gives whether to start the service again. */
  async #recover(): Promise<boolean> {
    const { recovery: plan, rebootCommand, cwd, settings } = this.#record;
    const [count, action] = countFailure(this.#runFolder, plan);
    if (!action || action.type === 'none') return false;
    const { type, delayMs } = action;
    this.#log('warn', `Failure ${count} of ${this.#id}: ${type} in ${delayMs / 1000} s.`);
    const recovery = (this.#recovery = { willRestart: type === 'restart', cancel(): void {} });
    this.#notify(
      'STATUS=recovering',
      extendTimeout(delayMs + loadTimeoutMs(settings) + 2 * GRACE_MS),
    );
    if (delayMs > 0) {
      await new Promise<void>((resolve) => {
        recovery.cancel = resolve;
        setTimeout(resolve, delayMs);
      });
    }
    if (this.#order) return false;
    if (type === 'restart') {
      this.#recovery = undefined;
      return true;
    }

    const command = (type === 'run' ? plan.command : rebootCommand)!;
    const env = { ...this.#env, NOTIFY_SOCKET: undefined, KEELKIT_FAILURE_COUNT: String(count) };
    const program = new Child(command, { cwd, env, append: this.#append });
    recovery.cancel = () => program.kill();
    const { exitCode, signal, error } = await program.ended;
    if (exitCode !== 0) {
      const how = error?.message ?? signal ?? `exit code ${exitCode}`;
      this.#log('error', `The recovery program ${command[0]} failed: ${how}.`);
    }
    return false;
  }

  #log(level: LogLevel, text: string): void {
    if (this.#append) this.#append(formatEntry(level, text));
    else process.stdout.write(withPriority(level, text));
  }
}
