// The Windows code against fakes: a process whose `process.platform` says Windows, shell scripts in
// place of cmd.exe and taskkill, and a model of how cmd.exe and a C program read a command line.
import { mkdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { run } from '@keelkit/process';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { posix, script, startParent } from './support/children.js';

function fakeWindows() {
  const root = tempFolder();
  const [system, bin] = [join(root, 'System32'), join(root, 'my; tools (x86)')];
  for (const folder of [system, bin]) mkdirSync(folder);
  script(system, 'cmd.exe', '#!/bin/sh\nprintf "%s\\0" "$@"\n');
  script(system, 'taskkill.exe', `#!/bin/sh\necho "$@" > ${root}/taskkill; kill -KILL $2\n`);
  for (const name of ['tool', 'tool.cmd', 'both.cmd', 'both.exe', 'a.b.exe']) {
    script(bin, name, '#!/bin/sh\nexec /usr/bin/env\n');
  }
  async function evaluate(code: string, value: unknown = null) {
    const { ended } = startParent(
      `const value = JSON.parse(process.argv[1]); console.log(JSON.stringify(await (${code})))`,
      {
        prelude: `await import('node:child_process');
          Object.defineProperty(process, 'platform', { value: 'win32' })`,
        args: [JSON.stringify(value)],
        env: { SystemRoot: root, PATH: undefined, Path: `/nowhere;;"${bin}";/usr/bin` },
      },
    );
    const { stdout, stderr } = await ended;
    expect(stderr).toBe('');
    return JSON.parse(stdout);
  }
  return { root, bin, evaluate };
}

/** Parses the text after /s /c as cmd.exe does. Fails on any character that cmd.exe would act on. */
function readAsCmd(text: string) {
  const line = text.slice(1, -1).replace(/%cd:~,%|%(\w+)%/g, (_, name) => (name ? 'EXPANDED' : ''));
  expect(line.replace(/"[^"]*"/g, '')).not.toMatch(/[&|<>^()",;=%]/);
  return line;
}

/** The rules of Microsoft's "Parsing C command-line arguments". */
function readAsC(line: string) {
  const words: string[] = [];
  let word: string | undefined;
  let quoted = false;
  for (let at = 0; at < line.length; at++) {
    const slashes = /^\\*/.exec(line.slice(at))![0].length;
    if (line[at + slashes] === '"') {
      at += slashes;
      word = (word ?? '') + '\\'.repeat(slashes >> 1);
      if (slashes % 2 === 1) word += '"';
      else if (quoted && line[at + 1] === '"') word += line[at++];
      else quoted = !quoted;
    } else if (quoted || !/[ \t]/.test(line[at]!)) {
      word = (word ?? '') + line[at];
    } else if (word !== undefined) {
      words.push(word);
      word = undefined;
    }
  }
  return word === undefined ? words : [...words, word];
}

describe.runIf(posix)('on a simulated Windows', () => {
  test('PATHEXT decides which file is meant', async () => {
    const { bin, evaluate } = fakeWindows();
    const found = await evaluate(`[
      ...['tool', 'tool.cmd', 'both', 'a.b', 'sh'].map((name) => findExecutable(name)),
      findExecutable('both', { env: { PathExt: '.CMD;.EXE' } }),
    ]`);
    const names = ['tool.cmd', 'tool.cmd', 'both.exe', 'a.b.exe', null, 'both.cmd'];
    expect(found).toEqual(names.map((name) => name && join(bin, name)));
  });

  test("a variable's name ignores case", async () => {
    const { evaluate } = fakeWindows();
    const { stdout } = await evaluate(
      `run('both', [], { env: { SYSTEMROOT: 'new', home: undefined } })`,
    );
    expect(stdout.match(/^(systemroot|home)=.*/gim)).toEqual(['SystemRoot=new']);
  });

  test('any arguments reach the program behind a .cmd file intact', async () => {
    const { bin, evaluate } = fakeWindows();
    const unit = fc.constantFrom(...'a \t"\\%!^&|<>(),;=é', '%PATH%', '\\"', '""');
    const cases = fc.sample(fc.array(fc.string({ unit }), { maxLength: 4 }), 100);
    const results = await evaluate(`Promise.all(value.map((args) => run('tool', args)))`, cases);
    for (const [index, args] of cases.entries()) {
      const words = results[index].stdout.split('\0');
      expect(words.slice(0, 5)).toEqual(['/d', '/e:on', '/v:off', '/s', '/c']);
      expect(readAsC(readAsCmd(words[5]))).toEqual([join(bin, 'tool.cmd'), ...args]);
    }
  });

  test.each([
    ['tool', ['a', 'b\nc'], /index 1 has a line break/],
    ['tool', ['x'.repeat(9000)], /longer than the 8191/],
    ['nothing', [], /no such program is on the PATH/],
  ])('a command that cannot be passed intact is refused (%#)', async (command, args, message) => {
    const code = 'run(...value).catch((error) => error.message)';
    expect(await fakeWindows().evaluate(code, [command, args])).toMatch(message);
  });

  test('shell: true gives cmd.exe the text, with values that stay text', async () => {
    const { evaluate } = fakeWindows();
    const unit = fc.constantFrom(...'a \t"\\%!^&|<>(),;=é', '%PATH%', '\\"', '""');
    const cases = fc.sample(fc.tuple(fc.string({ unit }), fc.string({ unit })), 50);
    const code = `import('@keelkit/process').then(({ $ }) =>
      value.map(([a, b]) => $({ shell: true }).sync\`tool \${[a, b]} dir\\\\\${a}\${b}.txt\`))`;
    const results = await evaluate(code, cases);
    for (const [index, [a, b]] of cases.entries()) {
      const words = results[index].stdout.split('\0');
      expect(words.slice(0, 5)).toEqual(['/d', '/e:on', '/v:off', '/s', '/c']);
      expect(readAsC(readAsCmd(words[5]))).toEqual(['tool', a, b, `dir\\${a}${b}.txt`]);
    }
  });

  test.each([
    ['cmd', 'echo', 'a\nb', /line break/],
    ['cmd', 'echo "', 'a', /cannot be quoted safely/],
    ['cmd', 'echo a\necho', 'b', /only one line/],
    ['powershell.exe', 'tool', 'a"b', /use pwsh/],
  ])('%s refuses %j with %j', async (shell, text, arg, message) => {
    await expect(run(text, [arg], { shell })).rejects.toThrow(message);
  });

  test('a window is hidden unless it is asked for', async () => {
    const hidden = await fakeWindows().evaluate(`(async () => {
      const { prototype } = (await import('node:child_process')).ChildProcess;
      const [{ spawn }, seen] = [prototype, []];
      prototype.spawn = function (options) {
        seen.push(options.windowsHide);
        return spawn.call(this, options);
      };
      for (const name of ['both', 'tool']) {
        await run(name);
        await run(name, [], { showWindow: true });
      }
      return seen;
    })()`);
    expect(hidden).toEqual([true, false, true, false]);
  });

  test('taskkill ends the tree', async () => {
    const { root, bin, evaluate } = fakeWindows();
    script(bin, 'stay.exe', '#!/bin/sh\nexec /bin/sleep 600\n');
    const pid = await evaluate(`(async () => {
      const child = start('stay');
      await child.kill();
      return child.pid;
    })()`);
    expect(readFileSync(join(root, 'taskkill'), 'utf8')).toBe(`/pid ${pid} /t /f\n`);
  });
});
