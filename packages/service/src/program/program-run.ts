import { constants } from 'node:os';
import { dirname } from 'node:path';
import { clearTimeout, setTimeout } from 'node:timers';
import { stripVTControlCharacters } from 'node:util';
import type { OutputLine, RunningProcess, RunOutcome, start } from '@keelkit/process';
import { hostSetups, type KnownSetup } from '../host/host-setups.js';
import { MAX_LINE_BYTES } from '../log/priority.js';
import { resolveSettings, type HostSettings } from '../options/host-settings.js';
import { tryEntryFile } from '../options/program.js';
import type { OptionLayer } from '../options/service-options.js';
import { ServiceError, unsupported } from '../service-error.js';
import type { ServiceContext } from '../types/definition.js';
import { LastLines } from './last-lines.js';

/** Keeps a hook's time limit from passing just before the program's own. */
const MARGIN_MS = 2000;

const BUFFERING_HINT =
  ' Many programs hold back their output in a pipe; turn that off, as with python3 -u or stdbuf -oL.';

/** The checked options of `programService`. */
export interface ProgramSettings extends OptionLayer {
  readonly command: readonly string[];
  readonly ready?: string | RegExp;
  readonly stopSignal?: `SIG${string}`;
}

/** An installed service is already in its working folder. A console run and a test are not. */
function workingFolderOf({ cwd }: ProgramSettings, setup?: KnownSetup): string | undefined {
  if (setup?.isConsole === false) return undefined;
  const entry = setup?.isConsole ? tryEntryFile() : undefined;
  return cwd ?? (entry && dirname(entry));
}

/** Follows the shell, in which a signal gives 128 plus its number. */
function exitCodeOf({ exitCode, signal }: RunOutcome): number {
  const code = signal ? 128 + constants.signals[signal as NodeJS.Signals] : exitCode;
  // An exit code on Windows has 32 bits, and a service's has 8.
  return code !== undefined && code >= 0 && code <= 255 ? code : 1;
}

const describeExit = ({ exitCode, signal }: RunOutcome): string =>
  signal ? `was ended by ${signal}` : `exited with code ${exitCode}`;

function matches(line: string, pattern: string | RegExp): boolean {
  return [line, stripVTControlCharacters(line)].some((text) =>
    typeof pattern === 'string' ? text.includes(pattern) : text.search(pattern) >= 0,
  );
}

/** The program during one run of its service. The constructor starts it. */
export class ProgramRun {
  readonly #context: ServiceContext;
  readonly #settings: HostSettings;
  /** Messages leave out the arguments, which may be secret. */
  readonly #name: string;
  readonly #ready: string | RegExp | undefined;
  readonly #process: RunningProcess;
  readonly #lastLines = new LastLines();
  /** It is set only while the start waits for the ready line. */
  #onReady: (() => void) | undefined;

  constructor(program: ProgramSettings, context: ServiceContext, startProcess: typeof start) {
    const [name, ...args] = program.command;
    const setup = hostSetups.get(context);
    this.#context = context;
    this.#settings = setup?.settings ?? resolveSettings({}, program);
    this.#name = name!;
    this.#ready = program.ready;
    this.#process = startProcess(name!, [...args, ...context.args], {
      cwd: workingFolderOf(program, setup),
      // Every host but a test's has these variables already, with any that the install has changed.
      env: setup?.isConsole === undefined ? program.env : undefined,
      onLine: (line) => this.#onLine(line),
      capture: false,
      maxLineLength: MAX_LINE_BYTES,
      splitLongLines: true,
      killSignal: process.platform === 'win32' ? undefined : program.stopSignal,
      killAfterMs: this.#settings.stopTimeoutMs,
      // Recovery starts the next copy at once, and that copy needs this one's ports and files.
      killOnCrash: 'SIGKILL',
    });
  }

  /** If it throws, the program's tree has ended. If not, the program's exit stops the service. */
  async waitUntilStarted(): Promise<void> {
    if (this.#process.pid === undefined) await this.#process.result;
    if (this.#ready !== undefined) await this.#waitForReadyLine(this.#ready);
    void this.#process.outcome.then((outcome) => this.#onExit(outcome));
  }

  /** Ends the program's tree, or what the program has left behind. Call it from a hook. */
  async stop(): Promise<void> {
    const { stopTimeoutMs } = this.#settings;
    const { log, requestAdditionalTime } = this.#context;
    // The children of a slow program get their signal after up to half of the limit, and then have
    // the whole limit themselves.
    requestAdditionalTime(1.5 * stopTimeoutMs + MARGIN_MS);
    const askedAt = performance.now();
    await this.#process.kill();
    const { signal } = await this.#process.outcome;
    if (signal === 'SIGKILL' && performance.now() - askedAt >= stopTimeoutMs) {
      log.warn(`${this.#name} did not end within ${stopTimeoutMs / 1000} s, and was killed.`);
    }
  }

  send(signal: `SIG${string}`): void {
    if (process.platform === 'win32') throw unsupported(`Windows cannot send ${signal}.`);
    if (!this.#process.sendSignal(signal)) throw new Error(`${this.#name} is no longer running.`);
  }

  #onLine({ stream, text }: OutputLine): void {
    this.#context.log[stream === 'stdout' ? 'info' : 'error'](text);
    if (!this.#onReady) return;
    this.#lastLines.add(text);
    if (matches(text, this.#ready!)) this.#onReady();
  }

  async #waitForReadyLine(pattern: string | RegExp): Promise<void> {
    const context = this.#context;
    const { startTimeoutMs } = this.#settings;
    context.requestAdditionalTime(MARGIN_MS);
    let timer: NodeJS.Timeout | undefined;
    const event = await new Promise<'ready' | 'timeout' | 'stop' | RunOutcome>((resolve) => {
      this.#onReady = () => resolve('ready');
      timer = setTimeout(() => resolve('timeout'), startTimeoutMs);
      context.signal.addEventListener('abort', () => resolve('stop'), { once: true });
      void this.#process.outcome.then(resolve);
    });
    clearTimeout(timer);
    this.#onReady = undefined;
    if (event === 'ready') return;

    // No stop hook runs after a start that has failed.
    await this.stop();
    context.signal.throwIfAborted();
    const shown = typeof pattern === 'string' ? JSON.stringify(pattern) : String(pattern);
    let reason = `did not print a line that matches ${shown} within ${startTimeoutMs / 1000} s`;
    if (typeof event === 'object') {
      context.exitCode = exitCodeOf(event);
      reason = `${describeExit(event)} before it printed a line that matches ${shown}`;
    }
    const hint = event === 'timeout' && this.#lastLines.isEmpty ? BUFFERING_HINT : '';
    throw new Error(`${this.#name} ${reason}. ${this.#lastLines.describe()}${hint}`);
  }

  #onExit(outcome: RunOutcome): void {
    const context = this.#context;
    if (context.signal.aborted) return;
    const exitCode = exitCodeOf(outcome);
    const message = `${this.#name} ${describeExit(outcome)}.`;
    if (exitCode !== 0) {
      context.exitCode = exitCode;
      hostSetups.get(context)?.fail(new ServiceError('SERVICE_PROGRAM_FAILED', message));
    } else if (this.#settings.autoLog) {
      context.log(message);
    }
    context.stop();
  }
}
