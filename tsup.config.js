import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// Runs in each package's folder. The manifest names the entries: dist/NAME.js is src/NAME.ts.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (built) => built.replace(/^(\.\/)?dist\/(.*)\.js$/, 'src/$2.ts');
const libraries = Object.values(manifest.exports ?? {}).flatMap((entry) => entry.default ?? []);
const programs = Object.values(manifest.bin ?? {});
// A worker's program is started by its path, so it must stay a file of its own.
const threads = readdirSync('src').filter((name) => name.endsWith('.thread.ts'));

export default defineConfig({
  entry: [...[...libraries, ...programs].map(sourceOf), ...threads.map((name) => `src/${name}`)],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  clean: true,
  removeNodeProtocol: false,
  dts: libraries.length > 0 && {
    entry: libraries.map(sourceOf),
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    compilerOptions: { ignoreDeprecations: '6.0' },
  },
});
