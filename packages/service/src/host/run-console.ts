import { lstatSync } from 'node:fs';
import { asOwner, locate, observe } from '../client/target.js';
import { isListening } from '../control/connection.js';
import type { ServiceDefinition } from '../definition.js';
import type { Resolved } from '../options/resolve.js';
import { FOREVER_MS } from '../options/values.js';
import { makeHome, ownUid, removeIfEmpty } from '../store/folders.js';
import { homeOf, type Home, type Identity } from '../store/home.js';
import { tryReadRecord } from '../store/record.js';
import type { HostLink } from './link.js';
import { alreadyRunning, runHost } from './run-host.js';
import { completeSettings, pickSettings } from './settings.js';
import { createWatchdog } from './watchdog.js';

const NO_LIMITS = {
  startTimeoutMs: FOREVER_MS,
  stopTimeoutMs: FOREVER_MS,
  controlTimeoutMs: FOREVER_MS,
};

/** Where the installed service would listen, so that only one of the two can run. */
async function prepareHome(identity: Identity): Promise<Home> {
  const system = homeOf(identity, 'system');
  if (tryReadRecord(system.folder)) {
    const target = locate(identity, { scope: 'system' });
    // A container can have the record of an image that was built under another manager.
    const seen = target.manager.whyUnavailable()
      ? undefined
      : await asOwner(target, 'run', () => observe(target));
    if (seen?.isIdle === false) {
      throw alreadyRunning(system.id, seen.host?.isConsole ? '' : ` under ${target.managerName}`);
    }
    const owner = lstatSync(system.runFolder, { throwIfNoEntry: false })?.uid;
    if (owner !== undefined && (ownUid() ?? owner) === owner) return system;
  }
  const home = homeOf(identity, 'user');
  makeHome(home);
  if (await isListening(home.runFolder, 'supervisor'))
    throw alreadyRunning(home.id, ' as a service');
  return home;
}

export async function runInConsole(
  definition: ServiceDefinition,
  options: Resolved,
): Promise<void> {
  const { id, name, instance, folder, runFolder } = await prepareHome(options);
  // A hook that waits at a breakpoint is not overdue.
  const isDebugged = process.features.inspector && process.getBuiltinModule('node:inspector').url();
  const settings = {
    ...completeSettings(pickSettings(options), definition),
    ...(isDebugged ? NO_LIMITS : {}),
  };
  const watch = createWatchdog(id);
  let hasHinted = !settings.autoLog;
  const link: HostLink = {
    write: (level, text) => (level === 'info' ? process.stdout : process.stderr).write(`${text}\n`),
    report(progress) {
      watch(progress);
      if (hasHinted || progress.state !== 'running') return;
      hasHinted = true;
      process.stdout.write(`Press Ctrl+C to stop ${id}.\n`);
    },
    exit: () => tryReadRecord(folder) ?? removeIfEmpty(runFolder, folder),
  };
  Object.assign(process.env, options.env);
  const args = options.args ?? [];
  await runHost(definition, { name, instance, args, settings, runFolder, isConsole: true, link });
}
