// Runs the steps of an install or an uninstall, and writes each to the install log.
import { existsSync, mkdirSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { FileLock } from '@keelkit/concurrency/fs';
import { run } from '@keelkit/process';

import type { LogLevel } from '../definition.js';
import { appendToLog, formatEntry } from '../log/log-file.js';
import type { Task } from '../managers/manager.js';
import type { InstallContext } from '../options.js';
import type { Warn } from '../options/resolve.js';
import type { Action, Layer, Step } from '../options/service-options.js';
import { messageOf } from '../service-error.js';
import { makeStateFolders } from '../store/folders.js';
import { stateFolder, type Home } from '../store/home.js';

const MAX_LOG_BYTES = 4 * 1024 * 1024;

export const hasUninstallSteps = ({
  beforeUninstall,
  afterUninstall,
  installActions = [],
}: Layer): boolean =>
  Boolean(beforeUninstall ?? afterUninstall) || installActions.some((action) => action.uninstall);

/** No service's name starts with a dot. */
const lockedPathOf = (home: Home): string => join(dirname(home.folder), `.${home.id}`);

/** Whether anything is there, even if only the lock of a killed install. */
export const hasTraces = (home: Home): boolean =>
  existsSync(home.folder) || existsSync(`${lockedPathOf(home)}.lock`);

/** One install or uninstall of a service at a time, among all processes. */
export function lockOf(home: Home): FileLock {
  makeStateFolders(home);
  return new FileLock(lockedPathOf(home));
}

export interface Setting extends Pick<InstallContext, 'service' | 'args' | 'env'> {
  readonly home: Home;
  readonly cwd: string;
  readonly installLog: string | false | undefined;
  readonly password?: string | undefined;
  readonly warn: Warn;
}

export class Steps {
  readonly #setting: Setting;
  #logFile: string | false;

  constructor(setting: Setting) {
    this.#setting = setting;
    this.#logFile = setting.installLog ?? join(stateFolder(setting.home.scope), 'install.log');
  }

  get logFile(): string | false {
    return this.#logFile;
  }

  /** A step can well repeat the password that it was given. */
  mask(text: string): string {
    const { password } = this.#setting;
    return password ? text.replaceAll(password, '***') : text;
  }

  log(text: string, level: LogLevel = 'info'): void {
    const file = this.#logFile;
    if (!file) return;
    try {
      mkdirSync(dirname(file), { recursive: true });
      appendToLog(
        file,
        formatEntry(level, `${this.#setting.home.id}: ${this.mask(text)}`),
        MAX_LOG_BYTES,
      );
    } catch (error) {
      this.#logFile = false;
      this.#setting.warn(`Cannot write the install log ${file}: ${messageOf(error)}`);
    }
  }

  warn(message: string): void {
    this.log(message, 'warn');
    this.#setting.warn(this.mask(message));
  }

  async perform({ label, run }: Task): Promise<void> {
    this.log(label);
    await run();
  }

  /** Warns of each failure, and goes on. Gives whether all went well. */
  async attempt(tasks: readonly Task[]): Promise<boolean> {
    let isClean = true;
    for (const task of tasks) {
      await this.perform(task).catch((error: unknown) => {
        isClean = false;
        this.warn(`Could not ${task.label}: ${messageOf(error)}`);
      });
    }
    return isClean;
  }

  /** None, if there is no such step. */
  tasksFor(name: string, step: Step | undefined, signal: AbortSignal): Task[] {
    return step ? [{ label: `run ${name}`, run: () => this.#run(step, signal) }] : [];
  }

  /** The list is in the order of the install. A rollback and an uninstall take it backwards. */
  actionTasks(
    actions: readonly Action[],
    phase: Exclude<keyof Action, 'name'>,
    signal: AbortSignal,
  ): Task[][] {
    return actions.map((action, index) =>
      this.tasksFor(
        `the ${phase} step of ${action.name ?? `action ${index + 1}`}`,
        action[phase],
        signal,
      ),
    );
  }

  async #run(step: Step, signal: AbortSignal): Promise<void> {
    const { service, args, env, cwd, password } = this.#setting;
    const log = (text: string): void => this.log(text);
    if (typeof step === 'function') return void (await step({ service, args, env, log, signal }));
    const [program, ...words] = step.command;
    // An early step can be what makes the working folder, and a late one what has removed it.
    const folder =
      step.cwd === undefined && !existsSync(cwd) ? undefined : resolve(cwd, step.cwd ?? '');
    await run(program!, words, {
      cwd: folder,
      validExitCodes: step.validExitCodes,
      secrets: password ? [password] : [],
      capture: false,
      signal,
      onLine: ({ text }) => log(`  ${text}`),
    });
  }
}
