import type { LogLevel, ServiceDefinition } from '../../definition.js';
import type { Lifecycle } from '../../host/lifecycle.js';
import type { HostLink } from '../../host/link.js';
import type { HostSettings } from '../../host/settings.js';
import { createWatchdog } from '../../host/watchdog.js';
import type { ServiceRecord } from '../../store/record.js';
import { loadWindowsApi, windowsNameOf } from './api.js';
import { WIN32 } from './constants.js';
import { Reporter } from './reporter.js';

/** An event's string holds at most 31,839 characters. */
const MAX_EVENT_LENGTH = 30_000;

const EVENT_TYPES = {
  info: WIN32.EVENTLOG_INFORMATION_TYPE,
  warn: WIN32.EVENTLOG_WARNING_TYPE,
  error: WIN32.EVENTLOG_ERROR_TYPE,
};

/** A service has no console, so what it prints would be lost. */
function redirect(stream: NodeJS.WriteStream, write: (text: string) => void): void {
  stream.write = (chunk: string | Uint8Array, ...rest: unknown[]): boolean => {
    write(
      Buffer.from(chunk)
        .toString()
        .replace(/\r?\n$/, ''),
    );
    const done = rest.at(-1);
    if (typeof done === 'function') process.nextTick(done);
    return true;
  };
}

/** `isAwaited` tells that a `start` waits for the outcome. */
export async function connectToWindows(
  record: ServiceRecord,
  definition: ServiceDefinition,
  settings: HostSettings,
  isAwaited: boolean,
): Promise<HostLink> {
  const api = await loadWindowsApi();
  const name = windowsNameOf(record);
  let lifecycle: Lifecycle | undefined;
  const dispatcher = await api.connect(name, (...control): number =>
    lifecycle ? reporter.deliver(lifecycle, ...control) : WIN32.ERROR_SERVICE_CANNOT_ACCEPT_CTRL,
  );
  const takesCommands = definition.customCommand !== undefined;
  const reporter = new Reporter((status) => dispatcher.setStatus(status), settings, takesCommands);
  reporter.report({ state: 'starting', remainingMs: settings.startTimeoutMs });

  function write(level: LogLevel, text: string): void {
    try {
      for (let at = 0; at < text.length; at += MAX_EVENT_LENGTH) {
        api.reportEvent(name, EVENT_TYPES[level], text.slice(at, at + MAX_EVENT_LENGTH));
      }
    } catch {
      // A full event log must not end the service.
    }
  }
  redirect(process.stdout, (text) => write('info', text));
  redirect(process.stderr, (text) => write('error', text));
  // Windows starts every service in system32.
  process.chdir(record.cwd);
  const watch = createWatchdog(name);

  return {
    args: dispatcher.args.length > 0 ? dispatcher.args : undefined,
    write,
    attach: (attached) => void (lifecycle = attached),
    report(progress) {
      watch(progress);
      reporter.report(progress);
    },
    exit({ exitCode, hasStarted, error }) {
      const { state, wasAskedToStop } = lifecycle!.progress;
      if (error && state !== 'stopped') write('error', error.stack ?? error.message);
      // Windows recovers a service that ends without reporting STOPPED. Its flag for recovering the
      // others takes effect only after a reboot.
      const isFailure = exitCode !== 0 && !wasAskedToStop && (hasStarted || !isAwaited);
      if (isFailure && record.recovery.actions.some(({ type }) => type !== 'none')) return;
      reporter.reportStopped(exitCode ?? 1);
    },
  };
}
