import { awaitSocket } from '../control/ask-host.js';
import { Connection } from '../control/connection.js';
import type { StopMessage, SupervisorRequest } from '../control/supervisor-protocol.js';
import type { Lifecycle } from '../host/lifecycle.js';
import type { HostLink } from '../host/link.js';
import { formatEntry, tryAppendToLog } from '../log/log-file.js';
import {
  abandonSupervisedOutput,
  prepareSupervisedOutput,
  writeEntry,
} from '../log/service-output.js';
import { ServiceError } from '../service-error.js';
import { logFileIn } from '../store/paths.js';
import { killGroup } from '../system/kill.js';
import type { LinkRequest } from './connect-host.js';

export function connectToSupervisor({ record, runFolder }: LinkRequest): HostLink {
  let connection: Connection | undefined;
  const send = (request: SupervisorRequest): void => connection?.send(request);

  const tryConnect = (): Promise<Connection | undefined> =>
    Connection.tryOpen(runFolder, 'supervisor').catch(() => undefined);

  async function follow(lifecycle: Lifecycle): Promise<void> {
    connection = await tryConnect();
    if (!connection) {
      await awaitSocket(runFolder, 'supervisor');
      connection = await tryConnect();
    }
    connection?.socket.unref();
    connection?.onMessage(({ isSignal }: StopMessage) => {
      if (isSignal) process.emit('SIGTERM', 'SIGTERM');
      else lifecycle.stop('request');
    });
    send({ type: 'progress', progress: lifecycle.progress });
    await connection?.closed;

    // Without the supervisor, nothing reads the service's output or recovers it.
    abandonSupervisedOutput();
    lifecycle.fail(
      new ServiceError('SERVICE_MANAGER_FAILED', 'The supervisor has gone, so the service stops.'),
    );
    await lifecycle.ended;
    // The supervisor made this process the leader of a process group, and would have killed that
    // group.
    process.on('exit', () => killGroup(process.pid));
  }

  return {
    write: writeEntry,
    prepare: () =>
      prepareSupervisedOutput((level, text) =>
        tryAppendToLog(logFileIn(runFolder), formatEntry(level, text), record.maxLogBytes),
      ),
    // The start hook does not wait for the connection. Until it is open, the supervisor reads
    // status.json.
    attach: (lifecycle) => void follow(lifecycle),
    report: (progress) => send({ type: 'progress', progress }),
  };
}
