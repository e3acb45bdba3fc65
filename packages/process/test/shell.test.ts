import { $, ProcessRunner, run } from '@keelkit/process';
import { describe, expect, test } from 'vitest';
import { failureOf, posix } from './support/children.js';

describe.runIf(posix)('shell', () => {
  test('runs the command as shell text, and keeps arguments text', async () => {
    const args = ['$HOME', "it's", '', '*', 'a; echo b'];
    const { stdout } = await run('echo a | tr a b && printf "[%s]"\n', args, { shell: true });
    expect(stdout).toBe(`b\n${args.map((arg) => `[${arg}]`).join('')}`);
    const runner = new ProcessRunner('printf %s', ['<{0}>'], { shell: 'sh' });
    expect((await runner.run(['`id`'])).stdout).toBe('<`id`>');
  });

  test('reports an exit code, a missing shell, and no secret', async () => {
    const options = { shell: true, secrets: ["hun'ter2"] };
    const error = await failureOf(run('f() { exit 4; }; f', ["hun'ter2"], options));
    expect(error.exitCode).toBe(4);
    expect(error.stack).not.toMatch(/hun'|ter2/);
    await expect(run('true', [], { shell: '/no/bash' })).rejects.toThrow('Cannot start /no/bash');
  });

  test.each(['echo "', 'echo # note', 'cat <<END\n', 'echo `echo', "echo $'"])(
    'refuses arguments after %j',
    (text) =>
      expect(run(text, ['a'], { shell: true })).rejects.toThrow(/quoted safely|outside quotes/),
  );

  const inBash = (text: string, value: string) => {
    const raw = text.replaceAll('\\', '\\\\').split('VALUE');
    return $({ shell: 'bash' })(Object.assign([...raw], { raw }), value);
  };

  test.each([
    'echo >& VALUE',
    'echo 1>&VALUE',
    'echo >&a\u00a0VALUE',
    'echo >&"a b"VALUE',
    'echo >& "$(echo VALUE)"',
    'echo >\\\n& \\\n VALUE',
    'a[VALUE]=1',
    'true; a[b[1] + "VALUE"]+=1',
    'a\\\n[VALUE]=1',
    'a[$(echo VALUE)]=1',
    'a=([VALUE]=1)',
    'declare -a a+=(b\n [ VALUE ]=1)',
    'echo {a[VALUE]}>&2',
    'echo "$a[VALUE]"',
  ])('refuses a value that the shell would expand twice, in %j', (text) =>
    expect(inBash(text, '$(echo 1)')).rejects.toThrow('cannot be quoted safely'),
  );

  test.each([
    'printf %s 2>&1 VALUE',
    'true >&2;printf %s "$(true >&2)"VALUE',
    'a[1]=VALUE; printf %s "${a[1]}"',
    'a=([1]=VALUE); printf %s "${a[1]}"',
    "[ -n VALUE ] && printf %s '$(echo 1)'",
  ])('keeps a value text beside such a place, in %j', async (text) => {
    expect((await inBash(text, '$(echo 1)')).stdout).toBe('$(echo 1)');
  });

  test('refuses to quote for a shell that it does not know', async () => {
    await expect(run('echo', ['a'], { shell: 'nu' })).rejects.toThrow(/only for sh, bash/);
  });
});
