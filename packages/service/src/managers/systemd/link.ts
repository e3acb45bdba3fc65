import type { HostLink } from '../../host/link.js';
import { GRACE_MS } from '../../host/settings.js';
import { withPriority } from '../../log/priority.js';
import { extendTimeout, runTool, takeNotifier } from './notify.js';

/** `supervisor` is there where systemd runs the supervisor, and that the host. */
export function linkToSystemd(hasShutdownHook: boolean, supervisor?: HostLink): HostLink {
  const notify = takeNotifier();
  let told: string | undefined;
  return {
    ...supervisor,
    write: (level, text) => process.stdout.write(withPriority(level, text)),
    report(progress) {
      supervisor?.report?.(progress);
      const { state, hook, remainingMs } = progress;
      const news = state === told ? [] : [`STATUS=${state}`];
      if (state === 'running' && told === 'starting') news.push('READY=1');
      if (hook && (state === 'starting' || state === 'stopping')) {
        // Twice the grace, so that the host or its supervisor gets to say what went wrong.
        news.push(extendTimeout(remainingMs + 2 * GRACE_MS));
      }
      told = state;
      if (news.length > 0) notify(...news);
    },
    isShuttingDown: () =>
      hasShutdownHook && runTool('systemctl', ['is-system-running']).stdout?.trim() === 'stopping',
  };
}
