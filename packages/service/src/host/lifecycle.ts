import { tryMaxSilenceMs, type HostSettings } from '../options/host-settings.js';
import { isCausedByAbort, ServiceError } from '../service-error.js';
import { idOf } from '../store/paths.js';
import type {
  PowerEvent,
  ServiceContext,
  ServiceDefinition,
  SessionChange,
} from '../types/definition.js';
import { createContext, type ContextSetup } from './context.js';
import { commandCode, notAccepted, wrongState } from './control-checks.js';
import { HealthMonitor } from './health-monitor.js';
import { HookRun, type HookName } from './hook-run.js';
import { hostSetups } from './host-setups.js';
import { logFailure } from './log-failure.js';
import type { HostState, Progress } from './progress.js';

/** `request` and `shutdown` come from outside, so no recovery follows them. */
export type StopReason = 'request' | 'shutdown' | 'self';

export interface LifecycleSetup extends ContextSetup {
  readonly report: (progress: Progress) => void;
  /** Runs after the stop hook, within its time limit. */
  readonly afterStopHook?: () => Promise<void>;
}

type Hooks = Partial<Record<HookName, (...values: unknown[]) => unknown>>;

/** One run of a service: the state machine that every host drives. */
export class Lifecycle {
  readonly context: ServiceContext;
  /**
   * Resolves when the service has stopped. The value is the error, if any, of its start or its
   * stop.
   */
  readonly ended: Promise<ServiceError | undefined>;
  readonly #definition: ServiceDefinition;
  readonly #setup: LifecycleSetup;
  readonly #settings: HostSettings;
  readonly #id: string;
  readonly #abort = new AbortController();
  readonly #health: HealthMonitor;
  #state: HostState = 'starting';
  /** Why the service is being stopped as a failure. */
  #failure: ServiceError | undefined;
  #hasStarted = false;
  #wasAskedToStop = false;
  #running: HookRun | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #resolveEnded!: (error: ServiceError | undefined) => void;

