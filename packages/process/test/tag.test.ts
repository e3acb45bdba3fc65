import { existsSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { $, splitCommand } from '@keelkit/process';
import { fakeProcesses } from '@keelkit/process/testing';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { failureOf, posix, startParent, textsOf } from './support/children.js';

/** Returns the words that a template becomes. */
function wordsOf(template, ...values) {
  const fake = fakeProcesses({ a: {} });
  try {
    $.sync(template, ...values);
    return fake.calls[0]!.args;
  } finally {
    fake.restore();
  }
}
const literal = (text: string) => Object.assign([text], { raw: [text] });

describe('a template', () => {
  test('keeps a value in one argument, and spreads an array', () => {
    fc.assert(
      fc.property(fc.string(), fc.array(fc.string()), (text, list) => {
        expect(wordsOf`a ${text} ${list} -x=${text}${text}. "b ${text}" '${text}'`).toEqual([
          text,
          ...list,
          `-x=${text}${text}.`,
          `b ${text}`,
          text,
        ]);
      }),
    );
    expect(wordsOf`${splitCommand('a "b c"')} ${0} ${[1n]} ${[]}`).toEqual(['b c', '0', '1']);
  });

  test('reads quotes, escapes and several lines', () => {
    expect(wordsOf`a "" 'b  c'd "it's" '$x | *' e\nf \\ \u00e9 g\
h
      HEAD~1 @{1} {} a#b $ $${1} http://x/?q=1 %(name)`).toEqual([
      '',
      'b  cd',
      "it's",
      '$x | *',
      'e\nf',
      '\\',
      'é',
      'gh',
      'HEAD~1',
      '@{1}',
      '{}',
      'a#b',
      '$',
      '$1',
      'http://x/?q=1',
      '%(name)',
    ]);
  });

  test.each([
    'a | b',
    'a|b',
    'a && b',
    'a || b',
    'a; b',
    'a &',
    'a >f',
    'a 2>&1',
    'a <f',
    'a $X',
    'a "$X"',
    'a \\${X}',
    'a $(b)',
    'a \\`b\\`',
    'a *.js',
    'a b?',
    'a ~/b',
    'a # b',
    'a {b,c}',
    '(a)',
    'X=1 a',
  ])('refuses the shell syntax in %j', (text) => {
    expect(() => wordsOf(literal(text))).toThrow(/needs a shell.*shell: true/);
  });

  test.each([
    ['a "b', /quote in word 2 is never closed/],
    ['a \\d+', /backslash of "\\d"/],
    ['a b\\ c', /backslash/],
    ['C:\\Users', /backslash/],
    [' ', /names no program/],
  ])('refuses %j', (text, message) => {
    expect(() => wordsOf(literal(text))).toThrow(message);
  });

  test.each([
    [undefined, /index 1 of the command is undefined/],
    [null, /is null/],
    [false, /is a boolean/],
    [NaN, /is NaN/],
    [{}, /of type object/],
    [Promise.resolve('b'), /await it/],
    [['b', undefined], /Item 1 of the value/],
    [[['b']], /flatten/],
    ['\0', /NUL/],
  ])('refuses the value %o', async (value, message) => {
    const error = await failureOf($`a ${'b'} ${value as never}`);
    expect([error.name, error.message]).toEqual(['TypeError', expect.stringMatching(message)]);
  });

  test('refuses an array that is joined to text, a plain string, and an unknown option', () => {
    expect(() => wordsOf`a -I${['b', 'c']}`).toThrow(/must stand alone/);
    expect(() => wordsOf`a ${[]}/b`).toThrow(/must stand alone/);
    expect(() => $('a b' as never)).toThrow(/takes a template/);
    expect(() => $({ timeout: 1 } as never)).toThrow(/nearest option is timeoutMs/);
  });
});

describe.runIf(posix)('$', () => {
  test('takes an earlier result as its trimmed stdout, if that was captured', async () => {
    const word = await $`echo ${'a  b'}`;
    expect((await $`printf %s ${word}!`).stdout).toBe('a  b!');
    await expect($`echo ${await $({ capture: false })`echo a`}`).rejects.toThrow('not captured');
  });

  test('merges options into a new $, which can also start and block', async () => {
    const cwd = realpathSync(tempFolder());
    const base = $({ cwd, env: { A: '1', B: '1' } });
    const derived = base({ env: { B: '2' }, cwd: undefined });
    expect((await derived`printenv A B`).stdout).toBe('1\n2\n');
    expect(derived.sync`pwd`.stdout).toBe(`${cwd}\n`);
    expect(await textsOf(base.start`printenv B`)).toEqual(['1']);
  });

  test('does not give a used stream to a second command', async () => {
    const fed = $({ input: Readable.from(['a']) });
    expect((await fed`cat`).stdout).toBe('a');
    await expect(fed`cat`).rejects.toThrow('only once');
  });

  test("a failure's stack leads to the call, and one that nobody awaits is not lost", async () => {
    expect((await failureOf($`false`)).stack.split('\n')[1]).toContain('tag.test.ts');
    const { ended } = startParent("(await import('@keelkit/process')).$`false`");
    expect(await ended).toMatchObject({
      exitCode: 1,
      stderr: expect.stringContaining('false exited'),
    });
  });

  test('pipes, with the options of the first command or those of another $', async () => {
    const stdout = new PassThrough();
    const first = $({ input: 'abc', tee: { stdout }, maxOutputBytes: 3 });
    expect((await first`cat`.pipe`sed s/a/long/`.pipe`tail -c 2`).stdout).toBe('bc');
    expect(String(stdout.read())).toBe('bc');
    const piped = $({ output: 'inherit' })`echo a`.pipe(
      $({ env: { A: 'b' } })`sh -c 'cat; echo $A'`,
    );
    expect((await piped).stdout).toBe('a\nb\n');
    expect((await $({ stderr: 'ignore' })`yes`.pipe`head -n 1`).stdout).toBe('y\n');
  });

  test('a pipe fails if any command does, and starts none if one cannot be read', async () => {
    expect((await failureOf($`sh -c 'exit 3'`.pipe`cat`.pipe`cat`)).exitCode).toBe(3);
    const file = join(tempFolder(), 'made');
    await expect($`touch ${file}`.pipe`cat`.pipe`cat > b`).rejects.toThrow('needs a shell');
    await expect($`echo *`.pipe`tee ${file}`).rejects.toThrow('needs a shell');
    expect(() => $`touch ${file}`.pipe(process.stdout as never)).toThrow('use the option tee');
    const finished = $`true`;
    await finished;
    expect(() => $`touch ${file}`.pipe(finished)).toThrow('already started');
    await $`true`;
    expect(existsSync(file)).toBe(false);
  });
});

test('the result of a dry run is a value only in another dry run', async () => {
  using _ = vi
    .spyOn(process.stderr, 'write')
    .mockImplementation((_, done) => ((done as unknown as () => void)(), true));
  const dry = $({ dryRun: true });
  for (const folder of [await dry`mktemp -d`, dry.sync`mktemp -d`]) {
    await expect($`echo ${folder}/build`).rejects.toThrow('is the result of a dry run');
    expect(() => $({ shell: true }).sync`echo ${[folder]}`).toThrow('is the result of a dry run');
    expect(dry.sync`echo ${folder}/build`.exitCode).toBe(0);
  }
});

test.runIf(posix)('null removes an option of $, and undefined keeps it', async () => {
  const sh = $({ signal: AbortSignal.abort('stop'), prefix: 'p', env: { KEELKIT_A: 'a' } });
  await expect(sh({ signal: undefined })`true`).rejects.toBe('stop');
  const plain = sh({ signal: null, prefix: null });
  expect(plain.sync`printenv KEELKIT_A`.stdout).toBe('a\n');
  await expect(plain({ env: null })`printenv KEELKIT_A`).rejects.toThrow('exited with code 1');
});

test.runIf(posix)('a result of $ reads as its trimmed stdout', async () => {
  const results = [await $`echo 1`, $.sync`echo 1`, await $.start`echo 1`.result];
  expect(results.map((result) => `v${result}`)).toEqual(['v1', 'v1', 'v1']);
  expect(Object.keys(results[0]!)).toEqual(['stdout', 'stderr', 'exitCode']);
  const unread = await $({ stdout: 'ignore' })`echo 1`;
  expect(() => `${unread}`).toThrow('was not captured');
});
