import assert from 'node:assert/strict';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { COMMANDS, LINE_COUNT, LONG_LINE } from '../../guest/commands.js';
import { call, until } from '../../guest/programs.js';
import { scenario } from '../../guest/scenario.js';
import { MAIN_PROCESSES, managerTools } from './manager-tools.js';

const PRINTED = [
  ['info', 'plain, 100% grün'],
  ['warn', 'careful'],
  ['error', 'two'],
  ['error', 'lines'],
  ['info', 'printed'],
];

export async function checkJournal() {
  for (const instance of [undefined, 'no 1']) {
    await scenario(
      `the journal has each line at its level${instance ? ', under an escaped name' : ''}`,
      async (createProbe) => {
        const probe = createProbe('talk', { instance });
        const service = await probe.install({ start: true });
        await service.customCommand(COMMANDS.print);
        const entries = await until(async () => {
          const latest = await service.logs({ lines: PRINTED.length });
          return latest.at(-1)?.text === 'printed' && latest;
        });
        assert.deepEqual(
          entries.map(({ level, text }) => [level, text]),
          PRINTED,
        );
        const own = [`_PID=${probe.events[0].pid}`, '--priority=warning', '--output=cat'];
        assert.equal(await call('journalctl', own), 'careful\ntwo\nlines\n');
      },
    );
  }

  await scenario('following the journal yields each new line once', async (createProbe) => {
    const probe = createProbe('follow');
    const service = await probe.install({ start: true });
    await until(async () => (await service.logs()).some(({ text }) => text.startsWith('Started')));
    const texts = [];
    for await (const { text } of service.followLogs({
      lines: 1,
      signal: AbortSignal.timeout(120_000),
    })) {
      if (texts.push(text) === 1) await service.customCommand(COMMANDS.print);
      if (text === 'printed') await service.pause();
      if (text === 'follow has paused.') break;
    }
    assert.deepEqual(
      texts.slice(1, -1),
      PRINTED.map(([, text]) => text),
    );
  });

  await scenario(
    'a program that does not load fails its start with the error from the journal',
    async (createProbe) => {
      const probe = createProbe('unloadable');
      const entry = join(probe.folder, 'main.mjs');
      writeFileSync(entry, "import 'no-such-package';");
      const service = await probe.install({ entry });
      await assert.rejects(service.start(), {
        code: 'SERVICE_START_FAILED',
        message: /Cannot find package 'no-such-package'/,
      });
    },
  );
}

export async function checkLastLines() {
  for (const { mainProcess, recovery } of MAIN_PROCESSES) {
    await scenario(
      `the journal has all 3,000 lines before a crash, and a line over 48 KiB keeps its level (${mainProcess})`,
      async (createProbe) => {
        const probe = createProbe(`last-${mainProcess}`);
        const service = await probe.install({ recovery, start: true });
        await service.customCommand(COMMANDS.printAndCrash);
        // Node's report of the crash follows the lines in the same stream.
        await until(async () => (await managerTools.log(probe)).includes('Error: A planned crash'));
        const entries = await service.logs({ lines: LINE_COUNT + 100 });

        const levels = ['info', 'warn', 'info', 'error'];
        const lines = entries.filter(({ text }) => text.startsWith('line '));
        lines.forEach(({ level, text }, index) =>
          assert.deepEqual([level, text], [levels[index % 4], `line ${index}`]),
        );
        assert.equal(lines.length, LINE_COUNT);
        const pieces = entries.filter(({ text }) => text.includes('é'));
        assert.deepEqual(
          pieces.map(({ level }) => level),
          ['warn', 'warn'],
        );
        assert.ok(pieces.map(({ text }) => text).join('') === LONG_LINE);
      },
    );
  }
}
