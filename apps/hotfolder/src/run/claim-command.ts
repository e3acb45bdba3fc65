import { setTimeout as sleep } from 'node:timers/promises';
import { findCause } from '@keelkit/errors';
import { ProcessError } from '@keelkit/process';
import { FileError, hasCode, toFailure, wasInterrupted } from '../errors/kinds.js';
import type { FileLog } from '../log/file-log.js';
import { runCommand } from '../programs/run-command.js';
import type { Command } from '../rules/rule.js';
import type { Claim, Stage } from '../state/claim.js';
import { StoppedError } from './blockers.js';
import { isolateSuspect } from './crash-guard.js';
import type { RunContext } from './run-context.js';

/** A command's exit can be noticed just before the signal that has caused it reaches this process. */
const SIGNAL_DELAY_MS = 100;

/**
 * Returns the error to throw for a command that has failed. It is a `FileError` only if the command
 * ran, and was not ended by a stop.
 */
export async function blameForCommand(error: unknown, context: RunContext): Promise<unknown> {
  const { stopping, signal } = context;
  if (signal.aborted || !findCause(error, ProcessError) || hasCode(error, 'PROCESS_START_FAILED'))
    return error;
  if (wasInterrupted(error) && !stopping.aborted) await sleep(SIGNAL_DELAY_MS);
  // Ctrl+C reaches the commands too, and a command that handles it may exit with any code.
  const isCausedByStop =
    stopping.aborted && (wasInterrupted(error) || stopping.reason === 'SIGINT');
  return isCausedByStop ? new StoppedError() : new FileError(toFailure(error), true);
}

interface Failed {
  readonly error: unknown;
}

export interface ClaimCommand {
  readonly flag: '--exec' | '--on-failure';
  readonly command: Command;
  /** Returns the path that `{file}` stands for. A claim's own path changes with its stage. */
  readonly path: () => string;
  /** The claim's stage after a success. */
  readonly nextStage: Stage;
  readonly log: FileLog;
}

/**
 * Runs a command for a claim, and waits for as long as it cannot be started.
 * @throws FileError
 */
export async function runClaimCommand(
  claim: Claim,
  { flag, command, path, nextStage, log }: ClaimCommand,
  context: RunContext,
): Promise<void> {
  const { blockers, signal, inState } = context;

  /** Returns the error of a command that has run, and throws that of one that could not start. */
  async function attempt(): Promise<Failed | undefined> {
    claim.setStage('running');
    let hasStarted = false;
    function onStart(): void {
      hasStarted = true;
      blockers.runningCommands++;
    }
    const onOutput = (line: string): Promise<void> | undefined => log.output(line);
    const options = { signal, timeoutMs: context.rule().timeoutMs, onOutput, onStart };
    try {
      await runCommand(command, { path: path(), relative: claim.relative }, options);
      return undefined;
    } catch (error) {
      if (hasStarted) return { error };
      // A kill during the wait for the next attempt must not count against the file.
      claim.setStage('claimed');
      throw error;
    } finally {
      if (hasStarted) blockers.runningCommands--;
    }
  }

  async function recordOutcome(failed: Failed | undefined): Promise<void> {
    signal.throwIfAborted();
    await inState(() => claim.repairFolder());
    if (!failed) return inState(() => claim.setStage(nextStage));
    const error = await blameForCommand(failed.error, context);
    const blamed = error instanceof FileError ? withPlainName(error, path(), claim.name) : error;
    await inState(() => claim.setStage('claimed'));
    throw blamed;
  }

  // A suspect stays isolated until its stage has changed, or the next one's crash would count against
  // it. The outcome's error is returned, because only a command that could not start is repeated.
  const failed = await blockers.retry(`The command of ${flag} cannot run`, () =>
    isolateSuspect(claim, async () =>
      recordOutcome(await attempt()).then(
        () => undefined,
        (error: unknown) => ({ error }),
      ),
    ),
  );
  if (failed) throw failed.error;
}

/** The path inside .hotfolder would only distract in a message. */
function withPlainName({ failure, canRetry }: FileError, path: string, name: string): FileError {
  return new FileError(
    { ...failure, reason: failure.reason.replaceAll(path, () => name) },
    canRetry,
  );
}
