import { UserError } from '@keelkit/commands';
import type { HealthVerdict } from '../client/check-health.js';
import type { ServiceHandle } from '../operations/service-handle.js';
import type { Program } from '../options/program.js';
import type { Warn } from '../options/resolve.js';
import { invalidOption } from '../service-error.js';
import { formatBytes } from '../system/format-bytes.js';
import type { OptInHooks } from '../types/definition.js';
import type { ServiceStatus } from '../types/service.js';
import { describeStatus } from './messages.js';
import { limitsOf, readSecondsAsMs } from './read-flags.js';
import type { ParsedCommand } from './verb-table.js';

function formatDuration(ms: number): string {
  const seconds = Math.floor(ms / 1000);
  const parts = [
    { count: Math.floor(seconds / 86_400), unit: 'd' },
    { count: Math.floor(seconds / 3600) % 24, unit: 'h' },
    { count: Math.floor(seconds / 60) % 60, unit: 'min' },
    { count: seconds % 60, unit: 's' },
  ];
  const first = parts.findIndex(({ count, unit }) => count > 0 || unit === 's');
  return parts
    .slice(first, first + 2)
    .map(({ count, unit }) => `${count} ${unit}`)
    .join(' ');
}

function describeHealth({ health, healthError }: ServiceStatus, isChecked: boolean): string {
  if (healthError) return `${health}. ${healthError}`;
  return health === 'healthy' && !isChecked
    ? 'healthy (it answers, and has no health check)'
    : health!;
}

function describeDetails(status: ServiceStatus, isChecked: boolean): string[] {
  const { health, uptimeMs, memoryBytes, restarts, isRecovering, lastExit, lastExitAt } = status;
  return [
    (lastExit?.error ?? lastExit?.exitCode) && lastExitAt && `That run ended at ${lastExitAt}.`,
    isRecovering && 'Recovery is restarting it.',
    health && `Health: ${describeHealth(status, isChecked)}`,
    uptimeMs !== undefined && `Uptime: ${formatDuration(uptimeMs)}`,
    memoryBytes !== undefined && `Memory: ${formatBytes(memoryBytes)}`,
    restarts !== undefined && `Restarts: ${restarts}`,
  ].filter((line) => typeof line === 'string');
}

function describeFailedCheck({ status: { state, health }, hasEnded }: HealthVerdict): string {
  if (hasEnded) return "The check failed: the service's process ended before its minimum uptime.";
  if (state !== 'running') return 'The check failed: the service is not running.';
  if (health !== 'unknown') return `The check failed: the service is ${health}.`;
  return "The check failed: the service's health is unknown. Only its own account and an administrator can ask for it.";
}

export async function showStatus(
  service: ServiceHandle,
  { definition }: Program,
  call: ParsedCommand,
  warn: Warn,
): Promise<unknown> {
  const { flags, context } = call;
  const minUptimeMs = readSecondsAsMs(flags, 'minUptime');
  if (minUptimeMs !== undefined && !flags.check)
    throw invalidOption('--min-uptime is for use with --check.');
  const verdict = flags.check
    ? await service.checkHealth(limitsOf(call), minUptimeMs)
    : { status: await service.status(), isHealthy: true };
  const { status, isHealthy } = verdict;
  const hasHook = typeof (definition as OptInHooks | undefined)?.health === 'function';
  const hasInterval =
    typeof (service.record?.settings.healthIntervalMs ?? definition?.healthIntervalMs) === 'number';
  if (flags.check && hasHook && !hasInterval)
    warn('The health method is never called, because healthIntervalMs is not set.');

  const lines = [describeStatus(status), ...describeDetails(status, hasHook && hasInterval)].join(
    '\n',
  );
  if (isHealthy) return context.json ? status : lines;
  context.stdout.write(`${context.json ? JSON.stringify(status) : lines}\n`);
  throw new UserError(describeFailedCheck(verdict));
}
