import { existsSync, mkdirSync, rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { PassThrough, Readable } from 'node:stream';
import { CommandInterpreter, group } from '@keelkit/commands';
import { setting, settingsCommands, xml, type Section } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { toml } from '@keelkit/settings/toml';
import { yaml } from '@keelkit/settings/yaml';
import fc from 'fast-check';
import { describe, expect, test, vi } from 'vitest';
import { add, config, home, open, read, write } from './support/home.js';

const schema = {
  port: setting.integer({ default: 80, description: 'Where to listen' }),
  tags: setting.list(),
  'log.level': setting.enum(['info', 'debug']),
  token: setting.secret(),
  env: { prod: { port: setting.integer() } },
  hosts: { '*': { user: setting.string() } },
};
const openDemo = (options = {}) =>
  open({
    schema,
    formats: [json],
    env: true,
    project: { files: ['.demorc'], from: home.folder },
    ...options,
  });

function cli(source: Parameters<typeof settingsCommands>[0] = () => openDemo() as never) {
  const interpreter = new CommandInterpreter({ config: group(...settingsCommands(source)) });
  return async (line: string | string[], input: string | Buffer = '') => {
    const [stdout, stderr] = [new PassThrough(), new PassThrough()];
    const words = typeof line === 'string' ? line.split(' ') : line;
    const stdin = Readable.from([input]);
    const exitCode = await interpreter.run(['config', ...words], { stdin, stdout, stderr });
    return { exitCode, stdout: String(stdout.read() ?? ''), stderr: String(stderr.read() ?? '') };
  };
}
const cliWith = (options: object) => cli(() => openDemo(options) as never);
const ok = (stdout = '', stderr: unknown = '') => ({ exitCode: 0, stdout, stderr });

describe.each([xml, json, yaml, toml])('in $name', (format) => {
  test('values are set, read and unset, with their types', async () => {
    const run = cliWith({ formats: [format] });
    for (const line of ['ENV.prod.Port -1', 'tags a,b', 'log.level debug', 'hosts.a.com.user me'])
      expect(await run(`set ${line}`)).toEqual(ok());
    expect((await openDemo({ formats: [format] })).toObject()).toEqual({
      port: 80,
      tags: ['a', 'b'],
      'log.level': 'debug',
      env: { prod: { port: -1 } },
      hosts: { 'a.com': { user: 'me' } },
    });
    expect(await run('get tags')).toEqual(ok('["a","b"]\n'));
    expect(JSON.parse((await run('get tags --json')).stdout)).toEqual(['a', 'b']);
    expect((await run('list hosts')).stdout).toMatch(
      /^hosts\.a\.com\.user = "me" {2}\(roaming: .*, line \d+\)\n$/,
    );
    expect(await run('unset env.prod.port')).toEqual(ok());
    expect(await run('get env.prod.port')).toEqual({ exitCode: 1, stdout: '', stderr: '' });
  });

  test('a secret is read from stdin, and is masked unless it is asked for', async () => {
    const run = cliWith({ formats: [format] });
    expect(await run('set token', '\ufeff hunter2\r\n')).toEqual(ok());
    for (const line of ['get token', 'list', 'explain token', 'list --scope local']) {
      for (const flag of ['', ' --json']) {
        const shown = JSON.stringify(await run(line + flag));
        expect([shown.includes('********'), shown.includes('hunter2')]).toEqual([true, false]);
        expect((await run(`${line}${flag} --reveal`)).stdout).toContain('hunter2');
      }
    }
    expect(await run('get token --reveal')).toEqual(ok(' hunter2\n'));
  });
});

test.each([
  ['set prot 1', 'There is no setting "prot". Did you mean "port"?'],
  ['get evn.prod.port', 'Did you mean "env.prod.port"?'],
  ['set env.prdo.port 1', 'Did you mean "env.prod.port"?'],
  ['set env.port 1', 'There are: env.prod.*'],
  ['set hosts.a.usr x', 'Did you mean "hosts.a.user"?'],
  ['set hosts..user x', 'There is no setting'],
  ['set port.x 1', 'There is no setting'],
  ['unset other.port', 'There are: port, tags, log.level, token, env.*, hosts.*'],
  ['set env.prod 1', '"env.prod" is a section, not a key. There are: env.prod.port'],
  ['list evn', 'There is no section "evn". Did you mean "env"?'],
  ['set log.level debu', 'found "debu"'],
  ['set port', 'No value was given for port'],
  ['set token hunter2 --scope roaming', 'it is a secret'],
  ['set tokne hunter2', 'Did you mean "token"?'],
  ['set token=hunter2', 'A key and its value are two arguments.'],
  ['set token a hunter2', 'one argument too many'],
  ['set token a b hunter2', 'one argument too many'],
  ['set token -hunter2', 'no such option'],
  [`set ${'a.'.repeat(50)}a 1`, 'There is no setting'],
])('config %s is a usage error that writes nothing', async (line, message) => {
  const { exitCode, stdout, stderr } = await cli()(line);
  expect([exitCode, stdout, stderr.split('\n').length]).toEqual([2, '', 2]);
  expect(stderr).toContain(message);
  expect(stderr).not.toContain('hunter2');
  expect([home.roaming, home.local].map(dirname).filter(existsSync)).toEqual([]);
});

test('a secret that the format cannot hold is refused without being shown', async () => {
  const { exitCode, stderr } = await cliWith({ formats: [xml] })('set token', 'hunter2\x01');
  expect([exitCode, stderr.includes('hunter2')]).toEqual([2, false]);
  expect((await cli()('set token', Buffer.from([0xff]))).stderr).toContain('not UTF-8');
});

test('set and unset say which other layers have the key, and explain lists them', async () => {
  const run = cli();
  const { roaming, project } = (await openDemo()).paths;
  await run('set port 2 --scope project');
  expect(await run('set port 1')).toEqual(
    ok('', `port is saved, but the project file ${project} overrides it.\n`),
  );
  vi.stubEnv('DEMO_PORT', '3');
  expect(await run('get port --scope roaming')).toEqual(ok('1\n'));
  expect((await run('get port --scope local')).exitCode).toBe(1);
  expect(JSON.parse((await run('explain port --json')).stdout)).toEqual({
    key: 'port',
    value: 3,
    layer: 'environment',
    variable: 'DEMO_PORT',
    description: 'Where to listen',
    overridden: [
      { value: 2, layer: 'project', file: project, line: 2 },
      { value: 1, layer: 'roaming', file: roaming, line: 2 },
      { value: 80, layer: 'schema' },
    ],
  });
  expect(await run('unset port')).toEqual(
    ok(
      '',
      'port is still set by the variable DEMO_PORT.\n' +
        `port is still set by the project file ${project}; to remove it there, use --scope project.\n`,
    ),
  );
  expect(await cliWith({ project: undefined })('set port 1 --scope project')).toMatchObject({
    exitCode: 2,
    stderr: 'This program has no project file.\n',
  });
});

test('mistakes in a file are listed, and can be fixed', async () => {
  const run = cli();
  const file = write((await openDemo()).paths.roaming, '{ "port": "x",\n "p\\u001bt": 1 }');
  const { exitCode, stdout, stderr } = await run('list');
  expect([exitCode, stdout]).toEqual([
    0,
    `port = "x"  (roaming: ${file}, line 1)\np\\u001bt = "********"  (roaming: ${file}, line 2)\n`,
  ]);
  expect(stderr).toMatch(/^Warning: .*line 1: expected an.*\nWarning: .*line 2: there is no.*\n$/);
  expect(await run('get port')).toMatchObject({ exitCode: 1, stdout: '' });
  await run('set port 1');
  await run('unset p\x1bt');
  expect(JSON.parse(read(file))).toEqual({ port: 1 });
});

test('a section of any name is added, with a note if it looks mistyped', async () => {
  const run = cli();
  await run('set hosts.alpha.user a');
  expect((await run('set hosts.alhpa.user a')).stderr).toContain('Did you mean "hosts.alpha"?');
  expect((await run('set hosts.alpha.org.user a')).exitCode).toBe(2);
  expect(await run('set hosts.alpha\\.org.user b')).toEqual(ok());
  expect(await run('get hosts.alpha.org.user')).toEqual(ok('b\n'));
});

test('without a schema, dots make sections unless the existing keys have dots', async () => {
  write(home.roaming, config(add({ 'log.level': 'info' })));
  const settings = await open();
  const run = cli(settings);
  for (const key of ['log.level', 'log.file', 'a.b.c']) await run(`set ${key} x`);
  expect(settings.toObject()).toEqual({ 'log.level': 'x', 'log.file': 'x', a: { b: { c: 'x' } } });
  for (const line of ['set a..b x', 'set k=v', `set ${'z.'.repeat(50)}a 1`])
    expect((await run(line, 'x')).exitCode).toBe(2);
});

test('get reads every key as list prints it', async () => {
  const name = fc.string({
    unit: fc.constantFrom('a', 'b', '.', '\\'),
    minLength: 1,
    maxLength: 3,
  });
  const addresses = fc.array(fc.tuple(fc.array(name, { maxLength: 2 }), name), { maxLength: 8 });
  await fc.assert(
    fc.asyncProperty(addresses, async (all) => {
      const settings = await open();
      all.forEach(([path, key], index) =>
        path.reduce<Section>((each, next) => each.section(next), settings).set(key, String(index)),
      );
      const run = cli(settings);
      const listed = JSON.parse((await run('list --json')).stdout);
      expect(listed).toHaveLength(new Set(all.map((each) => JSON.stringify(each))).size);
      for (const { key, value } of listed)
        expect(await run(['get', key])).toEqual(ok(`${value}\n`));
    }),
  );
});

test('settings that stay open see what others save, and forget a change that failed', async () => {
  const settings = await openDemo();
  const run = cli(settings as never);
  write(settings.paths.roaming, '{ "port": 1 }');
  expect(await run('get port')).toEqual(ok('1\n'));
  write(dirname(home.local), 'a file in the place of the folder');
  const failed = await run('set port 2 --scope local');
  expect([failed.exitCode, failed.stderr]).toEqual([1, expect.stringMatching(/^Cannot save.*\n$/)]);
  rmSync(dirname(home.local));
  expect(await run('get port')).toEqual(ok('1\n'));
});

test('help and path work while a file is damaged, and the others fail in one line', async () => {
  mkdirSync(join(home.folder, '.git'));
  const file = write('.demorc', '{\n"port": }');
  for (const run of [cli(), cli(openDemo() as never)]) {
    expect((await run('--help')).stdout).toContain('explain <key>');
    expect(await run('path')).toEqual(ok(`${file}\n`, expect.stringContaining('line 2')));
    expect(await run('list')).toEqual({
      exitCode: 1,
      stdout: '',
      stderr: expect.stringMatching(/^Cannot read .*line 2.*\n$/),
    });
  }
});

test('anything but settings is refused', () => {
  expect(() => settingsCommands({} as never)).toThrow('settingsCommands takes settings');
});

test('list masks a key that the schema does not have, as it may be a misspelt secret', async () => {
  write('.demorc', '{ "tokn": "abc123", "x-base": { "token": "abc123" } }');
  const { stdout, stderr } = await cli()('list');
  expect(stdout).toContain('tokn = ');
  expect(stdout + stderr).not.toContain('abc123');
  expect((await cli()('list --reveal')).stdout).toContain('abc123');
});

test('unset takes away a section that it empties, if that would lack a required key', async () => {
  const server = { host: setting.string({ required: true }), port: setting.integer() };
  const options = { schema: { env: { '*': server } } };
  for (const line of ['set env.prd.port 1', 'unset env.prd.port']) await cliWith(options)(line);
  expect((await openDemo(options)).toObject()).toEqual({ env: {} });
});
