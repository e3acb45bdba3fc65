import { lockAll } from '@keelkit/concurrency';
import type { Service } from '../client/types.js';
import { echoesAbort, hasCode, messageOf, ServiceError } from '../service-error.js';
import { Installation, type Stage } from './installation.js';
import type { Job } from './prepare.js';
import { lockOf, type Steps } from './steps.js';

/** Gives whether nothing is left. */
async function rollBack(begun: readonly Stage[]): Promise<boolean> {
  let isClean = true;
  for (const { runner, undoing = [] } of begun.toReversed())
    isClean = (await runner.attempt(undoing)) && isClean;
  return isClean;
}

function failure(runner: Steps, what: string, cause: unknown, isClean: boolean): ServiceError {
  const outcome = isClean ? 'It was rolled back.' : 'Its rollback had failures too; run uninstall.';
  const where = runner.logFile ? ` The install log is ${runner.logFile}.` : '';
  const isStart = hasCode(cause, 'SERVICE_START_FAILED');
  const message = runner.mask(
    `The install failed: ${isStart ? '' : `could not ${what}: `}${messageOf(cause)}`,
  );
  return new ServiceError('SERVICE_INSTALL_FAILED', `${message}\n${outcome}${where}`, { cause });
}

async function runStages(stages: readonly Stage[], signal: AbortSignal): Promise<void> {
  for (const [index, { runner, tasks }] of stages.entries()) {
    for (const task of tasks) {
      try {
        signal.throwIfAborted();
        await runner.perform(task);
      } catch (cause) {
        runner.log(`Could not ${task.label}: ${messageOf(cause)}\nRolling back.`, 'error');
        const isClean = await rollBack(stages.slice(0, index + 1));
        runner.log('The rollback is over.');
        if (echoesAbort(cause, signal))
          runner.warn('The install was called off, and is rolled back.');
        throw echoesAbort(cause, signal)
          ? signal.reason
          : failure(runner, task.label, cause, isClean);
      }
    }
  }
}

/** Installs all of the services, or none. */
export async function installAll(jobs: readonly Job[], signal: AbortSignal): Promise<Service[]> {
  const all = jobs.map((job) => new Installation(job, signal));
  const toStart = (rollsBack: boolean): Installation[] =>
    all.filter(
      ({ job: { order } }) => order.start && Boolean(order.rollbackOnStartFailure) === rollsBack,
    );

  const guard = await lockAll(
    jobs.map(({ home }) => lockOf(home)),
    { signal },
  );
  try {
    for (const each of all) await each.clearTheWay();
    for (const { runner, job } of all) {
      runner.log(`Installing under ${job.managerName}, to run as ${job.plan.record.account}.`);
    }
    const stages = [
      ...all.flatMap((each) => each.install()),
      ...all.map((each) => each.commit()),
      ...all.map((each) => each.afterInstall()),
      ...toStart(true).map((each) => each.start()),
      ...all.map((each) => each.finish()),
    ];
    await runStages(stages, signal);
    for (const { runner } of all) runner.log('It is installed.');
  } finally {
    guard.release();
  }

  for (const { service, runner } of toStart(false)) {
    await service.start({ signal }).catch((error: unknown) => {
      runner.log(messageOf(error), 'error');
      if (!(error instanceof ServiceError)) throw error;
      throw new ServiceError(error.code, `${error.message}\nIt stays installed.`, {
        cause: error.cause,
      });
    });
  }
  return all.map(({ service }) => service);
}
