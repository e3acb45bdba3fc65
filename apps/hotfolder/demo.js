// Runs the built app on a copy of its example files, and shows what changed.
import { cp, mkdtemp, readFile, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { run } from '@keelkit/process';
import { createTwoFilesPatch } from 'diff';

const main = fileURLToPath(new URL('dist/main.js', import.meta.url));
const merge = ['merge', 'library.config', 'web.config'];
const flags = {
  select: '//dependentAssembly',
  into: '//assemblyBinding',
  key: 'assemblyIdentity/@name',
};

const folder = await mkdtemp(join(tmpdir(), 'hotfolder-demo-'));
// The user's own settings must play no part.
const homes = ['HOME', 'XDG_CONFIG_HOME', 'XDG_STATE_HOME', 'APPDATA', 'LOCALAPPDATA'];
const env = Object.fromEntries(homes.map((name) => [name, folder]));
const readTarget = () => readFile(join(folder, 'web.config'), 'utf8');

async function mergeAndCompare() {
  const pairs = Object.entries(flags).map(([name, value]) => [`--${name}`, value]);
  console.log('$ hotfolder', ...merge, ...pairs.map(([flag, value]) => `${flag} '${value}'`));
  const before = await readTarget();
  const onLine = ({ text }) => console.log(text);
  await run(process.execPath, [main, ...merge, ...pairs.flat()], { cwd: folder, env, onLine });
  const after = await readTarget();
  const patch = createTwoFilesPatch('web.config (before)', 'web.config (after)', before, after);
  console.log(after === before ? '\nNot a byte has changed.' : patch.replace(/^=+|\r/g, ''));
}

try {
  await cp(new URL('examples', import.meta.url), folder, { recursive: true });
  console.log("Merging a library's binding redirects into a site's web.config:\n");
  await mergeAndCompare();
  console.log('The same command again:\n');
  await mergeAndCompare();
  console.log('\nFor your own files: npm start -- help merge');
} finally {
  await rm(folder, { recursive: true, force: true });
}
