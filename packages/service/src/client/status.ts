import { tryReadNote } from '../store/notes.js';
import { observe, type Target } from './target.js';
import type { ServiceStatus } from './types.js';

export async function readStatus(target: Target): Promise<ServiceStatus> {
  const { home, record, managerName } = target;
  const { host, view, state } = await observe(target);
  const status = {
    name: home.name,
    instance: home.instance ?? null,
    state,
    pid: host?.pid || view.pid || null,
    manager: host?.isConsole ? ('console' as const) : managerName,
  };
  if (!record || state === 'not-installed') return status;

  const { displayName, description, account, startMode } = record;
  const startsItself =
    managerName !== 'embedded' && (startMode === 'automatic' || startMode === 'delayed');
  const startsAt = !startsItself ? 'never' : home.scope === 'system' ? 'boot' : 'login';
  const exit = tryReadNote(home.runFolder, 'exit');
  const lastExit = exit && {
    exitCode: exit.exitCode,
    signal: exit.signal ?? null,
    error: exit.error?.message ?? null,
  };
  return {
    ...status,
    scope: home.scope,
    displayName,
    description,
    account,
    startMode,
    startsAt,
    ...(lastExit && { lastExit }),
  };
}
