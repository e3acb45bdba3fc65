// Prints the tables of docs/benchmarks.md for this package.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { head, median, rounds, row, takeTurns, times } from '../../../scripts/bench-report.js';
import { entriesFor, FORMATS, stores } from './stores.js';

const job = fileURLToPath(new URL('job.js', import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), 'keelkit-bench-'));
process.on('exit', () => rmSync(scratch, { recursive: true }));

function show(ms) {
  if (ms < 0.001) return `${(ms * 1e6).toFixed(0)} ns`;
  return ms < 0.1 ? `${(ms * 1e3).toFixed(1)} µs` : `${ms.toFixed(ms < 10 ? 2 : 0)} ms`;
}

/** Keelkit's time, the peer's, and the median of their ratios. */
function against(name, format, peer, keys) {
  const [runs] = takeTurns(3 * rounds, [[job, name, scratch, format, peer, String(keys)]]);
  const column = (i) => show(median(runs.map((run) => run[i])));
  return [column(0), column(1), times(median(runs.map(([ours, theirs]) => theirs / ours)))];
}

async function countLost(name, way) {
  const folder = mkdtempSync(join(scratch, 'writers-'));
  const writers = Array.from({ length: 8 }, (_, i) =>
    fork(job, ['write', folder, name, way, String(i)], { stdio: 'ignore' }),
  );
  await Promise.all(writers.map((writer) => once(writer, 'message')));
  for (const writer of writers) writer.send('go');
  const exits = await Promise.all(writers.map((writer) => once(writer, 'exit')));
  if (exits.some(([code]) => code !== 0)) throw new Error(`A writer of ${name} failed`);
  const store = await stores[name](folder);
  if (way === 'update') return 800 - Number(store.get('count'));
  const keys = Array.from({ length: 800 }, (_, i) => `w${i % 8}k${i >> 3}`);
  return keys.filter((key) => store.get(key) === undefined).length;
}

head('8 processes × 100 writes', 'Lost of 800');
for (const [name, way] of [
  ...FORMATS.map((name) => [name, 'update']),
  ...Object.keys(stores).map((name) => [name, 'save']),
]) {
  const lost = [];
  for (let round = 0; round < rounds; round++) lost.push(await countLost(name, way));
  row(FORMATS.includes(name) ? `keelkit, ${name}, ${way}` : name, lost.join(', '));
}

head('A read among 100 keys', 'Keelkit', 'Peer', "Keelkit's speed");
for (const peer of ['conf', 'nconf']) row(`against ${peer}`, ...against('read', 'json', peer, 100));

head('A durable save of one key', 'Keelkit', 'Peer', "Keelkit's speed");
for (const keys of [10, 1000])
  row(`json, among ${keys}, against conf`, ...against('save', 'json', 'conf', keys));
for (const format of FORMATS) {
  const label = `${format}, among 10, against a bare locked write`;
  row(label, ...against('save', format, 'bareLockedWrite', 10));
}

head('Saves of one key each, among 100', 'Time');
const [overlaps] = takeTurns(rounds, [[job, 'overlap', scratch]]);
['one', '100 that overlap'].forEach((label, i) => {
  row(label, show(median(overlaps.map((run) => run[i]))));
});

head('Import, open and read', 'Time', "Keelkit's share of that, with JSON");
const names = [...FORMATS, 'conf', 'nconf', 'core', 'cosmiconfig'];
for (const name of names.slice(0, -2)) await (await stores[name](scratch)).save(entriesFor(100));
copyFileSync(join(scratch, 'config.json'), join(scratch, '.benchrc.json'));
const starts = takeTurns(
  10 * rounds,
  names.map((name) => [job, 'start', scratch, name]),
);
names.forEach((name, i) => {
  const share = median(starts[i].map((ms, turn) => starts[0][turn] / ms));
  row(name, show(median(starts[i])), times(share));
});

head('From 1,000 to 10,000 keys', 'Set all and save', 'Open', 'Change one', 'Change all');
for (const format of FORMATS) {
  const sizes = takeTurns(
    rounds,
    ['1000', '10000'].map((keys) => [job, 'grow', scratch, format, keys]),
  );
  const cells = [0, 1, 2, 3].map((i) => {
    const [small, large] = sizes.map((runs) => median(runs.map((run) => run[i])));
    return `${show(large)}, ${times(large / small)}`;
  });
  row(format, ...cells);
}
