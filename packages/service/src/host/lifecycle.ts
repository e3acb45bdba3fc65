import { isError } from '../kinds.js';
import { duration, wholeNumber } from '../options/checks.js';
import { exitCode, type HostSettings } from '../options/host-settings.js';
import { hasCode, isCausedByAbort, ServiceError } from '../service-error.js';
import { idOf, type Identity } from '../store/paths.js';
import type {
  LogLevel,
  PowerEvent,
  ServiceContext,
  ServiceDefinition,
  SessionChange,
} from '../types/definition.js';
import { HookRun, type HookName } from './hook-run.js';
import { createLog } from './log.js';

export type HostState = 'starting' | 'running' | 'paused' | 'stopping' | 'stopped';

/** `request` and `shutdown` come from outside, so no recovery follows them. */
export type StopReason = 'request' | 'shutdown' | 'self';

export interface Progress {
  readonly state: HostState;
  /** The hook that is running, and the time that it has left. */
  readonly hook: HookName | undefined;
  readonly remainingMs: number;
  /** Whether the start hook has finished. */
  readonly hasStarted: boolean;
  readonly wasAskedToStop: boolean;
}

export interface LifecycleSetup extends Identity {
  readonly args: readonly string[];
  readonly settings: HostSettings;
  readonly write: (level: LogLevel, text: string) => void;
  readonly report: (progress: Progress) => void;
}

export const commandCode = wholeNumber(128, 255);

export function notAccepted(id: string, what: string): ServiceError {
  return new ServiceError('SERVICE_NOT_ACCEPTED', `${id} does not accept ${what}.`);
}

export function wrongState(id: string, verb: string, state: string): ServiceError {
  return new ServiceError('SERVICE_WRONG_STATE', `Cannot ${verb} ${id}: it is ${state}.`);
}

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
  #state: HostState = 'starting';
  #hasStarted = false;
  #wasAskedToStop = false;
  #running: HookRun | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #resolveEnded!: (error: ServiceError | undefined) => void;

  constructor(definition: ServiceDefinition, setup: LifecycleSetup) {
    const { name, instance, args, settings, write } = setup;
    this.#definition = definition;
    this.#setup = setup;
    this.#settings = settings;
    this.#id = idOf(setup);
    this.ended = new Promise((resolve) => {
      this.#resolveEnded = resolve;
    });
    let code = settings.exitCode;
    this.context = {
      name,
      instance,
      args,
      log: createLog(write),
      signal: this.#abort.signal,
      requestAdditionalTime: (ms) => this.#extend(duration()(ms, 'The additional time')),
      stop: (value = code) => {
        this.context.exitCode = value;
        this.stop('self');
      },
      get exitCode() {
        return code;
      },
      set exitCode(value) {
        code = exitCode(value, 'The exit code');
      },
    };
  }

  get progress(): Progress {
    const run = this.#running?.isOverdue ? undefined : this.#running;
    return {
      state: this.#state,
      hook: run?.hook,
      remainingMs: run?.remainingMs ?? 0,
      hasStarted: this.#hasStarted,
      wasAskedToStop: this.#wasAskedToStop,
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
      errors.slice(1).forEach((error) => this.#logFailure(error));
      this.#finish(errors[0]);
    });
    this.#abort.abort();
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
    const verb = target ? hook : `send ${hook} to`;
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
        this.#logFailure(error as ServiceError);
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
    const hooks = this.#definition as unknown as Partial<
      Record<HookName, (...all: unknown[]) => unknown>
    >;
    const leave = (): void => {
      // A stop may have overtaken this hook.
      if (this.#running === run) this.#running = undefined;
    };
    this.#report();
    new Promise((resolve) => resolve(hooks[hook]?.(...values, this.context))).then(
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
    if (error) {
      this.context.exitCode ||= 1;
      this.#logFailure(error);
    }
    const { exitCode: code, log } = this.context;
    const how = code === 0 ? '' : ` with exit code ${code}`;
    if (this.#settings.autoLog) log(`${this.#id} has stopped${how}.`);
    this.#report();
    this.#resolveEnded(error);
  }

  #logFailure(error: ServiceError): void {
    const hasStack = hasCode(error, 'SERVICE_HOOK_FAILED') && isError(error.cause);
    if (hasStack) this.context.log.error('%s\n%O', error.message, error.cause);
    else this.context.log.error(error.message);
  }

  #report(): void {
    this.#setup.report(this.progress);
  }
}
