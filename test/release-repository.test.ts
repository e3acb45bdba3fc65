import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { tryRepositoryUrl, withRepository } from '../scripts/release/repository.js';
import { tempFolder } from './support/files.js';

const URL = 'git+https://example.invalid/owner/name.git';

test.each([
  'https://example.invalid/owner/name',
  'https://example.invalid/owner/name.git/',
  'https://user:secret@example.invalid/owner/name.git',
  'git@example.invalid:owner/name.git',
  'ssh://git@example.invalid:2222/owner/name.git',
])('the remote %s gives a public URL', (remote) => {
  expect(tryRepositoryUrl({}, remote)).toBe(URL);
});

test.each(['', '/srv/name.git', '../name', 'file:///srv/name', 'C:\\name', 'C:/name'])(
  'the remote "%s" gives no URL',
  (remote) => expect(tryRepositoryUrl({}, remote)).toBeUndefined(),
);

test("GitHub's variables beat the remote", () => {
  const env = { GITHUB_SERVER_URL: 'https://example.invalid', GITHUB_REPOSITORY: 'owner/name' };
  expect(tryRepositoryUrl(env, 'git@example.invalid:fork/name.git')).toBe(URL);
});

test('a manifest has its repository only while publishing, even if that fails', () => {
  const root = tempFolder();
  const folder = join(root, 'packages', 'a');
  const file = join(folder, 'package.json');
  mkdirSync(folder, { recursive: true });
  writeFileSync(file, '{"name":"a"}');

  let seen;
  function publish() {
    seen = JSON.parse(readFileSync(file, 'utf8')).repository;
    throw new Error('refused');
  }
  expect(() => withRepository(URL, root, [folder], publish)).toThrow('refused');
  expect(seen).toEqual({ type: 'git', url: URL, directory: 'packages/a' });
  expect(readFileSync(file, 'utf8')).toBe('{"name":"a"}');
});
