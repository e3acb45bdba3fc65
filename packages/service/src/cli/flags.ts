import type { Account, ManagerName, Scope, StartMode } from '../types/options.js';

export interface TargetFlags {
  name?: string;
  instance?: string;
  manager?: ManagerName;
  scope?: Scope;
  settingsFile?: string;
}

export interface WaitFlags extends TargetFlags {
  timeout?: number;
}

export interface StatusFlags extends WaitFlags {
  check?: boolean;
  minUptime?: number;
}

export interface StartFlags extends WaitFlags {
  args?: string;
  startTimeout?: number;
}

export interface RunFlags extends Omit<StartFlags, 'timeout'> {
  stopTimeout?: number;
  installed?: string;
  reload?: boolean;
}

export interface InstallFlags extends StartFlags {
  stopTimeout?: number;
  displayName?: string;
  description?: string;
  cwd?: string;
  env?: string[];
  dependsOn?: string[];
  startMode?: StartMode;
  account?: Account;
  user?: string;
  passwordStdin?: boolean;
  recovery?: string;
  recoveryCommand?: string;
  recoveryReset?: number;
  recoveryBackoff?: number;
  maxMemory?: number;
  healthInterval?: number;
  nodePath?: string;
  installLog?: string;
  update?: boolean;
  start?: boolean;
  rollback?: boolean;
  dryRun?: boolean;
}

export interface LogFlags extends TargetFlags {
  lines?: number;
  follow?: boolean;
}

export type AllFlags = InstallFlags & RunFlags & LogFlags & StatusFlags;

export const TARGET_FLAGS = {
  name: { summary: 'Overrides the name in the code' },
  instance: { summary: 'Chooses one of several copies' },
  manager: {
    choices: ['embedded', 'systemd', 'launchd', 'windows'],
    summary: "Default: the platform's own if it runs, else embedded",
  },
  scope: { choices: ['system', 'user'], summary: 'A user service needs no root' },
  settingsFile: { summary: "Cinchoo's ChoServiceInstallerSettings.xml", hidden: true },
} as const;

export const WAIT_FLAGS = {
  ...TARGET_FLAGS,
  timeout: { type: 'number', summary: 'Give up waiting after this many seconds' },
} as const;

export const STATUS_FLAGS = {
  ...WAIT_FLAGS,
  check: { type: 'boolean', summary: 'Exit with 1 unless it is running and healthy' },
  minUptime: { type: 'number', summary: 'With --check: seconds that its process has to stay up' },
} as const;

const OWN_FLAGS = {
  args: { summary: 'The arguments as one text, in which double quotes group' },
  startTimeout: { type: 'number', summary: 'Seconds that the start hook may take' },
} as const;

const stopTimeout = { type: 'number', summary: 'Seconds that the stop hook may take' } as const;

export const START_FLAGS = { ...WAIT_FLAGS, ...OWN_FLAGS } as const;

export const RUN_FLAGS = {
  ...TARGET_FLAGS,
  ...OWN_FLAGS,
  stopTimeout,
  installed: { hidden: true },
  reload: { type: 'boolean', hidden: true },
} as const;

export const INSTALL_FLAGS = {
  ...START_FLAGS,
  stopTimeout,
  displayName: { summary: 'The name that people see' },
  description: { summary: 'What it does' },
  cwd: { summary: "The folder to run in. Default: the program's" },
  env: { list: true, summary: 'NAME=VALUE, or NAME for its current value' },
  dependsOn: { list: true, summary: 'A service that starts first' },
  startMode: {
    choices: ['automatic', 'delayed', 'manual', 'disabled'],
    summary: 'Default: automatic',
  },
  account: {
    choices: ['LocalSystem', 'LocalService', 'NetworkService', 'User'],
    summary: 'Default: LocalSystem on Windows, else the user who installs',
  },
  user: { summary: 'Run as name, .\\name or DOMAIN\\name' },
  passwordStdin: {
    type: 'boolean',
    summary: "Read the user's password from stdin, not from a prompt",
  },
  recovery: {
    summary: 'An action and its delay in ms for each failure: restart/1000/run/0/none/0',
  },
  recoveryCommand: { summary: 'The program of the action run' },
  recoveryReset: {
    type: 'number',
    summary: 'Seconds without a failure after which the count starts again',
  },
  recoveryBackoff: {
    type: 'number',
    summary: "Double the last action's delay each time, up to this many seconds",
  },
  maxMemory: { type: 'number', summary: 'MiB of memory above which it is stopped as a failure' },
  healthInterval: {
    type: 'number',
    summary: 'Seconds between health checks. It turns on the watchdog',
  },
  nodePath: { summary: 'The Node to run it with' },
  installLog: { summary: 'The file that each step is written to' },
  update: {
    type: 'boolean',
    summary: 'If it is installed, replace its options with these, and restart it if it runs',
  },
  start: { type: 'boolean', summary: 'Start it too' },
  rollback: { type: 'boolean', summary: 'With --start: undo the install if the start fails' },
  dryRun: { type: 'boolean', summary: 'Print the unit, plist or calls, and change nothing' },
} as const;

export const LOG_FLAGS = {
  ...TARGET_FLAGS,
  lines: { type: 'number', short: 'n', summary: 'How many of the latest entries. Default: 100' },
  follow: { type: 'boolean', short: 'f', summary: 'Keep printing new entries' },
} as const;
