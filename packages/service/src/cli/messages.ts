import { hintAtOthers } from '../client/target.js';
import type { ServiceStatus } from '../client/types.js';
import type { Job } from '../install/prepare.js';
import { idOf } from '../store/home.js';

export function describeStatus({
  name,
  instance,
  state,
  pid,
  manager,
  lastExit,
}: ServiceStatus): string {
  const where = manager === 'console' ? 'in a console' : `under ${manager}`;
  const identity = { name, instance: instance ?? undefined };
  const line = `${idOf(identity)} is ${state.replace('-', ' ')} ${where}${pid ? `, as process ${pid}` : ''}.`;
  if (state === 'not-installed') return line + hintAtOthers(identity);
  if (lastExit?.error) return `${line}\nLast failure: ${lastExit.error}`;
  return lastExit?.exitCode
    ? `${line}\nIts last run ended with exit code ${lastExit.exitCode}.`
    : line;
}

export function describeInstall(
  { home, managerName, plan }: Job,
  { startsAt }: ServiceStatus,
): string {
  const { account, startMode } = plan.record;
  const linger =
    managerName === 'systemd'
      ? ` For it to start at boot, run: loginctl enable-linger ${account}`
      : '';
  const starts = {
    boot: 'It starts at boot.',
    login: `It starts at login.${linger}`,
    never: `Its start mode is ${startMode}, so it does not start at boot.`,
  };
  const when =
    managerName === 'embedded'
      ? 'An embedded service does not start at boot.'
      : starts[startsAt ?? 'never'];
  return `Installed ${home.id} under ${managerName}, to run as ${account}.\n${when}`;
}
