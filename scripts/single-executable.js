import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { run } from './checks/programs.js';
import { root } from './workspace.js';

const POSTJECT = join(root, 'packages/service/node_modules/.bin/postject');
const FUSE = 'NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2';

/** Builds `entry` into the Node single executable `file`, as docs/service/one-file.md describes. */
export async function buildSingleExecutable(entry, file, scratch) {
  const [main, output, config] = ['sea.cjs', 'sea.blob', 'sea.json'].map((name) =>
    join(scratch, name),
  );
  // The repository's tsconfig.json would lead esbuild from one package's build to another's source.
  const options = { bundle: true, platform: 'node', logLevel: 'error', tsconfigRaw: {} };
  await build({ entryPoints: [entry], outfile: main, format: 'cjs', ...options });
  writeFileSync(config, JSON.stringify({ main, output, disableExperimentalSEAWarning: true }));
  await run(process.execPath, ['--experimental-sea-config', config], {});
  copyFileSync(process.execPath, file);
  await run(POSTJECT, [file, 'NODE_SEA_BLOB', output, '--sentinel-fuse', FUSE], {});
}
