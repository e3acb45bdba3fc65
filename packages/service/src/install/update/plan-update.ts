// Works out what an update has to do, without changing anything.
import { isDeepStrictEqual } from 'node:util';
import { endsWithService, isSupervised } from '../../client/caller.js';
import { observe, type ObservedState } from '../../client/target.js';
import { ServiceError, unsupported } from '../../service-error.js';
import { neededPrograms, readProgramFiles } from '../../store/program-files.js';
import type { ServiceRecord } from '../../store/record.js';
import { tryIdentifyCode } from '../../store/started-code.js';
import { tryReadStateFile, type CodeIdentity } from '../../store/state-files.js';
import {
  hasJournal,
  tryReadJournal,
  type Snapshot,
  type UpdateJournal,
} from '../../store/update-journal.js';
import type { PreparedInstall } from '../prepare.js';
import { describeChanges, differInOptions } from './changes.js';
import { findRunningDependents } from './dependents.js';
import { checkSameAccount, tryFindInstalled, type InstalledTarget } from './installed.js';

export interface UpdatePlan {
  readonly installed: InstalledTarget;
  /** What a rollback returns to. */
  readonly before: UpdateJournal;
  readonly after: Snapshot;
  readonly code: CodeIdentity | undefined;
  /** One line for each difference. If there is none, the service is up to date. */
  readonly changes: readonly string[];
  /** Whether more than the program's code differs. */
  readonly rewritesFiles: boolean;
  /** Whether an earlier update was left unfinished, so that the manager's state is unknown. */
  readonly isRepair: boolean;
  /** Whether an earlier update was rolled back, but could not start the service again. */
  readonly followsFailedStart: boolean;
  /** Whether the service was stopped when this update began. */
  readonly wasStopped: boolean;
  /** Whether this process is a part of the service, which the manager then has to restart. */
  readonly isInside: boolean;
  /** Whether the service is to run afterwards. */
  readonly shouldRun: boolean;
}

export const pidOf = ({ host, managerStatus }: ObservedState): number | undefined =>
  host?.pid ?? managerStatus.pid;

function stateOf({ state, host }: ObservedState): UpdateJournal['state'] {
  if (host?.isConsole) return 'stopped';
  if (state === 'paused') return 'paused';
  return state === 'running' || state === 'starting' ? 'running' : 'stopped';
}

function describeCodeChange(
  { paths }: InstalledTarget,
  observed: ObservedState,
  code: CodeIdentity | undefined,
): string[] {
  const started = tryReadStateFile(paths.runFolder, 'code');
  if (!started || started.pid !== pidOf(observed))
    return ['its code: cannot be compared, so it counts as changed'];
  return isDeepStrictEqual(started.code, code) ? [] : ['its code: changed since it was started'];
}

function checkRestartFromInside(
  { installed, before, after }: UpdatePlan,
  observed: ObservedState,
): void {
  const { id } = installed.paths;
  if (observed.host?.canStop === false) {
    const message = `${id} cannot update itself, because canStop is false. Update it from outside.`;
    throw new ServiceError('SERVICE_NOT_ACCEPTED', message);
  }
  if (isSupervised(installed) && differInOptions(before.snapshot, after, installed.manager)) {
    throw unsupported(
      `Under ${installed.managerName}, ${id} cannot change its own options, because its supervisor has to be replaced. ` +
        'Run the update from outside, or in a detached process that no hook waits for.',
    );
  }
}

/** Returns `undefined` if the service is not installed. */
export async function tryPlanUpdate(job: PreparedInstall): Promise<UpdatePlan | undefined> {
  const { paths, manager, managerName, plan, request } = job;
  const installed = tryFindInstalled(paths, { manager: managerName, scope: paths.scope });
  if (!installed) return undefined;
  checkSameAccount(installed, plan.record);

  const { account, actionsBegun } = installed.record;
  const planned = { ...plan.record, phase: 'installed', account, actionsBegun };
  const record = JSON.parse(JSON.stringify(planned)) as ServiceRecord;
  const after = {
    record,
    registration: plan.registration.toString('base64'),
    programs: neededPrograms(record),
  };
  const current = {
    record: installed.record,
    registration: (await manager.readRegistration())?.toString('base64'),
    programs: readProgramFiles(paths.folder),
  };
  const observed = await observe(installed);
  const state = stateOf(observed);
  const code = tryIdentifyCode(record);

  const wasStopped = state === 'stopped';
  const journal = tryReadJournal(paths.folder);
  const followsFailedStart = journal?.isRestored === true;
  const isRepair = hasJournal(paths.folder) && !followsFailedStart;
  // If the service runs, the present files are known to work, whatever the earlier update has left.
  const isUp = !wasStopped && observed.state !== 'starting';
  const earlier = isUp ? undefined : journal;
  const changes = describeChanges(current, after, manager);
  if (isRepair) changes.push('an earlier update: not finished');
  const rewritesFiles = changes.length > 0;
  if (followsFailedStart && wasStopped) changes.push('an earlier update: left it stopped');
  if (!wasStopped && (!rewritesFiles || installed.record.entry))
    changes.push(...describeCodeChange(installed, observed, code));

  const isInside = endsWithService(installed, observed);
  const stops = changes.length > 0 && !wasStopped && !isInside;
  const dependents = stops ? await findRunningDependents(installed) : [];
  const resumesJournal = journal && (wasStopped || (isRepair && journal.state === 'paused'));
  const before = {
    snapshot: earlier?.snapshot ?? current,
    state: resumesJournal ? journal.state : state,
    dependents: [...new Set([...(journal?.dependents ?? []), ...dependents])],
  };
  const shouldRun =
    record.startMode !== 'disabled' && (before.state !== 'stopped' || request.start === true);
  const update = {
    installed,
    before,
    after,
    code,
    changes,
    rewritesFiles,
    isRepair,
    followsFailedStart,
    wasStopped,
    isInside,
    shouldRun,
  };
  if (isInside && changes.length > 0) checkRestartFromInside(update, observed);
  return update;
}
