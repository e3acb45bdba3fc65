// Prints the tables of docs/benchmarks.md. BENCH_ROUNDS sets the number of rounds (default 3).
import { execFileSync } from 'node:child_process';
import { cpus, totalmem } from 'node:os';
import { fileURLToPath } from 'node:url';

const rounds = Number(process.env.BENCH_ROUNDS ?? 3);
const script = fileURLToPath(new URL('measure.js', import.meta.url));
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** The libraries take turns within each round, so that a busy moment falls on all of them. */
function measure(job, size, libraries) {
  const runs = libraries.map(() => []);
  // Short runs vary more, and cost less.
  const isShort = size === 1 || size === 50_000;
  for (let round = 0; round < rounds * (isShort ? 3 : 1); round++) {
    libraries.forEach((library, i) => {
      const args = ['--max-old-space-size=8192', script, job, library, String(size)];
      runs[i].push(JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' })));
    });
  }
  const results = new Set(runs.flat().map(({ result }) => result));
  if (results.size > 1) throw new Error(`The libraries disagree on "${job}": ${[...results]}`);
  return runs.map((each) => ({
    ms: median(each.map((r) => r.ms)),
    mb: median(each.map((r) => r.mb)),
  }));
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
const ms = (run) => `${Math.round(run.ms)} ms`;
const times = (ratio) => `${ratio.toFixed(ratio < 2 ? 2 : 1)}×`;
function head(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

const memory = Math.round(totalmem() / 2 ** 30);
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}, ${memory} GB`);

head('Job', 'Size', 'Keelkit', 'Speed vs xmldom', 'Speed vs slimdom', 'Peak memory vs slimdom');
for (const job of ['import the root', 'import each item']) {
  for (const size of [1, 20]) {
    const [ours, xmldom, slimdom] = measure(job, size, ['keelkit', 'xmldom', 'slimdom']);
    const ratios = [xmldom.ms / ours.ms, slimdom.ms / ours.ms, ours.mb / slimdom.mb];
    row(job, `${size} MB`, `${ms(ours)}, ${Math.round(ours.mb)} MB`, ...ratios.map(times));
  }
}

head('Parse', 'Keelkit', 'fast-xml-parser', 'Time vs fast-xml-parser');
for (const size of [1, 20]) {
  const [ours, peer] = measure('parse', size, ['keelkit', 'fast-xml-parser']);
  row(`${size} MB`, ms(ours), ms(peer), times(ours.ms / peer.ms));
}

head('Query', 'Keelkit', 'fontoxpath', 'Speed vs fontoxpath');
const [ours, peer] = measure('query', 50_000, ['keelkit', 'fontoxpath']);
row('50,000 siblings', ms(ours), ms(peer), times(peer.ms / ours.ms));

head('Job', '50,000 siblings', '500,000 siblings', 'Growth');
for (const job of ['query', 'sibling query', 'append', 'remove', 'keyed merge']) {
  const [[small], [large]] = [50_000, 500_000].map((size) => measure(job, size, ['keelkit']));
  row(job, ms(small), ms(large), times(large.ms / small.ms));
}
