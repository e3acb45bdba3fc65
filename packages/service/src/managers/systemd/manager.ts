import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { findExecutable } from '@keelkit/process';
import type { ServiceState } from '../../client/types.js';
import { ownProgramFile } from '../../own-programs.js';
import { ServiceError, unsupported } from '../../service-error.js';
import { ownUid } from '../../store/folders.js';
import { systemPath, userFolder, type Home } from '../../store/home.js';
import { rebootCommandFor, warnOfSecrets, warnOfWindowsFeatures } from '../limits.js';
import {
  isIdle,
  type Draft,
  type LogReader,
  type Manager,
  type Plan,
  type Task,
  type View,
} from '../manager.js';
import { createOwnFile, isOwnFile, removeOwnFile } from '../own-file.js';
import { callTool } from '../tool.js';
import { findAccount } from '../unix-account.js';
import { readJournal } from './journal.js';
import { unitNameOf } from './quoting.js';
import { needsSupervisor, writeUnit } from './unit.js';

const PROPERTIES = [
  'LoadState',
  'ActiveState',
  'SubState',
  'MainPID',
  'StatusText',
  'NRestarts',
  'Job',
  'FragmentPath',
] as const;
type Properties = Record<(typeof PROPERTIES)[number], string | undefined>;

/** What the host, or the supervisor, has last told systemd of an active unit. */
const TOLD: Partial<Record<string, ServiceState>> = {
  starting: 'starting',
  recovering: 'starting',
  paused: 'paused',
  stopping: 'stopping',
  stopped: 'stopping',
};

function toView({
  LoadState,
  ActiveState,
  SubState,
  MainPID,
  StatusText,
  NRestarts,
  Job,
}: Properties): View {
  const pid = Number(MainPID) || undefined;
  const isRecovering = StatusText === 'recovering';
  switch (ActiveState) {
    case 'inactive':
    case 'failed':
      if (Number(Job) > 0) return { state: 'starting', isQueued: true };
      return { state: LoadState === 'not-found' ? 'not-installed' : 'stopped' };
    case 'activating': {
      const hasFailed = SubState?.startsWith('auto-restart') || Number(NRestarts) > 0;
      return { state: 'starting', pid, isRecovering: isRecovering || hasFailed };
    }
    case 'deactivating':
      return { state: 'stopping', pid };
    default:
      return { state: TOLD[StatusText ?? ''] ?? 'running', pid, isRecovering };
  }
}

export class SystemdManager implements Manager {
  readonly #home: Home;
  readonly #unit: string;
  readonly #file: string;

  constructor(home: Home) {
    this.#home = home;
    // The service's own name is never a unit's, even if it ends in ".socket".
    this.#unit = unitNameOf(`${home.id}.service`);
    const units =
      home.scope === 'system'
        ? systemPath('/etc/systemd/system')
        : join(userFolder('XDG_CONFIG_HOME', '.config'), 'systemd', 'user');
    this.#file = join(units, this.#unit);
  }

  whyUnavailable(): string | undefined {
    if (!existsSync(systemPath('/run/systemd/system'))) return 'it is not running on this machine';
    const runtime = process.env.XDG_RUNTIME_DIR;
    if (this.#home.scope === 'system' || (runtime && existsSync(join(runtime, 'systemd'))))
      return undefined;
    return 'this session has no systemd of its own user; log in as that user, without su or sudo';
  }

  hasRights(): boolean {
    return this.#home.scope === 'user' || ownUid() === 0;
  }

  async plan(draft: Draft): Promise<Plan> {
    const { recovery, startMode } = draft.record;
    if (this.#unit.length > 255)
      throw unsupported(`${this.#home.id} is too long for the name of a unit.`);
    const who = await findAccount(draft, this.#home);
    warnOfWindowsFeatures(draft);
    if (this.#home.scope === 'system') warnOfSecrets(draft, 'with systemctl show');
    const rebootCommand = rebootCommandFor(draft, who.account, () => [
      findExecutable('systemctl') ?? 'systemctl',
      'reboot',
      ...(recovery.rebootMessage ? [`--message=${recovery.rebootMessage}`] : []),
    ]);
    const supervisor = needsSupervisor(recovery) ? ownProgramFile('supervisor') : undefined;
    const record = { ...draft.record, ...who, supervisor, rebootCommand };
    const text = writeUnit(record, this.#home, draft);

    const mode = this.#home.scope === 'system' ? 0o644 : 0o600;
    const tasks: Task[] = [
      { label: `write ${this.#file}`, run: () => createOwnFile(this.#file, text, mode) },
      { label: 'load the unit', run: () => this.#load() },
    ];
    if (startMode === 'automatic' || startMode === 'delayed') {
      tasks.push({ label: 'enable the unit', run: () => this.#call(['enable', this.#unit]) });
    }
    return { record, preview: { text, file: this.#file }, tasks };
  }

  removal(): Task[] {
    return [
      {
        label: 'disable the unit',
        run: () => isOwnFile(this.#file) && this.#call(['disable', this.#unit]),
      },
      // It fails for a unit that has not failed, and so is not loaded.
      {
        label: "clear the unit's failures",
        run: () => this.#call(['reset-failed', this.#unit], 'any'),
      },
      { label: `remove ${this.#file}`, run: () => removeOwnFile(this.#file) },
      { label: 'unload the unit', run: () => this.#call(['daemon-reload']) },
    ];
  }

  async isRemoved(): Promise<boolean> {
    if (existsSync(this.#file)) return !isOwnFile(this.#file);
    const shown = await this.#show();
    return isIdle(toView(shown)) && shown.FragmentPath !== this.#file;
  }

  async view(): Promise<View> {
    return toView(await this.#show());
  }

  async start(): Promise<void> {
    await this.#call(['start', '--no-block', this.#unit]);
  }

  async stop(): Promise<void> {
    await this.#call(['stop', '--no-block', this.#unit]);
  }

  async kill(): Promise<void> {
    await this.#call(['kill', '--signal=SIGKILL', this.#unit], 'any');
  }

  readLog(lines: number): LogReader {
    return readJournal(this.#home, this.#unit, lines);
  }

  async #call(args: string[], validExitCodes?: 'any'): Promise<string> {
    const all = [`--${this.#home.scope}`, '--no-ask-password', ...args];
    return (await callTool('systemctl', all, validExitCodes)).stdout;
  }

  async #show(): Promise<Properties> {
    const text = await this.#call(['show', `--property=${PROPERTIES.join(',')}`, this.#unit]);
    const pairs = Array.from(text.matchAll(/^(\w+)=(.*)$/gm), ([, name, value]) => [name, value]);
    return Object.fromEntries(pairs) as Properties;
  }

  async #load(): Promise<void> {
    await this.#call(['daemon-reload']);
    const { LoadState } = await this.#show();
    if (LoadState === 'loaded') return;
    throw new ServiceError(
      'SERVICE_MANAGER_FAILED',
      `systemd reports ${this.#unit} as ${LoadState}.`,
    );
  }
}
