import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { packageFolder } from './support/children.js';

const read = (path: string) => readFileSync(new URL(path, packageFolder), 'utf8');

/** The names of the optional properties of some types and interfaces in a TypeScript file. */
function propertiesOf(path: string, ...types: string[]) {
  return types.flatMap((type) => {
    const [body] = new RegExp(`^export (?:type|interface) ${type}\\b[^]*?^}`, 'm').exec(
      read(path),
    )!;
    return Array.from(body.matchAll(/^\s+(?:readonly )?(\w+)\?:/gm), (match) => match[1]);
  });
}

/** The cells of each row of the first table under a heading. */
function rowsUnder(heading: string, page: string) {
  const text = read(`../../docs/process/${page}`).split(`# ${heading}\n`)[1];
  const rows = /(^\|.*\n)+/m.exec(text)![0].trim().split('\n').slice(2);
  return rows.map((row) =>
    row
      .split('|')
      .slice(1, -1)
      .map((cell) => cell.trim()),
  );
}

const namesIn = (cell: string) => Array.from(cell.matchAll(/`(\w+)`/g), (match) => match[1]);

const ownOptions = propertiesOf(
  'src/options/types.ts',
  'FindOptions',
  'LaunchOptions',
  'RunOptions',
);
const execaRows = rowsUnder('Every option of execa', 'migrating.md');

test('the migration guide lists every option of the installed execa', () => {
  const options = propertiesOf('node_modules/execa/types/arguments/options.d.ts', 'CommonOptions');
  expect(options).toContain('cancelSignal');
  expect(execaRows.flatMap(([name]) => namesIn(name))).toEqual(options.sort());
});

test('it maps each one to something that exists, or says that it is missing', () => {
  for (const [name, here] of execaRows) {
    if (here === '**Missing**' || here === 'Always on') continue;
    expect(namesIn(here), name).not.toEqual([]);
    expect([...ownOptions, 'startDetached'], name).toEqual(expect.arrayContaining(namesIn(here)));
  }
});

test('the reference lists every option of run', () => {
  const listed = rowsUnder('Options', 'options.md').flatMap(([name]) => namesIn(name));
  expect(listed.sort()).toEqual(ownOptions.toSorted());
});
