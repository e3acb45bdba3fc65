import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { $, run, runAll, start, type RunOutcome, type StartOptions } from '@keelkit/process';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, posix, sh, startedSh, startParent } from './support/children.js';

/** Makes a program write each piece only once the one before it has arrived. */
async function writeInTurn(pieces: [fd: number, text: string][], options: StartOptions, end = '') {
  const script = pieces.map(([fd, text]) => `printf '${text}' >&${fd}; read _`).join('\n');
  const child = startedSh(`${script}\n${end}`, { all: true, stdin: 'pipe', ...options });
  const chunks = child.chunks()[Symbol.asyncIterator]();
  for (let left = pieces.length; left > 0; left--) {
    await chunks.next();
    await child.stdin.write('\n');
  }
  return child.result;
}

describe.runIf(posix)('all', () => {
  test('is absent unless it is asked for', async () => {
    expect(Reflect.ownKeys(await sh('echo a'))).toEqual(['stdout', 'stderr', 'exitCode']);
    expect('all' in (await failureOf(sh('exit 1')))).toBe(false);
  });

  test('follows the order of arrival, and keeps characters whole', async () => {
    const pieces: [number, string][] = [
      [1, 'a\\303'],
      [2, 'b'],
      [1, '\\251c'],
      [2, 'd'],
    ];
    expect(await writeInTurn(pieces, {})).toEqual({
      stdout: 'aéc',
      stderr: 'bd',
      all: 'abécd',
      exitCode: 0,
    });
    const { all } = await writeInTurn(pieces, { encoding: 'buffer' });
    expect(all).toEqual(Buffer.from('a\xc3b\xa9cd', 'latin1'));
  });

  test('is hidden in an error, and masks a secret that the other stream interrupts', async () => {
    const pieces: [number, string][] = [
      [1, 'a hun'],
      [2, 'b '],
      [1, 'ter2 c'],
    ];
    const error = await failureOf(writeInTurn(pieces, { secrets: ['hunter2'] }, 'exit 1'));
    expect(error.all).toBe('a b *** c');
    expect(Object.keys(error)).not.toContain('all');
  });

  test('is never a part of the output', async () => {
    const child = startedSh('seq 100000', { all: true, keepBytes: 10, onLine() {} });
    const result = await child.result;
    expect(() => result.all).toThrow(/only the last 10 were kept/);
    expect((await child.outcome).all).toMatch(/99999\n100000\n$/);
  });
});

describe.runIf(posix)('an abort', () => {
  const script = 'trap "echo saved hunter2; exit 7" TERM; sleep 600 & echo ready; wait';

  test("rejects run with the signal's reason, after onEnd has had the outcome", async () => {
    const controller = new AbortController();
    const outcomes: RunOutcome[] = [];
    const running = sh(script, {
      signal: controller.signal,
      secrets: ['hunter2'],
      onLine: () => controller.abort('enough'),
      onEnd: (outcome) => outcomes.push(outcome),
    });
    expect(await failureOf(running)).toBe('enough');
    expect(outcomes).toMatchObject([{ exitCode: 7, stdout: 'ready\nsaved ***\n', stderr: '' }]);
  });

  test("leaves a started program's outcome, even if it never started", async () => {
    const controller = new AbortController();
    const child = startedSh(script, { signal: controller.signal });
    await child.waitForLine('ready');
    controller.abort();
    expect(await child.outcome).toMatchObject({ exitCode: 7, stdout: 'ready\nsaved hunter2\n' });
    expect(await failureOf(child.result)).toBe(controller.signal.reason);
    const never = start('true', [], { signal: controller.signal });
    expect(await never.outcome).toMatchObject({ exitCode: undefined, stdout: '' });
  });

  test("an error of onEnd fails a run, but does not hide the run's own", async () => {
    const onEnd = () => Promise.reject(new Error('in onEnd'));
    await expect(sh('true', { onEnd })).rejects.toThrow('in onEnd');
    await expect(sh('exit 2', { onEnd })).rejects.toThrow('exited with code 2');
  });
});

describe.runIf(posix).concurrent('what this process shows', () => {
  const both = `'sh', ['-c', 'echo out $0; echo err >&2', 'hunter2']`;
  const shown = '$ sh -c "echo out $0; echo err >&2" "***"';
  const printed = (code: string) =>
    run(
      process.execPath,
      [
        '--input-type=module',
        '--eval',
        `import * as p from '@keelkit/process'; const secrets = ['hunter2']; ${code}`,
      ],
      { cwd: new URL('..', import.meta.url), env: { NO_COLOR: '1' } },
    );

  test('each stream can be inherited or ignored alone', async () => {
    const { stdout, stderr } = await printed(`
      for (const options of [{ stdout: 'inherit' }, { output: 'inherit', stdout: 'pipe' }, { stderr: 'ignore' }])
        console.log(JSON.stringify(Object.values(await p.run(${both}, options))));`);
    expect(stdout).toBe(
      'out hunter2\n["","err\\n",0]\n["out hunter2\\n","",0]\n["out hunter2\\n","",0]\n',
    );
    expect(stderr).toBe('err\n');
  });

  test('prefix prints masked lines once, and the result stays exact', async () => {
    const { stdout, stderr } = await printed(`
      const { stdout } = await p.run(${both}, { prefix: 'api', tee: true, verbose: 'full', secrets });
      console.log(JSON.stringify(stdout));`);
    expect(stdout).toBe('[api] out ***\n"out hunter2\\n"\n');
    expect(stderr).toBe(`[api] ${shown}\n[api] err\n`);
  });

  test('verbose prints to stderr, with secrets masked', async () => {
    const { stdout, stderr } = await printed(`
      await p.run(${both}, { verbose: true, secrets, cwd: '/' });
      const options = { verbose: 'full', secrets, keepBytes: 0 };
      console.log((await p.start('echo', ['hunter2'], options).result).stdout.length);
      await p.run('true', ["it's"], { verbose: true, shell: true, secrets: ["it's"] });`);
    expect(stdout).toBe('8\n');
    expect(stderr).toBe(`${shown}  # in /\n$ echo "***"\n[echo] ***\n$ /bin/sh -c "true '***'"\n`);
  });
});

