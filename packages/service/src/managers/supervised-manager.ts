import { performance } from 'node:perf_hooks';
import { setTimeout as sleep } from 'node:timers/promises';
import { isListening, tryAsk } from '../control/connection.js';
import type { SupervisorStatus } from '../control/supervisor-protocol.js';
import type { LogReader } from '../log/log-reader.js';
import { readLogFile } from '../log/read-log-file.js';
import { DEFAULT_TIMEOUT_MS } from '../options/host-settings.js';
import { ServiceError } from '../service-error.js';
import { logFileIn, type ServicePaths } from '../store/paths.js';
import { tryReadStateFile } from '../store/state-files.js';
import type { ManagerStatus } from './manager.js';

/** The base class of the managers that always run a service under the supervisor. */
export abstract class SupervisedManager {
  protected readonly paths: ServicePaths;

  constructor(paths: ServicePaths) {
    this.paths = paths;
  }

  async stop(): Promise<void> {
    await this.tryAskSupervisor('stop');
  }

  async kill(): Promise<void> {
    await this.tryAskSupervisor('kill');
  }

  readLog(lines: number): LogReader {
    return readLogFile(logFileIn(this.paths.runFolder), lines);
  }

  /** Returns `undefined` if no supervisor is running. */
  protected async tryAskSupervisor(
    type: 'status' | 'stop' | 'kill',
  ): Promise<ManagerStatus | undefined> {
    const { id, runFolder } = this.paths;
    const answer = await tryAsk<SupervisorStatus>(
      runFolder,
      'supervisor',
      { type },
      DEFAULT_TIMEOUT_MS,
    );
    if (answer !== 'silent') return answer;
    throw new ServiceError('SERVICE_MANAGER_FAILED', `The supervisor of ${id} does not answer.`);
  }

  /** Waits until a new supervisor listens, or has already started and exited. */
  protected async awaitSupervisor(mayStillStart = (): boolean => true): Promise<void> {
    const { runFolder } = this.paths;
    const deadline = performance.now() + 2 * DEFAULT_TIMEOUT_MS;
    while (
      performance.now() < deadline &&
      mayStillStart() &&
      !tryReadStateFile(runFolder, 'exit')
    ) {
      if (await isListening(runFolder, 'supervisor')) return;
      await sleep(10);
    }
  }
}
