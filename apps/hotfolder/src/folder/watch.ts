import { once } from 'node:events';
import { isDeepStrictEqual } from 'node:util';
import { watch } from 'chokidar';
import { toOneLine } from '../report-failures.js';
import type { Reporter } from '../reporter.js';
import { openAppSettings, toRules, type Rules } from '../rules.js';
import { FolderRun } from './folder-run.js';

export interface Order {
  readonly folder: string;
  readonly profile: string | undefined;
  readonly flags: Partial<Rules>;
}

/** Resolves once it is watching. `ended` settles after the run's `stop`. */
export async function startWatching(
  { folder, profile, flags }: Order,
  reporter: Reporter,
): Promise<{ run: FolderRun; ended: Promise<void> }> {
  const settings = await openAppSettings();
  const first = toRules(settings, profile, flags);
  const run = await FolderRun.open(folder, first, reporter);
  const keepRules = (error: unknown): void =>
    reporter.warn(`The settings stay as they were: ${toOneLine(error)}`);

  let current = first;
  async function takeSettings(): Promise<void> {
    const rules = toRules(settings, profile, flags);
    if (isDeepStrictEqual(rules, current)) return;
    await run.setRules(rules);
    current = rules;
    reporter.say(
      `The settings have changed.${rules.postgres === first.postgres ? '' : ' postgres needs a restart.'}`,
    );
  }
  let latest = Promise.resolve();
  const settingsWatch = settings.watch(
    () => void (latest = latest.then(takeSettings).catch(keepRules)),
    { onError: keepRules },
  );

  // Events only say when to scan: the inbox decides when a file is ready.
  const folderWatch = watch(run.folder, { depth: 0, ignoreInitial: true, followSymlinks: false })
    .on('all', () => run.notice())
    .on('error', (error) =>
      reporter.warn(`New files are found only by scans: ${toOneLine(error)}`),
    );
  await once(folderWatch, 'ready').catch(() => undefined);

  reporter.say(`Watching ${run.folder} for ${first.pattern}`);
  const ended = run.work(true).finally(() => (settingsWatch.close(), folderWatch.close()));
  return { run, ended };
}
