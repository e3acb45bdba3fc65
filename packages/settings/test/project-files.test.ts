import { symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { setting } from '@keelkit/settings';
import { json } from '@keelkit/settings/json';
import { yaml } from '@keelkit/settings/yaml';
import { expect, test } from 'vitest';
import { tempFolder } from '../../../test/support/files.js';
import { home, needsUnix, open, read, write } from './support/home.js';

const schema = { jobs: setting.integer({ default: 1 }), env: { '*': { host: setting.string() } } };
const openProject = (project, formats = [json, yaml]) => open({ formats, schema, project });
const searching = (...files) => ({ files, from: home.folder });

test('a named file is read and written in place of the one that a search finds', async () => {
  write('.demo.json', '{"jobs": 2}');
  const file = write('sub/a#b.yaml', 'jobs: 3\n');
  const settings = await openProject({ ...searching('.demo.json'), file });
  await settings.update('jobs', (jobs) => jobs + 1, { scope: 'project' });
  expect(read(file)).toBe('jobs: 4\n');

  expect((await openProject({ ...searching('.demo.json'), file: undefined })).get('jobs')).toBe(2);
  expect((await openProject({ file: undefined })).get('jobs')).toBe(1);
});

test('a named file can be a link to anywhere', async (context) => {
  needsUnix(context);
  const file = join(tempFolder(), 'link.json');
  symlinkSync(write('shared.json', '{"jobs": 5}'), file);
  expect((await openProject({ file })).get('jobs')).toBe(5);
});

test.each([
  ['missing.json', /ENOENT/],
  ['demo.config.js', /its format must be JSON or YAML/],
  ['demo.toml', /its format must be JSON or YAML/],
])('the named file %s is an error for the user', async (name, message) => {
  const error = await openProject({ file: join(home.folder, name) }).catch((error) => error);
  expect(error.code).toBe('SETTINGS_READ_FAILED');
  expect(error.message).toMatch(message);
});

test.each([
  ['jobs: 3\n', 'jobs: 4\n'],
  ['\uFEFF{\n  // c\n  "jobs": 3\n}', '\uFEFF{\n  // c\n  "jobs": 4\n}'],
  ['// c\n{"jobs": 3}', '// c\n{"jobs": 4}'],
])('a file with no extension can be JSON or YAML: %j', async (before, after) => {
  for (const formats of [
    [json, yaml],
    [yaml, json],
  ]) {
    const file = write('.demorc', before);
    const settings = await openProject(searching('.demorc'), formats);
    await settings.update('jobs', (jobs) => jobs + 1, { scope: 'project' });
    expect(read(file)).toBe(after);
  }
});

test.each(['env: prod', 'env: { prod: example.com }'])(
  '%j has a value in the place of a section',
  async (text) => {
    const settings = await openProject({ file: write('demo.yaml', text) });
    expect(() => settings.toObject()).toThrow('line 1: it is a section');
    expect(settings.validate({ strict: true })).toMatchObject([{ code: 'SETTINGS_INVALID_VALUE' }]);
  },
);

test("a flag with a section's name is not among the values", async () => {
  const settings = await open({ schema: { env: schema.env }, overrides: { env: 'prod' } });
  expect(settings.toObject()).toEqual({ env: {} });
});
