import { Connection } from '../control/connection.js';
import type { HostLink } from '../host/link.js';
import { formatEntry, tryAppendToLog } from '../log/log-file.js';
import { withPriority } from '../log/priority.js';
import { ServiceError } from '../service-error.js';
import { logFileIn } from '../store/home.js';
import type { ServiceRecord } from '../store/record.js';
import { signalGroup } from './signal-group.js';
import type { StopOrder, SupervisorRequest } from './protocol.js';

export async function connectToSupervisor(
  record: ServiceRecord,
  runFolder: string,
): Promise<HostLink> {
  const connection = await Connection.tryOpen(runFolder, 'supervisor');
  if (!connection) {
    const message = `Cannot run ${record.name} without its supervisor; use the command start.`;
    throw new ServiceError('SERVICE_MANAGER_FAILED', message);
  }
  connection.socket.unref();
  let isOrphan = false;
  return {
    write(level, text) {
      if (isOrphan)
        tryAppendToLog(logFileIn(runFolder), formatEntry(level, text), record.maxLogBytes);
      else process.stdout.write(withPriority(level, text));
    },
    attach(lifecycle) {
      connection.onMessage(({ isSignal }: StopOrder) =>
        isSignal ? process.emit('SIGTERM', 'SIGTERM') : lifecycle.stop('request'),
      );
      // Nothing would read its output or recover it any more.
      void connection.closed.then(() => {
        isOrphan = true;
        lifecycle.context.log.error('The supervisor has gone, so the service stops.');
        lifecycle.stop('request');
        // The supervisor has made this process a group's leader, and would have ended that group.
        void lifecycle.ended.then(() =>
          process.on('exit', () => signalGroup(process.pid, 'SIGKILL')),
        );
      });
    },
    report: (progress) =>
      connection.send({ type: 'progress', progress } satisfies SupervisorRequest),
  };
}
