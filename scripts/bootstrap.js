// Takes a fresh clone to a built workspace with only Node and npm. Uses no dependency.
import { spawnSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join, relative } from 'node:path';
import { filesUnder, packageFolders, readManifest, root } from './workspace.js';

/** Runs one of the workspace's tools in its root folder. */
export function runTool(tool, args, options) {
  const pathKey = Object.keys(process.env).find((key) => key.toUpperCase() === 'PATH') ?? 'PATH';
  const env = {
    ...process.env,
    [pathKey]: join(root, 'node_modules', '.bin') + delimiter + process.env[pathKey],
    TURBO_TELEMETRY_DISABLED: '1',
    TURBO_NO_UPDATE_NOTIFIER: '1',
  };
  // On Windows the tools are .cmd files, which only a shell starts.
  const shell = process.platform === 'win32';
  const words = shell ? args.map((arg) => `"${arg}"`) : args;
  const result = spawnSync(tool, words, { cwd: root, env, shell, stdio: 'inherit', ...options });
  if (result.error) throw result.error;
  return result;
}

/** Returns a hash of the files' paths and contents. */
export function fingerprint(files) {
  const hash = createHash('sha256');
  for (const file of files) hash.update(`${relative(root, file)}\0`).update(readFileSync(file));
  return hash.digest('hex');
}

/** Runs a step unless its files are as they were when it last succeeded. */
function step(name, listFiles, tool, args) {
  const stamp = join(root, 'node_modules', `.keelkit-${name}`);
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === fingerprint(listFiles())) return;
  console.error(`Running the ${name} step…`);
  // Progress goes to stderr, so that the stdout of `npm start` is the app's alone.
  const { status } = runTool(tool, args, { stdio: ['ignore', 2, 2] });
  if (status !== 0) process.exit(status ?? 1);
  writeFileSync(stamp, fingerprint(listFiles()));
}

const inRoot = (...names) => names.map((name) => join(root, name));

const manifests = () => [
  ...inRoot('package.json', 'pnpm-lock.yaml', 'pnpm-workspace.yaml'),
  ...packageFolders().map((folder) => join(folder, 'package.json')),
];

export function install() {
  step('install', manifests, 'npx', [
    '--yes',
    readManifest(root).packageManager,
    'install',
    '--frozen-lockfile',
    // No dependency needs its script, and the root's `prepare` would come back here.
    '--ignore-scripts',
    '--config.confirm-modules-purge=false',
  ]);
}

export function build() {
  const folders = packageFolders();
  // turbo rewrites dist/ even on a cache hit, which would pull it from under a running app.
  const buildFiles = () => [
    ...manifests(),
    ...inRoot('tsconfig.build.json', 'tsup.config.js', 'turbo.json'),
    ...filesUnder(join(root, 'scripts', 'build')),
    ...folders.map((folder) => join(folder, 'tsup.config.js')).filter(existsSync),
    ...folders.flatMap((folder) => ['src', 'dist'].flatMap((n) => filesUnder(join(folder, n)))),
  ];
  step('build', buildFiles, 'turbo', ['run', 'build', '--output-logs=errors-only']);
}

export function bootstrap() {
  install();
  build();
}
