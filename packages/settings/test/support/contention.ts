import { expect, test } from 'vitest';
import { XML, type FormatCase } from './formats.js';
import { runTogether } from './home.js';

/** Defines the tests in which several processes write one file at once, `writes` times each. */
export function testContention(processes: number, writes: number, format: FormatCase = XML) {
  const { open, declareOptions } = format;
  const total = processes * writes;

  test(`${processes} processes that save ${writes} keys each lose none`, async () => {
    await runTogether(
      processes,
      `${declareOptions} const settings = await openSettings(options);
      for (let i = 0; i < ${writes}; i++) {
        settings.set(id + '.' + i, 'x');
        await settings.save();
      }`,
    );
    expect((await open()).keys()).toHaveLength(total);
  });

  test(`${processes} processes that update one key ${writes} times each lose no count`, async () => {
    const outputs = await runTogether(
      processes,
      `${declareOptions}
      const settings = await openSettings({ ...options, schema: { runs: setting.integer({ default: 0 }) } });
      for (let i = 0; i < ${writes}; i++) console.log(await settings.update('runs', (runs) => runs + 1));`,
    );
    expect((await open()).get('runs')).toBe(String(total));
    expect(new Set(outputs.join('').trim().split('\n')).size).toBe(total);
  });
}
