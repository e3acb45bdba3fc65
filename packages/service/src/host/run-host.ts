// The host is the process that runs a service's hooks. This file makes the current process a host.
import { setTimeout } from 'node:timers';
import { tryClaim } from '../control/claim.js';
import { encodeError } from '../control/error-payload.js';
import type { HostSettings } from '../options/host-settings.js';
import { ServiceError } from '../service-error.js';
import { idOf, type Identity } from '../store/paths.js';
import {
  removeStateFile,
  tryWriteStateFile,
  type ExitInfo,
  type HostStatus,
} from '../store/state-files.js';
import type { ServiceDefinition } from '../types/definition.js';
import { Lifecycle, type Progress } from './lifecycle.js';
import type { HostLink } from './link.js';

/** How long a stopped service's leftover timers and sockets may keep the process alive. */
const LINGER_MS = 500;

/**
 * npm forwards the Ctrl+C that the terminal has already sent, so one key press can arrive twice.
 */
const SAME_PRESS_MS = 500;

export type ControlRequest =
  | { readonly type: 'status' | 'stop' | 'pause' | 'continue' }
  | { readonly type: 'customCommand'; readonly code: number };

export interface HostSetup extends Identity {
  readonly args: readonly string[];
  readonly settings: HostSettings;
  readonly runFolder: string;
  readonly isConsole: boolean;
  readonly link: HostLink;
}

export const alreadyRunning = (id: string, where = ''): ServiceError =>
  new ServiceError('SERVICE_ALREADY_RUNNING', `${id} is already running${where}.`);

function hookSignals(lifecycle: Lifecycle, { link, isConsole }: HostSetup): void {
  let pressedAt: number | undefined;
  process.on('SIGINT', () => {
    pressedAt ??= performance.now();
    if (performance.now() - pressedAt > SAME_PRESS_MS) process.exit(130);
    lifecycle.stop('request');
  });
  process.on('SIGTERM', () => lifecycle.stop(link.isShuttingDown?.() ? 'shutdown' : 'request'));
  // SIGHUP means that the terminal has closed. A program with its own listener uses it for
  // something else.
  function onHangUp(): void {
    if (process.listenerCount('SIGHUP') <= 1) lifecycle.stop('request');
  }
  if (isConsole) process.on('SIGHUP', onHangUp);
  // A closed output pipe must not crash the process before the stop hook has run.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => undefined);
}

function exitSoon(): void {
  const flush = (stream: NodeJS.WriteStream): Promise<unknown> =>
    new Promise((resolve) => stream.write('', resolve));
  const exit = (): void =>
    void Promise.all([flush(process.stdout), flush(process.stderr)]).then(() => process.exit());
  setTimeout(exit, LINGER_MS).unref();
}

/**
 * Runs the service until it has stopped. Errors of its hooks are logged, not thrown.
 * @throws `SERVICE_ALREADY_RUNNING`
 */
export async function runHost(definition: ServiceDefinition, setup: HostSetup): Promise<void> {
  const { runFolder, link, isConsole, settings } = setup;
  const statusOf = (progress: Progress): HostStatus => ({
    ...progress,
    pid: process.pid,
    isConsole,
    canStop: settings.canStop,
    deadline: Date.now() + progress.remainingMs,
  });
  const lifecycle = new Lifecycle(definition, {
    ...setup,
    write: (level, text) => link.write(level, text),
    report(progress) {
      tryWriteStateFile(runFolder, 'status', statusOf(progress));
      link.report?.(progress);
    },
  });

  const claim = await tryClaim(runFolder, 'control', async (request: ControlRequest) => {
    const { type } = request;
    if (type === 'stop') lifecycle.stop('request');
    else if (type === 'pause' || type === 'continue') await lifecycle[type]();
    else if (type === 'customCommand') await lifecycle.customCommand(request.code);
    else if (type !== 'status') throw new ServiceError('SERVICE_UNSUPPORTED', 'Unknown request.');
    return statusOf(lifecycle.progress);
  });
  if (!claim) throw alreadyRunning(idOf(setup));

  let error: ExitInfo['error'];
  process.on('uncaughtExceptionMonitor', (thrown) => {
    if (process.listenerCount('uncaughtException') === 0) error ??= encodeError(thrown);
  });
  process.prependListener('exit', (exitCode) => {
    const exit = { pid: process.pid, exitCode, hasStarted: lifecycle.progress.hasStarted, error };
    if (!isConsole) tryWriteStateFile(runFolder, 'exit', exit);
    removeStateFile(runFolder, 'status');
    claim.release();
    link.exit?.(exit);
  });
  hookSignals(lifecycle, setup);
  void lifecycle.start();
  link.attach?.(lifecycle);

  const failure = await lifecycle.ended;
  error = failure && encodeError(failure);
  // If the service has set no exit code, a `process.exitCode` that the program has set is kept.
  if (lifecycle.context.exitCode !== 0) process.exitCode = lifecycle.context.exitCode;
  claim.unref();
  exitSoon();
}
