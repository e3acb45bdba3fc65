import { lockAll } from '@keelkit/concurrency';
import { hasCode, isCausedByAbort, messageOf, ServiceError } from '../service-error.js';
import type { Installation, Stage } from './installation.js';
import { lockOf, type StepRunner } from './step-runner.js';
import { tryPlanUpdate, type UpdatePlan } from './update/plan-update.js';
import { Update } from './update/update.js';

type Kind = 'install' | 'update';

/** Says what a rollback that had failures has left behind. */
async function describeFailedRollback(updates: readonly Update[]): Promise<string> {
  if (updates.length === 0) return 'Its rollback had failures too; run uninstall.';
  const states = await Promise.all(updates.map((each) => each.describeState()));
  return (
    `Its rollback had failures too, and ${states.join(', ')}. The program's code is not rolled back: ` +
    'restore or fix it, and run the update again.'
  );
}

/** Returns whether every stage was undone. */
async function rollBack(startedStages: readonly Stage[]): Promise<boolean> {
  let isClean = true;
  for (const { runner, undoTasks = [] } of startedStages.toReversed()) {
    if (!(await runner.tryTasks(undoTasks))) isClean = false;
  }
  return isClean;
}

function installFailed(
  runner: StepRunner,
  kind: Kind,
  what: string,
  cause: unknown,
  outcome: string,
): ServiceError {
  const where = runner.logFile ? ` The install log is ${runner.logFile}.` : '';
  const failedStep = hasCode(cause, 'SERVICE_START_FAILED') ? '' : `could not ${what}: `;
  const message = runner.mask(`The ${kind} failed: ${failedStep}${messageOf(cause)}`);
  return new ServiceError('SERVICE_INSTALL_FAILED', `${message}\n${outcome}${where}`, { cause });
}

async function runStages(
  stages: readonly Stage[],
  updates: readonly Update[],
  signal: AbortSignal,
): Promise<void> {
  const kind = updates.length > 0 ? 'update' : 'install';
  for (const [index, { runner, tasks }] of stages.entries()) {
    for (const task of tasks) {
      try {
        signal.throwIfAborted();
        await runner.runTask(task);
      } catch (cause) {
        runner.log(`Could not ${task.label}: ${messageOf(cause)}\nRolling back.`, 'error');
        const isClean = await rollBack(stages.slice(0, index + 1));
        runner.log('The rollback is over.');
        if (!isCausedByAbort(cause, signal)) {
          const outcome = isClean ? 'It was rolled back.' : await describeFailedRollback(updates);
          throw installFailed(runner, kind, task.label, cause, outcome);
        }
        runner.warn(`The ${kind} was cancelled, and is rolled back.`);
        throw signal.reason;
      }
    }
  }
}

/** Returns the updates, for those of the services that were already installed. */
async function runLocked(
  all: readonly Installation[],
  signal: AbortSignal,
): Promise<Map<Installation, Update>> {
  const updates = new Map<Installation, Update>();
  for (const each of all) {
    const plan = each.job.request.update ? await tryPlanUpdate(each.job) : undefined;
    if (plan) updates.set(each, new Update(each, plan, signal));
    else await each.checkNameAndRemoveLeftovers();
  }
  const fresh = all.filter((each) => !updates.has(each));
  const changed = [...updates.values()].filter(({ plan }) => plan.changes.length > 0);
  const unchanged = [...updates.values()].filter(({ plan }) => plan.changes.length === 0);
  for (const { runner, job } of fresh) {
    runner.log(`Installing under ${job.managerName}, to run as ${job.plan.record.account}.`);
  }
  const stages = [
    ...fresh.flatMap((each) => each.install()),
    ...changed.map((each) => each.stop()),
    ...changed.map((each) => each.replace()),
    ...unchanged.map((each) => each.setPassword()),
    ...fresh.map((each) => each.commit()),
    ...fresh.map((each) => each.afterInstall()),
    ...changed.map((each) => each.start()),
    ...fresh
      .filter(({ job: { request } }) => request.start && request.rollbackOnStartFailure)
      .map((each) => each.start()),
    ...[...fresh, ...updates.values()].map((each) => each.finish()),
  ];
  await runStages(stages, [...updates.values()], signal);
  for (const { runner } of fresh) runner.log('It is installed.');
  for (const { runner } of changed) runner.log('It is updated.');
  return updates;
}

/** Whether the service is to be started after the transaction, where a failure undoes nothing. */
function startsAfterwards({ job: { request } }: Installation, plan?: UpdatePlan): boolean {
  if (!request.start) return false;
  return plan ? plan.changes.length === 0 && !plan.isInside : !request.rollbackOnStartFailure;
}

/**
 * Runs the installs and updates as one transaction, and then starts the services that are to be
 * started. Returns the plan of each that was an update.
 */
export async function runTransaction(
  all: readonly Installation[],
  signal: AbortSignal,
): Promise<(UpdatePlan | undefined)[]> {
  const guard = await lockAll(
    all.map(({ job }) => lockOf(job.paths)),
    { signal },
  );
  const updates = await runLocked(all, signal).finally(() => guard.release());

  const toStart = all.filter((each) => startsAfterwards(each, updates.get(each)?.plan));
  for (const { service, runner } of toStart) {
    await service.start({ signal }).catch((error: unknown) => {
      runner.log(messageOf(error), 'error');
      if (!(error instanceof ServiceError)) throw error;
      throw new ServiceError(error.code, `${error.message}\nIt stays installed.`, {
        cause: error.cause,
      });
    });
  }
  for (const update of updates.values()) {
    if (update.plan.isInside && update.plan.changes.length > 0) await update.restartFromInside();
  }
  return all.map((each) => updates.get(each)?.plan);
}
