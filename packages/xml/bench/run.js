import { fileURLToPath } from 'node:url';
import { head, median, rounds, row, takeTurns, times } from '../../../scripts/bench-report.js';

const script = fileURLToPath(new URL('measure.js', import.meta.url));

function measure(job, size, libraries) {
  // Short runs vary more, and cost less.
  const isShort = size === 1 || size === 50_000;
  const runs = takeTurns(
    rounds * (isShort ? 7 : 1),
    libraries.map((library) => ['--max-old-space-size=8192', script, job, library, String(size)]),
  );
  const results = new Set(runs.flat().map(({ result }) => result));
  if (results.size > 1) throw new Error(`The libraries disagree on "${job}": ${[...results]}`);
  return runs.map((each) => ({
    ms: median(each.map((r) => r.ms)),
    mb: median(each.map((r) => r.mb)),
  }));
}

const ms = (run) => `${Math.round(run.ms)} ms`;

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
