// Queries and controls a service through systemd's own tools.
import { lstatSync } from 'node:fs';
import { call, runUnchecked } from '../../guest/programs.js';
import { RESTART, RESTART_ONCE } from '../../guest/recovery-lists.js';

/** A unit's main process is the host or the supervisor, depending on its recovery list. */
export const MAIN_PROCESSES = [
  { mainProcess: 'host', recovery: RESTART, recoveryFlag: 'restart/0' },
  { mainProcess: 'supervisor', recovery: RESTART_ONCE, recoveryFlag: 'restart/0/none' },
];

const escape = async (text) =>
  /^[\w-]+$/.test(text) ? text : (await call('systemd-escape', [text])).trim();

export async function unitOf({ name, instance }) {
  const parts = await Promise.all([name, instance].filter(Boolean).map(escape));
  return `${parts.join('@')}.service`;
}

export const systemctl = async (verb, probe, ...flags) =>
  call('systemctl', [verb, ...flags, await unitOf(probe)]);

export async function show(probe) {
  const names = 'LoadState,ActiveState,StatusText,MainPID,ExecMainStatus,NRestarts,Description';
  const text = await systemctl('show', probe, `--property=${names}`);
  return Object.fromEntries(Array.from(text.matchAll(/^(\w+)=(.*)$/gm), (match) => match.slice(1)));
}

const STATES = {
  inactive: 'stopped',
  failed: 'stopped',
  activating: 'starting',
  deactivating: 'stopping',
  active: 'running',
};

const log = async (probe) =>
  call('journalctl', [`--unit=${await unitOf(probe)}`, '--lines=100', '--output=cat', '--all']);

export const managerTools = {
  manager: 'systemd',
  passesEnv: true,
  hasSignals: true,
  foreignName: 'dbus',
  awkwardFolder: `it's "100%n" $HOME ; grün `,
  watchdogs: [
    { name: 'systemd', recovery: RESTART, readReason: log, reason: /Watchdog timeout/ },
    { name: 'supervisor', recovery: RESTART_ONCE, reason: /blocked its event loop/ },
  ],
  log,
  start: (probe) => systemctl('start', probe),
  stop: (probe) => systemctl('stop', probe),
  exitCode: async (probe) => Number((await show(probe)).ExecMainStatus),
  description: async (probe) => (await show(probe)).Description,

  async state(probe) {
    const { LoadState, ActiveState, StatusText } = await show(probe);
    if (LoadState === 'not-found') return 'not-installed';
    return ActiveState === 'active' && StatusText === 'paused' ? 'paused' : STATES[ActiveState];
  },

  async registration(probe) {
    const read = (name) => systemctl('show', probe, `--property=${name}`, '--value');
    const { stdout } = await runUnchecked('systemctl', ['is-enabled', await unitOf(probe)]);
    return {
      env: await read('Environment'),
      dependencies: await read('Requires'),
      isAutomatic: stdout === 'enabled\n',
    };
  },

  async leftovers(probe) {
    const unit = await unitOf(probe);
    const paths = [
      `/etc/systemd/system/${unit}`,
      `/etc/systemd/system/multi-user.target.wants/${unit}`,
      `/var/lib/keelkit/services/${probe.name}`,
    ];
    const listed = await systemctl('list-units', probe, '--all', '--no-legend');
    return [...paths.filter((path) => lstatSync(path, { throwIfNoEntry: false })), listed].filter(
      Boolean,
    );
  },
};
