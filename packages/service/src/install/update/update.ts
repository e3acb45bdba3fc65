import { control } from '../../client/control.js';
import { restart } from '../../client/restart.js';
import { start } from '../../client/start.js';
import { stopAndWait } from '../../client/stop.js';
import { observe, type Target } from '../../client/target.js';
import type { Task } from '../../managers/manager.js';
import { invalidOption, messageOf } from '../../service-error.js';
import { restoreProgramFiles } from '../../store/program-files.js';
import type { ServiceRecord } from '../../store/record.js';
import { removeStateFile, tryReadStateFile, tryWriteStateFile } from '../../store/state-files.js';
import { removeJournal, writeJournal, type Snapshot } from '../../store/update-journal.js';
import { writeRecord } from '../../store/write-record.js';
import { tryFindMissingPath } from '../fragile-paths.js';
import type { Installation, Stage } from '../installation.js';
import type { PreparedInstall } from '../prepare.js';
import { neverAborted } from '../remove.js';
import type { StepRunner } from '../step-runner.js';
import { locateBeside } from './dependents.js';
import { pidOf, type UpdatePlan } from './plan-update.js';

/**
 * The part in a transaction of a service that is already installed. The service is stopped before its
 * files change, so that no process runs with a mix of the old and the new.
 */
export class Update {
  readonly plan: UpdatePlan;
  readonly runner: StepRunner;
  readonly #job: PreparedInstall;
  readonly #signal: AbortSignal;
  /** Whether the files are those from before the update. */
  #isRestored: boolean;

  constructor({ job, runner }: Installation, plan: UpdatePlan, signal: AbortSignal) {
    this.plan = plan;
    this.runner = runner;
    this.#job = job;
    this.#signal = signal;
    this.#isRestored = !plan.isRepair;
    const missing = tryFindMissingPath(plan.after.record);
    if (missing) throw invalidOption(missing);
  }

