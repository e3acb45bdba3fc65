import type { LogLevel } from './definition.js';
import type { ManagerName, Scope, StartMode } from './options.js';

/** The state that `status` reports. It is `'starting'` until the start hook has finished. */
export type ServiceState =
  'not-installed' | 'stopped' | 'starting' | 'running' | 'paused' | 'stopping';

/** Limits how long a call waits for a service. A timeout rejects with `SERVICE_TIMEOUT`. */
export interface WaitOptions {
  readonly signal?: AbortSignal | undefined;
  /** Gives up waiting after this long. Default: the service's own time limits decide. */
  readonly timeoutMs?: number | undefined;
}

/** The options of a `Service`'s `start` and `restart`. They apply to that run only. */
export interface StartOptions extends WaitOptions {
  /**
   * Replaces the permanent arguments for this run: a list, or one string in which spaces separate
   * and double quotes group.
   */
  readonly args?: string | readonly string[] | undefined;
  /** Replaces the start hook's time limit for this run. */
  readonly startTimeoutMs?: number | undefined;
}

/**
 * `'unhealthy'`: the last call of the health hook failed. `'unresponsive'`: the event loop is blocked.
 * `'unknown'`: the health hook has not reported yet, or this user may not ask the service.
 */
export type ServiceHealth = 'healthy' | 'unhealthy' | 'unresponsive' | 'unknown';

/** How a run of a service ended. */
export interface ServiceExit {
  readonly exitCode: number | null;
  /** The signal that ended the process, such as `'SIGKILL'`. */
  readonly signal: string | null;
  /** The message of the failure, if one is known. */
  readonly error: string | null;
}

/** What a `Service`'s `status` returns. It is a snapshot, and can be written as JSON. */
export interface ServiceStatus {
  readonly name: string;
  readonly instance: string | null;
  readonly state: ServiceState;
  readonly pid: number | null;
  /** Is `'console'` while the service runs in a console. */
  readonly manager: ManagerName | 'console';
  /** Is present while the service is running. Without a health hook, one that answers is healthy. */
  readonly health?: ServiceHealth;
  /** Why the last call of the health hook failed. */
  readonly healthError?: string;
  /** How long the current process has run. It is present only if the process reports it. */
  readonly uptimeMs?: number;
  /** The resident memory of the process and, except on Windows, of its descendants. */
  readonly memoryBytes?: number;
  /** How often recovery has restarted the service since it was started. Windows does not say. */
  readonly restarts?: number;
  /** Is `true` while the state is `'starting'` because recovery restarts the service. */
  readonly isRecovering?: boolean;
  /** This field and those after it are present only if the service is installed. */
  readonly scope?: Scope;
  readonly displayName?: string;
  readonly description?: string;
  readonly account?: string;
  readonly startMode?: StartMode;
  /** When the manager starts the service automatically. */
  readonly startsAt?: 'boot' | 'login' | 'never';
  /** How the last run ended. A manual start clears it. */
  readonly lastExit?: ServiceExit;
  /** When that run ended, in ISO 8601. */
  readonly lastExitAt?: string;
}

/** An entry of `listServices`. */
export type ListedService =
  | (ServiceStatus & { readonly scope: Scope; readonly error?: undefined })
  | {
      readonly name: string;
      readonly instance: string | null;
      readonly scope: Scope;
      /** Is `null` if the service's record cannot be read. */
      readonly manager: ManagerName | null;
      readonly state: 'unknown';
      readonly pid: null;
      /** Why the status cannot be read. */
      readonly error: string;
    };

/** One entry of a service's log, from `logs`, `followLogs` or a test host. */
export interface LogEntry {
  readonly time: Date;
  readonly level: LogLevel;
  readonly text: string;
}

/** Chooses how far back `logs` and `followLogs` begin. */
export interface LogOptions {
  /** How many of the latest entries to return. Default 100. */
  readonly lines?: number | undefined;
}

/** A handle to a service, by its name. It holds no resources, so it does not need to be closed. */
export interface Service {
  readonly name: string;
  readonly instance: string | undefined;
  readonly manager: ManagerName;
  status(): Promise<ServiceStatus>;
  /**
   * Resolves once the start hook has finished, or at once if the service is already running.
   * @throws `SERVICE_START_FAILED`, with the service's own error as its cause. The service is then
   * stopped.
   */
  start(options?: StartOptions): Promise<void>;
  /**
   * Resolves once the service's process is gone, or at once if the service is already stopped.
   * @throws `SERVICE_HOOK_FAILED` or `SERVICE_TIMEOUT`, if the stop was not clean.
   */
  stop(options?: WaitOptions): Promise<void>;
  /**
   * Stops and starts the service. If the caller is the service itself, or a child that ends with it,
   * this resolves as soon as the manager has accepted the request.
   */
  restart(options?: StartOptions): Promise<void>;
  /**
   * Resolves once the reload hook has finished.
   * @throws `SERVICE_NOT_ACCEPTED` without `canReload`, or `SERVICE_HOOK_FAILED`.
   */
  reload(options?: WaitOptions): Promise<void>;
  /**
   * Resolves once the pause hook has finished.
   * @throws `SERVICE_NOT_ACCEPTED` without `canPauseAndContinue`, or `SERVICE_WRONG_STATE`.
   */
  pause(options?: WaitOptions): Promise<void>;
  /**
   * Resumes a paused service, and resolves once its continue hook has finished. It throws like
   * `pause`.
   */
  continue(options?: WaitOptions): Promise<void>;
  /** `code` is from 128 to 255. */
  customCommand(code: number, options?: WaitOptions): Promise<void>;
  logs(options?: LogOptions): Promise<LogEntry[]>;
  /**
   * Yields the latest entries, and then each new one. When `signal` aborts, the loop throws its
   * reason.
   */
  followLogs(options?: LogOptions & Pick<WaitOptions, 'signal'>): AsyncIterable<LogEntry>;
  /**
   * Stops and removes the service. A step that fails causes a warning. Returns `false` if the
   * service was not installed.
   */
  uninstall(options?: WaitOptions): Promise<boolean>;
}
