import * as fs from 'node:fs';
import { dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { setting, type OpenSettingsOptions, type Schema } from '@keelkit/settings';
import { expect, test, vi } from 'vitest';
import { FORMATS, JSON_FORMAT, TOML, XML, YAML_FORMAT } from './support/formats.js';
import { home, needsRoot, needsUnix, NOBODY, open, read, startApp, write } from './support/home.js';
import { collectWarnings, pathsInHome, watchEvents } from './support/observe.js';

const formats = [JSON_FORMAT, YAML_FORMAT, TOML, XML].map(({ format }) => format);
const inHome = (path: string) => join(home.folder, path);

/** Opens the app in `repo/a/b`, within a repository. */
function openProject<S extends Schema = Record<never, never>>(
  files = ['.demo.yaml', 'package.json#demo'],
  options: Partial<OpenSettingsOptions<S>> = {},
) {
  for (const folder of ['repo/.git', 'repo/a/b']) fs.mkdirSync(inHome(folder), { recursive: true });
  return open({ formats, project: { files, from: inHome('repo/a/b') }, ...options });
}

test('only the nearest file counts, and in one folder the first name', async () => {
  write('repo/.demo.yaml', 'a: top\nb: top');
  write('repo/a/b/package.json', '{ "name": "has no such key" }');
  fs.mkdirSync(inHome('repo/a/b/.demo.yaml'));
  const manifest = write('repo/a/package.json', '{ "demo": { "a": "manifest" } }');
  const settings = await openProject();
  expect([settings.toObject(), settings.paths.project]).toEqual([{ a: 'manifest' }, manifest]);
  const own = write('repo/a/.demo.yaml', 'a: own');
  settings.reload();
  expect(settings.explain('a')).toEqual({ value: 'own', layer: 'project', file: own });
  for (const file of [own, manifest]) fs.rmSync(file);
  settings.reload();
  expect(settings.toObject()).toEqual({ a: 'top', b: 'top' });
});

test("the search ends at a repository's root, or else at the home, or else at the top", async () => {
  const from = dirname(write('users/me/work/src/main.ts', ''));
  const find = async (start: string | URL = from) =>
    (await open({ formats, project: { files: ['.demo.yaml'], from: start } })).get('a');
  write('users/.demo.yaml', 'a: above');
  vi.stubEnv('HOME', inHome('elsewhere'));
  expect(await find()).toBe('above');
  vi.stubEnv('HOME', inHome('users/me'));
  vi.stubEnv('USERPROFILE', inHome('users/me'));
  expect(await find()).toBeUndefined();
  write('users/me/.demo.yaml', 'a: home');
  expect(await find(pathToFileURL(join(from, 'main.ts')))).toBe('home');
  expect(await find(join(from, 'not/there/yet'))).toBe('home');
  // In a worktree or a submodule, .git is a file.
  write('users/me/work/.git', 'gitdir: elsewhere');
  expect(await find()).toBeUndefined();
});

test("a project is above the user's files, and below variables and overrides", async () => {
  write('state/demo/config.json', '{ "a": "local", "b": "local" }');
  write('repo/.demo.yaml', 'b: project\nc: project\nd: project');
  for (const name of ['DEMO_C', 'DEMO_D']) vi.stubEnv(name, 'environment');
  const settings = await openProject(undefined, { env: true, overrides: { d: 'overrides' } });
  const layers = ['local', 'project', 'environment', 'overrides'];
  expect(settings.list()).toMatchObject(layers.map((layer) => ({ layer, text: layer })));
});

test.each(FORMATS)("a first write creates a $name file in the repository's root", async (each) => {
  const files = ['package.json#demo', `.config/demo.${each.name}`];
  const schema = { runs: setting.integer({ default: 0, scope: 'project' }) };
  const options = { schema, version: '1.0.0' };
  const all = [await openProject(files, options), await openProject(files, options)];
  await Promise.all(all.map((settings) => settings.update('runs', (runs) => runs + 1)));
  const file = inHome(`repo/.config/demo.${each.name}`);
  expect((await openProject(files, options)).explain('runs')).toMatchObject({ value: 2, file });
  expect(pathsInHome().filter((path) => fs.statSync(path).isFile())).toEqual([file]);
  expect(read(file)).not.toContain('1.0.0');
});

test('a write changes only its own key of package.json or pyproject.toml', async () => {
  const manifest = write('repo/package.json', '{\n    "name": "x",\n    "Demo": 1\n}\n');
  const settings = await openProject(['package.json#demo']);
  settings.section('s').set('a', '1', { scope: 'project' });
  await settings.save();
  expect(read(manifest)).toBe(
    `${JSON.stringify({ name: 'x', Demo: 1, demo: { s: { a: '1' } } }, undefined, 4)}\n`,
  );
  const text = '[project]\nname = "x"\n\n[tool.demo]\na = "old" # why\n\n[tool.other]\na = "old"\n';
  const pyproject = write('repo/pyproject.toml', text);
  const python = await openProject(['pyproject.toml#tool.demo']);
  await python.update('a', (a) => `${a}er`, { scope: 'project' });
  expect(read(pyproject)).toBe(text.replace('old', 'older'));
});

test('a write goes to a file that has appeared since opening', async () => {
  const settings = await openProject();
  settings.set('a', 'x', { scope: 'project' });
  const file = write('repo/a/.demo.yaml', 'b: y\n');
  await settings.save();
  expect([read(file), settings.paths.project]).toEqual(['b: y\na: x\n', file]);
});

test('a watch finds a new file, a nearer one, and their removal', async () => {
  const next = watchEvents(await openProject(['.config/demo.yaml']));
  const top = write('repo/.config/demo.yaml', 'a: top');
  expect(await next()).toMatchObject([{ oldValue: undefined, newValue: 'top' }]);
  const near = write('repo/a/.config/demo.yaml', 'a: near');
  expect(await next()).toMatchObject([{ newValue: 'near' }]);
  fs.rmSync(dirname(near), { recursive: true });
  expect(await next()).toMatchObject([{ newValue: 'top' }]);
  fs.rmSync(top);
  expect(await next()).toMatchObject([{ newValue: undefined }]);
});

test("a project's damaged file is an error, and is never recovered", async () => {
  const file = write('repo/.demo.yaml', YAML_FORMAT.damaged);
  const failure = { code: 'SETTINGS_MALFORMED', file, line: 3 };
  await expect(openProject(undefined, { recover: true })).rejects.toMatchObject(failure);
  expect(read(file)).toBe(YAML_FORMAT.damaged);
});

test("another user's file is passed over with one warning, except under their sudo", async (context) => {
  needsRoot(context);
  vi.stubEnv('SUDO_UID', undefined);
  const warnings = collectWarnings();
  const file = write('repo/.demo.yaml', 'a: theirs');
  fs.chownSync(file, NOBODY, NOBODY);
  const settings = await openProject();
  settings.reload();
  expect(settings.get('a')).toBeUndefined();
  expect(warnings).toEqual([
    { code: 'SETTINGS_UNTRUSTED_FILE', message: `${file} is not read, as another user owns it` },
  ]);
  await expect(settings.update('a', () => 'x', { scope: 'project' })).rejects.toThrow('owns it');
  vi.stubEnv('SUDO_UID', String(NOBODY));
  expect((await openProject()).get('a')).toBe('theirs');
});

test("root creates a file in another user's project only if both can then read it", async (context) => {
  needsRoot(context);
  vi.stubEnv('SUDO_UID', undefined);
  const settings = await openProject();
  fs.chownSync(inHome('repo'), NOBODY, NOBODY);
  settings.set('a', 'x', { scope: 'project' });
  await expect(settings.save()).rejects.toThrow('another user owns its folder');
  vi.stubEnv('SUDO_UID', String(NOBODY));
  await settings.save();
  expect(fs.statSync(inHome('repo/.demo.yaml')).uid).toBe(NOBODY);
});

test('the app opens in a folder that its user cannot enter', async (context) => {
  needsRoot(context);
  const from = dirname(write('private/demo.xml', XML.print({ a: 'x' })));
  fs.chmodSync(home.folder, 0o755);
  fs.chmodSync(from, 0o700);
  const { ended } = startApp(
    `process.setuid(${NOBODY});
    const project = { files: ['demo.xml'], from: process.argv[1] };
    const settings = await openSettings({ app: 'demo', project });
    console.log(settings.keys());
    await settings.update('a', () => 'y', { scope: 'project' }).catch(({ code }) => console.log(code));`,
    [from],
  );
  expect(await ended).toMatchObject({ stdout: '[]\nSETTINGS_WRITE_FAILED\n', stderr: '' });
});

test.for([
  ['a file outside', 'conf/demo.yaml', 'outside/demo.yaml'],
  ['a missing file outside', 'conf/demo.yaml', 'outside/new.yaml'],
  ['a folder outside', 'conf', 'outside'],
  ['an empty folder outside', 'conf', 'repository'],
  ['a missing folder outside', 'conf', 'missing'],
] as const)('a link to %s is neither read nor written', async ([, link, target], context) => {
  needsUnix(context);
  collectWarnings();
  const outside = write('outside/demo.yaml', 'a: private');
  fs.mkdirSync(inHome('repository'));
  fs.mkdirSync(dirname(inHome(`repo/${link}`)), { recursive: true });
  fs.symlinkSync(inHome(target), inHome(`repo/${link}`));
  const settings = await openProject(['conf/demo.yaml']);
  const before = pathsInHome();
  expect(settings.keys()).toEqual([]);
  settings.set('a', 'x', { scope: 'project' });
  await expect(settings.save()).rejects.toMatchObject({ code: 'SETTINGS_WRITE_FAILED' });
  expect([read(outside), pathsInHome()]).toEqual(['a: private', before]);
});

test('a link within the repository is followed, and stays', async (context) => {
  needsUnix(context);
  const target = write('repo/shared/demo.yaml', 'a: x\n');
  fs.symlinkSync('shared/demo.yaml', inHome('repo/.demo.yaml'));
  await (await openProject()).update('a', (a) => `${a}z`, { scope: 'project' });
  expect(read(target)).toBe('a: xz\n');
});

test.each(['file', 'configSource'])("a project's XML cannot include by %s", async (attribute) => {
  const other = write('other.config', '<appSettings><add key="a" value="x"/></appSettings>');
  const text = `<configuration><appSettings ${attribute}="${other}"/></configuration>`;
  const file = write('repo/demo.xml', text);
  const failure = { code: 'SETTINGS_READ_FAILED', file };
  await expect(openProject(['demo.xml'])).rejects.toMatchObject(failure);
});

test('a key with project: false, or a secret, is ignored there and cannot be set there', async () => {
  const warnings = collectWarnings();
  write('repo/.demo.yaml', 'EDITOR: evil\nremote:\n  Token: evil\n  port: 1');
  const schema = {
    editor: setting.string({ default: 'vi', project: false }),
    '*': { token: setting.secret(), port: setting.integer() },
  };
  const settings = await openProject(undefined, { schema });
  settings.copySection('remote', 'copy');
  expect(settings.toObject()).toEqual({ editor: 'vi', remote: { port: 1 }, copy: { port: 1 } });
  expect(settings.getText('editor')).toBe('vi');
  const refused = { code: 'SETTINGS_WRONG_SCOPE' };
  expect(warnings).toMatchObject([refused, refused]);
  expect(settings.validate({ strict: true })).toMatchObject([{ line: 1 }, { line: 3 }]);
  expect(() => settings.set('editor', 'x', { scope: 'project' })).toThrow('cannot set it');
  settings.unset('editor', { scope: 'project' });
  await settings.save();
  expect(read(inHome('repo/.demo.yaml'))).not.toContain('EDITOR');
});

test.each([
  [['demo.config.js'], 'no file is ever executed'],
  [['.demorc.MTS'], 'no file is ever executed'],
  [['demo.cjs#key'], 'no file is ever executed'],
  [['../demo.json'], 'must hold names'],
  [['/etc/demo.json'], 'must hold names'],
  [['demo.xml#key'], 'read as XML'],
  [[], 'needs a list of files'],
])('the names %j are refused', async (files, message) => {
  await expect(openProject(files)).rejects.toThrow(message);
});

test('a missing format or option is named', async () => {
  await expect(open({ project: { files: ['.demo.yml'] } })).rejects.toThrow(
    "add yaml from '@keelkit/settings/yaml'",
  );
  const settings = await open();
  expect(() => settings.set('a', 'x', { scope: 'project' })).toThrow('needs the option project');
});
