import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { openSettings, type OpenSettingsOptions, type Schema } from '@keelkit/settings';
import { afterEach, beforeEach, vi, type TestContext } from 'vitest';
import { tempFolder } from '../../../../test/support/files.js';
import { homeIn, startScript } from '../../../../test/support/node.js';

/** Each test's own home folder, and the files of the app "demo" in it. */
export const home = { folder: '', roaming: '', local: '' };

beforeEach(async () => {
  home.folder = tempFolder();
  for (const [name, value] of Object.entries(homeIn(home.folder))) vi.stubEnv(name, value);
  Object.assign(home, (await open()).paths);
});
afterEach(() => void vi.unstubAllEnvs());

export function open<S extends Schema = Record<never, never>>(
  options: Partial<OpenSettingsOptions<S>> = {},
) {
  return openSettings({ app: 'demo', ...options });
}

export const add = (entries: Record<string, string>) =>
  Object.entries(entries)
    .map(([key, value]) => `<add key="${key}" value='${value}'/>`)
    .join('');

export const section = (name: string, entries: Record<string, string>) =>
  `<sections><section name="${name}">${add(entries)}</section></sections>`;

export const config = (body: string, attributes = '') =>
  `<configuration ${attributes}><userSettings>${body}</userSettings></configuration>`;

/** Writes a file, and returns its full path. A relative path is within the home folder. */
export function write(path: string, content: string | Uint8Array) {
  const file = path.startsWith(home.folder) ? path : join(home.folder, path);
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(file, content);
  return file;
}

export const read = (file: string) => readFileSync(file, 'utf8');

export const textsOf = (settings: { list(): { key: string; text: string }[] }) =>
  Object.fromEntries(settings.list().map(({ key, text }) => [key, text]));

/** Returns what a function throws or rejects with. */
export async function failureOf(action: () => unknown) {
  try {
    await action();
  } catch (error) {
    return error as Error & { code?: string };
  }
  throw new Error('It did not fail');
}

/** Runs code in another process, with the same home and with `openSettings` imported. */
export function startApp(code: string, args: string[] = []) {
  const imports = `import { openSettings, setting } from '@keelkit/settings';`;
  return startScript(new URL('../..', import.meta.url), imports + code, args);
}

/** Runs code in several processes at once. The code finds its process's number in `id`. */
export async function runTogether(count: number, code: string) {
  const start = `const id = process.argv[1]; console.log('ready');
    await new Promise((resolve) => process.stdin.resume().on('end', resolve));`;
  const apps = Array.from({ length: count }, (_, id) => startApp(start + code, [String(id)]));
  await Promise.all(apps.map(({ shows }) => shows('ready')));
  for (const { child } of apps) child.stdin!.end();
  const results = await Promise.all(apps.map(({ ended }) => ended));
  const failed = results.find(({ exitCode }) => exitCode !== 0);
  if (failed) throw new Error(failed.stderr);
  return results.map(({ stdout }) => stdout.replace('ready\n', ''));
}

export function needsUnix(context: TestContext) {
  context.skip(process.platform === 'win32', 'it needs Unix modes and links');
}

export function needsRoot(context: TestContext) {
  context.skip(process.getuid?.() !== 0, 'it needs root');
}

/** A user other than root. */
export const NOBODY = 65534;

/**
 * Runs code while the home folder is read-only. Root ignores modes, so it switches to another user.
 */
export async function runInReadOnlyHome(code: string, folders: string[] = []) {
  const drop = `if (process.getuid() === 0) process.setuid(65534);`;
  const setModes = (mode: number) => {
    for (const folder of [home.folder, ...folders]) chmodSync(folder, mode);
  };
  setModes(0o555);
  const { stdout, stderr } = await startApp(drop + code).ended;
  setModes(0o700);
  return stdout + stderr;
}
