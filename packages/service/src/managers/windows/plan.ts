import { quoteForWindows } from '../../options/words.js';
import { unsupported } from '../../service-error.js';
import { parseId, type Home } from '../../store/home.js';
import { commandLineOf, type RecoveryPlan, type ServiceRecord } from '../../store/record.js';
import { warnOfSecrets } from '../limits.js';
import type { Draft, Plan, Task } from '../manager.js';
import { callTool } from '../tool.js';
import { loadWindowsApi, windowsNameOf, type FailureActions, type WindowsApi } from './api.js';
import { WIN32 } from './constants.js';

const SERVICES_KEY = 'SYSTEM\\CurrentControlSet\\Services';
export const eventSourceKey = (name: string): string =>
  `${SERVICES_KEY}\\EventLog\\Application\\${name}`;

const MAX_COMMAND_LINE = 32_000;

/** The names of the built-in accounts are translated, so a folder's rights go by their SIDs. */
const BUILT_IN = {
  LocalSystem: { logon: null, sid: '*S-1-5-18' },
  LocalService: { logon: 'NT AUTHORITY\\LocalService', sid: '*S-1-5-19' },
  NetworkService: { logon: 'NT AUTHORITY\\NetworkService', sid: '*S-1-5-20' },
};

const START_TYPES = {
  automatic: WIN32.SERVICE_AUTO_START,
  delayed: WIN32.SERVICE_AUTO_START,
  manual: WIN32.SERVICE_DEMAND_START,
  disabled: WIN32.SERVICE_DISABLED,
};

const ACTION_TYPES = {
  none: WIN32.SC_ACTION_NONE,
  restart: WIN32.SC_ACTION_RESTART,
  run: WIN32.SC_ACTION_RUN_COMMAND,
  reboot: WIN32.SC_ACTION_REBOOT,
};

/** A managed or a virtual account has none. */
export const needsPassword = (user: string): boolean =>
  !/\$$|^NT (SERVICE|AUTHORITY)\\/i.test(user);

/** Windows expands %NAME% in a service's command line, and has no escape for it. */
const isVerbatim = (line: string): boolean =>
  !/%[^%]*%|\p{Cc}/u.test(line) && line.length <= MAX_COMMAND_LINE;

/** The program is always in quotes: without them, a path with a space can run another program. */
const join = ([program, ...args]: readonly string[]): string =>
  [`"${program}"`, ...args.map(quoteForWindows)].join(' ');

function commandLineFor(record: ServiceRecord, folder: string): string {
  // Without arguments on its command line, the host takes those of the record.
  const line = [commandLineOf(record, folder), record.command].map(join).find(isVerbatim);
  if (line) return line;
  throw unsupported(
    `windows cannot run ${join(record.command)}: it holds %…% or a control character.`,
  );
}

function failureActionsOf({
  actions,
  resetAfterMs,
  command,
  rebootMessage,
}: RecoveryPlan): FailureActions {
  // %1% is the one that is meant: Windows puts the count of failures there.
  if (command && !isVerbatim(join(command).replaceAll('%1%', ''))) {
    throw unsupported(
      'windows cannot run a recovery command that holds %…% or a control character.',
    );
  }
  return {
    resetSeconds: Math.min(Math.ceil(resetAfterMs / 1000), WIN32.INFINITE),
    rebootMessage: rebootMessage ?? null,
    command: command ? join(command) : null,
    actions: actions.map(({ type, delayMs }) => ({ Type: ACTION_TYPES[type], Delay: delayMs })),
  };
}

export function planForWindows(draft: Draft, home: Home): Plan {
  const { options } = draft;
  const name = windowsNameOf(home);
  const user = options.user?.replace(/^[^\\@]+$/, '.\\$&');
  const account = user ?? options.account ?? 'LocalSystem';
  const { logon, sid } = user
    ? { logon: user, sid: user.replace(/^\.\\/, '') }
    : BUILT_IN[account as keyof typeof BUILT_IN];
  const record = { ...draft.record, account };
  const { displayName, description, startMode, recovery } = record;
  if (displayName.length > 256)
    throw unsupported('windows takes a display name of up to 256 characters.');
  if ([displayName, description].some((text) => /^@.*,-\d/s.test(text))) {
    throw unsupported(
      'windows would read a display name or description like "@file,-1" from that file.',
    );
  }
  warnOfSecrets(draft, 'in the registry');

  const tasks: Task[] = [];
  const lines: string[] = [];
  function add(
    call: string,
    shown: unknown[],
    run: (api: WindowsApi) => unknown,
    undo?: typeof run,
  ): void {
    lines.push(
      `${call}(${shown.map((value) => JSON.stringify(value, undefined, 2)).join(', ')})\n`,
    );
    tasks.push({
      label: `call ${call}`,
      run: async () => run(await loadWindowsApi()),
      undo: async () => undo?.(await loadWindowsApi()),
    });
  }

  const config = {
    displayName,
    startType: START_TYPES[startMode],
    commandLine: commandLineFor(record, home.folder),
    dependencies: record.dependencies.map((id) => windowsNameOf(parseId(id))),
    account: logon,
  };
  const password = (user && options.password) ?? null;
  add('CreateServiceW', [name, config], (api) => api.createService(name, config, password));
  add('ChangeServiceConfig2W', [name, { description }], (api) =>
    api.setDescription(name, description),
  );
  if (startMode === 'delayed') {
    add('ChangeServiceConfig2W', [name, { delayedAutoStart: true }], (api) =>
      api.setDelayedStart(name),
    );
  }
  if (recovery.actions.length > 0) {
    const failureActions = failureActionsOf(recovery);
    add('ChangeServiceConfig2W', [name, failureActions], (api) => {
      if (recovery.actions.some(({ type }) => type === 'reboot')) api.enableShutdownPrivilege();
      api.setFailureActions(name, failureActions);
    });
  }
  const Environment = Object.entries(options.env ?? {}).map((entry) => entry.join('='));
  // Every Windows has this program, whose messages are just their text.
  const source = { EventMessageFile: '%SystemRoot%\\System32\\EventCreate.exe', TypesSupported: 7 };
  for (const [key, values] of [
    ...(Environment.length > 0 ? [[`${SERVICES_KEY}\\${name}`, { Environment }] as const] : []),
    [eventSourceKey(name), source] as const,
  ]) {
    add('RegSetValueExW', [`HKLM\\${key}`, values], (api) => api.setRegistryValues(key, values));
  }
  // A virtual account exists only once its service does.
  const rights = [home.runFolder, '/inheritance:r', '/grant'];
  rights.push(
    ...new Set([BUILT_IN.LocalSystem.sid, '*S-1-5-32-544', sid].map((who) => `${who}:(OI)(CI)F`)),
  );
  add('icacls', rights, () => callTool('icacls', rights));
  if (user) {
    let isNew = false;
    add(
      'LsaAddAccountRights',
      [user, 'SeServiceLogonRight'],
      (api) => (isNew = api.grantServiceLogon(user)),
      (api) => isNew && api.revokeServiceLogon(user),
    );
  }
  return { record, tasks, preview: { text: lines.join('') } };
}
