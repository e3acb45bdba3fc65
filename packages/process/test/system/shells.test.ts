import { $, findExecutable, run, runSync } from '@keelkit/process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf } from '../support/children.js';

const unit = fc.constantFrom(
  ...'a1 \t\n\'"`\\$%!^&|;<>(){}[]*?~#=,-@é‘’“”',
  '$(echo x)',
  '$HOME',
  '-x:',
);
const WORDS = ['', 'if', 'A=b', '~', '*', '-a.b', ...fc.sample(fc.string({ unit }), 150)].filter(
  (word) => word !== '--%',
);
const template = (...texts: string[]) =>
  Object.assign(texts, { raw: texts.map((text) => text.replaceAll('\\', '\\\\')) });
const FORMAT = '%s\\0';
const wordsIn = ({ stdout }: { stdout: string }) => stdout.split('\0').slice(0, -1);

/** Writes every word between `before` and `after`, and returns the arguments that arrive. */
async function pass(shell: string, before: string, after: string) {
  const texts = ['', ' ', ` ${before}`, ...WORDS.slice(1).map(() => `${after} ${before}`), after];
  return wordsIn(
    await $({ shell })(template(...texts), findExecutable('printf')!, FORMAT, ...WORDS),
  );
}

for (const shell of ['sh', 'dash', 'bash', 'zsh', 'fish', 'pwsh']) {
  const isInstalled = findExecutable(shell) && findExecutable('printf');
  describe.runIf(isInstalled).concurrent(isInstalled ? shell : `${shell} (not installed)`, () => {
    test('arguments and values stay text', async () => {
      expect(wordsIn(await run('printf', [FORMAT, ...WORDS], { shell }))).toEqual(WORDS);
      expect(await pass(shell, '--a=', '.b')).toEqual(WORDS.map((word) => `--a=${word}.b`));
    });

    test("the shell's syntax works, and the exit code is the program's", async () => {
      expect($({ shell }).sync`printf %s ${'a b'} | tr ${['a', 'c']}`.stdout.trim()).toBe('c b');
      const options = { shell, secrets: ["hun'te\\r2"] };
      const error = await failureOf(
        (async () => runSync('sh -c', ['exit 5', "hun'te\\r2"], options))(),
      );
      expect(error.exitCode).toBe(5);
      expect(error.message).not.toMatch(/hun|r2/);
    });

    if (shell === 'fish' || shell === 'pwsh') {
      test.each(['"', "'", '# ', '"$(echo "', '$x'])(
        'a value after %s is refused',
        async (before) => {
          expect((await failureOf(pass(shell, before, ''))).code).toBe('PROCESS_BAD_COMMAND');
        },
      );
      return;
    }

    test.each([
      ['"<', '>"'],
      ["'<'\\'", "'>'"],
      ["'<", ">'"],
      ['"$(printf %s "<', '>")"'],
      ['"${UNSET:-<}$(: \')\' "(" # it\'s\n)', '>"'],
    ])('a value stays text between %s and %s', async (before, after) => {
      const start = before.includes('\\') ? "<'" : '<';
      expect(await pass(shell, before, after)).toEqual(WORDS.map((word) => `${start}${word}>`));
    });

    test.each(['\\', '$', '"$', '${a:-', '$((', '((', '"$(case a in a) ', '<<END\n', '#'])(
      'a value after %j is refused',
      async (before) => {
        expect((await failureOf(pass(shell, before, ''))).code).toBe('PROCESS_BAD_COMMAND');
      },
    );
  });
}