test.runIf(posix)('a dry run prints the command and starts nothing', async () => {
  const file = join(tempFolder(), 'made');
  const { ended } = startParent(
    `const file = process.argv[1], options = { dryRun: true, secrets: [file] };
    console.log(await run('touch', [file], { ...options, validExitCodes: [1], input: ['a'] }));
    await run('tee', [file], { input: start('no-such-program', [], options) });
    await startDetached('touch', [file], { ...options, logFile: file });`,
    { args: [file], env: { NO_COLOR: '1' } },
  );
  const commands = ['touch "***"', 'no-such-program', 'tee "***"', 'touch "***"'];
  expect(await ended).toEqual({
    exitCode: 0,
    stdout: "{ stdout: '', stderr: '', exitCode: 0 }\n",
    stderr: commands.map((command) => `$ ${command}  # dry run\n`).join(''),
  });
  expect(existsSync(file)).toBe(false);
});

test.each<[object, RegExp]>([
  [{ stdout: 'out.log' }, /stdout must be 'pipe'/],
  [{ stdout: 'inherit', stderr: 'ignore', onLine() {} }, /onLine needs the output/],
  [{ stdout: 'inherit', tee: { stdout: process.stdout } }, /tee needs .* stdout: 'inherit'/],
  [{ stderr: 'inherit', idleTimeoutMs: 5 }, /idleTimeoutMs needs .* stderr: 'inherit'/],
  [{ output: 'inherit', prefix: 'a' }, /prefix needs the output/],
  [{ interactive: true, stdout: 'pipe' }, /stdout cannot be used with interactive/],
  [{ prefix: 'a\nb' }, /prefix must be/],
  [{ verbose: 'short' }, /verbose must be/],
  [{ dryRun: 'false' }, /dryRun must be/],
  [{ onEnd: 1 }, /onEnd must be/],
])('misuse is refused (%#)', (options, message) => {
  expect(() => $(options).start`node`).toThrow(message);
});

test.runIf(posix)('a program whose stdout is not read cannot be piped', async () => {
  const input = startedSh('exec sleep 600', { stdout: 'ignore' });
  await expect(run('cat', [], { input })).rejects.toThrow("with stdout: 'ignore'");
  expect((await failureOf(input.result)).code).toBe('PROCESS_KILLED');
});

test.runIf(posix)("verbose: 'full' does not fail a run at maxLineLength", async () => {
  const { ended } = startParent(
    `await run('echo', ['0123456789'], { verbose: 'full', maxLineLength: 5, secrets: ['456'] })`,
  );
  const { exitCode, stderr } = await ended;
  expect([exitCode, stderr.split('\n')[1]]).toEqual([0, '[echo] 0123***789']);
});

test.runIf(posix)('an unusable value of a script option is ignored, with one warning', async () => {
  const names = `verbose dryRun stdout stderr all prefix ipc onEnd interactive splitLongLines
    killOnCrash`.split(/\s+/);
  const { ended } = startParent(
    `const { ProcessRunner } = await import('@keelkit/process');
    const names = process.argv.slice(1);
    for (const value of [null, '', 2, process.stdout]) {
      if (value === 2) await new Promise(setImmediate).then(() => console.error('unusable'));
      const options = Object.fromEntries(names.map((name) => [name, value]));
      const results = [
        run('echo', ['a'], options),
        start('echo', ['b'], options).result,
        new ProcessRunner('echo', ['c'], options).run([], options),
      ];
      for (const { stdout } of await Promise.all(results)) process.stdout.write(stdout);
      await startDetached('true', [], options);
    }`,
    { args: names },
  );
  const { stdout, stderr } = await ended;
  expect(stdout).toBe('a\nb\nc\n'.repeat(4));
  expect(stderr).toMatch(/^unusable\n/);
  const warned = [...stderr.matchAll(/\[PROCESS_INVALID_OPTION\].* option (\w+)/g)];
  expect(warned.map((match) => match[1]).sort()).toEqual(names.sort());
});

test.runIf(posix).each([{ prefix: 'sh' }, { prefix: 'sh', tee: true }, { verbose: 'full' }])(
  'with %j, what a program writes while this process exits is printed',
  async (options) => {
    const script = 'trap "echo one; printf two; exit" TERM; echo up; read _';
    const { ended } = startParent(
      `const options = { ...${JSON.stringify(options)}, stdin: 'pipe' };
      await start('sh', ['-c', process.argv[1]], options).waitForLine('up');
      process.exit();`,
      { args: [script] },
    );
    const { stdout, stderr } = await ended;
    expect((stdout + stderr).match(/^\[sh.*/gm)).toEqual(['[sh] up', '[sh] one', '[sh] two']);
  },
);

test.runIf(posix)('common mistakes get a hint', async () => {
  await expect(runAll([$`true` as never])).rejects.toThrow('starts by itself');
  await expect(runAll(['A=1 true'])).rejects.toThrow('with the option env');
  const { ended } = startParent(`await start('a', [], { dryRun: true }).waitForLine('up')`);
  expect((await ended).stderr).toContain('a was a dry run, and so ended without');
});
