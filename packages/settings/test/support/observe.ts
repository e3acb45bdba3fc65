import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { SettingChange, Settings } from '@keelkit/settings';
import { onTestFinished, vi } from 'vitest';
import { home, read } from './home.js';

/** Starts a watch, and returns a function that waits for its next changes or error. */
export function watchEvents<S>(settings: Settings<S>) {
  const events: (SettingChange[] | Error)[] = [];
  const watcher = settings.watch((changes) => events.push(changes), {
    onError: (error) => events.push(error),
  });
  onTestFinished(() => watcher.close());
  return async () => {
    while (events.length === 0) await sleep(5);
    return events.shift();
  };
}

/** Collects the process warnings of the current test, and keeps them from being printed. */
export function collectWarnings() {
  const warnings: { code: string | undefined; message: string }[] = [];
  const spy = vi.spyOn(process, 'emitWarning').mockImplementation((message, options) => {
    warnings.push({ code: (options as { code?: string })?.code, message: String(message) });
  });
  onTestFinished(() => spy.mockRestore());
  return warnings;
}

/** Lists everything in the home folder, by full path. */
export const pathsInHome = () =>
  readdirSync(home.folder, { recursive: true, encoding: 'utf8' })
    .map((path) => join(home.folder, path))
    .sort();

export const filesHolding = (text: string) =>
  pathsInHome().filter((path) => statSync(path).isFile() && read(path).includes(text));
