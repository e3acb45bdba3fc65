// Checks .github/workflows with the actionlint on PATH, or else with conda-forge's.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { filesUnder, root } from './workspace.js';

const run = (program, args) => spawnSync(program, args, { cwd: root, stdio: 'inherit' }).status;

function findActionlint(scratch) {
  if (spawnSync('actionlint', ['-version']).status === 0) return 'actionlint';
  const prefix = join(scratch, 'programs');
  const channel = ['--override-channels', '-c', 'conda-forge'];
  if (run('micromamba', ['create', '-qy', '-p', prefix, ...channel, 'actionlint']) === 0) {
    return join(prefix, 'bin', 'actionlint');
  }
  throw new Error('Checking the workflows needs actionlint, or micromamba, on PATH');
}

const scratch = mkdtempSync(join(tmpdir(), 'keelkit-actionlint-'));
try {
  const workflows = filesUnder(join(root, '.github', 'workflows'));
  process.exitCode = run(findActionlint(scratch), workflows) ?? 1;
  if (process.exitCode === 0) console.log(`${workflows.length} workflows: ok`);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
