// `npm run release`: versions and commits if changesets are waiting, then builds, publishes and tags.
// Its arguments go to `changeset publish`.
import { execFileSync, spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { build, install, runTool } from '../bootstrap.js';
import { packageFolders, readManifest, root } from '../workspace.js';
import { tryRepositoryUrl, withRepository } from './repository.js';

const inRoot = { cwd: root, encoding: 'utf8' };
const git = (...args) => execFileSync('git', args, inRoot);
const hasChanges = () => git('status', '--porcelain') !== '';

function refuse(reason) {
  console.error(`Nothing was published: ${reason}.`);
  process.exit(1);
}

if (hasChanges()) refuse('the working tree has changes that are not committed');
install();

if (readdirSync(join(root, '.changeset')).some((name) => /(?<!^README)\.md$/.test(name))) {
  if (runTool('changeset', ['version']).status !== 0) refuse('`changeset version` failed');
  if (hasChanges()) {
    // The tags must name a commit that has these versions.
    git('add', '--all');
    git('commit', '--message', 'Version the packages');
  }
}

const folders = packageFolders();
const unversioned = folders.map(readManifest).find(({ version }) => version === '0.0.0');
if (unversioned) refuse(`${unversioned.name} has never had a changeset`);
build();

const publish = () => runTool('changeset', ['publish', ...process.argv.slice(2)]).status ?? 1;
const remote = spawnSync('git', ['remote', 'get-url', 'origin'], inRoot).stdout.trim();
const url = tryRepositoryUrl(process.env, remote);
if (url) {
  // This process must outlive the tool, to put the manifests back.
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => {});
  process.exitCode = withRepository(url, root, folders, publish);
} else {
  console.warn('The remote "origin" has no public URL, so the packages get no `repository`.');
  process.exitCode = publish();
}
