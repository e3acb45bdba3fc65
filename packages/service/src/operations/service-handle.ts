import { checkHealth, type HealthVerdict } from '../client/check-health.js';
import { control } from '../client/control.js';
import { restart, startFromAnywhere } from '../client/restart.js';
import type { StartRequest } from '../client/start.js';
import { readStatus } from '../client/status.js';
import { stop } from '../client/stop.js';
import { explainDeniedAccess, locate, notInstalled, type Target } from '../client/target.js';
import { sleep, withLimits } from '../client/wait.js';
import { commandCode } from '../host/control-checks.js';
import type { ControlRequest } from '../host/run-host.js';
import { uninstall, type UninstallRequest } from '../install/uninstall.js';
import type { LogReader } from '../log/log-reader.js';
import type { ManagerChoice } from '../managers/choose.js';
import { checkAvailable } from '../managers/rights.js';
import { checkFields, duration, wholeNumber, words } from '../options/checks.js';
import { WAIT_CHECKS } from '../options/service-options.js';
import { idOf, type Identity } from '../store/paths.js';
import type { ServiceRecord } from '../store/record.js';
import { cancelPendingStart } from '../store/update-journal.js';
import type { ManagerName } from '../types/options.js';
import type {
  LogEntry,
  LogOptions,
  Service,
  ServiceStatus,
  StartOptions,
  WaitOptions,
} from '../types/service.js';

const START_CHECKS = { ...WAIT_CHECKS, args: words, startTimeoutMs: duration() };
export const lineCount = wholeNumber(0, 2 ** 31 - 1);
const LOG_CHECKS = { lines: lineCount };
const FOLLOW_MS = 250;

export type HandleOptions = ManagerChoice & Omit<UninstallRequest, 'service' | 'signal'>;

/**
 * Each call looks the service up again, because other processes can install or remove it at any
 * time.
 */
export class ServiceHandle implements Service {
  readonly name: string;
  readonly instance: string | undefined;
  readonly #options: HandleOptions;

  constructor({ name, instance }: Identity, options: HandleOptions) {
    this.name = name;
    this.instance = instance;
    this.#options = options;
  }

  get manager(): ManagerName {
    return this.#locate().managerName;
  }

  /** This is for the command line, and is not part of `Service`. */
  get record(): ServiceRecord | undefined {
    return this.#locate().record;
  }

  status(): Promise<ServiceStatus> {
    return this.#perform('ask for the state of', {}, readStatus);
  }

  /** This is for `status --check`, and is not part of `Service`. */
  checkHealth(limits: WaitOptions, minUptimeMs?: number): Promise<HealthVerdict> {
    return this.#perform('check', limits, (target, signal) =>
      checkHealth(target, signal, minUptimeMs),
    );
  }

  async start(options: StartOptions = {}): Promise<void> {
    const checked = checkFields(START_CHECKS, options, 'options');
    await this.#perform('start', checked, (target, signal) =>
      startFromAnywhere(target, this.#request(checked, signal)),
    );
  }

  async stop(options: WaitOptions = {}): Promise<void> {
    const limits = checkFields(WAIT_CHECKS, options, 'options');
    const error = await this.#perform('stop', limits, async (target, signal) => {
      const failure = await stop(target, signal);
      await cancelPendingStart(target.paths.folder);
      return failure;
    });
    if (error) throw error;
  }

  async restart(options: StartOptions = {}): Promise<void> {
    const checked = checkFields(START_CHECKS, options, 'options');
    await this.#perform('restart', checked, (target, signal) =>
      restart(target, this.#request(checked, signal)),
    );
  }

  reload(options?: WaitOptions): Promise<void> {
    return this.#control('reload', { type: 'reload' }, options);
  }

  pause(options?: WaitOptions): Promise<void> {
    return this.#control('pause', { type: 'pause' }, options);
  }

  continue(options?: WaitOptions): Promise<void> {
    return this.#control('continue', { type: 'continue' }, options);
  }

  async customCommand(code: number, options?: WaitOptions): Promise<void> {
    const request = { type: 'customCommand', code: commandCode(code, 'A custom command') } as const;
    await this.#control('send a command to', request, options);
  }

  async logs(options: LogOptions = {}): Promise<LogEntry[]> {
    return this.#openLog(checkFields(LOG_CHECKS, options, 'options').lines)();
  }

  async *followLogs(options: LogOptions & WaitOptions = {}): AsyncGenerator<LogEntry> {
    const { lines, signal } = checkFields(
      { ...LOG_CHECKS, signal: WAIT_CHECKS.signal },
      options,
      'options',
    );
    const read = this.#openLog(lines);
    for (;;) {
      yield* await read();
      await sleep(FOLLOW_MS, signal);
    }
  }

  async uninstall(options: WaitOptions = {}): Promise<boolean> {
    return this.#perform(
      'uninstall',
      checkFields(WAIT_CHECKS, options, 'options'),
      (target, signal) => uninstall(target, { ...this.#options, service: this, signal }),
    );
  }

  #locate(): Target {
    return locate(this, this.#options);
  }

  #perform<T>(
    verb: string,
    limits: WaitOptions,
    work: (target: Target, signal: AbortSignal) => Promise<T>,
  ): Promise<T> {
    return withLimits(`${verb} ${idOf(this)}`, limits, (signal) => {
      const target = this.#locate();
      return explainDeniedAccess(target, verb, () => work(target, signal));
    });
  }

  #request(
    options: Pick<StartRequest, 'args' | 'startTimeoutMs'>,
    signal: AbortSignal,
  ): StartRequest {
    return { ...options, signal, warn: this.#options.warn };
  }

  async #control(verb: string, request: ControlRequest, options: WaitOptions = {}): Promise<void> {
    const limits = checkFields(WAIT_CHECKS, options, 'options');
    await this.#perform(verb, limits, (target, signal) => control(target, request, signal));
  }

  #openLog(lines = 100): LogReader {
    const target = this.#locate();
    checkAvailable(target);
    if (!target.record) throw notInstalled(target);
    const read = target.manager.readLog(lines);
    return () => explainDeniedAccess(target, 'read the log of', read);
  }
}
