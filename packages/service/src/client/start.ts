import { existsSync } from 'node:fs';
import { wrongState } from '../host/lifecycle.js';
import { alreadyRunning } from '../host/run-host.js';
import { loadTimeoutMs } from '../host/settings.js';
import { isEmbedded } from '../managers/embedded/manager.js';
import { isIdle } from '../managers/manager.js';
import { checkRights } from '../managers/rights.js';
import type { Warn } from '../options/resolve.js';
import { fromFailure, hasCode, invalid, messageOf, ServiceError } from '../service-error.js';
import { makeHome, storageFailure } from '../store/folders.js';
import { parseId } from '../store/home.js';
import { removeNote, tryReadNote, writeNote, type ExitNote } from '../store/notes.js';
import type { ServiceRecord } from '../store/record.js';
import { Patience } from './patience.js';
import { halt } from './stop.js';
import {
  installedRecord,
  locate,
  notInstalled,
  observe,
  tryFindHost,
  type Target,
} from './target.js';

/** Long enough for a manager to start the dependencies first. */
const NOTE_LIFE_MS = 5 * 60_000;
const LOG_LINES = 20;

export interface StartRequest {
  readonly args?: string[] | undefined;
  readonly startTimeoutMs?: number | undefined;
  readonly signal: AbortSignal;
  readonly warn: Warn;
}

/** Why it did not start. Without an error of its own, the log has to tell. */
interface Setback {
  readonly reason: string;
  readonly cause?: unknown;
}

function explain({ error, exitCode }: ExitNote): Setback {
  if (!error)
    return { reason: `it ended with exit code ${exitCode} before its start hook had finished.` };
  const failure = fromFailure(error);
  if (hasCode(failure, 'SERVICE_MANAGER_FAILED')) return { reason: failure.message };
  const cause = hasCode(failure, 'SERVICE_HOOK_FAILED') ? failure.cause : failure;
  return { reason: messageOf(cause), cause };
}

async function untilStarted(
  target: Target,
  request: StartRequest,
  earlier?: ExitNote,
): Promise<Setback | undefined> {
  const { startTimeoutMs = target.record!.settings.startTimeoutMs } = request;
  const limitMs = loadTimeoutMs({ startTimeoutMs: startTimeoutMs ?? 0 });
  for (const patience = new Patience(limitMs, request.signal); ; await patience.pause()) {
    const host = await tryFindHost(target);
    if (host?.isConsole) return { reason: 'it is already running in a console.' };
    if (host?.state === 'running' || host?.state === 'paused') return undefined;
    const view = host ? undefined : await target.manager.view();
    const note = tryReadNote(target.home.runFolder, 'exit');
    if (note && note.pid !== (earlier?.pid ?? 0))
      return note.hasStarted ? undefined : explain(note);
    if (view?.state === 'running') return undefined;
    if (view && (isIdle(view) || view.isRecovering))
      return { reason: 'it ended before its start hook had finished.' };
    patience.extendTo(
      view?.isQueued ? Date.now() + limitMs : host?.state === 'starting' ? host.deadline : 0,
    );
    if (patience.isOver) return { reason: 'it did not report in time that it is running.' };
  }
}

async function toError(
  { home, manager }: Target,
  { reason, cause }: Setback,
  since: number,
): Promise<Error> {
  const entries = cause
    ? []
    : await manager
        .readLog(LOG_LINES)()
        .catch(() => []);
  const lines = entries.filter(({ time, text }) => time.getTime() >= since && text !== reason);
  const log = lines.map(({ text }) => `\n  ${text}`.trimEnd()).join('');
  const why = reason.startsWith(`${home.id} `) ? `it${reason.slice(home.id.length)}` : reason;
  const message = `${home.id} did not start: ${why}${log && ` Its log says:${log}`}`;
  return new ServiceError('SERVICE_START_FAILED', message, cause ? { cause } : undefined);
}

/** The other managers do this themselves, or have warned that they do not. */
async function startDependencies(
  target: Target,
  { signal, warn }: StartRequest,
  chain: string[],
): Promise<void> {
  if (target.managerName !== 'embedded') return;
  for (const id of target.record!.dependencies) {
    if (chain.includes(id))
      throw invalid(`The dependencies form a circle: ${[...chain, id].join(', ')}.`);
    if (isEmbedded(id))
      await start(locate(parseId(id), { manager: 'embedded' }), { signal, warn }, chain);
    else warn(`embedded does not start the dependency ${id}, which is not one of its services.`);
  }
}

async function launch(
  target: Target,
  record: ServiceRecord,
  request: StartRequest,
): Promise<Setback | undefined> {
  const { home, manager } = target;
  const { args, startTimeoutMs } = request;
  if (!existsSync(record.cwd)) return { reason: `its working folder ${record.cwd} is missing.` };
  makeHome(home, record.owner);
  removeNote(home.runFolder, 'exit');
  try {
    writeNote(
      home.runFolder,
      'start',
      { args, startTimeoutMs, expires: Date.now() + NOTE_LIFE_MS },
      record.owner,
    );
  } catch (cause) {
    throw storageFailure(`write to ${home.runFolder}`, cause);
  }
  try {
    await manager.start(record);
    return await untilStarted(target, request);
  } catch (cause) {
    // Called off: it must not come up later, with other arguments than were asked for.
    await manager.stop().catch(() => undefined);
    if (cause === request.signal.reason) throw cause;
    return { reason: messageOf(cause), cause };
  } finally {
    removeNote(home.runFolder, 'start');
  }
}

export async function start(
  target: Target,
  request: StartRequest,
  dependents: string[] = [],
): Promise<void> {
  const { id, runFolder } = target.home;
  const record = installedRecord(target);
  const earlier = tryReadNote(runFolder, 'exit');
  const seen = await observe(target);
  if (seen.state === 'not-installed') throw notInstalled(target);
  if (seen.host?.isConsole) throw alreadyRunning(id, ' in a console');
  if (record.startMode === 'disabled') throw wrongState(id, 'start', 'disabled');
  const isUp = !seen.isIdle && seen.state !== 'stopping' && (seen.host ?? !seen.view.isRecovering);
  if (isUp && request.args)
    throw wrongState(id, 'give one-time arguments to', `already ${seen.state}`);
  if (isUp && seen.state !== 'starting') return;

  await checkRights(target, 'start');
  if (!isUp) {
    await halt(target, seen, request.signal);
    await startDependencies(target, request, [...dependents, id]);
  }
  const since = Date.now();
  const setback = await (isUp
    ? untilStarted(target, request, earlier)
    : launch(target, record, request));
  if (!setback) return;
  // So that no recovery goes on behind the back of the caller, who is told of the failure.
  const after = await observe(target);
  if (!after.host?.isConsole) {
    await halt(target, after, request.signal).catch((error: unknown) =>
      request.warn(messageOf(error)),
    );
  }
  throw await toError(target, setback, since);
}
