import { setTimeout as sleep } from 'node:timers/promises';
import { expect } from 'vitest';
import { XML, type FormatCase } from './formats.js';
import { read, startApp, textsOf } from './home.js';

// Each save sets both keys to the next number, with enough padding for a write to take many blocks.
const SAVE_FOREVER = `const settings = await openSettings(options);
  const { writeSync } = await import('node:fs');
  await new Promise((resolve) => process.stdin.once('data', resolve));
  settings.reload();
  for (let count = Number(settings.get('first') ?? 0) + 1; ; count++) {
    settings.set('first', String(count));
    settings.set('padding', String(count % 10).repeat(100_000));
    settings.set('last', String(count));
    await settings.save();
    writeSync(1, count + ' saved\\n');
  }`;

const ENDINGS = { xml: /<\/configuration>\n$/, json: /\}\n$/, yaml: /"\n$/, toml: /"\n$/ };

/** Kills a process that keeps saving, `count` times, and checks the file after each kill. */
export async function expectIntactAfterKills(count: number, format: FormatCase = XML) {
  const code = format.declareOptions + SAVE_FOREVER;
  let next = startApp(code);
  for (let kill = 0; kill < count; kill++) {
    const { child, shows, ended } = next;
    // The next process starts up while this one is saving.
    if (kill + 1 < count) next = startApp(code);
    child.stdin!.write('go');
    await shows('saved');
    await sleep(kill % 13);
    child.kill('SIGKILL');
    const finished = Number((await ended).stdout.match(/\d+/g)!.at(-1));

    const settings = await format.open();
    const { first, padding, last } = textsOf(settings);
    expect([finished, finished + 1]).toContain(Number(first));
    expect([last, padding]).toEqual([first, String(Number(first) % 10).repeat(100_000)]);
    expect(read(settings.paths.roaming).slice(-17)).toMatch(ENDINGS[format.name]);
  }
}
