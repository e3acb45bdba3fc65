import { Writable } from 'node:stream';
import { createWriteStream, existsSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { runAll } from '@keelkit/process';
import fc from 'fast-check';
import { beforeEach, describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, posix, script, until } from './support/children.js';
import { awaitFile, screen, shell, startRunAll } from './support/run-all.js';

beforeEach(() => {
  for (const name of ['NO_COLOR', 'FORCE_COLOR', 'TERM']) vi.stubEnv(name, undefined);
  return () => void vi.unstubAllEnvs();
});

const cat = (name: string, input: string) => ({ name, command: 'cat', input });

async function printed(commands, { isTTY = false, ...options } = {}) {
  const out = screen({ isTTY });
  await runAll(commands, { concurrency: 1, ...out.options, ...options });
  return out.lines();
}

describe.runIf(posix)('prefixes', () => {
  test("are aligned, and lines go to this process's stream of the same name", async () => {
    const { ended } = startRunAll(
      `await runAll([shell('api', 'echo one; echo two >&2'), shell('worker', 'printf three')], { concurrency: 1 })`,
    );
    const expected = {
      exitCode: 0,
      stdout: '[api]    one\n[worker] three\n',
      stderr: '[api]    two\n',
    };
    expect(await ended).toEqual(expected);
  });

  test.each([
    [{}, true, true],
    [{}, false, false],
    [{ FORCE_COLOR: '1' }, false, true],
    [{ FORCE_COLOR: '0' }, true, false],
    [{ NO_COLOR: '1' }, true, false],
    [{ TERM: 'dumb' }, true, false],
  ])('with %j and isTTY %s have colour: %s', async (env, isTTY, hasColor) => {
    for (const [name, value] of Object.entries(env)) vi.stubEnv(name, value as string);
    const [line] = await printed([cat('a', 'x')], { isTTY });
    expect(line.replace(/\d+m/, 'Nm')).toBe(hasColor ? '\x1b[Nm[a]\x1b[39m x' : '[a] x');
  });

  test('keep the colour of their name, unless an earlier command has it', async () => {
    const colors = async (...names: string[]) =>
      (
        await printed(
          names.map((name) => cat(name, 'x')),
          { isTTY: true },
        )
      ).map((line) => line.slice(2, 4));
    const [a, b] = await colors('a', 'b');
    expect(await colors('b', 'a')).toEqual([b, a]);
    expect(await colors('k')).toEqual([a]);
    expect(new Set(await colors('a', 'k', 'b')).size).toBe(3);
  });

  test('are written again after a carriage return on a terminal', async () => {
    vi.stubEnv('NO_COLOR', '1');
    expect(await printed([cat('a', '1%\r2%\r\n')], { isTTY: true })).toEqual(['[a] 1%\r[a] 2%']);
  });

  test.each([
    ['<31ma\nb<39m\nc', '<31ma<0m|<31mb<39m|c'],
    ['<1;38;5;0ma\n<22mb\n<mc', '<1;38;5;0ma<0m|<1;38;5;0m<22mb<0m|<38;5;0m<mc'],
    ['<48;2;0;0;0m<31m<32ma\nb', '<48;2;0;0;0m<31m<32ma<0m|<48;2;0;0;0;32mb<0m'],
    ['>8;;u\x07a\nb>8;;\x07\nc', '>8;;u\x07a>8;;\x1b\\|>8;;u\x07b>8;;\x07|c'],
  ])("confine a program's styles to its own lines: %j", async (input, expected) => {
    const escape = (text) => text.replaceAll('<', '\x1b[').replaceAll('>', '\x1b]');
    const lines = escape(expected)
      .split('|')
      .map((line) => `[a] ${line}`);
    expect(await printed([cat('a', escape(input)), cat('b', 'x')])).toEqual([...lines, '[b] x']);
  });
});

describe.runIf(posix)('output', () => {
  test('is printed in one block for each command, as it ends, when grouped', async () => {
    const cwd = tempFolder();
    const out = screen();
    const commands = [
      shell('a', `echo 1; touch a1; ${awaitFile('printed')}; echo 2`),
      shell('b', `${awaitFile('a1')}; echo 1; echo 2`),
    ];
    const done = runAll(commands, { cwd, ...out.options, grouped: true });
    await until(() => out.lines().length >= 2);
    script(cwd, 'printed', '');
    await done;
    expect(out.lines()).toEqual(['[b] 1', '[b] 2', '[a] 1', '[a] 2']);
  });

  test('is printed once, whatever else asks to show it, and not at all in a dry run', async () => {
    const { ended } = startRunAll(
      `await runAll([{ command: 'echo one', prefix: 'a', tee: true, verbose: 'full' }]);
      await runAll(['echo two', 'false'], { dryRun: true });`,
    );
    const stderr = '$ echo one\n$ echo two  # dry run\n$ false  # dry run\n';
    expect(await ended).toEqual({ exitCode: 0, stdout: '[a] one\n', stderr });
  });

  test('of programs is never mixed or lost', async () => {
    const text = fc.tuple(
      fc.string({ unit: 'grapheme', maxLength: 8 }),
      fc.constantFrom(1, 1, 3000),
    );
    const lines = fc.array(
      text.map(([part, count]) => part.repeat(count)),
      { maxLength: 12 },
    );
    const program = fc.record({ out: lines, err: lines, fails: fc.boolean() });
    const settings = fc.record({
      grouped: fc.boolean(),
      concurrency: fc.integer({ min: 1, max: 4 }),
    });
    const cwd = tempFolder();
    const property = fc.asyncProperty(
      fc.array(program, { minLength: 2, maxLength: 4 }),
      settings,
      async (programs, options) => {
        const out = screen({ pieceBytes: 509 });
        const commands = programs.map((each, index) => {
          for (const stream of ['out', 'err']) {
            script(cwd, stream + index, each[stream].map((line) => `${stream}:${line}`).join('\n'));
          }
          const copy = (stream) => `dd bs=1021 if=${stream}${index} 2>/dev/null`;
          return shell(
            `${index}`,
            `(${copy('err')}) >&2 & ${copy('out')}; wait; exit ${+each.fails}`,
          );
        });
        await runAll(commands, { cwd, ...out.options, ...options, keepGoing: true }).catch(
          (error) => expect(error.code).toBe('PROCESS_COMMANDS_FAILED'),
        );

        const all = out.lines();
        let count = 0;
        for (const [index, each] of programs.entries()) {
          for (const stream of ['out', 'err']) {
            const start = `[${index}] ${stream}:`;
            const own = all.filter((line) => line.startsWith(start));
            expect(own).toEqual(each[stream].map((line) => start + line));
          }
          count += each.out.length + each.err.length + Number(each.fails);
        }
        expect(all).toHaveLength(count);
        const blocks = all.map((line) => line[1]).filter((name, i, names) => name !== names[i - 1]);
        if (options.grouped) expect(blocks).toEqual([...new Set(blocks)]);
      },
    );
    await fc.assert(property, { numRuns: Number(process.env.FC_RUNS ?? 15) });
  });

  test('pauses a program while the target is slow, and loses nothing to a failure', async () => {
    const cwd = tempFolder();
    const out = screen();
    out.hold();
    const seen: string[] = [];
    const commands = [
      shell('a', 'seq 1000000; touch finished', {
        onLine: ({ text }) => void seen.push(text),
        killAfterMs: 0,
      }),
      shell('b', `${awaitFile('fail')}; exit 1`),
    ];
    const failure = failureOf(runAll(commands, { cwd, ...out.options }));
    await until(() => seen.length > 20_000);
    script(cwd, 'fail', '');
    // This is longer than the time that `onLine` gets after an interruption.
    await sleep(400);
    out.release();
    expect((await failure).exitCode).toBe(1);
    expect(existsSync(join(cwd, 'finished'))).toBe(false);
    expect(out.text() === seen.map((text) => `[a] ${text}\n`).join('')).toBe(true);
  });

  test('that cannot be written fails the run', async () => {
    const stdout = createWriteStream(join(tempFolder(), 'missing', 'log')).on('error', () => {});
    const commands = ['sleep 600', 'echo a'];
    const error = await failureOf(runAll(commands, { printTo: { stdout } }));
    expect(error.code).toMatch(/^(ENOENT|ERR_STREAM_DESTROYED)$/);
  });

  test('with a line over maxLineLength fails the run', async () => {
    const failure = failureOf(printed([cat('a', 'abcdef')], { maxLineLength: 5 } as never));
    expect((await failure).code).toBe('PROCESS_LINE_LIMIT');
  });
});

test.runIf(posix).each(['echo a', 'echo a; exec sleep 60', 'exec yes'])(
  'an abort settles runAll although printTo takes nothing, after %j',
  async (script) => {
    const controller = new AbortController();
    const stdout = new Writable({
      write: () => void setTimeout(() => controller.abort('stop'), 30),
    });
    const running = runAll([['sh', '-c', script]], {
      printTo: { stdout },
      signal: controller.signal,
    });
    await expect(running).rejects.toBe('stop');
  },
);
