import { inspect } from 'node:util';
import { $, run, runAll, runSync, start } from '@keelkit/process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf, posix, sh, startParent } from './support/children.js';
import { screen } from './support/run-all.js';

describe.runIf(posix)('a secret that quoting has changed', () => {
  const shell = (secret: string) => $({ shell: true, secrets: [secret] });
  const all = (command: string, secret: string) =>
    runAll([command], { secrets: [secret], keepGoing: true, printTo: false });

  test.each<[string, () => Promise<unknown>]>([
    ['two values', () => shell('alice:hunter2')`false -u ${'alice'}:${'hunter2'}`],
    ['text and a value', () => shell('alice_hunter2')`false alice_${'hunter2'}`],
    ['an array', () => shell('alice hunter2')`false ${['alice', 'hunter2']}`],
    ['arguments', () => run('false', ['alice', 'hunter2!'], { secrets: ['alice hunter2!'] })],
    ['a program and its argument', () => run('alice', ['hunter2'], { secrets: ['alice hunter2'] })],
    ['a split command', () => all('false --pw alice   hunter2!', 'alice   hunter2!')],
    ['an unquoted command', () => all(`sh -c 'echo $0; exit 1' alice'hunter'2`, "alice'hunter'2")],
    [
      'a syntax error that repeats it',
      () => shell('alice:hunter2')({ shell: 'bash' })`false ${'alice'}:${'hunter2'} )`,
    ],
    ['a synchronous run', async () => shell('alice:hunter2').sync`false ${'alice'}:${'hunter2'}`],
  ])('is masked in %s', async (_, action) => {
    const error = await failureOf(action());
    expect(error.message).toContain('***');
    expect(inspect(error)).not.toMatch(/alice|hunter/);
  });

  test('is masked wherever it is cut into values, for every shell', async () => {
    const piece = fc.stringMatching(/^[QZ][QZ'\\%$ ]{0,4}[QZ]$/);
    const shells = fc.constantFrom('/no/sh', '/no/fish', '/no/pwsh', '/no/cmd.exe');
    const property = fc.asyncProperty(piece, piece, shells, async (a, b, name) => {
      const tag = $({ shell: name, secrets: [`${a}:${b}`, `${a} ${b}`] });
      const { command } = await failureOf(tag`echo ${a}:${b} ${[a, b]}`);
      expect(command).toMatch(/^[^QZ]*\*\*\*[^QZ]*$/);
    });
    await fc.assert(property, { seed: 1, numRuns: 60 });
  });
});

test.runIf(posix)("a secret is masked where a shell's program was killed in it", async () => {
  const script = `sh -c 'printf %.5s $T; kill -9 $$'; exit $?`;
  const options = { env: { T: 'hunter2' }, secrets: ['hunter2'] };
  expect(await failureOf(sh(script, options))).toMatchObject({ exitCode: 137, stdout: '***' });
  const sync = (async () => runSync(script, [], { ...options, shell: true }))();
  expect(await failureOf(sync)).toMatchObject({ exitCode: 137, stdout: '***' });
});

describe.runIf(posix)('the secrets of a pipe', () => {
  const source = (secret = 'hunter2') => start('echo', [secret], { secrets: [secret] });

  test('are masked in printed commands and prefixes', async () => {
    const { ended } = startParent(`const { $ } = await import('@keelkit/process');
      const secrets = ['hunter2'];
      await $({ verbose: true, prefix: 'hunter2' })\`echo hunter2\`.pipe($\`cat\`).pipe($({ secrets })\`cat\`);
      await run('cat', [], { prefix: 'hunter2', input: start('echo', ['a'], { secrets }) });`);
    expect(await ended).toMatchObject({
      stdout: '[***] ***\n[***] a\n',
      stderr: '[***] $ echo "***"\n',
    });
  });

  test('are masked in the name that runAll derives', async () => {
    const { options, text } = screen();
    await runAll([{ command: ['grep', 'hunter2'], input: source() }], options);
    expect(text()).toBe('[grep ***] ***\n');
  });

  test("are masked in their quoted form in the target's error", async () => {
    const input = source("it's-secret");
    const error = await failureOf(run('false', ["it's-secret"], { shell: true, input }));
    expect(error.command).toBe(`/bin/sh -c "false '***'"`);
  });

  test('rule out splitLongLines anywhere in it', async () => {
    const [split, secret] = [{ splitLongLines: true }, { secrets: ['hunter2'] }];
    const middle = () => start('cat', [], { input: start('echo', [], split) });
    for (const action of [
      () => run('cat', [], { ...split, input: source() }),
      () => run('cat', [], { ...secret, input: middle() }),
      () => runAll([{ command: 'cat', ...split, input: source() }]),
      () => $(split)`echo`.pipe($(secret)`cat`),
      () => $(secret)`echo`.pipe($(split)`cat`),
    ]) {
      await expect(action()).rejects.toThrow('splitLongLines or secrets');
    }
  });
});

test.runIf(posix)('a secret is masked in a URL', async () => {
  const secret = 'SECRET/a+b= é~';
  const url = Object.assign(new URL('https://me@localhost'), { password: secret });
  const args = [url.href, encodeURIComponent(secret), `${new URLSearchParams({ a: secret })}`];
  const error = await failureOf(run('echo', args, { secrets: [secret], validExitCodes: [1] }));
  expect(error.stdout).toBe('https://me:***@localhost/ *** a=***\n');
  expect(error.message).not.toContain('SECRET');
});
