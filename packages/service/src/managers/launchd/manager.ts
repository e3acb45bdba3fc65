import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { writeFileAtomic } from '@keelkit/concurrency/fs';
import { findExecutable } from '@keelkit/process';
import { completeSettings, GRACE_MS } from '../../host/settings.js';
import { ownProgramFile } from '../../own-programs.js';
import { ownUid } from '../../store/folders.js';
import { homeFolder, logFileIn, systemPath, type Home } from '../../store/home.js';
import { commandLineOf, type ServiceRecord } from '../../store/record.js';
import { rebootCommandFor, warnOfSecrets, warnOfWindowsFeatures } from '../limits.js';
import type { Draft, Manager, Plan, Task, View } from '../manager.js';
import { createOwnFile, isOwnFile, removeOwnFile } from '../own-file.js';
import { Supervised } from '../supervised.js';
import { callTool } from '../tool.js';
import { findAccount } from '../unix-account.js';
import { writePlist, type PlistDictionary } from './plist.js';

/** `bootstrap` fails with this for some seconds after a `bootout`. */
const STILL_LEAVING = 5;
/** `bootout` gives these for a job that is gone already, or still going. */
const NOTHING_TO_WAIT_FOR = [0, 3, 36, 113];
const RETRIES = 40;
const RETRY_MS = 250;

/**
 * launchd always runs the supervisor. Its own KeepAlive knows no list of actions, and would start a
 * manual service at boot.
 */
export class LaunchdManager extends Supervised implements Manager {
  readonly #file: string;
  readonly #domain: string;
  readonly #target: string;

  constructor(home: Home) {
    super(home);
    const isSystem = home.scope === 'system';
    const folder = isSystem
      ? systemPath('/Library/LaunchDaemons')
      : join(homeFolder(), 'Library/LaunchAgents');
    this.#file = join(folder, `${home.id}.plist`);
    this.#domain = isSystem ? 'system' : `gui/${ownUid()}`;
    this.#target = `${this.#domain}/${home.id}`;
  }

  whyUnavailable(): string | undefined {
    return findExecutable('launchctl') ? undefined : 'it is not running on this machine';
  }

  hasRights(): boolean {
    return this.home.scope === 'user' || ownUid() === 0;
  }

  async plan(draft: Draft): Promise<Plan> {
    const { recovery, startMode, dependencies } = draft.record;
    const { warn } = draft;
    const who = await findAccount(draft, this.home);
    warnOfWindowsFeatures(draft);
    if (this.home.scope === 'system') warnOfSecrets(draft, 'with launchctl print');
    if (startMode === 'delayed')
      warn('launchd has no delayed start: the start mode acts as automatic.');
    if (dependencies.length > 0) {
      warn(
        `launchd has no dependencies: the service does not wait for ${dependencies.join(', ')}.`,
      );
    }
    const rebootCommand = rebootCommandFor(draft, who.account, () => [
      systemPath('/sbin/shutdown'),
      ...['-r', '--', 'now', ...(recovery.rebootMessage ? [recovery.rebootMessage] : [])],
    ]);
    const record = {
      ...draft.record,
      ...who,
      supervisor: ownProgramFile('supervisor'),
      rebootCommand,
    };
    const job = this.#jobOf(record, draft.options.env ?? {});
    const runsAtLoad = startMode === 'automatic' || startMode === 'delayed';
    const text = writePlist({ ...job, RunAtLoad: runsAtLoad });

    // Loading a job with RunAtLoad would start it, so that key is set only once it is loaded.
    const write = (): void =>
      createOwnFile(this.#file, writePlist({ ...job, RunAtLoad: false }), 0o644);
    const tasks: Task[] = [{ label: `write ${this.#file}`, run: write }];
    if (startMode !== 'disabled') tasks.push({ label: 'load the job', run: () => this.#load() });
    if (runsAtLoad)
      tasks.push({ label: 'set RunAtLoad', run: () => writeFileAtomic(this.#file, text) });
    return { record, preview: { text, file: this.#file }, tasks };
  }

  removal(): Task[] {
    return [
      { label: 'unload the job', run: () => isOwnFile(this.#file) && this.#unload() },
      { label: `remove ${this.#file}`, run: () => removeOwnFile(this.#file) },
    ];
  }

  async isRemoved(): Promise<boolean> {
    return existsSync(this.#file) ? !isOwnFile(this.#file) : !(await this.#isLoaded());
  }

  async view(): Promise<View> {
    const live = await this.tryAskSupervisor('status');
    // launchd loads what is in its folder at the next boot or login, unless it is disabled.
    return (
      live ?? {
        state: (await this.#isLoaded()) || existsSync(this.#file) ? 'stopped' : 'not-installed',
      }
    );
  }

  async start(): Promise<void> {
    if (!(await this.#isLoaded())) await this.#load();
    await callTool('launchctl', ['kickstart', this.#target]);
    await this.awaitSupervisor();
  }

  #jobOf(record: ServiceRecord, env: Record<string, string>): PlistDictionary {
    const { id, scope, folder, runFolder } = this.home;
    return {
      Label: id,
      Disabled: record.startMode === 'disabled' || undefined,
      ProgramArguments: commandLineOf(record, folder),
      WorkingDirectory: record.cwd,
      EnvironmentVariables: Object.keys(env).length > 0 ? env : undefined,
      UserName: scope === 'system' ? record.account : undefined,
      StandardErrorPath: logFileIn(runFolder),
      ExitTimeOut: Math.ceil(
        (completeSettings(record.settings).stopTimeoutMs + 2 * GRACE_MS) / 1000,
      ),
      // Else a restart by hand would wait up to ten seconds.
      ThrottleInterval: 1,
    };
  }

  /** Only its exit code counts: what `print` writes is no interface. */
  async #isLoaded(): Promise<boolean> {
    return (await callTool('launchctl', ['print', this.#target], 'any')).exitCode === 0;
  }

  async #load(): Promise<void> {
    for (let tries = 0; ; tries++) {
      const valid = tries < RETRIES ? [0, STILL_LEAVING] : [0];
      const { exitCode } = await callTool(
        'launchctl',
        ['bootstrap', this.#domain, this.#file],
        valid,
      );
      if (exitCode === 0) return;
      await sleep(RETRY_MS);
    }
  }

  async #unload(): Promise<void> {
    if (!(await this.#isLoaded())) return;
    await callTool('launchctl', ['bootout', this.#target], NOTHING_TO_WAIT_FOR);
    for (let tries = 0; tries < RETRIES && (await this.#isLoaded()); tries++) await sleep(RETRY_MS);
  }
}
