// How the managers that run a service under the supervisor speak to it.
import { setTimeout as sleep } from 'node:timers/promises';
import { isListening, tryAsk } from '../control/connection.js';
import { DEFAULT_TIMEOUT_MS } from '../host/settings.js';
import type { View } from '../managers/manager.js';
import { ServiceError } from '../service-error.js';
import type { Home } from '../store/home.js';
import { tryReadNote } from '../store/notes.js';
import type { SupervisorStatus } from './protocol.js';

/** Gives `undefined` if there is no supervisor. */
export async function tryAskSupervisor(
  { id, runFolder }: Home,
  type: 'status' | 'stop' | 'kill',
): Promise<View | undefined> {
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
export async function awaitSupervisor(
  { runFolder }: Home,
  mayYetCome: () => boolean,
): Promise<void> {
  const deadline = performance.now() + 2 * DEFAULT_TIMEOUT_MS;
  while (performance.now() < deadline && mayYetCome() && !tryReadNote(runFolder, 'exit')) {
    if (await isListening(runFolder, 'supervisor')) return;
    await sleep(10);
  }
}
