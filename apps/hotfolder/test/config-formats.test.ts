import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { dropInOrder, env, hotfolder, list, read, sh, start, write } from './support/app.js';
import { run, WATCH } from './support/run.js';

test.each([
  [
    'rules.JSON',
    `\ufeff{ // The rules have names that a JavaScript object would sort.\r
      "ignore": ["*.bak", 2024], "jobs": 1, "recursive": false,\r
      "20": { "pattern": "a*", "exec": "./job.sh first {file.name}" },\r
      "3": { "ignore": "*.{x,y}", "exec": "./job.sh second {file.name}" }, }`,
  ],
  [
    'rules.yml',
    `ignore: ['*.bak', 2024]\njobs: 1\nrecursive: no
20:\n  pattern: a*\n  exec: ./job.sh first {file.name}
3:\n  pattern: '*.*'\n  ignore: '*.{x,y,bak}'\n  exec: ./job.sh second {file.name}`,
  ],
])('%s has native values, and its rules apply in the order of the file', async (name, text) => {
  sh('echo $1 $2 >> runs');
  write(name, text);
  dropInOrder({ 'a.txt': 'x', 'b.txt': 'x', 'c.y': 'x' });
  expect(await run('--config', name)).toMatchObject({ exitCode: 0, stderr: '' });
  expect(read('runs').trim().split('\n').sort()).toEqual(['first a.txt', 'second b.txt']);
});

test.each([
  ['c.yaml', 'a:\n  exec: x\n  b:\n    jobs: 2', /line 3: "b" is a mapping within the rule "a"/],
  ['c.json', '{ "a": {\n"b": {} } }', /line 2: "b" is an object within the rule "a"/],
  [
    'c.toml',
    '<configuration><userSettings><sections><section name="a">\n<sections><section name="b"/></sections></section></sections></userSettings></configuration>',
    /line 2: "b" is a section within the rule "a"/,
  ],
  ['c.yaml', 'exec: x\nignore: [[a]]', /line 2: .*expected a glob/],
  ['c.yaml', 'a:\n  log-format: json', /line 2: "log-format" applies to all rules/],
  ['c.json', '{}', /has no settings. They belong in its top object/],
])('a mistake in %s is refused with its place: %j', async (name, text, message) => {
  write(name, text);
  write('in/a', 'x');
  expect(await run('--config', name)).toMatchObject({
    exitCode: 2,
    stderr: expect.stringMatching(message),
  });
  expect(list('in')).toEqual(['a']);
});

test('a watcher follows a YAML file, and keeps its rules while the file is damaged', async () => {
  const rules = (ignore: string) => write('c.yaml', `exec: 'true {file}'\nignore: ${ignore}\n`);
  rules('[b, 2024]');
  dropInOrder({ 2024: 'x', b: 'x', a: 'x' });
  const { shows } = start(...WATCH, '--config', 'c.yaml');
  await shows('Done: a');
  rules('[b');
  await shows('The settings stay as they were');
  rules('[2024]');
  await shows('Done: b');
  expect(list('in/done')).toEqual(['a', 'b']);
});

test('config edit creates the XML file, and checks what hotfolder alone can check', async () => {
  const edit = (text: string) => {
    env.VISUAL = `sed -i.old -e 's|${text}|'`;
    return hotfolder('config', 'edit');
  };
  expect(
    await edit('<userSettings />|<userSettings><add key="jobs" value="x"/></userSettings>'),
  ).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/^Cannot read "jobs" in [^:]*, line 3: expected [^:]*\n$/),
  });
  expect(await edit('jobs|keep')).toMatchObject({
    exitCode: 1,
    stderr: expect.stringMatching(/user\.config: --keep must be/),
  });
  expect(await edit('"x"|"2d"')).toEqual({ exitCode: 0, stdout: '', stderr: '' });
  expect(readFileSync((await hotfolder('config', 'path')).stdout.trim(), 'utf8')).toContain('"2d"');
});