  stop(): Stage {
    const { installed, before, after, changes, isInside } = this.plan;
    const { runner } = this;
    const { folder, runFolder } = installed.paths;
    const begin = async (): Promise<void> => {
      if ((this.#job.options.installActions?.length ?? 0) > after.record.actionsBegun)
        runner.warn(
          'An update runs no install actions. To run the new ones, uninstall and install.',
        );
      await writeJournal(folder, before);
      // The failures of the old code must not decide which recovery action the new code gets.
      removeStateFile(runFolder, 'failures');
    };
    const stop = async (): Promise<void> => {
      for (const id of before.dependents)
        await this.#stop(locateBeside(installed, id), this.#signal);
      await this.#stop(installed, this.#signal);
    };
    const resume = async (): Promise<void> => {
      // After any failure here the journal stays, so that the next update starts the service.
      if (!this.#isRestored) throw new Error('its files are not restored.');
      if (before.state !== 'stopped' && !isInside) await this.#startRestored();
      await this.#startDependents();
      removeJournal(folder);
    };
    return {
      runner,
      tasks: [
        { label: `begin the update (${changes.join('; ')})`, run: begin },
        ...(isInside ? [] : [{ label: 'stop the service', run: stop }]),
      ],
      undoTasks: [{ label: 'return the service to its earlier state', run: resume }],
    };
  }

  replace(): Stage {
    const { before, after, rewritesFiles, isRepair, isInside } = this.plan;
    const { password } = this.#job.options;
    const knownRecord = ({ record }: Snapshot): ServiceRecord | undefined =>
      isRepair ? undefined : record;
    const write = (): Promise<void> => {
      this.#isRestored = false;
      const programs = { ...before.snapshot.programs, ...after.programs };
      return this.#write({ ...after, programs }, knownRecord(before.snapshot), password);
    };
    const restore = async (): Promise<void> => {
      if (!isInside) await this.#stop(this.#targetOf(after), neverAborted());
      await this.#write(before.snapshot, knownRecord(after));
      this.#isRestored = true;
    };
    if (!rewritesFiles) return this.setPassword();
    return {
      runner: this.runner,
      tasks: [{ label: 'replace its record and its registration', run: write }],
      undoTasks: [{ label: 'restore its record and its registration', run: restore }],
    };
  }

  /** A password cannot be compared with the old one, so it is passed on even if nothing else changes. */
  setPassword(): Stage {
    const { manager, options } = this.#job;
    const { password } = options;
    const run = (): unknown => manager.setPassword?.(this.plan.after.record, password!);
    const isDue = password !== undefined && manager.setPassword !== undefined;
    return { runner: this.runner, tasks: isDue ? [{ label: 'set its password', run }] : [] };
  }

  start(): Stage {
    const { after, shouldRun, isInside } = this.plan;
    const run = async (): Promise<void> => {
      await this.#start(after, this.#signal);
      await this.#noteCode();
    };
    const tasks: Task[] = shouldRun && !isInside ? [{ label: 'start the service', run }] : [];
    return { runner: this.runner, tasks };
  }

  finish(): Stage {
    const { installed, changes, followsFailedStart, shouldRun, isInside } = this.plan;
    const { folder, runFolder } = installed.paths;
    const isChanged = changes.length > 0;
    const run = async (): Promise<void> => {
      if (shouldRun) await this.#startDependents();
      // If this process dies before it has asked for the restart, the next update finds one due.
      if (isChanged && isInside) removeStateFile(runFolder, 'code');
      removeJournal(folder);
    };
    const tasks = isChanged || followsFailedStart ? [{ label: 'finish', run }] : [];
    return { runner: this.runner, tasks };
  }

  /** This can end the process, so it comes after the transaction, and cannot be rolled back. */
  async restartFromInside(): Promise<void> {
    const { after, shouldRun } = this.plan;
    const target = this.#targetOf(after);
    if (shouldRun) await restart(target, { signal: this.#signal, warn: this.#job.request.warn });
    else await target.manager.stop();
  }

  async describeState(): Promise<string> {
    const { installed } = this.plan;
    const state = await observe(installed).then(
      (observed) => observed.state,
      () => 'in an unknown state',
    );
    return `${installed.paths.id} is ${state}`;
  }

  #targetOf({ record }: Snapshot): Target {
    return { ...this.plan.installed, record };
  }

  async #write(
    { record, registration, programs }: Snapshot,
    previous: ServiceRecord | undefined,
    password?: string,
  ): Promise<void> {
    const { manager, paths, plan } = this.#job;
    await restoreProgramFiles(programs, paths.folder);
    await writeRecord(paths, record);
    if (registration === undefined) {
      await this.runner.tryTasks(manager.removalTasks());
    } else if ((await manager.readRegistration()) === undefined) {
      for (const task of plan.tasks) await this.runner.runTask(task);
    } else {
      await manager.writeRegistration(record, Buffer.from(registration, 'base64'), previous);
      if (password !== undefined) await manager.setPassword?.(record, password);
    }
  }

  /** Like an uninstall, this stops a service even if its `canStop` is false. */
  async #stop(target: Target, signal: AbortSignal): Promise<void> {
    const observed = await observe(target);
    const error = observed.host?.isConsole
      ? undefined
      : await stopAndWait(target, observed, signal);
    if (error) this.runner.warn(error.message);
  }

  async #start(snapshot: Snapshot, signal: AbortSignal): Promise<void> {
    const target = this.#targetOf(snapshot);
    await start(target, { signal, warn: this.#job.request.warn });
    if (this.plan.before.state !== 'paused') return;
    await control(target, { type: 'pause' }, signal).catch((error: unknown) =>
      this.runner.warn(`${target.paths.id} was paused, and is now running: ${messageOf(error)}`),
    );
  }

  async #startRestored(): Promise<void> {
    const { installed, before } = this.plan;
    try {
      await this.#start(before.snapshot, neverAborted());
    } catch (error) {
      // If this fails too, the next update only writes the files again without need.
      await writeJournal(installed.paths.folder, { ...before, isRestored: true }).catch(
        () => undefined,
      );
      throw error;
    }
  }

  async #startDependents(): Promise<void> {
    const { installed, before } = this.plan;
    const request = { signal: neverAborted(), warn: this.#job.request.warn };
    await this.runner.tryTasks(
      before.dependents.toReversed().map((id) => ({
        label: `start ${id} again`,
        run: () => start(locateBeside(installed, id), request),
      })),
    );
  }

  /** A program that has an earlier version of this package does not note its own code. */
  async #noteCode(): Promise<void> {
    const { after, code, installed } = this.plan;
    const { runFolder } = installed.paths;
    const pid = pidOf(await observe(this.#targetOf(after)));
    const started = tryReadStateFile(runFolder, 'code');
    if (code && (!started || started.pid !== pid))
      tryWriteStateFile(runFolder, 'code', { pid, code }, after.record.owner);
  }
}
