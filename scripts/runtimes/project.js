// A user's project outside the checkout: the packed tarballs, installed with npm, and the jobs.
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { transformSync } from 'esbuild';
import { fingerprint } from '../bootstrap.js';
import { run } from '../checks/programs.js';
import { userEnvironment } from '../rehearsal/environment.js';
import { filesUnder, packageFolders, readManifest, root } from '../workspace.js';
import { jobsFolder } from './jobs.js';

export function writeFile(path, content) {
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(path, content);
  return path;
}

const builtFiles = () =>
  packageFolders().flatMap((folder) => [
    join(folder, 'package.json'),
    ...filesUnder(join(folder, 'dist')),
  ]);

/** Packs and installs the packages and their optional peers, unless this build is there already. */
async function install(folder, env) {
  const stamp = join(folder, 'installed-build');
  const build = fingerprint(builtFiles());
  if (existsSync(stamp) && readFileSync(stamp, 'utf8') === build) return;

  console.log(`Packing, and installing into ${folder}…`);
  // The version numbers stay the same from build to build, so npm must not find the earlier ones.
  const earlier = ['tarballs', 'node_modules/@keelkit', 'node_modules/.package-lock.json'];
  for (const name of earlier) rmSync(join(folder, name), { recursive: true, force: true });
  const tarballs = join(folder, 'tarballs');
  const pnpm = join(root, 'node_modules/.bin/pnpm');
  await run(pnpm, ['--filter', '@keelkit/*', 'pack', '--pack-destination', tarballs], {
    cwd: root,
    env,
  });

  const peers = packageFolders().map((each) => readManifest(each).peerDependencies);
  const manifest = { private: true, dependencies: Object.assign({}, ...peers) };
  writeFile(join(folder, 'package.json'), JSON.stringify(manifest));
  const flags = ['--no-audit', '--no-fund', '--no-package-lock', '--prefer-offline'];
  await run('npm', ['install', ...flags, ...filesUnder(tarballs)], { cwd: folder, env });
  writeFile(stamp, build);
}

/** Turns each `import` into a `require`, as Babel or tsc would. */
export function toCommonJs(source) {
  const options = { format: 'cjs', target: 'node20', supported: { 'dynamic-import': false } };
  return transformSync(source, options).code;
}

function copyJobs(target, type) {
  rmSync(target, { recursive: true, force: true });
  writeFile(join(target, 'package.json'), JSON.stringify({ type }));
  for (const file of filesUnder(jobsFolder)) {
    const source = readFileSync(file);
    const converts = type === 'commonjs' && file.endsWith('.js') && !file.endsWith('/index.js');
    const content = converts ? toCommonJs(source) : source;
    writeFile(join(target, relative(jobsFolder, file)), content);
  }
  return target;
}

/**
 * `scratch` holds the project, and beside it the folders that jobs run in, from which no
 * node_modules can be reached. It may be left from an earlier run.
 */
export async function openProject(scratch) {
  const folder = join(scratch, 'project');
  const runs = join(scratch, 'runs');
  rmSync(runs, { recursive: true, force: true });
  for (const each of [folder, runs]) mkdirSync(each, { recursive: true });
  const env = userEnvironment(process.env, runs);
  await install(folder, env);

  /** Options for a program that must find an empty folder, and no settings or services. */
  function freshFolder() {
    const cwd = mkdtempSync(join(runs, 'run-'));
    const home = mkdtempSync(join(runs, 'home-'));
    const own = {
      HOME: home,
      XDG_CONFIG_HOME: join(home, 'config'),
      XDG_STATE_HOME: join(home, 'state'),
      // Node parses all its certificates at each start if this is set, and no job uses TLS.
      NODE_EXTRA_CA_CERTS: undefined,
      NO_COLOR: '1',
      FORCE_COLOR: undefined,
    };
    return { cwd, env: { ...env, ...own }, timeoutMs: 180_000 };
  }

  return {
    folder,
    esm: copyJobs(join(folder, 'esm'), 'module'),
    cjs: copyJobs(join(folder, 'cjs'), 'commonjs'),
    bin: (name) => realpathSync(join(folder, 'node_modules/.bin', name)),
    freshFolder,
  };
}
