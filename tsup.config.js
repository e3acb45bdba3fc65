import { readdirSync, readFileSync } from 'node:fs';
import { defineConfig } from 'tsup';

// Runs in each package's folder. The manifest names the entries: dist/NAME.js is src/NAME.ts.
const manifest = JSON.parse(readFileSync('package.json', 'utf8'));
const sourceOf = (built) => built.replace(/^(\.\/)?dist\/(.*)\.js$/, 'src/$2.ts');
const libraries = Object.values(manifest.exports ?? {}).flatMap((entry) => entry.default ?? []);
// A committed bin.js, which a workspace can link before any build, only imports dist/main.js.
const programs = Object.values(manifest.bin ?? {}).map((path) =>
  path === 'bin.js' ? 'dist/main.js' : path,
);
// What a worker or another process starts by its path must stay a file of its own.
const started = readdirSync('src').filter((name) => /\.(thread|program)\.ts$/.test(name));
// A reference counts only at the very top of a file, and bundling the types drops or moves it.
const disposes = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts'))
  .some((name) => /\[Symbol\.(dispose|asyncDispose)\]/.test(readFileSync(`src/${name}`, 'utf8')));

export default defineConfig({
  entry: [...[...libraries, ...programs].map(sourceOf), ...started.map((name) => `src/${name}`)],
  format: 'esm',
  target: 'node20',
  tsconfig: '../../tsconfig.json',
  clean: true,
  external: Object.keys({ ...manifest.imports, ...manifest.optionalDependencies }),
  removeNodeProtocol: false,
  dts: libraries.length > 0 && {
    entry: libraries.map(sourceOf),
    banner: disposes ? '/// <reference lib="esnext.disposable" />' : '',
    // tsup sets `baseUrl`, which TypeScript 6 deprecates.
    compilerOptions: { ignoreDeprecations: '6.0' },
  },
});