  constructor(definition: ServiceDefinition, setup: LifecycleSetup) {
    const { settings } = setup;
    this.#definition = definition;
    this.#setup = setup;
    this.#settings = settings;
    this.#id = idOf(setup);
    this.ended = new Promise((resolve) => {
      this.#resolveEnded = resolve;
    });
    this.context = createContext(setup, {
      signal: this.#abort.signal,
      extendHook: (ms) => this.#extend(ms),
      stop: () => this.stop('self'),
    });
    hostSetups.set(this.context, { ...setup, fail: (error) => this.fail(error) });
    this.#health = new HealthMonitor({
      id: this.#id,
      settings,
      log: this.context.log,
      hasHook: () => this.#hasHook('health'),
      callHook: () => this.#invoke('health', []),
      isSteady: () => this.#state === 'running' && !this.#running,
      onChange: () => this.#report(),
      onFailure: (error) => this.fail(error),
    });
  }

  get progress(): Progress {
    const run = this.#running?.isOverdue ? undefined : this.#running;
    return {
      state: this.#state,
      hook: run?.hook,
      remainingMs: run?.remainingMs ?? 0,
      hasStarted: this.#hasStarted,
      wasAskedToStop: this.#wasAskedToStop,
      canReload: this.#settings.canReload && this.#hasHook('reload'),
      maxSilenceMs: tryMaxSilenceMs(this.#settings),
      ...this.#health.report,
    };
  }

  /** Resolves when the start hook has ended, even if it failed. `ended` reports the failure. */
  start(): Promise<void> {
    return this.#enqueue(async () => {
      if (this.#state !== 'starting') return;
      try {
        await this.#callHook('start', this.#settings.startTimeoutMs);
        this.#hasStarted = true;
        this.#enter('running', 'has started');
        this.#health.start();
      } catch (error) {
        const failure = error as ServiceError;
        this.#finish(isCausedByAbort(failure.cause, this.#abort.signal) ? undefined : failure);
      }
    });
  }

  stop(reason: StopReason): void {
    const isFirst = !this.#isEnding;
    this.#wasAskedToStop ||= reason !== 'self';
    if (isFirst) this.#state = 'stopping';
    this.#report();
    if (!isFirst) return;
    this.#health.stop();
    void this.#enqueue(async () => {
      if (this.#state === 'stopped') return;
      const hooks: HookName[] = this.#hasStarted ? ['stop'] : [];
      if (this.#hasStarted && reason === 'shutdown' && this.#settings.canShutdown) {
        hooks.unshift('shutdown');
      }
      const errors: ServiceError[] = [];
      for (const hook of hooks) {
        await this.#callHook(hook, this.#settings.stopTimeoutMs).catch((error: ServiceError) =>
          errors.push(error),
        );
      }
      errors.slice(1).forEach((error) => logFailure(this.context.log, error));
      this.#finish(errors[0]);
    });
    this.#abort.abort();
  }

  /** Stops the service as a failure, so that recovery follows. */
  fail(error: ServiceError): void {
    if (this.#isEnding) return;
    this.#failure = error;
    this.context.log.error(error.message);
    this.stop('self');
  }

  async reload(): Promise<void> {
    await this.#control('reload', this.progress.canReload!, []);
    if (this.#settings.autoLog) this.context.log(`${this.#id} has reloaded.`);
  }

  pause(): Promise<void> {
    return this.#control('pause', this.#settings.canPauseAndContinue, [], 'paused');
  }

  continue(): Promise<void> {
    return this.#control('continue', this.#settings.canPauseAndContinue, [], 'running');
  }

  async customCommand(code: number): Promise<void> {
    const values = [commandCode(code, 'A custom command')];
    await this.#control('customCommand', this.#definition.customCommand !== undefined, values);
  }

  powerEvent(event: PowerEvent): Promise<void> {
    return this.#control('powerEvent', this.#settings.canHandlePowerEvent, [event]);
  }

  sessionChange(change: SessionChange): Promise<void> {
    return this.#control('sessionChange', this.#settings.canHandleSessionChangeEvent, [change]);
  }

  get #isEnding(): boolean {
    return this.#state === 'stopping' || this.#state === 'stopped';
  }

  #enqueue(job: () => Promise<void>): Promise<void> {
    const done = this.#queue.then(job);
    this.#queue = done.catch(() => undefined);
    return done;
  }

  async #control(
    hook: HookName,
    isAccepted: boolean,
    values: unknown[],
    target?: 'paused' | 'running',
  ): Promise<void> {
    if (!isAccepted) throw notAccepted(this.#id, hook);
    const verb = target || hook === 'reload' ? hook : `send ${hook} to`;
    await this.#enqueue(async () => {
      if (this.#isEnding) throw wrongState(this.#id, verb, this.#state);
      // Only a stop may overtake a hook that is overdue.
      if (this.#running)
        throw wrongState(this.#id, verb, `still in its ${this.#running.hook} hook`);
      if (target === this.#state) return;
      const enterTarget = (): void => {
        if (target) this.#enter(target, target === 'paused' ? 'has paused' : 'has continued');
      };
      try {
        await this.#callHook(hook, this.#settings.controlTimeoutMs, values, enterTarget);
      } catch (error) {
        logFailure(this.context.log, error as ServiceError);
        throw error;
      } finally {
        this.#report();
      }
    });
  }

  /**
   * `onSuccess` also runs if the hook finishes after its time limit, because its work is then done.
   */
  #callHook(
    hook: HookName,
    limitMs: number,
    values: unknown[] = [],
    onSuccess?: () => void,
  ): Promise<void> {
    const run = new HookRun(this.#id, hook, limitMs);
    this.#running = run;
    const leave = (): void => {
      // A stop may have overtaken this hook.
      if (this.#running === run) this.#running = undefined;
    };
    this.#report();
    let called = new Promise((resolve) => resolve(this.#invoke(hook, values)));
    if (hook === 'stop') called = called.finally(this.#setup.afterStopHook);
    called.then(
      () => {
        leave();
        onSuccess?.();
        run.succeed();
      },
      (cause: unknown) => {
        leave();
        if (run.isOverdue) this.context.log.error(`The overdue ${hook} hook failed:`, cause);
        run.fail(cause);
      },
    );
    return run.outcome;
  }

  get #hooks(): Hooks {
    return this.#definition as unknown as Hooks;
  }

  #hasHook(hook: HookName): boolean {
    return typeof this.#hooks[hook] === 'function';
  }

  #invoke(hook: HookName, values: unknown[]): unknown {
    return this.#hooks[hook]?.(...values, this.context);
  }

  #extend(ms: number): void {
    if (!this.#running) {
      const message = `${this.#id} can request additional time only while one of its hooks runs.`;
      throw new ServiceError('SERVICE_NOT_PENDING', message);
    }
    if (this.#running.isOverdue) return;
    this.#running.extend(ms);
    this.#report();
  }

  #enter(state: HostState, event: string): void {
    if (this.#isEnding) return;
    this.#state = state;
    if (this.#settings.autoLog) this.context.log(`${this.#id} ${event}.`);
    this.#report();
  }

  #finish(error: ServiceError | undefined): void {
    this.#state = 'stopped';
    this.#abort.abort();
    if (error) logFailure(this.context.log, error);
    if (error ?? this.#failure) this.context.exitCode ||= 1;
    const { exitCode: code, log } = this.context;
    const how = code === 0 ? '' : ` with exit code ${code}`;
    if (this.#settings.autoLog) log(`${this.#id} has stopped${how}.`);
    this.#report();
    this.#resolveEnded(this.#failure ?? error);
  }

  #report(): void {
    this.#setup.report(this.progress);
  }
}
