import { Writable } from 'node:stream';
import { inspect } from 'node:util';
import { ProcessRunner, run, start, startDetached } from '@keelkit/process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { failureOf, posix, sh, started } from './support/children.js';

/** The characters of `text` that belong to no occurrence of any secret. */
function uncovered(text: string, secrets: string[]) {
  const isCovered = (at: number) =>
    secrets.some((secret) =>
      [...secret].some((_, n) => at >= n && text.startsWith(secret, at - n)),
    );
  return [...text].filter((_, at) => !isCovered(at)).join('');
}

function sink() {
  const state = { text: '', stdout: new Writable({ write: (bytes, _, done) => done(add(bytes)) }) };
  const add = (bytes: Buffer) => void (state.text += bytes);
  return state;
}

describe.runIf(posix)('no part of a secret shows', () => {
  test('where secrets overlap each other or themselves, wherever the chunks end', async () => {
    const word = fc.string({ unit: fc.constantFrom('a', 'b', 'é'), minLength: 1, maxLength: 4 });
    const words = (maxLength: number) => fc.array(word, { minLength: 1, maxLength });
    await fc.assert(
      fc.asyncProperty(words(3), words(6), async (secrets, pieces) => {
        const tee = sink();
        const options = { secrets, tee: { stdout: tee.stdout }, validExitCodes: [1] };
        const child = start('cat', [], { ...options, stdin: 'pipe' });
        const chunks = child.chunks()[Symbol.asyncIterator]();
        for (const piece of pieces) {
          await child.stdin.write(piece);
          await chunks.next();
        }
        child.stdin.end();
        const { stdout } = await failureOf(child.result);
        expect(stdout.replaceAll('*', '')).toBe(uncovered(pieces.join(''), secrets));
        expect(tee.text).toBe(stdout);
      }),
    );
  });

  test.each([
    ['between characters', 'key voi'],
    ['inside a character', 'key voil\\303'],
  ])('if a signal cuts it %s', async (_, text) => {
    const [lines, tee] = [[] as string[], sink()];
    const error = await failureOf(
      sh(`printf '${text}'; kill -KILL $$`, {
        secrets: ['voilà!'],
        tee: { stdout: tee.stdout },
        onLine: ({ text }) => lines.push(text),
      }),
    );
    expect([error.stdout, tee.text, ...lines]).toEqual(Array(3).fill('key ***'));
  });

  test('if its start was dropped from the kept output', async () => {
    const script = 'yes QWERTYUIOP | head -30000 | tr -d "\\n"; exit 1';
    const secrets = ['QWERTYUIOP', 'I', 'O', 'U', 'Y', 'T'];
    const child = started('sh', ['-c', script], { secrets, capture: false, keepBytes: 100 });
    expect((await failureOf(child.result)).stdout).toMatch(/^\*+$/);
    expect((await child.waitForLine('*')).text).toMatch(/^\*+$/);
  });

  test('if the output is read in another encoding', async () => {
    const options = { secrets: ['pässword'], encoding: 'latin1' };
    expect((await failureOf(sh('echo pässword; exit 1', options))).stdout).toBe('***\n');
  });

  test('if it is spread over arguments, or is in a call that is refused', async () => {
    const secrets = ['Bearer sesame'];
    const calls = [
      () => run('false', ['Bearer', 'sesame'], { secrets }),
      () => run('curl Bearer sesame', [1 as never], { secrets }),
      () => run('true', [], { secrets, cwd: 'Bearer sesame\0' }),
      () => startDetached('true', [], { secrets, logFile: 'Bearer sesame\0' }),
      () => new ProcessRunner('curl Bearer sesame', ['{0}'], { secrets }).run(),
    ];
    for (const call of calls) {
      const error = await failureOf(call());
      expect([error.message.includes('***'), inspect(error).includes('sesame')]).toEqual([
        true,
        false,
      ]);
    }
  });
});
