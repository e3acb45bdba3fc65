// Builds a program into one file in each of the usual ways, with no option that is special to Keelkit.
import { execFile, spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { build, type BuildOptions } from 'esbuild';
import { buildSingleExecutable } from '../../../../scripts/single-executable.js';
import { packageFolder } from './sandbox.js';

const run = promisify(execFile);
const tool = (name: string) => join(packageFolder, 'node_modules/.bin', name);

export const hasBun = !spawnSync('bun', ['--version']).error;

async function withEsbuild(entry: string, outfile: string, options: BuildOptions) {
  // The repository's tsconfig.json would lead esbuild from one package's build to another's source.
  const common = { bundle: true, platform: 'node', logLevel: 'error', tsconfigRaw: {} } as const;
  await build({ entryPoints: [entry], outfile, ...common, ...options });
}

async function withNcc(entry: string, file: string) {
  const folder = `${entry}.ncc`;
  await run(tool('ncc'), ['build', entry, '--out', folder, '--no-cache', '--quiet'], {
    cwd: join(entry, '..'),
  });
  const main = fs.readdirSync(folder).find((name) => name.startsWith('index.'))!;
  fs.copyFileSync(join(folder, main), file);
}

export interface Format {
  readonly title: string;
  readonly fileName: string;
  readonly isExecutable?: boolean;
  build(entry: string, file: string): Promise<unknown>;
}

export const FORMATS: Format[] = [
  {
    title: 'an ESM bundle',
    fileName: 'app.mjs',
    build: (entry, file) => withEsbuild(entry, file, { format: 'esm' }),
  },
  {
    title: 'a minified CommonJS bundle',
    fileName: 'app.cjs',
    build: (entry, file) => withEsbuild(entry, file, { format: 'cjs', minify: true }),
  },
  { title: "ncc's output", fileName: 'app.js', build: withNcc },
  {
    title: 'a Node single executable',
    fileName: 'app',
    isExecutable: true,
    build: (entry, file) => buildSingleExecutable(entry, file, fs.mkdtempSync(`${entry}.sea-`)),
  },
  {
    title: 'a Bun executable',
    fileName: 'app',
    isExecutable: true,
    build: (entry, file) =>
      run('bun', ['build', '--compile', entry, '--outfile', file], { cwd: join(entry, '..') }),
  },
];
