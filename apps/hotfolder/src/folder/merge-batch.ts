import { unwrap } from '@keelkit/errors';
import { ProcessError } from '@keelkit/process';
import { XmlError, type XmlNode } from '@keelkit/xml';
import { countActions } from '../merge/describe-merge.js';
import { mergeNodes, type Merge } from '../merge/merge-nodes.js';
import { readNodes } from '../merge/xml-file.js';
import { toOneLine } from '../report-failures.js';
import type { Claim } from './claim.js';
import type { Journal } from './journal.js';
import type { Outcome } from './outbox.js';

interface Source {
  readonly claim: Claim;
  readonly nodes: readonly XmlNode[];
}

export function toFailure(claim: Claim, error: unknown): Outcome {
  const note = toOneLine(error).replaceAll(claim.path, () => claim.name);
  // Below its first line, an error has the text around the fault, or the end of a command's output.
  const detail = (unwrap(error) as Error).message.split('\n').slice(1);
  return { claim, note, report: [note, ...detail, ''].join('\n') };
}

/** Whether it is the nodes that were refused. A fault of the target or the rules would fail every file. */
function isRefusal(error: unknown): boolean {
  const cause = unwrap(error);
  if (cause instanceof ProcessError) {
    // Ctrl+C on a terminal reaches the check too.
    return (
      cause.code !== 'PROCESS_START_FAILED' && cause.signal !== 'SIGINT' && cause.exitCode !== 130
    );
  }
  return (
    cause instanceof XmlError &&
    cause.line === undefined &&
    !/XPATH|LIMIT|ENCODING/.test(cause.code)
  );
}

/** Merges many files with one save. If they are refused, it halves them until the bad ones stand alone. */
async function* mergeSources(
  sources: readonly Source[],
  merge: Merge,
  journal: Journal,
): AsyncGenerator<Outcome, void, void> {
  const claims = sources.map(({ claim }) => claim);
  const write = (before: Uint8Array): Promise<void> => journal.write(claims, merge.target, before);
  let results;
  try {
    const nodes = sources.flatMap((source) => source.nodes);
    ({ results } = await mergeNodes(nodes, {
      ...merge,
      journal: { temporaryName: journal.temporaryName, write },
    }));
  } catch (error) {
    await journal.close([]);
    if (!isRefusal(error)) throw new TargetFault(error);
    if (sources.length === 1) return yield toFailure(claims[0]!, error);
    const half = sources.length >> 1;
    yield* mergeSources(sources.slice(0, half), merge, journal);
    return yield* mergeSources(sources.slice(half), merge, journal);
  }
  await journal.close(claims);
  let at = 0;
  for (const { claim, nodes } of sources)
    yield { claim, note: countActions(results.slice(at, (at += nodes.length))) };
}

/** Nothing was merged, and it can be tried again. */
export class TargetFault extends Error {
  constructor(cause: unknown) {
    super('The target is at fault', { cause });
  }
}

/** Gives each file's outcome as it is settled. @throws TargetFault */
export async function* mergeBatch(
  claims: readonly Claim[],
  merge: Merge,
  journal: Journal,
): AsyncGenerator<Outcome, void, void> {
  const sources: Source[] = [];
  for (const claim of claims) {
    try {
      sources.push({ claim, nodes: await readNodes(claim.path, merge.rules, claim.name) });
    } catch (error) {
      yield toFailure(claim, error);
    }
  }
  if (sources.length > 0) yield* mergeSources(sources, merge, journal);
}
