// node scripts/bench.js [PACKAGE...]: prints the tables of docs/benchmarks.md.
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { packageFolders } from './workspace.js';

const all = new Map(
  packageFolders()
    .map((folder) => [basename(folder), join(folder, 'bench/run.js')])
    .filter(([, script]) => existsSync(script)),
);
const names = process.argv.length > 2 ? process.argv.slice(2) : [...all.keys()];
const unknown = names.find((name) => !all.has(name));
if (unknown) throw new Error(`No benchmarks for "${unknown}"; there are: ${[...all.keys()]}`);

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${memory} GB`);
for (const name of names) {
  console.log(`\n## ${name}`);
  await import(pathToFileURL(all.get(name)).href);
}
