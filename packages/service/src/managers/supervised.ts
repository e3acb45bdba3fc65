import { setTimeout as sleep } from 'node:timers/promises';
import { isListening, tryAsk } from '../control/connection.js';
import { DEFAULT_TIMEOUT_MS } from '../host/settings.js';
import { readLogFile } from '../log/read-log-file.js';
import { ServiceError } from '../service-error.js';
import { logFileIn, type Home } from '../store/home.js';
import { tryReadNote } from '../store/notes.js';
import type { SupervisorStatus } from '../supervisor/protocol.js';
import type { LogReader, View } from './manager.js';

/** What the managers have in common that always run a service under the supervisor. */
export abstract class Supervised {
  protected readonly home: Home;

  constructor(home: Home) {
    this.home = home;
  }

  async stop(): Promise<void> {
    await this.tryAskSupervisor('stop');
  }

  async kill(): Promise<void> {
    await this.tryAskSupervisor('kill');
  }

  readLog(lines: number): LogReader {
    return readLogFile(logFileIn(this.home.runFolder), lines);
  }

  /** Gives `undefined` if there is no supervisor. */
  protected async tryAskSupervisor(type: 'status' | 'stop' | 'kill'): Promise<View | undefined> {
    const { id, runFolder } = this.home;
    const answer = await tryAsk<SupervisorStatus>(
      runFolder,
      'supervisor',
      { type },
      DEFAULT_TIMEOUT_MS,
    );
    if (answer !== 'silent') return answer;
    throw new ServiceError('SERVICE_MANAGER_FAILED', `The supervisor of ${id} does not answer.`);
  }

  /** Waits for a new supervisor to listen, or to have come and gone. */
  protected async awaitSupervisor(mayYetCome = (): boolean => true): Promise<void> {
    const { runFolder } = this.home;
    const deadline = performance.now() + 2 * DEFAULT_TIMEOUT_MS;
    while (performance.now() < deadline && mayYetCome() && !tryReadNote(runFolder, 'exit')) {
      if (await isListening(runFolder, 'supervisor')) return;
      await sleep(10);
    }
  }
}
