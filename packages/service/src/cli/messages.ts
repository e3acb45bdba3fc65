import { describeOtherServices } from '../client/target.js';
import type { PreparedInstall } from '../install/prepare.js';
import type { UpdatePlan } from '../install/update/plan-update.js';
import { idOf } from '../store/paths.js';
import type { ServiceStatus } from '../types/service.js';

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
  if (state === 'not-installed') return line + describeOtherServices(identity);
  if (lastExit?.error) return `${line}\nLast failure: ${lastExit.error}`;
  return lastExit?.exitCode
    ? `${line}\nIts last run ended with exit code ${lastExit.exitCode}.`
    : line;
}

function describeStart({ manager, plan }: PreparedInstall, { startsAt }: ServiceStatus): string {
  const { account, startMode } = plan.record;
  const { capabilities } = manager;
  if (!capabilities.startsAutomatically)
    return `An ${plan.record.manager} service does not start at boot.`;
  if (startsAt === 'boot') return 'It starts at boot.';
  if (startsAt !== 'login') return `Its start mode is ${startMode}, so it does not start at boot.`;
  const command = capabilities.startAtBootCommand?.(account);
  const hint = command ? ` For it to start at boot, run: ${command}` : '';
  return `It starts at login.${hint}`;
}

const listChanges = ({ changes }: UpdatePlan): string =>
  changes.map((line) => `\n  ${line}`).join('');

const NOT_MERGED = 'Its options are those of this command; earlier ones are not kept.';

function describeUpToDate({ installed, before }: UpdatePlan): string {
  const line = `${installed.paths.id} is up to date.`;
  if (before.state === 'stopped')
    return `${line} Its code is not compared while it is stopped: a start runs the present code.`;
  return `${line} Of its code, only the entry file is compared: if other files have changed, it needs a restart.`;
}

export function describeUpdate(update: UpdatePlan): string {
  const { installed, before, changes, rewritesFiles, shouldRun, isInside, wasStopped } = update;
  if (changes.length === 0) return describeUpToDate(update);
  // An earlier update may have left the service stopped.
  const done = wasStopped ? 'It was started.' : 'It was restarted.';
  const restart = isInside ? 'Its restart has been requested.' : done;
  return [
    `Updated ${installed.paths.id} under ${installed.managerName}:${listChanges(update)}`,
    rewritesFiles && NOT_MERGED,
    before.state !== 'stopped' && (shouldRun ? restart : 'It is disabled, so it was stopped.'),
  ]
    .filter(Boolean)
    .join('\n');
}

export function describePlannedUpdate(update: UpdatePlan): string {
  const { installed, before, changes, shouldRun } = update;
  const isStopped = before.state === 'stopped';
  if (changes.length === 0)
    return `${describeUpToDate(update)}${isStopped && shouldRun ? ' This would start it.' : ''}`;
  const [ifRuns, ifNot] = isStopped ? ['start it', 'leave it stopped'] : ['restart it', 'stop it'];
  const what = `update ${installed.paths.id} under ${installed.managerName}`;
  return `This would ${what}, and ${shouldRun ? ifRuns : ifNot}:${listChanges(update)}`;
}

export function describeInstall(job: PreparedInstall, status: ServiceStatus): string {
  const { paths, managerName, plan } = job;
  const summary = `Installed ${paths.id} under ${managerName}, to run as ${plan.record.account}.`;
  return `${summary}\n${describeStart(job, status)}`;
}
