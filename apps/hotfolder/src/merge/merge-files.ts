import { wrap } from '@keelkit/errors';
import { XmlDocument, type XmlNode } from '@keelkit/xml';
import { createTwoFilesPatch } from 'diff';
import { openLocks } from '../locks.js';
import { checkCommand } from '../programs.js';
import { describeMerge } from './describe-merge.js';
import { draftMerge, mergeNodes, type Draft, type Merge } from './merge-nodes.js';
import { readNodes } from './xml-file.js';

function toDiff({ before, after }: Draft, target: string): string {
  const [old, merged] = [before, after].map(
    (bytes) => XmlDocument.parse(bytes, { lenient: true }).outerXml,
  );
  const patch = createTwoFilesPatch(target, target, old!, merged!, undefined, undefined, {
    context: 3,
    timeout: 10_000,
  });
  return (
    patch?.slice(patch.indexOf('\n--- ') + 1).replace(/\n$/, '') ??
    'The change is too large for a diff.'
  );
}

/** The command `merge`: all of the sources go in, or none. Gives the lines to print. */
export async function mergeFiles(
  sources: readonly string[],
  job: Omit<Merge, 'locks'>,
  isDryRun: boolean,
): Promise<string[]> {
  const { target, rules } = job;
  try {
    if (rules.check) checkCommand('--check', rules.check);
    const lists: XmlNode[][] = [];
    for (const source of sources) lists.push(await readNodes(source, rules));
    await using locks = await openLocks(rules);
    const draft = await (isDryRun ? draftMerge : mergeNodes)(lists.flat(), { ...job, locks });
    const report = describeMerge(draft.results, target);
    if (!isDryRun) return report;
    job.log(`${report.at(-1)} (not written)`);
    return draft.before.equals(draft.after) ? [] : [toDiff(draft, target)];
  } catch (error) {
    throw wrap(error, `${target} is unchanged`);
  }
}
