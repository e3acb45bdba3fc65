// The last step of a file: the move to done/ or failed/, and the --on-failure command.
import { rm } from 'node:fs/promises';
import { join } from 'node:path';
import { Mutex } from '@keelkit/concurrency';
import { FileError, isTransient, toFailure, type Failure } from '../errors/kinds.js';
import type { FileLog } from '../log/file-log.js';
import { moveToDone, moveToFailed, OutputError, type MoveOptions } from '../outbox/move-out.js';
import { Outbox } from '../outbox/outbox.js';
import type { Claim } from '../state/claim.js';
import { runClaimCommand } from './claim-command.js';
import { hasCrashedTooOften } from './crash-guard.js';
import type { RunContext } from './run-context.js';

const MAX_OUTPUT_ERRORS = 5;
/** A file that is busy, as under a virus scanner, gets about ten seconds. */
const MAX_BUSY_OUTPUT_ERRORS = 10;

export class FileFinisher {
  readonly #context: RunContext;
  readonly #outbox: Outbox;
  readonly #failureCommands = new Mutex();

  constructor(context: RunContext) {
    const { blockers, locks, drop } = context;
    this.#context = context;
    this.#outbox = new Outbox(() => blockers.acquire(locks.lockFor(drop.lockPath), drop.state));
  }

  idle(): Promise<void> {
    return this.#outbox.idle();
  }

  /** Makes a failure final, so that a kill does not give the file another attempt out of its order. */
  recordFailure(claim: Claim, failure: Failure): Promise<void> {
    return this.#context.inState(() =>
      claim.save({ failure: { ...failure, outputs: [] }, crashes: 0 }),
    );
  }

  async finish(claim: Claim, summary: string, log: FileLog): Promise<void> {
    if (claim.record.failure) await this.#finishFailed(claim, log);
    else await this.#finishDone(claim, summary, log);
    await this.#context.inState(() => claim.remove());
  }

  async #finishDone(claim: Claim, summary: string, log: FileLog): Promise<void> {
    const { drop, reporter } = this.#context;
    const { keepMs, target } = this.#context.rule();
    // What cannot be deleted is moved to done/ instead.
    if (keepMs === 0 && (await tryDelete(claim.folder))) return log.done(claim.relative, summary);
    const move = (options: MoveOptions): Promise<string> => moveToDone(drop, claim, options);
    const moved = await this.#move(drop.done, move, false);
    if (typeof moved === 'string') return log.done(moved, summary);
    if (!target) {
      await this.recordFailure(claim, toFailure(moved));
      return this.#finishFailed(claim, log, true);
    }
    // Its nodes are in the target, so a retry from failed/ would merge them twice.
    const storedAs = (await this.#move(drop.done, move, true)) as string;
    reporter.warn(
      `${claim.relative}: ${moved.message}. All of its output is in done/${storedAs}.output.`,
    );
    log.done(storedAs, summary);
  }

  async #finishFailed(claim: Claim, log: FileLog, hasStuckOutput = false): Promise<void> {
    const { drop } = this.#context;
    const move = (options: MoveOptions): Promise<string> => moveToFailed(drop, claim, options);
    const storedAs = await this.#move(drop.failed, move, hasStuckOutput);
    if (typeof storedAs !== 'string') return this.#finishFailed(claim, log, true);
    log.failed(claim.record.failure!.reason, storedAs);
    await this.#runOnFailure(claim, join(drop.failed, storedAs), log);
  }

  /** Returns the path in the outbox, or the error of an output that cannot be moved. */
  #move(
    outbox: string,
    move: (options: MoveOptions) => Promise<string>,
    keepsOutputTogether: boolean,
  ): Promise<string | OutputError> {
    let outputErrors = 0;
    return this.#context.blockers.retry(`Cannot move files to ${outbox}`, async () => {
      try {
        return await this.#outbox.run(() => move({ keepsOutputTogether }));
      } catch (error) {
        if (!(error instanceof OutputError) || keepsOutputTogether) throw error;
        outputErrors++;
        if (outputErrors < (isTransient(error) ? MAX_BUSY_OUTPUT_ERRORS : MAX_OUTPUT_ERRORS))
          throw error;
        return error;
      }
    });
  }

  /** The claim is removed only after this, so a kill repeats the command instead of losing it. */
  async #runOnFailure(claim: Claim, path: string, log: FileLog): Promise<void> {
    const { onFailure: command } = this.#context.rule();
    if (!command || hasCrashedTooOften(claim)) return;
    try {
      await this.#failureCommands.run(() =>
        runClaimCommand(
          claim,
          { flag: '--on-failure', command, path: () => path, nextStage: 'running', log },
          this.#context,
        ),
      );
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      this.#context.reporter.error(
        `--on-failure has failed for ${claim.relative}: ${error.message}`,
      );
    }
  }
}

const tryDelete = (folder: string): Promise<boolean> =>
  rm(folder, { recursive: true }).then(
    () => true,
    () => false,
  );
